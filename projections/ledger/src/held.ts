import { PayoutAdvanced, PayoutIssued } from '@courtroll/banking';
import type { Collection } from '@courtroll/document-store';
import { is, type CourtDay, type DataOf } from '@courtroll/kernel';
import { MoneyMoved, parcelsPut, type Parcel, type Person, type Purpose } from '@courtroll/ledger';
import { payouts } from './bank';
import { NEVER, type Booking, type Fact, type Lasting } from './booking';
import { isForOthers } from './parcels';

/** Someone else's money, for as long as it was in one place: a parcel, or a check not yet cashed. */
export interface HeldSum extends Fact, Lasting {
  readonly state: Purpose | 'PAID_OUT' | 'UNCASHED';
  readonly cents: number;
  /** When it began to wait. Splitting it, or voiding its check, does not start the clock again. */
  readonly since: CourtDay;
  /** Shared by the sums of one owner. */
  readonly place: number;
  readonly caseId?: string;
  /** Absent for a check, whose id is its payout's. */
  readonly parcel?: Parcel;
}

export const heldSums: Collection<HeldSum> = {
  name: 'ledger_held',
  indexes: [['court', 'state', 'until']],
};

const placeOf = (booking: Booking, { partyId, name, address }: Person): Promise<number> =>
  booking.placeOf(`owner/${partyId ?? `${name}/${address ?? ''}`.toUpperCase()}`);

async function move(booking: Booking, moved: DataOf<typeof MoneyMoved>): Promise<void> {
  const { documents, caseId, event } = booking;
  const taken: HeldSum[] = [];
  for (const { id } of moved.taken.filter(isForOthers))
    taken.push(await booking.earlier(heldSums, id));
  for (const was of taken) documents.put(heldSums, { ...was, until: moved.postedOn });
  for (const parcel of parcelsPut(moved).filter(isForOthers)) {
    const { id, purpose, cents, receiptNumber, payoutId, payee, payer } = parcel;
    const same = taken.find(
      (was) => was.parcel?.purpose === purpose && was.parcel.receiptNumber === receiptNumber,
    );
    documents.put(heldSums, {
      ...{ id, court: event.court, caseId, parcel, cents, from: moved.postedOn, until: NEVER },
      state: payoutId ? 'PAID_OUT' : purpose,
      since: same?.since ?? moved.postedOn,
      place: await placeOf(booking, payee ?? payer),
    });
  }
}

export async function foldHeld(booking: Booking): Promise<void> {
  const { event, documents } = booking;
  if (is(event, MoneyMoved)) await move(booking, event.data);
  if (!is(event, PayoutIssued) && !is(event, PayoutAdvanced)) return;
  const { id, court, method, cents, payee, issuedOn, clearedOn, cancelledOn } =
    await booking.earlier(payouts, event.stream);
  if (method !== 'CHEQUE') return;
  documents.put(heldSums, {
    ...{ id, court, cents, state: 'UNCASHED', from: issuedOn, since: issuedOn },
    until: clearedOn < cancelledOn ? clearedOn : cancelledOn,
    place: await placeOf(booking, payee),
  });
}
