import {
  bankItemKind,
  bankSlice,
  bankStream,
  closingChecks,
  payoutMethod,
  payoutStep,
  remittancesFor,
  type Bank,
  type BankItem,
  type Payout,
  type Remittance,
} from '@courtroll/banking';
import type {
  MonthDocument,
  PayoutDocument,
  ReconciliationDocument,
} from '@courtroll/cash-office-projection';
import { tillsOf } from '@courtroll/cashiering';
import { courtCode } from '@courtroll/courts';
import { month, plainCode, totalOf } from '@courtroll/kernel';
import { booksOf } from '@courtroll/ledger';
import { z } from 'zod';
import type { Context } from '../../context';
import { builder } from '../builder';
import { connection } from '../connection';
import { coded, CodedType } from '../courts';
import { argumentsOf, enumOf } from '../derive';
import { CaseRef } from '../refs';
import { period } from './receipts';
import { nameOf, seesAll } from './shown';

const PayoutItem = builder.objectRef<Payout['items'][number]>('PayoutItem').implement({
  description: 'One sum that a payout covers.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'Refund or restitution.' }),
    amountCents: t.expose('cents', { type: 'Cents', description: 'How much.' }),
    receiptNumber: t.exposeInt('receiptNumber', {
      nullable: true,
      description: 'The receipt it came in on.',
    }),
    case: t.field({
      type: CaseRef,
      nullable: true,
      description: 'Its case, if the caller may see it.',
      resolve: ({ caseId }, _, { context }) => (caseId ? context.case(caseId) : undefined),
    }),
  }),
});

/** An overpayment is in no case, but its payer may be known only from a case on its receipt. */
async function casesBehind({ payout, court }: PayoutDocument, context: Context): Promise<string[]> {
  const behind = payout.items.map(async ({ caseId, receiptNumber = 0 }) => {
    if (caseId) return [caseId];
    context.budget.spend(1);
    return (await context.cashOffice.receipt(court, receiptNumber))?.caseIds ?? [];
  });
  return (await Promise.all(behind)).flat();
}

const PayoutType = builder.objectRef<PayoutDocument>('Payout').implement({
  description: 'A check or transfer out of the court.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The payout.' }),
    bank: t.field({
      type: CodedType,
      description: 'The account.',
      resolve: ({ court, bank }, _, { context }) => coded(context, court, 'bankAccounts', bank),
    }),
    method: t.field({
      type: enumOf(payoutMethod),
      description: 'Check or transfer.',
      resolve: ({ payout }) => payout.method,
    }),
    chequeNumber: t.int({
      nullable: true,
      description: 'Consecutive within the account.',
      resolve: ({ payout }) => payout.chequeNumber,
    }),
    issuedOn: t.expose('issuedOn', { type: 'Day', description: 'When it was issued.' }),
    amountCents: t.field({
      type: 'Cents',
      description: 'How much.',
      resolve: ({ payout }) => payout.cents,
    }),
    payee: t.string({
      nullable: true,
      description: 'Whom it is made out to. Null if withheld.',
      resolve: async (one, _, { context }) =>
        (await seesAll(await casesBehind(one, context), context))
          ? nameOf(one.payout.payee, { court: one.court }, context.actor)
          : undefined,
    }),
    fund: t.field({
      type: CodedType,
      nullable: true,
      description: 'For a remittance: the fund.',
      resolve: ({ court, payout: { remits } }, _, { context }) =>
        remits && coded(context, court, 'funds', remits.fund),
    }),
    items: t.field({
      type: [PayoutItem],
      description: 'The refunds and restitution that it covers.',
      resolve: ({ payout }) => payout.items,
    }),
    isOutstanding: t.exposeBoolean('isOutstanding', {
      description: 'Whether it has neither cleared nor been canceled.',
    }),
    lastStep: t.field({
      type: enumOf(payoutStep),
      nullable: true,
      description: 'What last happened to it.',
      resolve: ({ payout }) => payout.steps.at(-1)?.step,
    }),
    lastStepOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'When.',
      resolve: ({ payout }) => payout.steps.at(-1)?.on,
    }),
  }),
});

const BankItemType = builder.objectRef<BankItem & { isCancelled: boolean }>('BankItem').implement({
  description: 'Something in the books that has not appeared on a statement.',
  fields: (t) => ({
    id: t.exposeID('itemId', { description: 'Send it in `clearedIds`.' }),
    kind: t.expose('kind', { type: enumOf(bankItemKind), description: 'What it is.' }),
    on: t.expose('on', { type: 'Day', description: 'Its day.' }),
    amountCents: t.expose('cents', { type: 'Cents', description: 'Money in is positive.' }),
    chequeNumber: t.exposeInt('chequeNumber', { nullable: true, description: 'For a check.' }),
    receiptNumber: t.exposeInt('receiptNumber', {
      nullable: true,
      description: 'For a returned item.',
    }),
    isCancelled: t.exposeBoolean('isCancelled', {
      description: 'A stopped check, or its stop. These clear each other, and cannot be ticked.',
    }),
  }),
});

