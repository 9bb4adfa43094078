import type { DepositDocument, TillDocument } from '@courtroll/cash-office-projection';
import { openTillOf, takenByTender, tillId, type Tally, type Taking } from '@courtroll/cashiering';
import { courtCode, tenderKind } from '@courtroll/courts';
import { choice, id, sumOf, totalOf } from '@courtroll/kernel';
import { z } from 'zod';
import type { Context } from '../../context';
import { builder } from '../builder';
import { connection } from '../connection';
import { coded, CodedType } from '../courts';
import { argumentsOf, enumOf } from '../derive';
import { period } from './receipts';

const tillStatus = choice('TillStatus', 'Where a till stands.', {
  OPEN: 'It can take money.',
  SUSPENDED: 'It is locked for a break.',
  CLOSED: 'It has been counted, and waits for a deposit.',
  DEPOSITED: 'It has gone to the bank.',
});

type Counted = Pick<Tally, 'tender' | 'kind' | 'expectedCents'> & {
  court: string;
  takenCents: number;
  countedCents?: number;
};

function talliesOf({ till, court }: TillDocument): Counted[] {
  const taken = takenByTender(till);
  const takenOf = (tender: string): number =>
    taken.find((one) => one.tender === tender)?.cents ?? 0;
  const expected = taken.map((one) => ({
    ...one,
    expectedCents: one.cents + (one.kind === 'CASH' ? till.floatCents : 0),
  }));
  return (till.tallies ?? expected).map((tally) => ({
    ...tally,
    court,
    takenCents: takenOf(tally.tender),
  }));
}

const TallyType = builder.objectRef<Counted>('TillTally').implement({
  description: 'One tender in a till.',
  fields: (t) => ({
    tender: t.field({
      type: CodedType,
      description: 'The tender.',
      resolve: ({ court, tender }, _, { context }) => coded(context, court, 'tenders', tender),
    }),
    kind: t.expose('kind', { type: enumOf(tenderKind), description: 'What it is.' }),
    takenCents: t.expose('takenCents', { type: 'Cents', description: 'Receipted, less voids.' }),
    expectedCents: t.expose('expectedCents', {
      type: 'Cents',
      description: 'What should be there. Cash includes the float.',
    }),
    countedCents: t.expose('countedCents', {
      type: 'Cents',
      nullable: true,
      description: 'What was there at closing.',
    }),
  }),
});

const TillType = builder.objectRef<TillDocument>('Till').implement({
  description: 'One cashier’s drawer for one business day.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The till.' }),
    revision: t.exposeInt('revision', { description: 'Send it as `seenRevision` when closing.' }),
    status: t.expose('status', { type: enumOf(tillStatus), description: 'Where it stands.' }),
    businessOn: t.expose('businessOn', { type: 'Day', description: 'Its business day.' }),
    cashier: t.string({
      description: 'Whose it is.',
      resolve: ({ cashierId }, _, { context }) => context.authorName(cashierId),
    }),
    register: t.string({
      nullable: true,
      description: 'The window.',
      resolve: ({ till }) => till.register,
    }),
    bank: t.field({
      type: CodedType,
      description: 'The account it is deposited in.',
      resolve: ({ court, till }, _, { context }) =>
        coded(context, court, 'bankAccounts', till.bank),
    }),
    floatCents: t.field({
      type: 'Cents',
      description: 'The cash it began with.',
      resolve: ({ till }) => till.floatCents,
    }),
    takenCents: t.field({
      type: 'Cents',
      description: 'All that it receipted, less voids.',
      resolve: ({ till }) => totalOf(till.takings),
    }),
    tallies: t.field({
      type: [TallyType],
      description: 'By tender. Until it closes, only tenders that it has taken.',
      resolve: talliesOf,
    }),
    overCents: t.field({
      type: 'Cents',
      nullable: true,
      description: 'Once closed: what was counted less what was expected. Negative is short.',
      resolve: ({ till }) =>
        till.tallies &&
        sumOf(till.tallies, ({ countedCents, expectedCents }) => countedCents - expectedCents),
    }),
    note: t.string({
      nullable: true,
      description: 'What was said at closing.',
      resolve: ({ till }) => till.note,
    }),
    depositId: t.id({
      nullable: true,
      description: 'Its deposit.',
      resolve: ({ till }) => till.depositId,
    }),
  }),
});

