import { Combobox, Group, Kbd, Text, TextInput, useCombobox } from '@mantine/core';
import { useDebouncedValue, useHotkeys } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useRef, useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { readOnce, useRead } from '../api/read';
import { inWords, joined } from '../format/words';
import { describeParty } from '../parties/summary';
import { useCourt } from '../session/session';
import { Wanted } from '../warrants/warrant';
import { useAddressText } from './address';
import { MAX_SEARCH_LENGTH, partyCriteria, SEARCH_CASES, SEARCH_PARTIES } from './query';

const SUGGESTIONS = 6;
const ALL_RESULTS = '/search';

function Suggestion({
  to,
  label,
  detail,
  mark,
}: {
  to: string;
  label: string;
  detail: string;
  mark?: ReactNode;
}): ReactNode {
  return (
    <Combobox.Option value={to}>
      <Group gap="xs" wrap="nowrap">
        <Text fw={550} className="nowrap">
          {label}
        </Text>
        {mark}
        <Text size="xs" opacity={0.85} truncate>
          {detail}
        </Text>
      </Group>
    </Combobox.Option>
  );
}

export function SearchBox(): ReactNode {
  const { today } = useCourt();
  const navigate = useNavigate();
  const combobox = useCombobox({ onDropdownClose: () => combobox.resetSelectedOption() });
  const input = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const [text] = useDebouncedValue(typed.trim(), 150);
  const pause = text.length < 2;
  const cases =
    useRead(SEARCH_CASES, { text, first: SUGGESTIONS }, { pause }).data?.searchCases.nodes ?? [];
  const parties =
    useRead(SEARCH_PARTIES, { ...partyCriteria(text, today), first: SUGGESTIONS }, { pause }).data
      ?.searchParties.nodes ?? [];
  const addressText = useAddressText();

  useHotkeys([['/', () => input.current?.focus()]], ['INPUT', 'TEXTAREA', 'SELECT']);
  useHotkeys([['mod+K', () => input.current?.focus()]], []);

  function go(to: string): void {
    setTyped('');
    input.current?.blur();
    void navigate(
      to === ALL_RESULTS
        ? `${to}?${new URLSearchParams({ q: addressText.write(typed.trim()) })}`
        : to,
    );
  }

  /** A number that means exactly one case opens it. Anything else lists what it might mean. */
  async function search(): Promise<void> {
    const found = await readOnce(SEARCH_CASES, { text: typed, first: 2 }).catch(() => undefined);
    const [only, ...others] =
      found?.searchCases.nodes.filter(({ closeness }) => closeness === 'EXACT') ?? [];
    go(only && others.length === 0 ? `/cases/${only.case.id}` : ALL_RESULTS);
  }

  return (
    <Combobox store={combobox} onOptionSubmit={go}>
      <Combobox.Target withExpandedAttribute>
        <TextInput
          ref={input}
          aria-label="Search"
          aria-keyshortcuts="/ Control+K"
          placeholder="Name, case or citation number, plate, license"
          maxLength={MAX_SEARCH_LENGTH}
          size="xs"
          styles={{ input: { fontSize: 14, height: 32 } }}
          leftSection={<IconSearch size={15} aria-hidden />}
          rightSection={<Kbd size="xs">/</Kbd>}
          value={typed}
          onChange={({ target }) => {
            setTyped(target.value);
            combobox.resetSelectedOption();
            if (target.value.trim()) combobox.openDropdown();
            else combobox.closeDropdown();
          }}
          onBlur={() => combobox.closeDropdown()}
          onKeyDown={({ key }) =>
            key === 'Enter' &&
            typed.trim() &&
            combobox.getSelectedOptionIndex() < 0 &&
            void search()
          }
        />
      </Combobox.Target>
      <Combobox.Dropdown>
        <Combobox.Options aria-label="Suggestions">
          {cases.map(({ case: found }) => (
            <Suggestion
              key={found.id}
              to={`/cases/${found.id}`}
              label={found.number}
              detail={joined([found.caption, inWords(found.status)])}
            />
          ))}
          {parties.map(({ party }) => (
            <Suggestion
              key={party.id}
              to={`/parties/${party.id}`}
              label={party.indexName}
              detail={describeParty(party)}
              mark={<Wanted of={party} />}
            />
          ))}
          <Suggestion to={ALL_RESULTS} label="All results" detail={`for “${typed.trim()}”`} />
        </Combobox.Options>
      </Combobox.Dropdown>
    </Combobox>
  );
}
