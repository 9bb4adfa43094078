import { closingChecks, remittancesFor, type Remittance } from '@courtroll/banking';
import type { MonthDocument } from '@courtroll/cash-office-projection';
import { tillsOf } from '@courtroll/cashiering';
import { courtCode } from '@courtroll/courts';
import { month } from '@courtroll/kernel';
import { booksOf } from '@courtroll/ledger';
import { builder } from '../builder';
import { connection } from '../connection';
import { coded, CodedType } from '../courts';
import { argumentsOf } from '../derive';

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

const oneMonth = argumentsOf({ court: courtCode, month: month.describe('The month, as YYYY-MM.') });

builder.queryFields((t) => ({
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
