import { receiptStream } from '@courtroll/cashiering';
import { allOf, type Filter } from '@courtroll/document-store';
import type { CourtDay } from '@courtroll/kernel';
import { NEVER, receipts, type ReceiptDocument } from '@courtroll/ledger-projection';
import type { Disclosure } from '../lookups';
import { codeParameter } from '../parameters';
import type { Report, Run } from '../report';
import { above, below, between, equal } from '../rows';

type Heading = Pick<Report, 'group' | 'permission'>;
const under = (group: string): Heading => ({ group, permission: 'VIEW_BOOKS' });

export const DAILY = under('Daily balancing');
export const MONTH_END = under('Month end');
export const OWED = under('What is owed');
export const PAYING_OUT = under('Checks and money held');
export const AUDIT = under('Audit');

export const FUND = { fund: codeParameter('Fund', 'Only this fund.', 'funds') };
export const BANK = {
  bank: codeParameter('Bank account', 'Only this bank account.', 'bankAccounts'),
};

export const upTo = (field: string, { to }: Run): Filter => between(field, { to });

/** With no first day, nothing comes before the period. */
export const beforePeriod = (field: string, { from }: Run): Filter =>
  from ? below(field, from) : { any: [] };

/** Whether what ends on the day in this field had not ended by the close of the period. */
export const stillOpen = (field: string, { to }: Run): Filter =>
  to ? above(field, to) : equal(field, NEVER);

/** The day, if it had come by the close of the period. */
export const happened = (day: CourtDay, { to = NEVER }: Run): CourtDay | undefined =>
  day !== NEVER && day <= to ? day : undefined;

/** The `Lasting` documents that were true at the close of the period. */
export const standing = (run: Run): Filter => allOf(upTo('from', run), stillOpen('until', run));

/** A receipt says nothing of its payer to a reader who may not see a case that it ever paid. */
export async function receiptNumbered(
  { lookups, profile }: Run,
  number: number,
): Promise<{ receipt: ReceiptDocument; paid: Disclosure; whole: Disclosure }> {
  const receipt = await lookups.document(receipts, receiptStream(profile.code, number).name);
  const [paid, whole] = await Promise.all([
    lookups.about(...receipt.caseIds),
    lookups.about(...receipt.caseIds, ...receipt.reachedIds),
  ]);
  return { receipt, paid, whole };
}
