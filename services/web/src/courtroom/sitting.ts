import { createContext, use } from 'react';
import { graphql, type ResultOf } from '../api/graphql';
import { SITTING } from '../calendar/query';

export const SITTING_LIST = graphql(
  `
    query SittingList($court: String!, $id: ID!) {
      court(code: $court) {
        sitting(id: $id) {
          ...SittingFields
          hearingTypes
          requiresApproval
          list {
            id
            status
            isCalled
            note
            roll {
              kind
              key
              name
              isRequired
              isPresent
            }
            failureToAppear {
              id
              on
              unsignedWarrantId
              warrantNumber
            }
            defendant {
              id
              name
              label
              party {
                id
                indexName
                flags {
                  id
                  kind
                  text
                }
                custody {
                  status
                }
                warrants {
                  status
                }
              }
            }
            hearing {
              id
              status
              type {
                code
                name
              }
              setting {
                day
                sittingId
                isAddOn
              }
              case {
                id
                number
                caption
                level
                citation {
                  officer {
                    name
                  }
                }
                minutes {
                  entryNumber
                }
                charges {
                  struck
                  severedOn
                  defendant {
                    id
                  }
                  current {
                    description
                  }
                }
              }
            }
          }
        }
      }
    }
  `,
  [SITTING],
);

export type RunningSitting = NonNullable<
  NonNullable<ResultOf<typeof SITTING_LIST>['court']>['sitting']
>;
export type Line = RunningSitting['list'][number];

export const SittingContext = createContext<RunningSitting | undefined>(undefined);

export function useSitting(): RunningSitting {
  const sitting = use(SittingContext);
  if (!sitting) throw new Error('There is no sitting here.');
  return sitting;
}

export const pathToCourtroom = ({ id }: { id: string }, within = ''): string =>
  `/courtroom/${id}${within}`;

export function nameOn({ defendant, hearing }: Line): string {
  return defendant?.party?.indexName ?? defendant?.name ?? defendant?.label ?? hearing.case.caption;
}

export function isUnheard({ status }: Line): boolean {
  return status === 'EXPECTED' || status === 'PRESENT' || status === 'ABSENT';
}

/** A line, and any other of the same person's. */
export function linesLike(line: Line, list: readonly Line[]): Line[] {
  const partyId = line.defendant?.party?.id;
  return list.filter((one) => one === line || (partyId && one.defendant?.party?.id === partyId));
}

/** As the commands on a line name it. */
export function idsOf({ hearing, defendant }: Line): {
  caseId: string;
  hearingId: string;
  participantId?: string;
} {
  return { caseId: hearing.case.id, hearingId: hearing.id, participantId: defendant?.id };
}
