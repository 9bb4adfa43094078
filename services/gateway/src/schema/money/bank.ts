import { bankItemKind, bankSlice, bankStream, type Bank, type BankItem } from '@courtroll/banking';
import type { ReconciliationDocument } from '@courtroll/cash-office-projection';
import { courtCode } from '@courtroll/courts';
import { plainCode, totalOf } from '@courtroll/kernel';
import { builder } from '../builder';
import { connection } from '../connection';
import { argumentsOf, enumOf } from '../derive';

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

const bank = plainCode.describe('A code from the court’s bank accounts.');
const oneBank = argumentsOf({ court: courtCode, bank });

builder.queryFields((t) => ({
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
}));
