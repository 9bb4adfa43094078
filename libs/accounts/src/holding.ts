import {
  appealsSlice,
  caseIds,
  caseOf,
  defineCaseCommand,
  isUndecided,
  loadSeveralCases,
  ParticipantRemoved,
  type CaseFile,
} from '@courtroll/cases';
import {
  defineCommand,
  defineConsequence,
  id,
  line,
  plainCode,
  reason,
  refuse,
  someCents,
  type CourtDay,
  type Folded,
} from '@courtroll/kernel';
import {
  draw,
  isHeld,
  money,
  move,
  parcelsSlice,
  repurposed,
  sharesOf,
  type Parcel,
  type Person,
  type Purse,
} from '@courtroll/ledger';
import type { Profile } from '@courtroll/courts';
import { z } from 'zod';
import { accountSlice, debtsOf } from './account';
import { applyHeld } from './allocation';
import { PayoutsHeld } from './events';
import { accrue } from './interest';

export const heldSum = {
  parcelId: id.describe('The sum that is held.'),
  amountCents: someCents.optional().describe('How much of it. Absent: all.'),
  reason,
};
type HeldSum = z.output<z.ZodObject<typeof heldSum>>;

/** No more can be taken from a sum than was received, which is why trust money never goes negative. */
export function heldIn(
  { stream }: Purse,
  profile: Profile,
  input: Omit<HeldSum, 'reason'>,
): { parcel: Parcel; cents: number } {
  const parcel =
    stream
      .state(parcelsSlice)
      .find(
        (one) =>
          one.id === input.parcelId && (isHeld(one) || (one.purpose === 'REFUND' && !one.payoutId)),
      ) ??
    refuse(
      'STALE',
      'NO_LONGER_HELD',
      'This money is no longer held as it was. Look at the account again.',
    );
  const cents = input.amountCents ?? parcel.cents;
  if (cents > parcel.cents) {
    refuse(
      'INVALID',
      'MORE_THAN_RECEIVED',
      `Only ${money(profile, parcel.cents)} of this was received and is still held.`,
      'amountCents',
    );
  }
  return { parcel, cents };
}

export function makeRefundable(
  purse: Purse,
  profile: Profile,
  input: HeldSum,
  payee?: Person,
): number {
  const { parcel, cents } = heldIn(purse, profile, input);
  const { take, left } = draw([parcel], cents);
  const refund = { ...repurposed(parcel, 'REFUND', cents), ...(payee && { payee }) };
  move(purse, {
    movement: 'REFUND',
    on: profile.today,
    take,
    put: [...left, refund],
    reason: input.reason,
  });
  return cents;
}

/** Why a sum cannot be paid out today, if it cannot. */
export function holdOn(file: Folded, parcel: Parcel, today: CourtDay): string | undefined {
  if (parcel.clearsOn > today) return `The payment does not clear until ${parcel.clearsOn}.`;
  if (parcel.purpose === 'APPLIED' && file.state(appealsSlice).some(isUndecided))
    return 'Restitution is held during an appeal.';
  return file.state(accountSlice).hold;
}

const onHeldMoney = { permission: 'PAY_OUT', evenIfClosed: true } as const;

function docket(file: CaseFile, code: string, title: string, cents: number, why: string): void {
  file.docket({ code, title, text: `${money(file.profile, cents)}. ${why}`, financial: true });
}

export const applyHeldMoney = defineCaseCommand({
  ...onHeldMoney,
  name: 'applyHeldMoney',
  description: 'Pays the case’s debts out of a trust deposit, or out of a refund not yet paid.',
  input: heldSum,
  async decide(input, file) {
    accrue(file);
    const { parcel, cents } = heldIn(file, file.profile, input);
    const used = await applyHeld(file, parcel, { cents, reason: input.reason });
    if (used === 0) refuse('BLOCKED', 'NOTHING_OWED', 'Nothing is owing in this case.');
    docket(file, 'DEPOSIT_APPLIED', 'Deposit applied', used, input.reason);
  },
});

export const forfeitHeldMoney = defineCaseCommand({
  ...onHeldMoney,
  name: 'forfeitHeldMoney',
  description: 'Turns a deposit into revenue.',
  input: { ...heldSum, fee: plainCode.describe('The fee whose funds get it.') },
  decide(input, file) {
    const { parcel, cents } = heldIn(file, file.profile, input);
    const fee = file.code('fees', input.fee, 'fee');
    if (fee.kind === 'RESTITUTION')
      refuse('INVALID', 'WRONG_FEE', 'To pay restitution from it, apply it.', 'fee');
    const { take, left } = draw([parcel], cents);
    const earned = {
      ...repurposed(parcel, 'EARNED', cents),
      fee: fee.code,
      shares: sharesOf(fee, cents),
    };
    move(file, {
      movement: 'FORFEITURE',
      on: file.profile.today,
      take,
      put: [...left, earned],
      reason: input.reason,
    });
    docket(file, 'DEPOSIT_FORFEITED', 'Deposit forfeited', cents, input.reason);
  },
});

export const refundHeldMoney = defineCaseCommand({
  ...onHeldMoney,
  name: 'refundHeldMoney',
  description: 'Puts money that a case holds in line to be paid back to whoever paid it.',
  input: {
    ...heldSum,
    payee: line(200)
      .optional()
      .describe('Only for trust money, where the court orders it paid to someone else.'),
  },
  decide(input, file) {
    if (input.payee && heldIn(file, file.profile, input).parcel.purpose !== 'TRUST') {
      refuse('INVALID', 'REFUND_GOES_TO_PAYER', 'A refund goes to whoever paid.', 'payee');
    }
    const cents = makeRefundable(
      file,
      file.profile,
      input,
      input.payee ? { name: input.payee } : undefined,
    );
    docket(
      file,
      'REFUND_ORDERED',
      input.payee ? 'Payment from trust ordered' : 'Refund ordered',
      cents,
      input.reason,
    );
  },
});

export const holdPayouts = defineCommand({
  name: 'holdPayouts',
  description: 'Stops the paying out of these cases’ restitution and refunds, or releases it.',
  permission: 'PAY_OUT',
  input: z.object({ caseIds, isHeld: z.boolean().describe('False to release.'), reason }),
  result: z.object({}),
  load: loadSeveralCases,
  decide(input, { files }) {
    for (const file of files) {
      file.record(PayoutsHeld, input);
      file.docket({
        code: 'PAYOUTS_HELD',
        title: input.isHeld ? 'Payouts held' : 'Payouts released',
        text: input.reason,
        financial: true,
      });
    }
    return {};
  },
});

export const debtorsAndPayeesStay = defineConsequence([ParticipantRemoved], async (event, tx) => {
  const file = await caseOf(tx, event);
  const partyIds = file.participants.map(({ partyId }) => partyId);
  const isNeeded = debtsOf(file).some(
    ({ liableCents, debtorId, payee, source }) =>
      liableCents > 0 &&
      !source.startsWith('count/') &&
      (debtorId === event.data.participantId ||
        (source.startsWith('entry/') && payee?.partyId && !partyIds.includes(payee.partyId))),
  );
  if (isNeeded)
    refuse(
      'BLOCKED',
      'PARTICIPANT_IS_NEEDED',
      'They owe or are owed money in this case. Settle or waive that first.',
    );
});
