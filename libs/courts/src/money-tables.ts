import { code, distinct, line, plainCode, someCents } from '@courtroll/kernel';
import { z } from 'zod';
import { flag, table } from './columns';
import { fees, fines } from './fee-tables';
import { itemisation, reversalKind, tenderKind } from './money-vocabulary';

const days = (description: string): z.ZodOptional<z.ZodInt> =>
  z.int().min(0).max(36_500).optional().describe(description);
const ledgerNumber = line(60)
  .optional()
  .describe('Its account number in the finance office’s ledger.');

export const MONEY_TABLES = {
  fees,
  fines,
  funds: table('Fund', 'A fund or agency that collections are owed to.', {
    payee: line(200).describe('Who is paid at the end of the month.'),
    itemisedBy: itemisation.optional().describe('How its statement is laid out. Absent: by fee.'),
    ledgerNumber,
  }),
  tenders: table('TenderType', 'A form of payment that the court takes.', {
    kind: tenderKind.describe('What it is.'),
    clearingDays: z
      .int()
      .min(0)
      .max(365)
      .default(0)
      .describe('Days before money paid this way can be paid out.'),
  }),
  bankAccounts: table('BankAccount', 'A bank account of the court.', {
    firstChequeNumber: z
      .int()
      .min(1)
      .max(999_999_999)
      .default(1)
      .describe('Checks are numbered from here, or from the last one if that is higher.'),
    ledgerNumber,
  }),
  ledgerAccounts: table(
    'LedgerAccount',
    'The finance office’s name and number for one of the fixed accounts, such as TRUST.',
    { ledgerNumber },
  ),
  moneyRules: table(
    'MoneyRules',
    'The court’s rules for money. There is one row, with the code RULES.',
    {
      code: plainCode
        .refine((given) => given === 'RULES', 'must be RULES')
        .describe('Always RULES.'),
      largestAmountCents: someCents
        .default(100_000_000)
        .describe('Any one amount above this is refused as a slip.'),
      payInDays: days('Days from a sentence or citation until its money is due. Absent: at once.'),
      proRata: flag(
        'Whether a part payment is shared among debts of equal priority, and not given to the oldest.',
      ),
      paymentDisposesAs: plainCode
        .optional()
        .describe('The disposition entered when a payable count is paid in full.'),
      blockMustAppear: flag(
        'Whether payment is refused, and not just warned of, while a must-appear count is open.',
      ),
      secondPersonFor: distinct(reversalKind, 3)
        .default([])
        .describe('The reversals that a second person must approve.'),
      voidAfterClose: flag('Whether a receipt can be voided after its till has closed.'),
      largeCashCents: someCents
        .optional()
        .describe('Cash of this much or more prompts for the tax form.'),
      noChequesForRestitution: flag('Whether personal checks are refused toward restitution.'),
      noChequesForOffences: distinct(code, 200)
        .default([])
        .describe('Offenses, such as passing a bad check, whose cases take no personal checks.'),
      demandDays: days('Days that a demand letter gives to make a payment good. Absent: 10.'),
      refuseChequesDays: days('How long a payer’s checks are refused after one is returned.'),
      jailDayCents: someCents.optional().describe('The credit for a day in jail.'),
      serviceHourCents: someCents
        .optional()
        .describe('The credit for an hour of community service.'),
      planMaxMonths: z
        .int()
        .min(1)
        .max(600)
        .optional()
        .describe('The longest that a payment plan may run.'),
      graceDays: days('Days after a late notice before a case can be marked delinquent.'),
      delinquencyGoesToJudge: flag('Whether a delinquent case is referred for a warrant.'),
      restitutionIdleDays: days('Restitution held longer than this is flagged.'),
      unclaimedDays: days('Money and checks unclaimed for this long are listed for the state.'),
    },
  ),
};
