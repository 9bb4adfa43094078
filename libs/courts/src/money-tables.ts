import {
  cents,
  choice,
  code,
  distinct,
  line,
  millionths,
  plainCode,
  someCents,
  sumOf,
} from '@courtroll/kernel';
import { z } from 'zod';
import { caseTypes, flag, table } from './columns';

export const feeKind = choice('FeeKind', 'What sort of debt a fee makes.', {
  FINE: 'A penalty.',
  SURCHARGE: 'An addition to a fine.',
  FEE: 'A fee or cost.',
  RESTITUTION: 'Owed to a victim, and paid out to them.',
  INTEREST: 'Interest on another debt.',
});
export type FeeKind = z.output<typeof feeKind>;

export const feeTrigger = choice('FeeTrigger', 'What makes a fee fall due.', {
  BY_HAND: 'A clerk assesses it.',
  SENTENCE: 'A sentence term of its kind, or the scheduled fine of a payable offense.',
  WITH_FINE: 'Each fine.',
  EACH_CONVICTION: 'Each count that is convicted or payable.',
  FIRST_CONVICTION: 'A defendant’s first such count in a case.',
  DOCKET_ENTRY: 'An entry with one of its entry codes.',
  PAYMENT_PLAN: 'Agreeing a payment plan.',
  DISHONOUR: 'A returned check or a chargeback.',
  CARD_PAYMENT: 'Paying by card.',
  COUNTER_SALE: 'It is sold at the counter, with no case.',
});
export type FeeTrigger = z.output<typeof feeTrigger>;

export const tenderKind = choice('TenderKind', 'A form of payment.', {
  CASH: 'Notes and coins. Only cash gives change.',
  CHEQUE: 'A personal or business check.',
  MONEY_ORDER: 'A money order or cashier’s check.',
  CARD: 'A card, charged on the court’s own terminal.',
  TRANSFER: 'A bank transfer.',
});
export type TenderKind = z.output<typeof tenderKind>;

export const reversalKind = choice('ReversalKind', 'A way of undoing a payment.', {
  VOID: 'It should not have been receipted.',
  TRANSFER: 'It went to the wrong case.',
  DISHONOUR: 'The bank or card issuer took it back.',
});

export const percent = z
  .number()
  .min(0)
  .max(1000)
  .refine(
    (value) => Math.abs(value * 10_000 - millionths(value)) < 1e-6,
    'may have at most four decimal places',
  );

const days = (description: string): z.ZodOptional<z.ZodInt> =>
  z.int().min(0).max(36_500).optional().describe(description);
const ledgerNumber = line(60)
  .optional()
  .describe('Its account number in the finance office’s ledger.');

const share = z
  .strictObject({
    fund: plainCode.describe('The fund.'),
    fixedCents: someCents
      .optional()
      .describe('It gets this much first, out of the earliest payments.'),
    percent: percent.optional().describe('It gets this part of the rest.'),
  })
  .meta({ title: 'FundShare', description: 'What one fund gets of a fee.' });

const band = z
  .strictObject({
    overBy: z
      .int()
      .min(1)
      .describe(
        'It applies from this much over the limit. Less than the lowest band is no offense.',
      ),
    fineCents: cents.describe('The fine.'),
    perUnitCents: cents.default(0).describe('Added for each unit beyond `overBy`.'),
  })
  .meta({ title: 'FineBand', description: 'The fine for a range of speeds or weights.' });

const fixedFee = z
  .strictObject({
    fee: plainCode.describe('The fee.'),
    amountCents: cents.describe('Its amount for this offense.'),
  })
  .meta({
    title: 'FixedFee',
    description: 'A published amount that takes the place of a fee’s formula.',
  });

export const MONEY_TABLES = {
  fees: table(
    'Fee',
    'A fine, fee or surcharge: when it falls due, how much it is, and who gets it.',
    {
      kind: feeKind.describe('What sort of debt it makes.'),
      assessedOn: feeTrigger.default('BY_HAND').describe('What makes it fall due.'),
      entryCodes: distinct(plainCode, 50)
        .default([])
        .describe('For DOCKET_ENTRY: the codes, which may be automatic ones such as CASE_OPENED.'),
      amountCents: cents
        .optional()
        .describe('A fixed amount, or with `perCents` the amount for each unit.'),
      perCents: someCents
        .optional()
        .describe('The unit of the fine, as in “for each $10 or part of $10”.'),
      percent: percent
        .optional()
        .describe('A percentage of the fine, or for a card fee of the payment.'),
      interestPercent: percent
        .optional()
        .describe('Simple yearly interest from the day it is due.'),
      priority: z
        .int()
        .min(0)
        .max(1000)
        .default(50)
        .describe('A part payment goes to the lowest first.'),
      shares: z
        .array(share)
        .max(30)
        .default([])
        .refine(
          (shares) =>
            shares.length === 0 ||
            sumOf(shares, (one) => millionths(one.percent ?? 0)) === 1_000_000,
          'must have percentages that add up to 100',
        )
        .describe(
          'The funds that get it, by the version in force on the day of payment. Restitution has none.',
        ),
      severities: distinct(plainCode, 50)
        .default([])
        .describe('The classes of offense it applies to. Empty means all.'),
      offences: distinct(code, 2000)
        .default([])
        .describe('The offenses it applies to. Empty means all.'),
      caseTypes,
    },
  )
    .refine(({ kind, shares }) => (kind === 'RESTITUTION') === (shares.length === 0), {
      path: ['shares'],
      error: 'must name the funds that get it, except for restitution, which goes to the victim',
    })
    .meta({
      title: 'Fee',
      description: 'A fine, fee or surcharge: when it falls due, how much it is, and who gets it.',
    }),
  fines: table(
    'FineSchedule',
    'The fine for one offense, by the version in force on the offense date.',
    {
      code: code.describe('The code of the offense.'),
      fineCents: cents
        .optional()
        .describe('The scheduled fine, due without a hearing if the offense is payable.'),
      minCents: cents.optional().describe('The least that a sentence may impose.'),
      maxCents: cents.optional().describe('The most that the law allows.'),
      measure: choice('Measure', 'What a fine is banded by.', {
        SPEED: 'Speed over the limit.',
        WEIGHT: 'Weight over the limit.',
      })
        .default('SPEED')
        .describe('What its bands measure.'),
      bands: z.array(band).max(50).default([]).describe('In place of one scheduled fine.'),
      fixedFees: z
        .array(fixedFee)
        .max(30)
        .default([])
        .describe('Fees whose amounts are published for this offense.'),
    },
  ),
  funds: table('Fund', 'A fund or agency that collections are owed to.', {
    payee: line(200).describe('Who is paid at the end of the month.'),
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
      restitutionIdleDays: days('Restitution held longer than this is flagged.'),
      unclaimedDays: days('Money and checks unclaimed for this long are listed for the state.'),
    },
  ),
};
