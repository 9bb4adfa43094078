import { participantsSlice } from '@courtroll/cases';
import {
  historyPage,
  TRANSACTION_NAMES,
  transactionKind,
  type HistoryLine,
} from '@courtroll/ledger-projection';
import { z } from 'zod';
import { builder } from '../builder';
import { connection, mapPage } from '../connection';
import { enumOf } from '../derive';
import { CaseRef, type InCase } from '../refs';

const TransactionRef = builder.objectRef<InCase<HistoryLine>>('AccountTransaction').implement({
  description: 'One line of a case’s account.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'Its id, until the ledger is rebuilt.' }),
    postedOn: t.expose('postedOn', { type: 'Day', description: 'Its day in the books.' }),
    kind: t.expose('kind', { type: enumOf(transactionKind), description: 'What happened.' }),
    title: t.string({
      description: 'What happened, in words.',
      resolve: ({ kind }) => TRANSACTION_NAMES[kind],
    }),
    subjects: t.exposeStringList('subjects', {
      description: 'The debts, or the sort of held money, that it concerns.',
    }),
    debtorLabel: t.string({
      description: 'Whose debt it touched, such as Defendant 1.',
      nullable: true,
      resolve: ({ view, debtorId }) =>
        view.state(participantsSlice).find(({ id }) => id === debtorId)?.label,
    }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why, where that was given.' }),
    author: t.string({
      description: 'Who recorded it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
    receiptNumber: t.exposeInt('receiptNumber', {
      nullable: true,
      description: 'The receipt that the money came in on.',
    }),
    amountCents: t.expose('amountCents', {
      type: 'Cents',
      description: 'Its size, which is never negative.',
    }),
    owedCents: t.expose('owedCents', {
      type: 'Cents',
      description: 'The change in what is owed. A payment is negative.',
    }),
    heldCents: t.expose('heldCents', {
      type: 'Cents',
      description:
        'The change in what the court holds for others: deposits, refunds and restitution.',
    }),
    balanceCents: t.expose('balanceCents', {
      type: 'Cents',
      description: 'What was owed after it. A joint debt counts only in the case that holds it.',
    }),
  }),
});

builder.objectField(CaseRef, 'accountHistory', (t) =>
  connection(t, {
    of: TransactionRef,
    description: 'Every transaction on its account, in the order recorded, with a running balance.',
    args: { newestFirst: z.boolean().default(false).describe('Begin with the latest.') },
    resolve: async (view, { newestFirst }, page, { reader }) =>
      mapPage(await historyPage(reader, { of: [view], newestFirst }, page), (line) => ({
        ...line,
        view,
      })),
  }),
);
