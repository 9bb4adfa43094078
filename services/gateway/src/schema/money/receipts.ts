import type { ReceiptDocument } from '@courtroll/cash-office-projection';
import { channel, whichReceipt, type PrintedLine, type Receipt } from '@courtroll/cashiering';
import { courtCode, reversalKind, tenderKind } from '@courtroll/courts';
import { courtDay, id, line, someCents, sumOf, type CourtDay } from '@courtroll/kernel';
import { isHeld, isPayable } from '@courtroll/ledger';
import { z } from 'zod';
import { builder } from '../builder';
import { connection } from '../connection';
import { coded, CodedType, CourtType } from '../courts';
import { argumentsOf, enumOf } from '../derive';
import { CaseRef } from '../refs';
import { allocationsOf, AllocationType } from './allocations';
import { HeldType } from './held';
import { receiptShown } from './shown';

export const period = {
  from: courtDay.optional().describe('The first day.'),
  to: courtDay.optional().describe('The last day.'),
};

const LineType = builder.objectRef<PrintedLine>('ReceiptLine').implement({
  description: 'A line of a receipt, as it was printed.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'What it was for.' }),
    amountCents: t.expose('cents', { type: 'Cents', description: 'How much.' }),
    caseId: t.exposeID('caseId', { nullable: true, description: 'The case.' }),
    caseNumber: t.exposeString('caseNumber', {
      nullable: true,
      description: 'Its number on the day.',
    }),
    citation: t.exposeString('citation', { nullable: true, description: 'Its citation number.' }),
    balanceCents: t.expose('balanceCents', {
      type: 'Cents',
      nullable: true,
      description: 'What the case owed afterwards.',
    }),
    nextDueOn: t.expose('nextDueOn', {
      type: 'Day',
      nullable: true,
      description: 'When its next payment was due.',
    }),
  }),
});

const TenderType = builder
  .objectRef<Receipt['tenders'][number] & { court: string; reference?: string }>('ReceiptTender')
  .implement({
    description: 'One form of payment on a receipt.',
    fields: (t) => ({
      tender: t.field({
        type: CodedType,
        description: 'The tender.',
        resolve: ({ court, tender }, _, { context }) => coded(context, court, 'tenders', tender),
      }),
      kind: t.expose('kind', { type: enumOf(tenderKind), description: 'What it is.' }),
      amountCents: t.expose('cents', { type: 'Cents', description: 'Net of change.' }),
      reference: t.string({
        nullable: true,
        description: 'The check number or approval code.',
        resolve: ({ reference }) => reference || undefined,
      }),
    }),
  });

type Undoing = Pick<
  Receipt['reversals'][number],
  'kind' | 'reason' | 'requestedBy' | 'at' | 'caseId' | 'toCaseId'
> & { cents?: number; approvedBy?: string; demand?: { payBy: CourtDay } };

const ReversalType = builder.objectRef<Undoing>('Reversal').implement({
  description: 'A void, transfer or dishonor, done or waiting for approval.',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumOf(reversalKind), description: 'Which it is.' }),
    amountCents: t.expose('cents', {
      type: 'Cents',
      nullable: true,
      description: 'How much. Null in a request for all of it.',
    }),
    reason: t.exposeString('reason', { description: 'The reason given.' }),
    at: t.expose('at', { type: 'Instant', description: 'When it was done, or asked for.' }),
    payBy: t.field({
      type: 'Day',
      nullable: true,
      description: 'For a dishonor with a demand letter: the day by which it must be made good.',
      resolve: ({ demand }) => demand?.payBy,
    }),
    requestedBy: t.string({
      description: 'Who asked.',
      resolve: ({ requestedBy }, _, { context }) => context.authorName(requestedBy),
    }),
    isOwn: t.boolean({
      description: 'Whether the caller asked.',
      resolve: ({ requestedBy }, _, { context }) => requestedBy === context.actor.id,
    }),
    approvedBy: t.string({
      nullable: true,
      description: 'Who carried it out.',
      resolve: ({ approvedBy }, _, { context }) => approvedBy && context.authorName(approvedBy),
    }),
    case: t.field({
      type: CaseRef,
      nullable: true,
      description: 'The one case it takes money from.',
      resolve: ({ caseId }, _, { context }) => (caseId ? context.case(caseId) : undefined),
    }),
    toCase: t.field({
      type: CaseRef,
      nullable: true,
      description: 'For a transfer: where to.',
      resolve: ({ toCaseId }, _, { context }) => (toCaseId ? context.case(toCaseId) : undefined),
    }),
  }),
});

