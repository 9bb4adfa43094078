import type { Collection } from '@courtroll/document-store';
import { is, type CourtDay } from '@courtroll/kernel';
import { MoneyMoved, type Movement, type Purpose } from '@courtroll/ledger';
import type { Booking, Fact } from './booking';
import { debts } from './debts';
import { netOf, signed } from './parcels';

/** Money that came to rest in one place, or with negative cents left it. */
export interface Allocation extends Fact {
  readonly postedOn: CourtDay;
  readonly movement: Movement;
  readonly purpose: Purpose;
  readonly cents: number;
  /** Each of these five is empty, or 0, where there is none, so that any can be grouped by. */
  readonly fund: string;
  readonly fee: string;
  readonly offence: string;
  readonly caseId: string;
  readonly receiptNumber: number;
  readonly place: number;
  readonly isOverridden?: boolean;
}

export const allocations: Collection<Allocation> = {
  name: 'ledger_allocations',
  indexes: [
    ['court', 'postedOn'],
    ['court', 'purpose', 'postedOn'],
  ],
};

export async function foldAllocations(booking: Booking): Promise<void> {
  const { event, caseId = '' } = booking;
  if (!is(event, MoneyMoved)) return;
  const { postedOn, movement } = event.data;
  const changes = [];
  for (const [parcel, sign] of signed(event.data)) {
    const { purpose, fee = '', receiptNumber = 0, obligationId, shares } = parcel;
    const { offence = '', isOverridden } = obligationId
      ? await booking.earlier(debts, obligationId)
      : {};
    for (const { fund, cents } of shares.length > 0 ? shares : [{ fund: '', cents: parcel.cents }])
      changes.push({
        purpose,
        fee,
        fund,
        offence,
        isOverridden,
        receiptNumber,
        cents: sign * cents,
      });
  }
  const place = caseId ? await booking.placeOf() : 0;
  for (const change of netOf(changes))
    await booking.add(allocations, { ...change, postedOn, movement, caseId, place });
}
