import { graphql, type ResultOf } from '../api/graphql';
import { useRead, type Read } from '../api/read';
import { useCourt } from '../session/session';

const DEADLINE_COUNTS = graphql(`
  query DeadlineCounts($court: String!) {
    court(code: $court) {
      workerLagSeconds
      stuckTasks {
        message
        case {
          id
          number
        }
      }
      pressing: due(pressing: true, first: 1) {
        totalCount
      }
      unplanned: casesNeedingAttention(why: NO_NEXT_EVENT, first: 1) {
        totalCount
      }
      idle: casesNeedingAttention(why: IDLE, first: 1) {
        totalCount
      }
      continued: casesNeedingAttention(why: CONTINUANCES, first: 1) {
        totalCount
      }
      outOfTime: outOfTimeSettings(first: 1) {
        totalCount
      }
    }
  }
`);

export function useDeadlineCounts(): Read<ResultOf<typeof DEADLINE_COUNTS>> {
  return useRead(DEADLINE_COUNTS, { court: useCourt().code });
}
