import { graphql, type ResultOf } from '../../api/graphql';

const DECREE = graphql(`
  fragment Decree on JudgmentVersion {
    on
    reason
    entryNumber
    struck
    expiresOn
    interestPercent
    totalCents
    creditors {
      id
      label
      name
    }
    debtors {
      id
      label
      name
    }
    awards {
      kind
      amountCents
      description
    }
  }
`);

export const CASE_JUDGMENTS = graphql(
  `
    fragment CaseJudgments on Case {
      judgments {
        id
        number
        status
        enteredOn
        outstandingCents
        unpaidInterestCents
        current {
          ...Decree
        }
        versions {
          ...Decree
        }
        satisfactions {
          amountCents
          on
          entryNumber
          struck
        }
        vacated {
          on
          reason
        }
      }
    }
  `,
  [DECREE],
);

export type Decree = ResultOf<typeof DECREE>;
export type Judgment = ResultOf<typeof CASE_JUDGMENTS>['judgments'][number];

export function stands({ status }: Judgment): boolean {
  return status !== 'VACATED' && status !== 'STRUCK';
}
