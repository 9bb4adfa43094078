import { graphql, type ResultOf } from '../../../api/graphql';

export const CASE_EXHIBITS = graphql(`
  query CaseExhibits($id: ID!) {
    case(id: $id) {
      id
      revision
      exhibits {
        id
        number
        formerNumbers
        tag
        description
        submitter
        ruling
        ruledOn
        reclaimBy
        isFromAnotherCase
        otherCases {
          number
        }
        custody {
          status
          holder
          on
        }
        chain {
          status
          holder
          on
          reason
          recordedAt
          author
        }
      }
    }
  }
`);

export type Exhibit = NonNullable<ResultOf<typeof CASE_EXHIBITS>['case']>['exhibits'][number];

/** An exhibit with the revision of the case at which it was shown. */
export interface Shown {
  readonly exhibit: Exhibit;
  readonly seenRevision: number;
}

const BEFORE_HOLDER = { HELD: '', RETURNED: 'Returned to ', DESTROYED: 'Destroyed by ' };

export function whereabouts({ status, holder }: Exhibit['custody']): string {
  return `${BEFORE_HOLDER[status]}${holder}`;
}
