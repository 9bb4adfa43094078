import { EntryRestored, EntryStruck, marked, unstruck, type Docketed } from '@courtroll/cases';
import { programmeKind } from '@courtroll/courts';
import {
  choice,
  courtDay,
  defineEvent,
  defineSlice,
  id,
  plainCode,
  updated,
  type DataOf,
  type Folded,
} from '@courtroll/kernel';
import { z } from 'zod';

export const referralStatus = choice('ReferralStatus', 'Where someone stands with a program.', {
  REFERRED: 'Waiting to be accepted.',
  REJECTED: 'Not accepted.',
  ENROLLED: 'Taking part.',
  DELINQUENT: 'Ordered to finish it, and past the day. It is still required.',
  COMPLETED: 'Finished.',
  FAILED: 'Not finished.',
  WITHDRAWN: 'Ended for another reason.',
});
export type ReferralStatus = z.output<typeof referralStatus>;

export const ReferralOpened = defineEvent('ReferralOpened', {
  description: 'A defendant was put forward for driving school, diversion or a treatment court.',
  clear: {
    referralId: id,
    participantId: id,
    chargeIds: z.array(id),
    programme: plainCode,
    kind: programmeKind,
    isOrdered: z.boolean(),
  },
  fields: { name: z.string() },
});

export const ReferralAdvanced = defineEvent('ReferralAdvanced', {
  description: 'A referral entered a status.',
  clear: {
    referralId: id,
    status: referralStatus,
    on: courtDay,
    entry: z.int(),
    dueOn: courtDay.optional(),
    /** Set where it was withdrawn only because its counts had ended. */
    followsCounts: z.boolean().optional(),
  },
  fields: { note: z.string().optional() },
});

export type ReferralStep = Omit<DataOf<typeof ReferralAdvanced>, 'referralId'> & Docketed;

export interface Referral extends Omit<DataOf<typeof ReferralOpened>, 'referralId'> {
  readonly id: string;
  readonly steps: readonly ReferralStep[];
}

export const referralsSlice = defineSlice<readonly Referral[]>([], (on) => {
  const marking = (all: readonly Referral[], number: number, struck: boolean): Referral[] =>
    all.map((one) => ({ ...one, steps: marked(one.steps, number, struck) }));
  on(ReferralOpened, (all, { referralId, ...opened }) => [
    ...all,
    { ...opened, id: referralId, steps: [] },
  ]);
  on(ReferralAdvanced, (all, { referralId, ...step }) =>
    updated(
      all,
      (one) => one.id === referralId,
      ({ steps }) => ({ steps: [...steps, step] }),
    ),
  );
  on(EntryStruck, (all, { number }) => marking(all, number, true));
  on(EntryRestored, (all, { number }) => marking(all, number, false));
});

/** Absent where its every entry is struck, so that it never was. */
export function statusOf({ steps }: Referral): ReferralStatus | undefined {
  return unstruck(steps).at(-1)?.status;
}

export function enrolmentOf({ steps }: Referral): ReferralStep | undefined {
  return unstruck(steps).find(({ status }) => status === 'ENROLLED');
}

export function isUnderWay(referral: Referral): boolean {
  return ['REFERRED', 'ENROLLED', 'DELINQUENT'].includes(statusOf(referral) ?? '');
}

export function referralsIn(file: Folded): Referral[] {
  return file.state(referralsSlice).filter(statusOf);
}
