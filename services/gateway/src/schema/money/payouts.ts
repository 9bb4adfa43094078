import { payoutMethod, payoutStep, whichBank, type Payout } from '@courtroll/banking';
import type { PayoutDocument } from '@courtroll/cash-office-projection';
import { courtCode } from '@courtroll/courts';
import { z } from 'zod';
import type { Context } from '../../context';
import { builder } from '../builder';
import { connection } from '../connection';
import { coded, CodedType } from '../courts';
import { enumOf } from '../derive';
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

builder.queryFields((t) => ({
  payouts: connection(t, {
    of: PayoutType,
    description: 'The check register, newest first.',
    args: {
      court: courtCode,
      ...period,
      bank: whichBank.bank.describe('Only those on this account.'),
      isOutstanding: z
        .boolean()
        .optional()
        .describe('Only those that are, or are not, outstanding.'),
    },
    resolve: (_, { court, ...criteria }, page, context) =>
      context.cashOffice.payouts(court, criteria, page),
  }),
}));
