import type { Audience } from '@courtroll/access';
import type { BankReconciled, DepositMade, MonthClosed, Payout } from '@courtroll/banking';
import type { Receipt, Till } from '@courtroll/cashiering';
import type { Collection } from '@courtroll/document-store';
import type { CourtDay, DataOf } from '@courtroll/kernel';
import type { Parcel } from '@courtroll/ledger';
import type { Plan } from '@courtroll/plans';

interface InCourt {
  readonly id: string;
  readonly court: string;
}

export interface ReceiptDocument extends InCourt {
  readonly revision: number;
  readonly receipt: Receipt;
  /** Its money that is in no case. */
  readonly parcels: readonly Parcel[];
  readonly number: number;
  readonly businessOn: CourtDay;
  readonly tillId: string;
  readonly caseIds: readonly string[];
  readonly totalCents: number;
  /** The key of its handwritten number, or empty. */
  readonly manualKey: string;
  readonly isWaiting: boolean;
}

export interface TillDocument extends InCourt {
  readonly revision: number;
  readonly till: Till;
  readonly businessOn: CourtDay;
  readonly cashierId: string;
  readonly status: Till['status'];
}

export interface PlanDocument extends InCourt {
  readonly plan: Plan;
  readonly agreedOn: CourtDay;
  readonly partyId: string;
  readonly isEnded: boolean;
}

export interface PayoutDocument extends InCourt {
  readonly payout: Payout;
  readonly bank: string;
  readonly issuedOn: CourtDay;
  /** 0 for a transfer. */
  readonly chequeNumber: number;
  readonly isOutstanding: boolean;
}

/** A sum that the court holds for someone, or owes them, in a case or on a receipt. */
export interface HeldDocument extends InCourt {
  readonly parcel: Parcel;
  readonly caseId?: string;
  readonly purpose: Parcel['purpose'];
  readonly isPayable: boolean;
  readonly receivedOn: CourtDay;
  readonly audience: Audience;
}

type BankFact<Event> = InCourt &
  DataOf<Event> & { readonly bank: string; readonly actorId: string };
export type DepositDocument = BankFact<typeof DepositMade>;
export type ReconciliationDocument = BankFact<typeof BankReconciled>;
export type MonthDocument = InCourt & DataOf<typeof MonthClosed> & { readonly actorId: string };

/** Who may see a case, and what is held in it, so that a reclassification reaches all of that. */
export interface CaseMoney {
  readonly id: string;
  readonly audience: Audience;
  readonly heldIds: readonly string[];
}

export const receiptDocuments: Collection<ReceiptDocument> = {
  name: 'receipts',
  indexes: [
    ['court', 'number'],
    ['court', 'businessOn', 'number'],
    ['court', 'isWaiting', 'number'],
    ['court', 'totalCents', 'number'],
    ['court', 'manualKey', 'number'],
    ['tillId', 'number'],
  ],
  listIndexes: ['caseIds'],
};
export const tillDocuments: Collection<TillDocument> = {
  name: 'tills',
  indexes: [
    ['court', 'businessOn'],
    ['court', 'status', 'businessOn'],
  ],
};
export const planDocuments: Collection<PlanDocument> = {
  name: 'plans',
  indexes: [
    ['court', 'isEnded', 'agreedOn'],
    ['partyId', 'agreedOn'],
  ],
};
export const payoutDocuments: Collection<PayoutDocument> = {
  name: 'payouts',
  indexes: [['court', 'issuedOn', 'chequeNumber']],
};
export const heldDocuments: Collection<HeldDocument> = {
  name: 'held',
  indexes: [['court', 'isPayable', 'receivedOn']],
};
export const depositDocuments: Collection<DepositDocument> = {
  name: 'deposits',
  indexes: [['court', 'postedOn']],
};
export const reconciliationDocuments: Collection<ReconciliationDocument> = {
  name: 'reconciliations',
  indexes: [['court', 'bank', 'through']],
};
export const monthDocuments: Collection<MonthDocument> = {
  name: 'months',
  indexes: [['court', 'month']],
};
export const caseMoney: Collection<CaseMoney> = { name: 'case_money' };
