import { graphql, type ResultOf } from '../../api/graphql';
import { CASE_SUMMARY } from '../../cases/summary';

export const CASE_RELATIONS = graphql(
  `
    fragment CaseRelations on Case {
      links {
        kind
        case {
          ...CaseSummary
        }
      }
      transfers {
        id
        kind
        sentOn
        reason
        bailStatus
        outcome
        endedOn
        note
        to {
          name
        }
      }
    }
  `,
  [CASE_SUMMARY],
);

type Fields = ResultOf<typeof CASE_RELATIONS>;
export type CaseLink = Fields['links'][number];
export type RelatedCase = CaseLink['case'] & { readonly kinds: CaseLink['kind'][] };
export type Transfer = Fields['transfers'][number];

/** Each case once, although two cases can be linked in several ways. */
export function relatedCases({ links }: Fields): RelatedCase[] {
  const byId = new Map<string, RelatedCase>();
  for (const { kind, case: other } of links)
    byId.set(other.id, { ...other, kinds: [...(byId.get(other.id)?.kinds ?? []), kind] });
  return [...byId.values()];
}

export function groupIds(record: Fields & { id: string }): string[] {
  return [record, ...relatedCases(record)].map(({ id }) => id);
}

export function isWaiting({ outcome }: Transfer): boolean {
  return outcome === null;
}
