import { sumOf } from '@courtroll/kernel';
import type { Movement, Parcel } from '@courtroll/ledger';
import type { BondMoney } from './events';

export const NO_MONEY: BondMoney = {
  heldCents: 0,
  appliedCents: 0,
  forfeitedCents: 0,
  refundDueCents: 0,
  refundedCents: 0,
};

const PLACES = Object.keys(NO_MONEY) as (keyof BondMoney)[];

type Placed = Pick<Parcel, 'purpose' | 'payoutId' | 'cents'>;

function placeOf({ purpose, payoutId }: Placed): keyof BondMoney {
  if (purpose === 'APPLIED') return 'appliedCents';
  if (purpose === 'EARNED') return 'forfeitedCents';
  if (purpose === 'REFUND') return payoutId ? 'refundedCents' : 'refundDueCents';
  return 'heldCents';
}

export function moneyIn(parcels: readonly Placed[]): BondMoney {
  const money = { ...NO_MONEY };
  for (const parcel of parcels) money[placeOf(parcel)] += parcel.cents;
  return money;
}

export function plus(first: BondMoney, second: BondMoney, sign: 1 | -1 = 1): BondMoney {
  const money = { ...first };
  for (const place of PLACES) money[place] += sign * second[place];
  return money;
}

export const totalMoney = (money: BondMoney): number => sumOf(PLACES, (place) => money[place]);

export const isNothing = (money: BondMoney): boolean => PLACES.every((place) => money[place] === 0);

/** The size of a change, whichever way it went. */
export function centsMoved(change: BondMoney): number {
  const going = (sign: number): number =>
    sumOf(PLACES, (place) => Math.max(0, sign * change[place]));
  return Math.max(going(1), going(-1));
}

/** What staff read. */
export const BOND_MOVEMENTS: Record<Movement, string> = {
  RECEIPT: 'Cash received',
  INTEREST: 'Bank interest',
  APPLICATION: 'Cash applied to debts',
  RELEASE: 'Cash released from a debt',
  REALLOCATION: 'Cash redistributed',
  FORFEITURE: 'Cash paid to the funds',
  REMISSION: 'Cash returned to trust',
  REFUND: 'Refund ordered',
  PAYOUT: 'Refund paid out',
  PAYOUT_CANCELLED: 'Refund check canceled',
  VOID: 'Receipt voided',
  TRANSFER: 'Deposit transferred',
  DISHONOUR: 'Deposit dishonored',
};
