import type { ReactNode } from 'react';
import { Appeals, IncompleteCases, Motions, OpenJudgments, Transcripts } from './caseLists';
import type { WorkCounts } from './counts';
import { DeclinedFilings } from './DeclinedFilings';
import { FLAG_NAMES } from './names';
import { OwingCases } from './OwingCases';
import { TransfersIn, TransfersOut } from './transferLists';

export interface WorkList {
  /** The end of its address, and the name of its count. */
  readonly path: keyof WorkCounts;
  readonly tab: string;
  /** Absent for a list of cases that wait for something, as all those on the home page do. */
  readonly noun?: string;
  /** Follows the noun, as in "cases on appeal". */
  readonly state: string;
  readonly element: ReactNode;
}

export const WORK_LISTS: readonly WorkList[] = [
  {
    path: 'incomplete',
    tab: FLAG_NAMES.INCOMPLETE,
    state: 'still to be filled in',
    element: <IncompleteCases />,
  },
  {
    path: 'motions',
    tab: FLAG_NAMES.UNDECIDED_MOTION,
    state: 'with a motion undecided',
    element: <Motions />,
  },
  {
    path: 'advisement',
    tab: FLAG_NAMES.UNDER_ADVISEMENT,
    state: 'with a matter under advisement',
    element: <Motions underAdvisement />,
  },
  { path: 'appeals', tab: FLAG_NAMES.OPEN_APPEAL, state: 'on appeal', element: <Appeals /> },
  {
    path: 'transcripts',
    tab: FLAG_NAMES.TRANSCRIPT_AWAITED,
    state: 'awaiting a transcript',
    element: <Transcripts />,
  },
  {
    path: 'judgments',
    tab: FLAG_NAMES.OPEN_JUDGMENT,
    state: 'with a judgment unsatisfied',
    element: <OpenJudgments />,
  },
  {
    path: 'owing',
    tab: FLAG_NAMES.OWING,
    state: 'with money owing',
    element: <OwingCases flag="OWING" />,
  },
  {
    path: 'plans',
    tab: FLAG_NAMES.ON_A_PLAN,
    state: 'on a payment plan',
    element: <OwingCases flag="ON_A_PLAN" />,
  },
  {
    path: 'incoming',
    tab: 'Transfers in',
    state: 'sent here, not yet accepted',
    element: <TransfersIn />,
  },
  {
    path: 'outgoing',
    tab: FLAG_NAMES.TRANSFER_WAITING,
    state: 'sent out, not yet accepted',
    element: <TransfersOut />,
  },
  {
    path: 'declined',
    tab: 'Declined',
    noun: 'Filings',
    state: 'that were declined',
    element: <DeclinedFilings />,
  },
];
