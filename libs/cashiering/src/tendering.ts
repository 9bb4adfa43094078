import type { Profile, TenderKind } from '@courtroll/courts';
import { fillInTurn, refuse, totalOf } from '@courtroll/kernel';
import { money, plausible } from '@courtroll/ledger';
import type { Payment } from './payment';
import type { Receipt } from './receipt';

export type Tender = Receipt['tenders'][number] & { readonly clearingDays: number };

export function tendersOf(profile: Profile, { tenders }: Payment): Tender[] {
  return tenders.map(({ tender, amountCents }, at) => {
    const field = `tenders.${at}.tender`;
    const { code, kind, clearingDays } = profile.require('tenders', tender, { field });
    const cents = plausible(profile, amountCents, `tenders.${at}.amountCents`);
    return { tender: code, kind, cents, clearingDays };
  });
}

export function centsIn(tenders: readonly Tender[], wanted: TenderKind): number {
  return totalOf(tenders.filter(({ kind }) => kind === wanted));
}

export interface Settled {
  /** Net of change. */
  readonly kept: Tender[];
  readonly changeCents: number;
  /** What a cheque or card paid beyond the total. It gives no change, so this is owed back. */
  readonly overpaidCents: number;
}

export function settle(profile: Profile, tenders: readonly Tender[], dueCents: number): Settled {
  const extra = totalOf(tenders) - dueCents;
  if (extra < 0) {
    const message = `${money(profile, totalOf(tenders))} is tendered, and the total is ${money(profile, dueCents)}.`;
    refuse('INVALID', 'NOT_ENOUGH_TENDERED', message, 'tenders');
  }
  const change = fillInTurn(
    extra,
    tenders.map(({ kind, cents }) => (kind === 'CASH' ? cents : 0)),
  );
  const kept = tenders.map((tender, at) => ({
    ...tender,
    cents: tender.cents - (change[at] ?? 0),
  }));
  const changeCents = totalOf(tenders) - totalOf(kept);
  return { kept, changeCents, overpaidCents: extra - changeCents };
}
