import type { Schema } from '../api/graphql';

export const FLAG_NAMES: Record<Schema<'CaseFlag'>, string> = {
  INCOMPLETE: 'Incomplete',
  UNDECIDED_MOTION: 'Motions',
  UNDER_ADVISEMENT: 'Under advisement',
  OPEN_APPEAL: 'Appeals',
  TRANSCRIPT_AWAITED: 'Transcripts',
  OPEN_JUDGMENT: 'Judgments',
  OUTSTANDING_WARRANT: 'Warrants',
  OWING: 'Owing',
  ON_A_PLAN: 'Plans',
  TRANSFER_WAITING: 'Transfers out',
};
