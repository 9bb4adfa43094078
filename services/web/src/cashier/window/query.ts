import { graphql, type ResultOf } from '../../api/graphql';

export const PAYABLE_CASES = graphql(`
  query PayableCases($ids: [ID!]!) {
    casesById(ids: $ids) {
      id
      number
      caption
      level
      status
      identifiers {
        value
        type {
          code
        }
      }
      charges {
        id
        count
        struck
        severedOn
        current {
          description
          appearance
        }
        disposition {
          id
        }
      }
      account {
        balanceCents
        delinquentSince
        nextDueOn
        debts {
          id
          countedAsId
          name
          chargeId
          owingCents
          accruedInterestCents
          debtor {
            id
          }
        }
        debtors {
          id
          label
          name
          party {
            birthDate
            warrants {
              court
              number
              status
              caseId
              caseNumber
              type {
                name
              }
            }
            balances {
              owingCents
              case {
                id
                number
                caption
                court {
                  code
                }
              }
            }
          }
        }
        plans {
          id
          arrearsCents
          nextDueOn
          nextCents
        }
      }
    }
  }
`);

export type PayableCase = ResultOf<typeof PAYABLE_CASES>['casesById'][number];
