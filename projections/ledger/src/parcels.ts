import type { DataOf } from '@courtroll/kernel';
import type { MoneyMoved } from '@courtroll/ledger';

type Moved = DataOf<typeof MoneyMoved>;

/** What the log keeps of a parcel in the clear, which leaves out its payer and payee. */
export type ClearParcel = Moved['put'][number];

/** Each parcel of a move, with +1 if it was put and -1 if it was taken. */
export function signed({ taken, put }: Moved): [ClearParcel, number][] {
  return [
    ...taken.map((parcel): [ClearParcel, number] => [parcel, -1]),
    ...put.map((parcel): [ClearParcel, number] => [parcel, 1]),
  ];
}

/** Whatever no fund has a share in is someone else's money. */
export function isForOthers({ shares }: ClearParcel): boolean {
  return shares.length === 0;
}

/** Adds up changes that are alike in all but their cents, and drops those that cancel out. */
export function netOf<Change extends { readonly cents: number }>(
  changes: readonly Change[],
): Change[] {
  const nets = new Map<string, Change>();
  for (const change of changes) {
    const key = JSON.stringify({ ...change, cents: 0 });
    nets.set(key, { ...change, cents: change.cents + (nets.get(key)?.cents ?? 0) });
  }
  return [...nets.values()].filter(({ cents }) => cents !== 0);
}
