import { graphql, type ResultOf } from '../../api/graphql';
import { CLOCK, DEADLINE } from '../../deadlines/query';
import { HEARD_CASE } from '../query';

export const BENCH_CASE = graphql(
  `
    query BenchCase($id: ID!) {
      case(id: $id) {
        ...HeardCase
        caption
        myNotes
        alerts {
          code
          urgency
          message
        }
        citation {
          number
          accident
          officer {
            name
          }
        }
        failuresToAppear {
          id
          on
          participantId
          setAsideAt
        }
        undecidedMotions {
          entryNumber
          title
          filedOn
          filer
        }
        deadlines {
          ...DeadlineFields
        }
        clocks {
          ...ClockFields
        }
        documents(first: 12, newestFirst: true) {
          totalCount
          nodes {
            id
            title
            filedOn
            path
            mediaType
            struck
          }
        }
        account {
          debts {
            owingCents
            debtor {
              id
            }
          }
        }
        people: participants {
          id
          name
          label
          photoPath
          counsel {
            attorneyName
          }
          custody {
            status
            since
            heldAt
            bookingNumber
            note
          }
          bailOrder {
            decision
            amountCents
            conditions {
              name
            }
          }
          bonds {
            number
            kind
            status
            amountCents
          }
          party {
            id
          }
        }
      }
    }
  `,
  [HEARD_CASE, DEADLINE, CLOCK],
);
export type BenchCase = NonNullable<ResultOf<typeof BENCH_CASE>['case']>;
export type Person = BenchCase['people'][number];

export const BENCH_PARTY = graphql(
  `
    query BenchParty($id: ID!, $court: String!) {
      party(id: $id) {
        id
        birthDate
        age
        balances {
          owingCents
        }
        open: cases(court: $court, statuses: [PENDING, INACTIVE, DISPOSED], first: 25) {
          nodes {
            ...HeardCase
          }
        }
        ended: cases(court: $court, statuses: [CLOSED, COMPLETED], first: 10) {
          nodes {
            ...HeardCase
          }
        }
        all: cases(first: 50) {
          totalCount
          nodes {
            id
            number
            kind
            status
            charges {
              id
              offenceOn
              struck
              severedOn
              current {
                description
              }
              defendant {
                party {
                  id
                }
              }
              disposition {
                name
              }
            }
          }
        }
      }
    }
  `,
  [HEARD_CASE],
);
export type BenchParty = NonNullable<ResultOf<typeof BENCH_PARTY>['party']>;

export const BENCH_TABLES = graphql(`
  query BenchTables($court: String!, $caseType: String!) {
    court(code: $court) {
      pleas(caseType: $caseType, first: 100) {
        nodes {
          value: code
          label: name
        }
      }
      dispositions(caseType: $caseType, first: 200) {
        nodes {
          value: code
          label: name
          outcome
        }
      }
      sentenceTemplates(caseType: $caseType, first: 200) {
        nodes {
          value: code
          label: name
          offences
          terms {
            kind
            amountCents
            months
            days
            hours
            dueInDays
            description
            suspended
            weekends
            consecutive
          }
        }
      }
    }
  }
`);
export type BenchTables = NonNullable<ResultOf<typeof BENCH_TABLES>['court']>;
