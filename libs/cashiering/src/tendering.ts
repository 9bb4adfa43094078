import type { Profile } from '@courtroll/courts';
import { addDays, refuse, totalOf, type CourtDay } from '@courtroll/kernel';
import { money, plausible } from '@courtroll/ledger';
import type { Payment } from './payment';
import type { Receipt } from './receipt';

export type Tender = Receipt['tenders'][number] & { readonly clearsOn: CourtDay };

export function tendersOf(profile: Profile, { tenders }: Payment): Tender[] {
  return tenders.map(({ tender, amountCents }, at) => {
    const { code, kind, clearingDays } = profile.require('tenders', tender, {
      field: `tenders.${at}.tender`,
    });
    const cents = plausible(profile, amountCents, `tenders.${at}.amountCents`);
    return { tender: code, kind, cents, clearsOn: addDays(profile.today, clearingDays) };
  });
}

export interface Settled {
  /** Net of change. */
  readonly kept: Tender[];
  readonly changeCents: number;
  /** What a check or card paid beyond the total. It gives no change, so this is owed back. */
  readonly overpaidCents: number;
}

export function settle(profile: Profile, tenders: readonly Tender[], dueCents: number): Settled {
  let extra = totalOf(tenders) - dueCents;
  if (extra < 0) {
    const message = `${money(profile, totalOf(tenders))} is tendered, and the total is ${money(profile, dueCents)}.`;
    refuse('INVALID', 'NOT_ENOUGH_TENDERED', message, 'tenders');
  }
  const kept = tenders.map((tender) => {
    const change = tender.kind === 'CASH' ? Math.min(extra, tender.cents) : 0;
    extra -= change;
    return { ...tender, cents: tender.cents - change };
  });
  return { kept, changeCents: totalOf(tenders) - totalOf(kept), overpaidCents: extra };
}
