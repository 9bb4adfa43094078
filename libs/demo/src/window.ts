import { balanceOf } from '@courtroll/accounts';
import { openTill, takePayment } from '@courtroll/cashiering';
import type { z } from 'zod';
import type { Chance } from './chance';
import type { Courthouse } from './courthouse';
import type { Matter } from './matter';
import { LARKSPUR, type Username } from './staff';

type Payment = Omit<z.input<typeof takePayment.input>, 'court' | 'tenders'>;

export interface OpenTill {
  readonly tillId: string;
  readonly cashier: Username;
}

const FLOAT_CENTS = 20_000;
const NOTE_CENTS = 2000;

/** Where the demo court takes money. The day's till opens for its first customer. */
export class Window {
  cashier: Username = 'cashier';
  /** Cases with restitution or a refund that the bookkeeper should look at. */
  readonly watched = new Set<Matter>();
  private till?: OpenTill;

  constructor(private readonly court: Courthouse) {}

  /** Returns the receipt's number. */
  async take(
    chance: Chance,
    cents: number,
    payment: Payment,
    tender = chance.pick(['CASH', 'CASH', 'CARD', 'CARD', 'CARD', 'CHECK', 'MONEY_ORDER']),
  ): Promise<number> {
    const { cashier, court } = this;
    if (!this.till) {
      const register = cashier === 'cashier' ? 'Window 1' : 'Window 2';
      const opening = { court: LARKSPUR, location: 'MAIN', floatCents: FLOAT_CENTS, register };
      this.till = { cashier, tillId: (await court.run(cashier, openTill, opening)).tillId };
    }
    const isCash = tender === 'CASH';
    const amountCents = isCash ? Math.ceil(cents / NOTE_CENTS) * NOTE_CENTS : cents;
    const reference = isCash ? undefined : chance.fill(tender === 'CARD' ? '@#####' : '1###');
    const { receiptNumber } = await court.run(cashier, takePayment, {
      court: LARKSPUR,
      tenders: [{ tender, amountCents, reference }],
      channel: tender === 'CHECK' ? 'MAIL' : 'COUNTER',
      confirmed: true,
      ...payment,
    });
    return receiptNumber;
  }

  /** Pays up to an amount, or all that is owing. Returns the receipt's number, if anything was. */
  async pay(
    matter: Matter,
    chance: Chance,
    { upToCents = Infinity, tender }: { upToCents?: number; tender?: string } = {},
  ): Promise<number | undefined> {
    const amountCents = Math.min(upToCents, balanceOf(await matter.file()));
    if (amountCents === 0) return undefined;
    return this.take(chance, amountCents, { cases: [{ caseId: matter.id, amountCents }] }, tender);
  }

  /** Gives up the day's till, if one was opened, to be counted. */
  shut(): OpenTill | undefined {
    const { till } = this;
    this.till = undefined;
    return till;
  }
}
