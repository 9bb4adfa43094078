import { graphql, type ResultOf } from '../api/graphql';
import { DOCKET_LINE, SITTING } from './query';

export const CALENDAR = graphql(
  `
    query Calendar(
      $court: String!
      $from: Day!
      $to: Day!
      $judge: String
      $room: String
      $type: String
      $attorneyId: ID
      $officer: String
      $outsideSittings: Boolean
    ) {
      court(code: $court) {
        calendar(from: $from, to: $to, judge: $judge, room: $room, type: $type) {
          day
          closures {
            name
          }
          sittings {
            ...SittingFields
          }
        }
        hearings(
          from: $from
          to: $to
          judge: $judge
          room: $room
          type: $type
          attorneyId: $attorneyId
          officer: $officer
          outsideSittings: $outsideSittings
          first: 500
        ) {
          pageInfo {
            hasNextPage
          }
          nodes {
            ...DocketLine
          }
        }
        leave(from: $from, to: $to, first: 500) {
          nodes {
            id
            kind
            key
            name
            from
            to
          }
        }
      }
    }
  `,
  [SITTING, DOCKET_LINE],
);

export type Period = NonNullable<ResultOf<typeof CALENDAR>['court']>;

export type Day = Period['calendar'][number] & {
  readonly lines: Period['hearings']['nodes'];
  readonly leave: Period['leave']['nodes'];
};

/** An attorney's or officer's calendar is their hearings, and not the court's sittings. */
export function daysOf({ calendar, hearings, leave }: Period, isPersonal: boolean): Day[] {
  return calendar.map(({ day, closures, sittings }) => ({
    day,
    closures,
    // A holiday shows only the sittings that someone has chosen to hold on it.
    sittings: sittings.filter(
      ({ placesLeft, cap, version }) =>
        !isPersonal && (closures.length === 0 || placesLeft < cap || version > 0),
    ),
    lines: hearings.nodes.filter(({ setting }) => setting.day === day),
    leave: leave.nodes.filter(({ from, to }) => from <= day && day <= to),
  }));
}

export function awayInWords({ kind, name }: Day['leave'][number]): string {
  return `${name} is ${kind === 'ROOM' ? 'out of use' : 'on leave'}`;
}
