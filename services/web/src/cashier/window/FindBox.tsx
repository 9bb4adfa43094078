import { Combobox, Group, Loader, Text, TextInput, useCombobox } from '@mantine/core';
import { IconSearch } from '@tabler/icons-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { MAX_SEARCH_LENGTH } from '../../search/query';
import { useCourt } from '../../session/session';
import { Money } from '../../ui/money';
import { Notice } from '../../ui/Notice';
import { SmallButton } from '../../ui/SmallButton';
import { findToPay, type Match } from './finding';
import { AMOUNT_TENDERED, FIND, focusOn } from './lines';

interface Search {
  readonly matches?: readonly Match[];
  readonly error?: string;
}

function MatchOption({ id, label, detail, owingCents }: Match): ReactNode {
  return (
    <Combobox.Option value={id}>
      <Group justify="space-between" wrap="nowrap">
        <span>
          <b>{label}</b>{' '}
          <Text span size="xs" ml={6}>
            {detail}
          </Text>
        </span>
        <span className="nowrap">
          {owingCents > 0 ? <Money cents={owingCents} /> : 'Nothing owing'}
        </span>
      </Group>
    </Combobox.Option>
  );
}

interface FindBoxProps {
  onCases(caseIds: readonly string[]): void;
  onAwaited(citationNumber: string): void;
}

/** Searches on Enter, so that a barcode reader works as a keyboard does. */
export function FindBox({ onCases, onAwaited }: FindBoxProps): ReactNode {
  const court = useCourt();
  const combobox = useCombobox();
  const [text, setText] = useState('');
  const [search, setSearch] = useState<Search>();
  const turn = useRef(0);
  const highlightFirst = useEffectEvent(() => combobox.selectFirstOption());
  useEffect(() => void highlightFirst(), [search]);

  function retype(typed: string): void {
    turn.current += 1;
    setText(typed);
    setSearch(undefined);
    combobox.closeDropdown();
  }

  function take(match: Match | undefined): void {
    retype('');
    onCases(match?.caseIds ?? []);
  }

  async function find(): Promise<void> {
    const mine = (turn.current += 1);
    setSearch({});
    const found = await findToPay(text.trim(), court).catch((error: Error) => error);
    if (turn.current !== mine) return;
    if (found instanceof Error) setSearch({ error: found.message });
    else if (found.certain) take(found.certain);
    else {
      setSearch(found);
      if (found.matches.length > 0) combobox.openDropdown();
    }
  }

  const isLooking = search !== undefined && !search.matches && !search.error;
  return (
    <>
      <Combobox
        store={combobox}
        onOptionSubmit={(id) => take(search?.matches?.find((match) => match.id === id))}
      >
        <Combobox.Target withExpandedAttribute>
          <TextInput
            label="Citation, case number, name or plate"
            size="md"
            labelProps={{ size: 'sm' }}
            autoFocus
            data-path={FIND}
            maxLength={MAX_SEARCH_LENGTH}
            placeholder="Type it and press Enter"
            aria-busy={isLooking}
            leftSection={isLooking ? <Loader size={16} /> : <IconSearch size={18} aria-hidden />}
            value={text}
            error={search?.error}
            onChange={({ target }) => retype(target.value)}
            onBlur={() => combobox.closeDropdown()}
            onKeyDown={(event) => {
              if (event.key !== 'Enter') return;
              event.preventDefault();
              if (!text.trim()) focusOn(AMOUNT_TENDERED);
              else if (!combobox.dropdownOpened) void find();
            }}
          />
        </Combobox.Target>
        <Combobox.Dropdown hidden={!search?.matches?.length}>
          <Combobox.Options aria-label="Matches">
            {search?.matches?.map((match) => (
              <MatchOption key={match.id} {...match} />
            ))}
          </Combobox.Options>
        </Combobox.Dropdown>
      </Combobox>
      {search?.matches?.length === 0 && (
        <Notice tone="warning" role="alert">
          No case in this court matches “{text.trim()}”.{' '}
          {/\d/.test(text) && (
            <SmallButton my={-4} onClick={() => (onAwaited(text.trim()), retype(''))}>
              Take money for it as a citation that has not arrived
            </SmallButton>
          )}
        </Notice>
      )}
    </>
  );
}
