import {
  code,
  courtDay,
  signedCents,
  totalOf,
  type CourtDay,
  type RecordedEvent,
} from '@courtroll/kernel';
import { z } from 'zod';

/** The fixed accounts. Each fund and each bank account has one besides. */
export const ACCOUNTS = {
  TILLS: 'Cash in tills',
  RECEIVABLE: 'Fines and fees receivable',
  UNCOLLECTED: 'Assessed and not yet collected',
  TRUST: 'Held in trust',
  UNAPPLIED: 'Unapplied and prepaid money',
  RESTITUTION: 'Restitution payable',
  REFUNDS: 'Refunds payable',
  RECOVERABLE: 'Paid out and then dishonored',
  TRANSFERS: 'Transfers between cases',
  OVER_SHORT: 'Cash over and short',
  BANK_CHARGES: 'Bank charges and credits',
} as const;

export type Account = keyof typeof ACCOUNTS | `FUND:${string}` | `BANK:${string}`;

export const fundAccount = (fund: string): Account => `FUND:${fund}`;
export const bankAccount = (bank: string): Account => `BANK:${bank}`;

export function fundIn(account: string): string | undefined {
  return account.startsWith('FUND:') ? account.slice('FUND:'.length) : undefined;
}

/** A debit is positive and a credit negative, so a balanced entry adds up to nothing. */
export interface Line {
  readonly account: string;
  readonly cents: number;
}

export const debit = (account: Account, cents: number): Line => ({ account, cents });
export const credit = (account: Account, cents: number): Line => ({ account, cents: 0 - cents });

export function reversed(lines: readonly Line[]): Line[] {
  return lines.map(({ account, cents }) => ({ account, cents: 0 - cents }));
}

/** Every money event has these among its clear fields, so the books outlive any expungement. */
export const posting = {
  postedOn: courtDay,
  lines: z
    .array(z.object({ account: code, cents: signedCents }))
    .refine((lines) => totalOf(lines) === 0, 'Debits and credits differ.'),
};

export interface Posting {
  readonly postedOn: CourtDay;
  readonly lines: Line[];
}

/** One line for each account that changes. */
export function netted(lines: readonly Line[]): Line[] {
  const sums = new Map<string, number>();
  for (const { account, cents } of lines) sums.set(account, (sums.get(account) ?? 0) + cents);
  return [...sums]
    .filter(([, cents]) => cents !== 0)
    .map(([account, cents]) => ({ account, cents }));
}

export function post(postedOn: CourtDay, lines: readonly Line[]): Posting {
  return { postedOn, lines: netted(lines) };
}

/** A change in what is owed. It is not revenue until it is collected. */
export function owedMore(cents: number): Line[] {
  return [debit('RECEIVABLE', cents), credit('UNCOLLECTED', cents)];
}

export function postingOf({ data }: RecordedEvent): Posting | undefined {
  const { postedOn, lines } = data as Partial<Posting>;
  return postedOn && lines ? { postedOn, lines } : undefined;
}
