import {
  appealsSlice,
  caseIds,
  defineCaseCommand,
  isUndecided,
  loadSeveralCases,
} from '@courtroll/cases';
import {
  defineCommand,
  id,
  plainCode,
  refuse,
  someCents,
  type CourtDay,
  type Folded,
} from '@courtroll/kernel';
import {
  cardless,
  divide,
  isHeld,
  isNamed,
  isPayable,
  money,
  move,
  parcelsSlice,
  repurposed,
  sharesOf,
  type Drawn,
  type Fee,
  type Parcel,
  type Purse,
} from '@courtroll/ledger';
import { z } from 'zod';
import { accountSlice } from './account';
import { applyHeld } from './allocation';
import { docketMoney } from './debts';
import { PayoutsHeld } from './events';

export const heldSum = {
  parcelId: id.describe('The sum that is held.'),
  amountCents: someCents.optional().describe('How much of it. Absent: all.'),
  reason: cardless.reason,
};
type HeldSum = z.output<z.ZodObject<typeof heldSum>>;

export const otherPayee = cardless
  .line(200)
  .optional()
  .describe(
    'Only where the payer was never named, or the court orders trust money paid to someone else.',
  );

const isAtHand = (parcel: Parcel): boolean =>
  isHeld(parcel) || (parcel.purpose === 'REFUND' && isPayable(parcel));

/** No more can be taken from a sum than was received, which is why trust money never goes negative. */
export function drawHeld({ stream, profile }: Purse, { parcelId, amountCents }: HeldSum): Drawn {
  const parcel = stream.state(parcelsSlice).find((one) => one.id === parcelId && isAtHand(one));
  if (!parcel) {
    const message = 'This money is no longer held as it was. Look at the account again.';
    refuse('STALE', 'NO_LONGER_HELD', message);
  }
  if (amountCents && amountCents > parcel.cents) {
    const message = `Only ${money(profile, parcel.cents)} of this was received and is still held.`;
    refuse('INVALID', 'MORE_THAN_RECEIVED', message, 'amountCents');
  }
  const [part, rest] = divide(parcel, amountCents ?? parcel.cents);
  return { parcel, part, rest };
}

/** Returns the amount. */
export function makeRefundable(purse: Purse, input: HeldSum & { payee?: string }): number {
  const { parcel, part, rest } = drawHeld(purse, input);
  const { payer } = parcel;
  if (input.payee && parcel.purpose !== 'TRUST' && isNamed(payer)) {
    refuse('INVALID', 'REFUND_GOES_TO_PAYER', 'A refund goes to whoever paid.', 'payee');
  }
  const payee = input.payee ? { name: input.payee, confidential: payer.confidential } : payer;
  const put = [rest, { ...repurposed(part, 'REFUND'), payee }];
  move(purse, { movement: 'REFUND', take: [parcel], put, reason: input.reason });
  return part.cents;
}

export function forfeit(purse: Purse, drawn: readonly Drawn[], fee: Fee, reason: string): void {
  if (fee.kind === 'RESTITUTION') {
    refuse('INVALID', 'WRONG_FEE', 'To pay restitution from it, apply it.', 'fee');
  }
  const put = drawn.flatMap(({ part, rest }) => [
    rest,
    { ...repurposed(part, 'EARNED'), fee: fee.code, shares: sharesOf(fee.shares, part.cents) },
  ]);
  move(purse, { movement: 'FORFEITURE', take: drawn.map(({ parcel }) => parcel), put, reason });
}

/** Why a sum cannot be paid out today, if it cannot. */
export function holdOn(file: Folded, parcel: Parcel, today: CourtDay): string | undefined {
  if (parcel.clearsOn > today) return `The payment does not clear until ${parcel.clearsOn}.`;
  if (parcel.payee && !isNamed(parcel.payee)) return 'The payer was never named.';
  if (parcel.purpose === 'APPLIED' && file.state(appealsSlice).some(isUndecided)) {
    return 'Restitution is held during an appeal.';
  }
  return file.state(accountSlice).hold;
}

const onHeldMoney = { permission: 'PAY_OUT', evenIfClosed: true } as const;

export const applyHeldMoney = defineCaseCommand({
  ...onHeldMoney,
  name: 'applyHeldMoney',
  description: 'Pays the case’s debts out of a trust deposit, or out of a refund not yet paid.',
  input: { ...heldSum, debtorId: id.optional().describe('Pay only this participant’s debts.') },
  async decide(input, file) {
    const { debtorId, reason } = input;
    const { parcel, part } = drawHeld(file, input);
    const cents = await applyHeld(file, parcel, { debtorId }, { cents: part.cents, reason });
    if (cents === 0) refuse('BLOCKED', 'NOTHING_OWED', 'Nothing is owing in this case.');
    docketMoney(file, { code: 'DEPOSIT_APPLIED', title: 'Deposit applied', cents, text: reason });
  },
});

export const forfeitHeldMoney = defineCaseCommand({
  ...onHeldMoney,
  name: 'forfeitHeldMoney',
  description: 'Turns a deposit into revenue.',
  input: { ...heldSum, fee: plainCode.describe('The fee whose funds get it.') },
  decide(input, file) {
    const drawn = drawHeld(file, input);
    forfeit(file, [drawn], file.code('fees', input.fee, 'fee'), input.reason);
    const { cents } = drawn.part;
    const title = 'Deposit forfeited';
    docketMoney(file, { code: 'DEPOSIT_FORFEITED', title, cents, text: input.reason });
  },
});

export const refundHeldMoney = defineCaseCommand({
  ...onHeldMoney,
  name: 'refundHeldMoney',
  description: 'Puts money that a case holds in line to be paid back to whoever paid it.',
  input: { ...heldSum, payee: otherPayee },
  decide(input, file) {
    const cents = makeRefundable(file, input);
    const title = input.payee ? 'Payment to another ordered' : 'Refund ordered';
    docketMoney(file, { code: 'REFUND_ORDERED', title, cents, text: input.reason });
  },
});

export const holdPayouts = defineCommand({
  name: 'holdPayouts',
  description: 'Stops the paying out of these cases’ restitution and refunds, or releases it.',
  permission: 'PAY_OUT',
  input: z.object({
    caseIds,
    isHeld: z.boolean().describe('False to release.'),
    reason: cardless.reason,
  }),
  result: z.object({}),
  load: loadSeveralCases,
  decide(input, { files }) {
    const title = input.isHeld ? 'Payouts held' : 'Payouts released';
    for (const file of files) {
      file.record(PayoutsHeld, input);
      docketMoney(file, { code: 'PAYOUTS_HELD', title, text: input.reason });
    }
    return {};
  },
});
