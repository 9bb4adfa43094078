import { Button, Group, Kbd, Stack, Text } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { graphql, type Schema, type VariablesOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { isDay } from '../../format/days';
import { withoutBlanks, type Draft } from '../../forms/values';
import { Notice } from '../../ui/Notice';
import { Wanted } from '../../warrants/warrant';
import { describeParty, PARTY_SUMMARY, type PartySummary } from '../summary';
import type { PartyKind } from './choice';

export const LIKELY_MATCHES = graphql(
  `
    query LikelyMatches(
      $first: String
      $middle: String
      $last: String
      $organisation: String
      $birthDate: Day
      $identifiers: [String!]
    ) {
      likelyMatches(
        first: $first
        middle: $middle
        last: $last
        organisation: $organisation
        birthDate: $birthDate
        identifiers: $identifiers
      ) {
        reasons
        party {
          ...PartySummary
        }
      }
    }
  `,
  [PARTY_SUMMARY],
);

const MAX_SHOWN = 4;

export interface Match {
  readonly party: PartySummary;
  readonly reasons: readonly string[];
}

function soughtIn({
  name,
  birthDates,
  identifiers,
  vehicle,
}: Draft<Schema<'NewPartyInput'>>): VariablesOf<typeof LIKELY_MATCHES> {
  const { first, middle, last, organisation } = name ?? {};
  const numbers = [identifiers?.[0]?.value, vehicle?.plate, vehicle?.vin].filter((value) =>
    value?.trim(),
  );
  return (
    withoutBlanks({
      first,
      middle,
      last,
      organisation,
      birthDate: birthDates?.find(isDay),
      identifiers: numbers,
    }) ?? {}
  );
}

/** Parties on record who may be the one being keyed at `path`. */
export function useLikelyMatches(
  path: string,
  kind: PartyKind,
  { pause = false } = {},
): { matches: readonly Match[]; error?: string } {
  const keyed = useWatch({ name: path }) as Draft<Schema<'NewPartyInput'>> | null | undefined;
  const [sought] = useDebouncedValue(JSON.stringify(soughtIn(keyed ?? {})), 200);
  const { data, error } = useRead(LIKELY_MATCHES, JSON.parse(sought) as object, {
    pause: pause || sought === '{}',
  });
  return {
    matches:
      data?.likelyMatches.filter(({ party }) => party.kind === kind).slice(0, MAX_SHOWN) ?? [],
    error,
  };
}

export function LikelyMatches({
  matches,
  error,
  onUse,
}: {
  matches: readonly Match[];
  error?: string;
  onUse: (party: PartySummary) => void;
}): ReactNode {
  return (
    <div role="status" hidden={!error && matches.length === 0}>
      {error && <Notice tone="warning">Could not check for an existing record: {error}</Notice>}
      {matches.length > 0 && (
        <Notice tone="warning">
          <Stack gap={6}>
            <Text fw={550}>
              May already be on record. Use that record, or carry on to make a new one.
            </Text>
            {matches.map(({ party, reasons }, at) => (
              <Group key={party.id} gap="xs" wrap="nowrap" align="start">
                <Button
                  variant="default"
                  size="compact-sm"
                  flex="none"
                  // These come and go as one types, and must not change where Tab leads.
                  tabIndex={-1}

                  aria-label={`Use ${party.indexName}`}
                  aria-keyshortcuts={`Alt+${at + 1}`}
                  rightSection={<Kbd size="xs">Alt+{at + 1}</Kbd>}
                  onClick={() => onUse(party)}
                >
                  Use
                </Button>
                <div>
                  <b>{party.indexName}</b> <Wanted of={party} /> {describeParty(party)}
                  <Text size="xs">{reasons.join(' · ')}</Text>
                </div>
              </Group>
            ))}
          </Stack>
        </Notice>
      )}
    </div>
  );
}
