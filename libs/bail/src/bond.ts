import {
  choice,
  defineSlice,
  updated,
  type CourtDay,
  type DataOf,
  type Instant,
  type RecordedEvent,
} from '@courtroll/kernel';
import type { Movement } from '@courtroll/ledger';
import type { z } from 'zod';
import {
  BailOrdered,
  BondAdvanced,
  BondExtended,
  BondMoneyMoved,
  BondPosted,
  type BondMoney,
  type BondStep,
} from './events';
import { totalMoney, NO_MONEY, plus } from './money';

export const bondStatus = choice('BondStatus', 'Where a bond stands.', {
  POSTED: 'It secures the defendant’s appearance.',
  DEFAULTED: 'The defendant did not appear, and forfeiture has started.',
  FORFEITED: 'The court forfeited all or part of it.',
  SURRENDERED: 'The surety gave the defendant up, and is discharged.',
  EXONERATED: 'It is discharged.',
  VOIDED: 'It was keyed by mistake, or its deposit was voided, moved or dishonored.',
});
export type BondStatus = z.output<typeof bondStatus>;

export interface BondEvent {
  readonly step?: BondStep;
  readonly movement?: Movement;
  readonly on: CourtDay;
  readonly cents?: number;
  readonly change?: BondMoney;
  readonly reason?: string;
  readonly commandId: string;
  readonly recordedAt: Instant;
  readonly actorId: string;
}

export interface Bond extends DataOf<typeof BondPosted> {
  readonly status: BondStatus;
  readonly statusSince: CourtDay;
  /** The non-appearance that started a forfeiture which has not been set aside. */
  readonly defaultedOn?: CourtDay;
  /** What the worker found to be due. */
  readonly prompt?: 'FORFEITURE_DUE' | 'RELEASE_DUE';
  readonly hasConsent: boolean;
  /** Where its cash is now. With `reversedCents`, it adds up to its amount and its interest. */
  readonly money: BondMoney;
  readonly interestCents: number;
  readonly reversedCents: number;
  /** How much of a promise has been exonerated while the rest stands. */
  readonly reducedCents: number;
  /** The debt raised by its forfeiture, where the court held no cash. */
  readonly judgment?: { readonly obligationId: string; readonly cents: number };
  readonly history: readonly BondEvent[];
}

export type BailOrder = DataOf<typeof BailOrdered>;

export interface Bail {
  readonly orders: readonly BailOrder[];
  readonly bonds: readonly Bond[];
  readonly keptElsewhere: readonly DataOf<typeof BondExtended>[];
}

const stampOf = ({
  commandId,
  recordedAt,
  actorId,
}: RecordedEvent): Pick<BondEvent, 'commandId' | 'recordedAt' | 'actorId'> => ({
  commandId,
  recordedAt,
  actorId,
});

function afterStep(bond: Bond, data: DataOf<typeof BondAdvanced>): Partial<Bond> {
  const { step, on, cents = 0, obligationId } = data;
  const become = (status: BondStatus): Partial<Bond> => ({
    status,
    statusSince: on,
    prompt: undefined,
  });
  const { judgment } = bond;
  switch (step) {
    case 'NON_APPEARANCE':
      return { ...become('DEFAULTED'), defaultedOn: on };
    case 'REINSTATED':
      return { ...become('POSTED'), defaultedOn: undefined, judgment: undefined };
    case 'FORFEITED':
      return { ...become(step), judgment: obligationId ? { obligationId, cents } : undefined };
    case 'REMITTED':
      return { judgment: judgment && { ...judgment, cents: judgment.cents - cents } };
    case 'SURRENDERED':
    case 'EXONERATED':
    case 'VOIDED':
      return become(step);
    case 'REDUCED':
      return { reducedCents: bond.reducedCents + cents };
    case 'CONSENTED':
      return { hasConsent: true };
    case 'FORFEITURE_DUE':
    case 'RELEASE_DUE':
      return { prompt: step };
    case 'RELEASE_NOT_DUE':
      return { prompt: undefined };
  }
}

export const REVERSALS: readonly Movement[] = ['VOID', 'TRANSFER', 'DISHONOUR'];

/** Applying a bond takes a movement for each case, and its history shows them as one. */
function afterMovement(
  bond: Bond,
  event: RecordedEvent<DataOf<typeof BondMoneyMoved>>,
): Partial<Bond> {
  const { movement, on, change, reason } = event.data;
  const net = totalMoney(change);
  const isSame = (one: BondEvent): boolean =>
    one.commandId === event.commandId && one.movement === movement;
  return {
    money: plus(bond.money, change),
    interestCents: bond.interestCents + (movement === 'INTEREST' ? net : 0),
    reversedCents: bond.reversedCents - (REVERSALS.includes(movement) ? Math.min(0, net) : 0),
    history: bond.history.some(isSame)
      ? updated(bond.history, isSame, (was) => ({ change: plus(was.change ?? NO_MONEY, change) }))
      : [...bond.history, { movement, on, change, reason, ...stampOf(event) }],
  };
}

function changed(bail: Bail, number: number, change: (bond: Bond) => Partial<Bond>): Bail {
  return { ...bail, bonds: updated(bail.bonds, (bond) => bond.number === number, change) };
}

export const bailSlice = defineSlice<Bail>({ orders: [], bonds: [], keptElsewhere: [] }, (on) => {
  on(BailOrdered, (bail, order) => ({ ...bail, orders: [...bail.orders, order] }));
  on(BondExtended, (bail, one) => ({ ...bail, keptElsewhere: [...bail.keptElsewhere, one] }));
  on(BondPosted, (bail, posted) => {
    const bond: Bond = {
      ...posted,
      ...{ status: 'POSTED', statusSince: posted.on, hasConsent: false, history: [] },
      ...{ money: NO_MONEY, interestCents: 0, reversedCents: 0, reducedCents: 0 },
    };
    return { ...bail, bonds: [...bail.bonds, bond] };
  });
  on(BondAdvanced, (bail, data, event) => {
    const { number, obligationId, ...happened } = data;
    return changed(bail, number, (bond) => ({
      ...afterStep(bond, data),
      history: [...bond.history, { ...happened, ...stampOf(event) }],
    }));
  });
  on(BondMoneyMoved, (bail, { number }, event) =>
    changed(bail, number, (bond) => afterMovement(bond, event)),
  );
});
