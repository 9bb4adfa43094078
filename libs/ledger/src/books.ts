import {
  defineConsequence,
  defineEvent,
  defineSlice,
  grouped,
  month,
  monthOf,
  plainCode,
  refuse,
  signedCents,
  sumOf,
  totalOf,
  type CourtDay,
  type DataOf,
  type Reader,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import { fundIn } from './journal';
import { MoneyMoved } from './parcels';

const fundMonth = z.object({
  month,
  fund: plainCode,
  /** Collected, net. A negative amount in a closed month is a shortfall carried forward. */
  cents: signedCents,
  /** Remitted ahead of the close, less cheques that were stopped or voided. */
  paidCents: signedCents,
});
type FundMonth = z.output<typeof fundMonth>;

/**
 * What decisions must know of a court's books, restated whole in each event. Whatever moves money
 * writes here, and so does a month's close: that is why nothing can slip into a closed month.
 */
export const BooksStated = defineEvent('BooksStated', {
  description:
    'The last receipt number, the last closed month, and what each fund has not been paid.',
  clear: { lastReceipt: z.int(), closedThrough: month.optional(), unremitted: z.array(fundMonth) },
});
export type Books = DataOf<typeof BooksStated>;

const booksSlice = defineSlice<Books>({ lastReceipt: 0, unremitted: [] }, (on) =>
  on(BooksStated, (_, books) => books),
);

const booksStream = (court: string): StreamRef => ({ name: `books-${court}`, lastEventOnly: true });

export async function booksOf(reader: Reader, court: string): Promise<Books> {
  return (await reader.read(booksStream(court))).state(booksSlice);
}

export async function restateBooks(
  tx: Transaction,
  court: string,
  change: (books: Books) => Partial<Books>,
): Promise<Books> {
  const stream = await tx.read(booksStream(court));
  const books = stream.state(booksSlice);
  stream.record(BooksStated, { ...books, ...change(books) }, { court });
  return stream.state(booksSlice);
}

export function requireOpenPeriod({ closedThrough }: Books, day: CourtDay, field?: string): void {
  if (!closedThrough || monthOf(day) > closedThrough) return;
  const message = `The books are closed through ${closedThrough}, so nothing can be dated ${day}.`;
  refuse('BLOCKED', 'PERIOD_IS_CLOSED', message, field);
}

/** Adds what funds collected or were paid on a day to that day's month, which must be open. */
export async function tallyFunds(
  tx: Transaction,
  court: string,
  on: CourtDay,
  changes: readonly Omit<FundMonth, 'month'>[],
): Promise<void> {
  await restateBooks(tx, court, (books) => {
    requireOpenPeriod(books, on);
    const all = [...books.unremitted, ...changes.map((one) => ({ ...one, month: monthOf(on) }))];
    const unremitted = grouped(all, (one) => `${one.month} ${one.fund}`).map((same) => ({
      ...same[0],
      cents: totalOf(same),
      paidCents: sumOf(same, ({ paidCents }) => paidCents),
    }));
    return { unremitted };
  });
}

export const booksFollowMoney = defineConsequence([MoneyMoved], ({ court, data }, tx) => {
  const collected = data.lines.flatMap(({ account, cents }) => {
    const fund = fundIn(account);
    return fund ? { fund, cents: -cents, paidCents: 0 } : [];
  });
  return tallyFunds(tx, court, data.postedOn, collected);
});