const SlipLine = builder
  .objectRef<Pick<Taking, 'tender' | 'cents'> & { court: string; receiptNumber?: number }>(
    'DepositLine',
  )
  .implement({
    description: 'A line of a deposit slip.',
    fields: (t) => ({
      tender: t.field({
        type: CodedType,
        description: 'The tender.',
        resolve: ({ court, tender }, _, { context }) => coded(context, court, 'tenders', tender),
      }),
      amountCents: t.expose('cents', { type: 'Cents', description: 'How much.' }),
      receiptNumber: t.exposeInt('receiptNumber', {
        nullable: true,
        description: 'For one check: its receipt.',
      }),
    }),
  });

/** Each cheque and money order, less any that a void gave back. */
async function chequesIn(
  { tillIds, court }: DepositDocument,
  context: Context,
): Promise<(Taking & { court: string })[]> {
  const takings = (await context.cashOffice.tillsById(tillIds)).flatMap(({ till }) => till.takings);
  const net = new Map<string, Taking>();
  for (const [at, taking] of takings.entries()) {
    if (taking.kind !== 'CHEQUE' && taking.kind !== 'MONEY_ORDER') continue;
    const given =
      taking.cents < 0 &&
      [...net].find(
        ([, one]) =>
          one.receiptNumber === taking.receiptNumber &&
          one.tender === taking.tender &&
          one.cents >= -taking.cents,
      );
    if (given) net.set(given[0], { ...taking, cents: given[1].cents + taking.cents });
    else net.set(String(at), taking);
  }
  return [...net.values()].filter(({ cents }) => cents > 0).map((taking) => ({ ...taking, court }));
}

const DepositType = builder.objectRef<DepositDocument>('Deposit').implement({
  description: 'Closed tills that went to the bank together.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The deposit.' }),
    on: t.expose('postedOn', { type: 'Day', description: 'Its day.' }),
    bank: t.field({
      type: CodedType,
      description: 'The account.',
      resolve: ({ court, bank }, _, { context }) => coded(context, court, 'bankAccounts', bank),
    }),
    madeBy: t.string({
      description: 'Who reviewed the tills.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
    totalCents: t.field({
      type: 'Cents',
      description: 'What was counted, less floats.',
      resolve: ({ tenders }) => totalOf(tenders),
    }),
    overCents: t.expose('overShortCents', {
      type: 'Cents',
      description: 'How far that is above the receipts. Negative is short.',
    }),
    tenders: t.field({
      type: [SlipLine],
      description: 'The total of each tender.',
      resolve: ({ tenders, court }) => tenders.map((tender) => ({ ...tender, court })),
    }),
    cheques: t.field({
      type: [SlipLine],
      description: 'Each check and money order.',
      resolve: (deposit, _, { context }) => chequesIn(deposit, context),
    }),
    tills: t.field({
      type: [TillType],
      description: 'Its tills.',
      resolve: ({ tillIds }, _, { context }) => context.cashOffice.tillsById(tillIds),
    }),
  }),
});

const [inCourt, oneTill, oneDeposit] = [
  argumentsOf({ court: courtCode }),
  argumentsOf({ id: tillId }),
  argumentsOf({ id: id.describe('The deposit.') }),
];

builder.queryFields((t) => ({
  myTill: t.field({
    type: TillType,
    nullable: true,
    description: 'The caller’s open or suspended till.',
    args: inCourt.args,
    async resolve(_, given, { context }) {
      const open = await openTillOf(context.log, inCourt.parse(given).court, context.actor.id);
      return (await context.cashOffice.tillsById(open ? [open] : []))[0];
    },
  }),
  till: t.field({
    type: TillType,
    nullable: true,
    description: 'One till. A cashier sees only their own.',
    args: oneTill.args,
    resolve: async (_, given, { context }) =>
      (await context.cashOffice.tillsById([oneTill.parse(given).id]))[0],
  }),
  tills: connection(t, {
    of: TillType,
    description: 'Tills, newest first. A cashier sees only their own.',
    args: {
      court: courtCode,
      ...period,
      statuses: z
        .array(tillStatus)
        .min(1)
        .max(4)
        .optional()
        .describe('Only those in one of these.'),
    },
    resolve: (_, { court, ...criteria }, page, context) =>
      context.cashOffice.tills(court, criteria, page),
  }),
  deposit: t.field({
    type: DepositType,
    nullable: true,
    description: 'One deposit.',
    args: oneDeposit.args,
    resolve: (_, given, { context }) => context.cashOffice.deposit(oneDeposit.parse(given).id),
  }),
  deposits: connection(t, {
    of: DepositType,
    description: 'Deposits, newest first.',
    args: { court: courtCode, ...period },
    resolve: (_, { court, ...days }, page, context) =>
      context.cashOffice.deposits(court, days, page),
  }),
}));
