import {
  cents,
  choice,
  courtDay,
  defineEvent,
  defineSlice,
  id,
  plainCode,
  type DataOf,
} from '@courtroll/kernel';
import { z } from 'zod';
import { posting } from './journal';

export const purpose = choice(
  'Purpose',
  'What a sum of money that the court has received is for.',
  {
    APPLIED: 'It has paid a debt in a case.',
    EARNED: 'It is revenue with no debt behind it: a sale, a card fee or a forfeiture.',
    PREPAID: 'It waits on a case, and pays its debts as they are assessed.',
    UNAPPLIED: 'It waits for someone to say which case it is for.',
    TRUST: 'It is held for someone else until the court orders otherwise.',
    REFUND: 'It is owed back.',
  },
);
export type Purpose = z.output<typeof purpose>;

/**
 * A sum from one receipt, in one place. Money moves only by exchanging parcels for others, so
 * every cent can be traced to its payer, and undone exactly as it was split.
 */
const parcel = z.object({
  id,
  cents,
  purpose,
  /** Absent for interest that the bank paid. */
  receiptNumber: z.int().optional(),
  /** The day its receipt was posted. */
  receivedOn: courtDay,
  clearsOn: courtDay,
  fee: plainCode.optional(),
  /** Empty for restitution, which is owed to a payee and not to a fund. */
  shares: z.array(z.object({ fund: plainCode, cents })),
  obligationId: id.optional(),
  /** For a joint debt: the co-debtor's own obligation, through which it was paid. */
  through: z.object({ caseId: id, obligationId: id }).optional(),
  /** For a prepayment that a reversed debt gave back: whose debt that was, and on which count. */
  releasedFrom: z.object({ debtorId: id.optional(), chargeId: id.optional() }).optional(),
  /** The trust deposit that it came from, and the case that took that. It stays through every move. */
  deposit: z.object({ id, caseId: id }).optional(),
  payoutId: id.optional(),
  /** It never waited for its payout, but repaid the court for money paid out and then dishonoured. */
  repaysCourt: z.boolean().optional(),
});

export const person = z.object({
  name: z.string(),
  partyId: id.optional(),
  address: z.string().optional(),
  /** Such as a victim, whose name only some staff may see. */
  confidential: z.boolean().optional(),
});
export type Person = z.output<typeof person>;

const owners = z.object({ payer: person, payee: person.optional() });

/** `payee` is set where the money is to be paid out, or has been. */
export type Parcel = z.output<typeof parcel> & z.output<typeof owners>;

export const movement = choice('Movement', 'Why money moved.', {
  RECEIPT: 'It was received.',
  APPLICATION: 'Money already held paid a debt.',
  RELEASE: 'The debt that it had paid was reduced or reversed.',
  VOID: 'Its receipt was voided.',
  TRANSFER: 'It was moved to another case or debt.',
  REALLOCATION: 'It was split among other funds.',
  DISHONOUR: 'The bank or card issuer took it back.',
  FORFEITURE: 'It was forfeited.',
  REMISSION: 'Its forfeiture was set aside or remitted.',
  REFUND: 'It was made refundable.',
  PAYOUT: 'It was paid out.',
  PAYOUT_CANCELLED: 'Its check was stopped or voided.',
  INTEREST: 'The bank paid interest on it.',
});
export type Movement = z.output<typeof movement>;

export const MoneyMoved = defineEvent('MoneyMoved', {
  description: 'Parcels of money in a case or on a receipt were exchanged for others.',
  clear: { movement, taken: z.array(parcel), put: z.array(parcel), ...posting },
  /** `owners[n]` are those of `put[n]`. */
  fields: { owners: z.array(owners), reason: z.string().optional() },
});

export function parcelsPut({ put, owners: named }: DataOf<typeof MoneyMoved>): Parcel[] {
  return put.map((one, at) => ({ ...one, ...(named[at] as z.output<typeof owners>) }));
}

export const parcelsSlice = defineSlice<readonly Parcel[]>([], (on) =>
  on(MoneyMoved, (parcels, moved) => [
    ...parcels.filter((held) => moved.taken.every((taken) => taken.id !== held.id)),
    ...parcelsPut(moved),
  ]),
);

/** Restitution collected, and refunds, that have yet to be paid out. */
export function isPayable({ payee, payoutId }: Parcel): boolean {
  return payee !== undefined && payoutId === undefined;
}

/** The payer of a receipt on which none was given. Nothing can be paid out to them. */
export const UNNAMED: Person = { name: 'Not given' };

export function isNamed({ name }: Person): boolean {
  return name !== UNNAMED.name;
}

export function isHeld({ purpose: held }: Parcel): boolean {
  return held === 'PREPAID' || held === 'UNAPPLIED' || held === 'TRUST';
}
