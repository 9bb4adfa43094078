import type { Profile } from '@courtroll/courts';
import { allOf } from '@courtroll/document-store';
import { ACCOUNTS } from '@courtroll/ledger';
import { journalLines } from '@courtroll/ledger-projection';
import { CASE, day, money, RECEIPT, text } from '../columns';
import { defineReport } from '../report';
import { above, anyNonZero, below, between, gathered, grouped, inMemory, listed } from '../rows';
import { AUDIT, beforePeriod, MONTH_END, upTo } from './common';

const ACCOUNT_COLUMNS = {
  account: text('Account'),
  name: text('Name'),
  ledgerNumber: text('Ledger number'),
};
const SIDE_COLUMNS = { debitCents: money('Debit'), creditCents: money('Credit') };
const SIDES = {
  debitCents: { sum: 'cents', where: above('cents', 0) },
  creditCents: { sum: 'cents', where: below('cents', 0), negated: true },
} as const;

const sidesOf = (cents: number): { debitCents: number; creditCents: number } => ({
  debitCents: Math.max(0, cents),
  creditCents: Math.max(0, -cents),
});

/** The finance office's present name and number for an account, since that is where it must post. */
function accountIn(
  profile: Profile,
  account: string,
): { account: string; name: string; ledgerNumber?: string } {
  const [prefix, code = account] = account.split(':');
  const table = prefix === 'FUND' ? 'funds' : prefix === 'BANK' ? 'bankAccounts' : 'ledgerAccounts';
  const row = profile.find(table, code) ?? profile.versionsOf(table, code).at(-1);
  const name = row?.name ?? (ACCOUNTS as Partial<Record<string, string>>)[account] ?? code;
  return { account, name, ledgerNumber: row?.ledgerNumber };
}

/** As a bookkeeper reads them: cash and receivables, then what is owed to others, then the funds. */
function rankOf(account: string): number {
  const fixed = Object.keys(ACCOUNTS);
  return account.startsWith('FUND:') ? fixed.length : fixed.indexOf(account);
}

export const trialBalance = defineReport({
  ...MONTH_END,
  name: 'trial-balance',
  title: 'Trial balance',
  description:
    'Each account’s balance at the end of the last day, as a debit or a credit, with its movement in the period. In the opening balance a credit is negative. Total debits equal total credits.',
  period: 'MONTHS',
  columns: {
    ...ACCOUNT_COLUMNS,
    openingCents: money('Opening'),
    periodDebitCents: money('Period debits'),
    periodCreditCents: money('Period credits'),
    debitCents: money('Debit balance'),
    creditCents: money('Credit balance'),
  },
  async rows(run) {
    const inPeriod = between('postedOn', run);
    const measures = {
      openingCents: { sum: 'cents', where: beforePeriod('postedOn', run) },
      periodDebitCents: { ...SIDES.debitCents, where: allOf(inPeriod, SIDES.debitCents.where) },
      periodCreditCents: { ...SIDES.creditCents, where: allOf(inPeriod, SIDES.creditCents.where) },
      closingCents: { sum: 'cents' },
    };
    const having = anyNonZero(...Object.keys(measures));
    const accounts = await gathered(
      grouped(
        run,
        journalLines,
        { where: [upTo('postedOn', run)], by: ['account'], measures, having },
        (group) => ({
          ...group,
          ...accountIn(run.profile, group.account),
          ...sidesOf(group.closingCents),
        }),
      ),
    );
    return inMemory(accounts.sort((a, b) => rankOf(a.account) - rankOf(b.account)));
  },
});

export const journalExport = defineReport({
  ...MONTH_END,
  name: 'journal-export',
  title: 'Journal export',
  description:
    'The journal for the finance office: each day’s debits and credits to each account, under its ledger number. Each day balances, and no case or person is named.',
  period: 'MONTHS',
  columns: { postedOn: day('Day'), ...ACCOUNT_COLUMNS, ...SIDE_COLUMNS },
  rows: (run) =>
    grouped(
      run,
      journalLines,
      { where: [between('postedOn', run)], by: ['postedOn', 'account'], measures: SIDES },
      (group) => ({
        ...group,
        ...accountIn(run.profile, group.account),
      }),
    ),
});

export const generalJournal = defineReport({
  ...AUDIT,
  name: 'general-journal',
  title: 'General journal',
  description: 'Every journal line, with what caused it and who posted it.',
  period: 'DAYS',
  columns: {
    postedOn: day('Day'),
    description: text('Entry'),
    ...CASE,
    ...RECEIPT,
    by: text('By'),
    ...ACCOUNT_COLUMNS,
    ...SIDE_COLUMNS,
  },
  rows: (run) =>
    listed(
      run,
      journalLines,
      { where: [between('postedOn', run)], by: ['postedOn'], totals: SIDES },
      async ({ caseId, ...line }) => ({
        ...line,
        ...(await run.lookups.about(caseId)).cells,
        ...accountIn(run.profile, line.account),
        ...sidesOf(line.cents),
        by: await run.lookups.staff(line.actorId),
      }),
    ),
});
