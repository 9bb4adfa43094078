import type { Projection } from '@courtroll/read-models';
import { allocations, foldAllocations } from './allocations';
import { deposits, foldBank, payouts, remittances } from './bank';
import { Booking, counters, foldTimeZones, timeZones } from './booking';
import { corrections, foldCorrections } from './corrections';
import { debts, foldDebts, standings } from './debts';
import { foldHeld, heldSums } from './held';
import { foldJournal, journalLines } from './journal';
import { foldTakings, receipts, takings, tills } from './takings';
import { foldTransactions, transactions } from './transactions';

/** In this order, since the later ones look up debts, tills and payouts. */
const FOLDS: readonly ((booking: Booking) => Promise<void> | void)[] = [
  ...[foldTimeZones, foldDebts, foldTakings, foldBank],
  ...[foldJournal, foldAllocations, foldTransactions, foldCorrections, foldHeld],
];

/**
 * The facts that money reports add up. Each carries its day, and a correction is a further fact,
 * so a past day's figures stay as they were. Amounts, days and codes come from clear fields only.
 */
export const generalLedger: Projection = {
  name: 'ledger',
  version: 1,
  collections: [
    ...[counters, journalLines, allocations, transactions, corrections, debts, standings],
    ...[timeZones, takings, receipts, tills, heldSums, payouts, deposits, remittances],
  ],
  streamKinds: ['court', 'case', 'receipt', 'till', 'bank', 'payout', 'months'],
  async apply(event, documents) {
    const booking = new Booking(event, documents);
    for (const fold of FOLDS) await fold(booking);
  },
};
