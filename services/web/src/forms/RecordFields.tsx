import { Pill, Stack } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql, type Schema } from '../api/graphql';
import { readOnce } from '../api/read';
import { describeParty, PARTY_SUMMARY } from '../parties/summary';
import { useField } from './field';
import type { InputProps } from './fields';
import { Picker, type Option } from './Picker';

const FIND_PARTIES = graphql(
  `
    query FindParties($text: String, $kind: PartyKind, $attorneysOnly: Boolean) {
      searchParties(text: $text, kind: $kind, attorneysOnly: $attorneysOnly, first: 20) {
        nodes {
          party {
            ...PartySummary
          }
        }
      }
    }
  `,
  [PARTY_SUMMARY],
);

const FIND_CASES = graphql(`
  query FindCases($text: String!) {
    searchCases(text: $text, first: 20) {
      nodes {
        case {
          id
          number
          caption
        }
      }
    }
  }
`);

interface PartyFieldProps extends InputProps {
  readonly kind?: Schema<'PartyKind'>;
  readonly attorneysOnly?: boolean;
  readonly except?: string;
}

export async function findParties(
  text: string,
  { except, ...criteria }: Pick<PartyFieldProps, 'kind' | 'attorneysOnly' | 'except'>,
): Promise<Option[]> {
  const { searchParties } = await readOnce(FIND_PARTIES, { text: text || undefined, ...criteria });
  const parties = searchParties.nodes.map(({ party }) => party).filter(({ id }) => id !== except);
  return parties.map((party) => ({
    value: party.id,
    label: party.indexName,
    detail: describeParty(party),
  }));
}

/** The id of a party on record. Its name is kept beside it, so that a saved draft can show it. */
export function PartyField({
  path,
  label,
  required,
  kind,
  attorneysOnly,
  except,
  ...input
}: PartyFieldProps): ReactNode {
  const { value, set, props } = useField<string>({ path, label, required });
  const name = useField<string>({ path: path.replace(/[^.]+$/, '_$&Name'), label });
  function pick(option: Option | undefined): void {
    set(option?.value);
    name.set(option?.label);
  }
  return (
    <Picker
      placeholder="Type a name"
      {...props}
      {...input}
      shown={(value && name.value) ?? ''}
      find={(text) => findParties(text, { kind, attorneysOnly, except })}
      onPick={pick}
      onType={() => set(undefined)}
    />
  );
}

async function findCases(text: string, except: readonly (string | undefined)[]): Promise<Option[]> {
  const hits = text ? (await readOnce(FIND_CASES, { text })).searchCases.nodes : [];
  return hits
    .map((hit) => hit.case)
    .filter(({ id }) => !except.includes(id))
    .map(({ id, number, caption }) => ({ value: id, label: number, detail: caption }));
}

/** The id of one case. Its number and caption are kept beside it, so that a saved draft can show them. */
export function CaseField({
  path,
  label,
  required,
  except,
  ...input
}: InputProps & { except?: string }): ReactNode {
  const { value, set, props } = useField<string>({ path, label, required });
  const name = useField<string>({ path: path.replace(/[^.]+$/, '_$&Name'), label });

  function pick(option: Option | undefined): void {
    set(option?.value);
    name.set(option && `${option.label} ${option.detail}`);
  }

  return (
    <Picker
      placeholder="Case or citation number"
      nothingFound="Type a case or citation number."
      {...props}
      {...input}
      shown={(value && name.value) ?? ''}
      find={(text) => findCases(text, [except])}
      onPick={pick}
      onType={() => set(undefined)}
    />
  );
}

/** The ids of cases, found by number and listed in the order picked. */
export function CasesField({
  path,
  label,
  required,
  except,
  ...input
}: InputProps & { except?: string }): ReactNode {
  const { value: ids = [], set, props } = useField<string[]>({ path, label, required });
  const [labels, setLabels] = useState<Record<string, string>>({});
  function add(option: Option | undefined): void {
    if (!option) return;
    setLabels({ ...labels, [option.value]: `${option.label} ${option.detail}` });
    set([...ids, option.value]);
  }
  return (
    <Stack gap={6}>
      <Picker
        placeholder="Type a case number"
        nothingFound="Type a case or citation number."
        {...props}
        {...input}
        shown=""
        find={(text) => findCases(text, [except, ...ids])}
        onPick={add}
      />
      <Pill.Group>
        {ids.map((id) => (
          <Pill
            key={id}
            withRemoveButton
            removeButtonProps={{
              'aria-label': `Remove ${labels[id]}`,
              'aria-hidden': false,
              tabIndex: 0,
            }}
            onRemove={() => set(ids.filter((other) => other !== id))}
          >
            {labels[id]}
          </Pill>
        ))}
      </Pill.Group>
    </Stack>
  );
}
