import {
  defineConsequence,
  defineEvent,
  defineSlice,
  month,
  monthOf,
  plainCode,
  refuse,
  signedCents,
  type CourtDay,
  type DataOf,
  type Reader,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import { fundIn, type Posting } from './journal';
import { MoneyMoved } from './parcels';

/**
 * What decisions must know of a court's books, restated whole in each event. Whatever moves money
 * writes here, and so does a month's close: that is why nothing can slip into a closed month.
 */
export const BooksStated = defineEvent('BooksStated', {
  description:
    'The last receipt number, the last closed month, and what each fund has not been paid.',
  clear: {
    lastReceipt: z.int(),
    closedThrough: month.optional(),
    /** By the month of collection. A negative amount in a closed month is a shortfall carried forward. */
    unremitted: z.array(z.object({ month, fund: plainCode, cents: signedCents })),
  },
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
  if (closedThrough && monthOf(day) <= closedThrough) {
    refuse(
      'BLOCKED',
      'PERIOD_IS_CLOSED',
      `The books are closed through ${closedThrough}, so nothing can be dated ${day}.`,
      field,
    );
  }
}

/** Adds what a posting gave to funds, or took from them, to the month in which it was posted. */
export async function creditFunds(
  tx: Transaction,
  court: string,
  { postedOn, lines }: Posting,
): Promise<void> {
  await restateBooks(tx, court, (books) => {
    requireOpenPeriod(books, postedOn);

    let { unremitted } = books;
    for (const { account, cents } of lines) {
      const fund = fundIn(account);
      if (!fund) continue;
      const was = unremitted.find((due) => due.fund === fund && due.month === monthOf(postedOn));
      unremitted = [
        ...unremitted.filter((due) => due !== was),
        { month: monthOf(postedOn), fund, cents: (was?.cents ?? 0) - cents },
      ];
    }
    return { unremitted };
  });
}

export const booksFollowMoney = defineConsequence([MoneyMoved], ({ court, data }, tx) =>
  creditFunds(tx, court, data),
);
