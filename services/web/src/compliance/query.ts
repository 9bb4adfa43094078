import { graphql, type ResultOf } from '../api/graphql';

export const REFERRAL = graphql(`
  fragment ReferralFields on Referral {
    id
    caseId
    caseNumber
    participantId
    chargeIds
    isOrdered
    status
    programme {
      name
    }
    history {
      status
      on
      entryNumber
      dueOn
      note
    }
  }
`);
export type Referral = ResultOf<typeof REFERRAL>;

export const CASE_COMPLIANCE = graphql(
  `
    query CaseCompliance($id: ID!) {
      case(id: $id) {
        id
        referrals {
          ...ReferralFields
        }
        correctableCounts {
          chargeId
          isOpen
          proof
          shownOn
        }
        serving {
          participantId
          releaseOn
          daysToRelease
          terms {
            id
            name
            chargeId
            status
            hoursWorked
            dueOn
            reportable
            ordered {
              hours
              provider
              consecutive
              weekends
            }
            span {
              startsOn
              estimatedEnd
              overriddenEnd
              extendedEnd
              actualEnd
              endsOn
              creditDays
              excludedDays
            }
            reports {
              title
              on
              entryNumber
              hours
              days
              lastDay
              note
            }
          }
        }
      }
    }
  `,
  [REFERRAL],
);
export type Compliance = NonNullable<ResultOf<typeof CASE_COMPLIANCE>['case']>;
export type Serving = Compliance['serving'][number];
export type ServedTerm = Serving['terms'][number];
