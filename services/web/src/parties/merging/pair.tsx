import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { CaseRoll } from '../../cases/several/CaseRoll';
import { counted } from '../../format/words';
import { Dialog } from '../../ui/dialogs';
import { Empty, Loaded } from '../../ui/Loaded';
import { PARTY_DETAILS } from '../page/record';

const COMPARED = graphql(
  `
    fragment Compared on Party {
      ...PartyDetails
      cases(first: 200) {
        totalCount
        nodes {
          id
          number
          caption
          level
          participants(includeFormer: true) {
            confidential
            party {
              id
            }
          }
        }
      }
      casesAsCounsel(first: 200) {
        totalCount
        nodes {
          id
          number
          caption
          level
        }
      }
    }
  `,
  [PARTY_DETAILS],
);

const PAIR = graphql(
  `
    query Pair($survivorId: ID!, $duplicateId: ID!) {
      survivor: party(id: $survivorId) {
        ...Compared
      }
      duplicate: party(id: $duplicateId) {
        ...Compared
      }
    }
  `,
  [COMPARED],
);

export const PAIR_WIDTH = 960;

export type Compared = ResultOf<typeof COMPARED>;

export interface PairIds {
  readonly survivorId: string;
  readonly duplicateId: string;
}

export interface Pair {
  readonly survivor: Compared;
  readonly duplicate: Compared;
}

/** Holds a dialog back until both records are there to be read. */
export function WithPair({
  title,
  ids,
  children,
}: {
  title: string;
  ids: PairIds;
  children: (pair: Pair) => ReactNode;
}): ReactNode {
  const read = useRead(PAIR, { ...ids });
  const { survivor, duplicate } = read.data ?? {};
  if (survivor && duplicate) return children({ survivor, duplicate });
  return (
    <Dialog title={title} size={PAIR_WIDTH}>
      <Loaded read={read}>{() => <Empty>One of the records can no longer be seen.</Empty>}</Loaded>
    </Dialog>
  );
}

export function AffectedCases({
  of: { cases, casesAsCounsel },
  outcome,
}: {
  of: Compared;
  outcome: string;
}): ReactNode {
  const total = cases.totalCount + casesAsCounsel.totalCount;
  const listed = [...cases.nodes, ...casesAsCounsel.nodes];
  const shown = listed.length < total ? `, the newest ${listed.length} listed` : '';
  return <CaseRoll heading={`${outcome}: ${counted(total, 'case')}${shown}`} cases={listed} />;
}

/** Whether the record is in a non-public case, or in a public one whose role in it is confidential. */
export function hasNonPublicCase({ id, cases }: Compared): boolean {
  return cases.nodes.some(
    ({ level, participants }) =>
      level !== 'PUBLIC' ||
      participants.some(({ confidential, party }) => confidential && party?.id === id),
  );
}
