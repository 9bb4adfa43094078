import type { Audience } from '@courtroll/access';
import type { Bond, BondKind, BondMoney, BondNeed, BondStatus } from '@courtroll/bail';
import type { Collection } from '@courtroll/document-store';
import type { CourtDay } from '@courtroll/kernel';
import type { Movement } from '@courtroll/ledger';
import type { Warrant, WarrantStatus } from '@courtroll/warrants';

/** Later than any court day, so that "not yet" can be compared and indexed like one. */
export const NOT_YET = '9999-12-31' as CourtDay;

/** As hidden as its case, or as the participant whom it is for. */
interface OnCase {
  readonly id: string;
  readonly court: string;
  readonly number: number;
  readonly caseId: string;
  readonly participantId: string;
  readonly audience: Audience;
}

export interface BondDocument extends OnCase, BondMoney {
  readonly bond: Bond;
  readonly kind: BondKind;
  readonly status: BondStatus;
  readonly need: BondNeed | '';
  /** It is in force, or someone has yet to do something about it. */
  readonly isOpen: boolean;
  readonly bondsman: string;
  readonly postedOn: CourtDay;
  readonly defaultedOn: CourtDay;
  readonly amountCents: number;
  readonly securedCents: number;
  readonly unpaidCents: number;
  /** What the court still has of it beyond its defendant's debts, once it has secured them. */
  readonly excessCents: number;
}

/** One movement of a cash bond. `heldCents` is what it did to the money held. */
export interface BondLine extends OnCase, BondMoney {
  readonly on: CourtDay;
  readonly place: number;
  readonly movement: Movement;
  readonly receivedCents: number;
  readonly reversedCents: number;
  /** Made refundable, whether or not it has been paid out. */
  readonly returnedCents: number;
  readonly receiptNumber?: number;
  readonly actorId: string;
}

/** For lists only. Its days count steps that are dated ahead, so they hold with the worker stopped. */
export interface WarrantDocument extends OnCase {
  readonly warrant: Warrant;
  readonly partyId: string;
  readonly agency: string;
  readonly issuedOn: CourtDay;
  readonly endedOn: CourtDay;
  readonly endedAs?: WarrantStatus;
  /** From this day, the agency has a hold or recall to acknowledge. */
  readonly unacknowledgedFrom: CourtDay;
  readonly isPaidOn: boolean;
  readonly bailCents: number;
  readonly owingCents: number;
  /** The same, on just one of a person's outstanding warrants in a case, so that it can be added up. */
  readonly countedCents: number;
}

export interface FoldedCase {
  readonly id: string;
  readonly slices: Readonly<Record<string, unknown>>;
}

export const foldedCases: Collection<FoldedCase> = { name: 'bond_cases', indexes: [] };

export const bondDocuments: Collection<BondDocument> = {
  name: 'bonds',
  indexes: [
    ['court', 'number'],
    ['court', 'isOpen', 'number'],
  ],
};

export const bondLines: Collection<BondLine> = {
  name: 'bond_lines',
  indexes: [['court', 'on', 'number', 'place']],
};

export const warrantDocuments: Collection<WarrantDocument> = {
  name: 'warrants',
  indexes: [
    ['court', 'number'],
    ['court', 'endedOn'],
    ['court', 'isPaidOn', 'number'],
    ['court', 'unacknowledgedFrom', 'number'],
  ],
};
