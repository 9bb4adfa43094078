import { graphql, type ResultOf } from '../api/graphql';
import { useRead, type Read } from '../api/read';
import { useCourt } from '../session/session';

const WORK_COUNTS = graphql(`
  query WorkCounts($court: String!) {
    incomplete: cases(court: $court, flag: INCOMPLETE, first: 1) {
      totalCount
    }
    motions: cases(court: $court, flag: UNDECIDED_MOTION, first: 1) {
      totalCount
    }
    advisement: cases(court: $court, flag: UNDER_ADVISEMENT, first: 1) {
      totalCount
    }
    appeals: cases(court: $court, flag: OPEN_APPEAL, first: 1) {
      totalCount
    }
    transcripts: cases(court: $court, flag: TRANSCRIPT_AWAITED, first: 1) {
      totalCount
    }
    judgments: cases(court: $court, flag: OPEN_JUDGMENT, first: 1) {
      totalCount
    }
    owing: cases(court: $court, flag: OWING, first: 1) {
      totalCount
    }
    plans: cases(court: $court, flag: ON_A_PLAN, first: 1) {
      totalCount
    }
    incoming: incomingTransfers(court: $court, first: 1) {
      totalCount
    }
    outgoing: cases(court: $court, flag: TRANSFER_WAITING, first: 1) {
      totalCount
    }
    declined: declinedFilings(court: $court, first: 1) {
      totalCount
    }
  }
`);

export type WorkCounts = ResultOf<typeof WORK_COUNTS>;

export function useWorkCounts(): Read<WorkCounts> {
  return useRead(WORK_COUNTS, { court: useCourt().code });
}
