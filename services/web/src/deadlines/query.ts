import { graphql, type ResultOf } from '../api/graphql';

export const DEADLINE = graphql(`
  fragment DeadlineFields on Deadline {
    id
    name
    status
    dueOn
    dueTime
    warnDays
    isOverdue
    wasMetLate
    endedOn
    isEndedByHand
    followsDuty
    startedBy
    startedOn
    startedByEntry
    participantId
    staffRole {
      name
    }
  }
`);
export type Deadline = ResultOf<typeof DEADLINE>;

export const CLOCK = graphql(`
  fragment ClockFields on CaseClock {
    id
    name
    participantId
    startedBy
    startedOn
    limitDays
    warnDays
    elapsedDays
    lastDay
    isRunning
    endedOn
    isWaived
    isHardStop
  }
`);
export type Clock = ResultOf<typeof CLOCK>;

export const CASE_DEADLINES = graphql(
  `
    query CaseDeadlines($id: ID!) {
      case(id: $id) {
        id
        revision
        track {
          code
          name
        }
        designations {
          code
          name
        }
        deadlines {
          ...DeadlineFields
          history {
            status
            dueOn
            dueTime
            cause
            reason
            recordedAt
            recordedBy
          }
        }
        clocks {
          ...ClockFields
          exclusions {
            id
            cause
            after
            through
            reason
          }
          history {
            what
            reason
            recordedAt
            recordedBy
          }
        }
      }
    }
  `,
  [DEADLINE, CLOCK],
);
export type CaseDeadlines = NonNullable<ResultOf<typeof CASE_DEADLINES>['case']>;

/** A case, at the revision that the screen shows. */
export interface Seen {
  readonly id: string;
  readonly revision: number;
}