export const ReceiptType = builder.objectRef<ReceiptDocument>('Receipt').implement({
  description:
    'One payment. What it says about a case that the caller may not see reads “Withheld”.',
  fields: (t) => ({
    number: t.exposeInt('number', { description: 'Consecutive within the court.' }),
    revision: t.exposeInt('revision', { description: 'Send it as `seenRevision` when approving.' }),
    court: t.field({
      type: CourtType,
      description: 'Its court.',
      resolve: ({ court }, _, { context }) => context.profile(court),
    }),
    tillId: t.exposeID('tillId', { description: 'The till that took it.' }),
    cashier: t.string({
      description: 'Who took it.',
      resolve: ({ receipt }, _, { context }) => context.authorName(receipt.cashierId),
    }),
    issuedAt: t.field({
      type: 'Instant',
      description: 'When it was issued.',
      resolve: ({ receipt }) => receipt.issuedAt,
    }),
    businessOn: t.expose('businessOn', {
      type: 'Day',
      description: 'The business day of its till.',
    }),
    receivedOn: t.field({
      type: 'Day',
      description: 'When the money reached the court.',
      resolve: ({ receipt }) => receipt.receivedOn,
    }),
    channel: t.field({
      type: enumOf(channel),
      description: 'How it arrived.',
      resolve: ({ receipt }) => receipt.channel,
    }),
    manualNumber: t.string({
      nullable: true,
      description: 'The number of the handwritten receipt that it records.',
      resolve: ({ receipt }) => receipt.manualNumber,
    }),
    totalCents: t.field({
      type: 'Cents',
      description: 'What the court kept.',
      resolve: ({ receipt }) => receipt.totalCents,
    }),
    changeCents: t.field({
      type: 'Cents',
      description: 'The change given.',
      resolve: ({ receipt }) => receipt.changeCents,
    }),
    undoneCents: t.field({
      type: 'Cents',
      description: 'How much of it has been voided or dishonored.',
      resolve: ({ receipt }) =>
        sumOf(receipt.reversals, ({ kind, cents }) => (kind === 'TRANSFER' ? 0 : cents)),
    }),
    payer: t.string({
      description: 'Who paid.',
      resolve: async (one, _, { context }) => (await receiptShown(one, context)).payer.name,
    }),
    note: t.string({
      nullable: true,
      description: 'The cashier’s note.',
      resolve: async (one, _, { context }) => (await receiptShown(one, context)).note,
    }),
    lines: t.field({
      type: [LineType],
      description: 'What it was for, as printed.',
      resolve: async (one, _, { context }) => (await receiptShown(one, context)).printed,
    }),
    tenders: t.field({
      type: [TenderType],
      description: 'How it was paid. Commands name one by its place here, from 0.',
      async resolve(one, _, { context }) {
        const { tenders, references, court } = await receiptShown(one, context);
        return tenders.map((tender, at) => ({ ...tender, court, reference: references[at] }));
      },
    }),
    cases: t.field({
      type: [CaseRef],
      description: 'The cases that its money has been in.',
      resolve: async ({ caseIds }, _, { context }) =>
        (await Promise.all(caseIds.map((caseId) => context.case(caseId)))).flatMap(
          (view) => view ?? [],
        ),
    }),
    held: t.field({
      type: [HeldType],
      description: 'Its unapplied money and overpayments.',
      resolve: ({ parcels, court }) =>
        parcels
          .filter((parcel) => isHeld(parcel) || isPayable(parcel))
          .map((parcel) => ({ ...parcel, court })),
    }),
    allocations: t.field({
      type: [AllocationType],
      description: 'Where its money is now: the debts it paid, then the funds that got each.',
      resolve: (one, _, { context }) => allocationsOf(one, context),
    }),
    reversals: t.field({
      type: [ReversalType],
      description: 'What has been undone, oldest first.',
      resolve: async (one, _, { context }) => (await receiptShown(one, context)).reversals,
    }),
    waiting: t.field({
      type: ReversalType,
      nullable: true,
      description: 'A reversal that waits for approval.',
      async resolve(one, _, { context }) {
        const { waiting } = await receiptShown(one, context);
        return waiting && { ...waiting, cents: waiting.amountCents };
      },
    }),
  }),
});

const oneReceipt = argumentsOf(whichReceipt);

builder.queryFields((t) => ({
  receipt: t.field({
    type: ReceiptType,
    nullable: true,
    description: 'One receipt.',
    args: oneReceipt.args,
    resolve(_, given, { context }) {
      const { court, receiptNumber } = oneReceipt.parse(given);
      return context.cashOffice.receipt(court, receiptNumber);
    },
  }),
  receipts: connection(t, {
    of: ReceiptType,
    description: 'Receipts, newest first, by business day.',
    args: {
      court: courtCode,
      ...period,
      tillId: id.optional().describe('Only this till’s.'),
      caseId: id.optional().describe('Only those whose money has been in this case.'),
      totalCents: someCents.optional().describe('Only those for exactly this much.'),
      manualNumber: line(40).optional().describe('Only the one for this handwritten receipt.'),
      isWaiting: z
        .boolean()
        .optional()
        .describe('True for those with a reversal that waits for approval.'),
    },
    async resolve(_, { court, ...criteria }, page, context) {
      const isHidden = criteria.caseId && !(await context.case(criteria.caseId));
      return context.cashOffice.receipts(court, isHidden ? { caseId: 'none' } : criteria, page);
    },
  }),
}));
