import { mention, type CaseFile } from '@courtroll/cases';
import type { Row } from '@courtroll/courts';
import { id, joined, refuse, type CourtDay } from '@courtroll/kernel';
import {
  enrolmentOf,
  ReferralAdvanced,
  referralsIn,
  statusOf,
  type Referral,
  type ReferralStatus,
} from './referral';

export const referralId = id.describe('The referral.');

const TITLES: Record<ReferralStatus, string> = {
  REFERRED: 'Referred to program',
  REJECTED: 'Not accepted into program',
  ENROLLED: 'Enrolled in program',
  DELINQUENT: 'Delinquent in program',
  COMPLETED: 'Program completed',
  FAILED: 'Program not completed',
  WITHDRAWN: 'Withdrawn from program',
};

export interface Step {
  readonly status: ReferralStatus;
  readonly on: CourtDay;
  readonly note?: string;
  readonly dueOn?: CourtDay;
  readonly followsCounts?: boolean;
}

/** What `along` records stands or falls with the step's entry, and is dealt with before the step is. */
export async function advance(
  file: CaseFile,
  referral: Referral,
  step: Step,
  along?: (entry: number) => unknown,
): Promise<void> {
  const { participantId, name } = referral;
  const { status, on, note, dueOn } = step;
  const entry = file.docket({
    ...{
      code: `PROGRAMME_${status}`,
      title: TITLES[status],
      on,
      concerns: [participantId],
      strikable: true,
    },
    text: joined([
      `${mention(file.participant(participantId, 'participantId'))}: ${name}.`,
      dueOn && `To be completed by ${dueOn}.`,
      note,
    ]),
  });
  await along?.(entry);
  file.record(ReferralAdvanced, { ...step, referralId: referral.id, entry }, on);
}

export function referralIn(
  file: CaseFile,
  wanted: string,
  from: readonly ReferralStatus[],
): Referral {
  const referral =
    referralsIn(file).find((one) => one.id === wanted) ??
    refuse('NOT_FOUND', 'UNKNOWN_REFERRAL', 'This case has no such referral.', 'referralId');
  const status = statusOf(referral);
  if (status && !from.includes(status))
    refuse('BLOCKED', 'WRONG_REFERRAL_STATUS', `That cannot follow “${TITLES[status]}”.`);
  return referral;
}

/** A row that has been retired since someone began to rely on it still holds for them. */
export function reliedOn<Name extends 'programmes' | 'dispositions'>(
  { profile }: CaseFile,
  table: Name,
  code: string,
  on?: CourtDay,
): Row<Name> {
  return (
    profile.find(table, code, on) ??
    profile.versionsOf(table, code).at(-1) ??
    profile.require(table, code, { field: 'caseId' })
  );
}

/** The terms on which they enrolled. */
export function programmeOf(file: CaseFile, referral: Referral): Row<'programmes'> {
  return reliedOn(file, 'programmes', referral.programme, enrolmentOf(referral)?.on);
}