const ReconciliationType = builder.objectRef<ReconciliationDocument>('Reconciliation').implement({
  description: 'A bank statement compared with the books.',
  fields: (t) => ({
    through: t.expose('through', { type: 'Day', description: 'The last day of the statement.' }),
    statementCents: t.expose('statementCents', {
      type: 'Cents',
      description: 'Its closing balance.',
    }),
    outstandingCents: t.expose('outstandingCents', {
      type: 'Cents',
      description: 'The net of items carried forward.',
    }),
    bookCents: t.expose('bookCents', { type: 'Cents', description: 'The balance by the books.' }),
    discrepancyCents: t.expose('discrepancyCents', {
      type: 'Cents',
      description: 'The statement, with outstanding items, less the books.',
    }),
    madeBy: t.string({
      description: 'Who reconciled it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

const BankType = builder.objectRef<Bank & { court: string; code: string }>('BankBook').implement({
  description: 'A bank account, as the books have it.',
  fields: (t) => ({
    balanceCents: t.field({
      type: 'Cents',
      description: 'Its balance by the books.',
      resolve: ({ clearedCents, outstanding }) => clearedCents + totalOf(outstanding),
    }),
    clearedCents: t.expose('clearedCents', {
      type: 'Cents',
      description: 'The net of all that has cleared.',
    }),
    reconciledThrough: t.expose('reconciledThrough', {
      type: 'Day',
      nullable: true,
      description: 'The last day of the last statement.',
    }),
    outstanding: t.field({
      type: [BankItemType],
      description: 'What has not cleared, oldest first.',
      resolve({ outstanding }) {
        const cancelled = new Set(outstanding.map(({ cancels }) => cancels));
        return outstanding.map((item) => ({
          ...item,
          isCancelled: item.cancels !== undefined || cancelled.has(item.itemId),
        }));
      },
    }),
    reconciliations: connection(t, {
      of: ReconciliationType,
      description: 'Its reconciliations, newest first.',
      args: {},
      resolve: ({ court, code }, _, page, context) =>
        context.cashOffice.reconciliations(court, code, page),
    }),
  }),
});

const RemittanceType = builder.objectRef<Remittance & { court: string }>('Remittance').implement({
  description: 'One fund’s part in the close of a month.',
  fields: (t) => ({
    fund: t.field({
      type: CodedType,
      description: 'The fund.',
      resolve: ({ court, fund }, _, { context }) => coded(context, court, 'funds', fund),
    }),
    broughtCents: t.expose('broughtCents', {
      type: 'Cents',
      description: 'A shortfall from earlier months, as a negative amount.',
    }),
    collectedCents: t.expose('collectedCents', {
      type: 'Cents',
      description: 'Collected for it, less reversals.',
    }),
    paidEarlierCents: t.expose('paidEarlierCents', {
      type: 'Cents',
      description: 'Paid to it before the close, less checks that were stopped.',
    }),
    remittedCents: t.expose('remittedCents', {
      type: 'Cents',
      description: 'Paid to it. Never negative.',
    }),
    carriedCents: t.expose('carriedCents', {
      type: 'Cents',
      description: 'A shortfall carried forward, as a negative amount.',
    }),
  }),
});

const ClosedMonthType = builder.objectRef<MonthDocument>('ClosedMonth').implement({
  description: 'A month that is closed for good.',
  fields: (t) => ({
    month: t.exposeString('month', { description: 'As YYYY-MM.' }),
    closedBy: t.string({
      description: 'Who closed it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
    funds: t.field({
      type: [RemittanceType],
      description: 'What each fund was paid.',
      resolve: ({ funds, court }) => funds.map((one) => ({ ...one, court })),
    }),
  }),
});

const MonthEndType = builder
  .objectRef<{
    closedThrough?: string;
    blockers: string[];
    warnings: string[];
    funds: (Remittance & { court: string })[];
  }>('MonthEnd')
  .implement({
    description: 'What closing a month would do.',
    fields: (t) => ({
      closedThrough: t.exposeString('closedThrough', {
        nullable: true,
        description: 'The last month that is closed.',
      }),
      blockers: t.exposeStringList('blockers', { description: 'What stops it.' }),
      warnings: t.exposeStringList('warnings', { description: 'What should be looked at first.' }),
      funds: t.expose('funds', {
        type: [RemittanceType],
        description: 'What each fund would be paid.',
      }),
    }),
  });

const bank = plainCode.describe('A code from the court’s bank accounts.');
const [oneBank, oneMonth] = [
  argumentsOf({ court: courtCode, bank }),
  argumentsOf({ court: courtCode, month: month.describe('The month, as YYYY-MM.') }),
];

builder.queryFields((t) => ({
  payouts: connection(t, {
    of: PayoutType,
    description: 'The check register, newest first.',
    args: {
      court: courtCode,
      ...period,
      bank: bank.optional(),
      isOutstanding: z
        .boolean()
        .optional()
        .describe('Only those that are, or are not, outstanding.'),
    },
    resolve: (_, { court, ...criteria }, page, context) =>
      context.cashOffice.payouts(court, criteria, page),
  }),
  bankBook: t.field({
    type: BankType,
    description: 'One bank account, read from the log.',
    args: oneBank.args,
    async resolve(_, given, { context }) {
      const { court, bank: code } = oneBank.parse(given);
      context.cashOffice.requireBooks(court);
      return { ...(await context.log.read(bankStream(court, code))).state(bankSlice), court, code };
    },
  }),
  monthEnd: t.field({
    type: MonthEndType,
    description: 'A preview of closing a month, read from the log.',
    args: oneMonth.args,
    async resolve(_, given, { context }) {
      const { court, month: closing } = oneMonth.parse(given);
      context.cashOffice.requireBooks(court);
      const [profile, books, tills] = await Promise.all([
        context.profile(court),
        booksOf(context.log, court),
        tillsOf(context.log, court),
      ]);
      const funds = remittancesFor(books, closing).map((one) => ({ ...one, court }));
      return {
        ...closingChecks(profile, books, tills, closing),
        closedThrough: books.closedThrough,
        funds,
      };
    },
  }),
  closedMonths: connection(t, {
    of: ClosedMonthType,
    description: 'Closed months, newest first.',
    args: { court: courtCode },
    resolve: (_, { court }, page, context) => context.cashOffice.months(court, page),
  }),
}));
