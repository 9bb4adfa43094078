import {
  defineCommand,
  id,
  isAnyOf,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  someCents,
  type Command,
} from '@courtroll/kernel';
import { refuseCardNumbers, rulesOf } from '@courtroll/ledger';
import { z } from 'zod';
import { caseInCourt } from './pricing';
import {
  loadReceipt,
  ReversalDeclined,
  ReversalRequested,
  whichReceipt,
  type ReceiptFile,
  type Reversal,
} from './receipt';
import { carryOut } from './reversals';

const tender = z.int().min(0).optional();
const asked = z.object({
  awaitsApproval: z
    .boolean()
    .describe('True if nothing has moved yet, because a second person must approve.'),
});

/** Someone who may reverse payments does so at once, unless the court's rules want two people. */
async function ask(file: ReceiptFile, reversal: Reversal): Promise<z.output<typeof asked>> {
  const { tx, receipt, profile } = file;
  refuseCardNumbers(reversal);
  if (receipt.waiting)
    refuse(
      'BLOCKED',
      'REVERSAL_IS_WAITING',
      'A reversal of this receipt is already waiting for approval.',
    );
  for (const field of ['caseId', 'toCaseId'] as const)
    if (reversal[field]) await caseInCourt(tx, profile, reversal[field], field);
  const mayReverse =
    tx.actor.isOperator ??
    tx.actor.grants.some(
      ({ court, permissions }) =>
        court === profile.code && permissions.includes('REVERSE_PAYMENTS'),
    );
  const awaitsApproval = !mayReverse || rulesOf(profile).secondPersonFor.includes(reversal.kind);
  if (awaitsApproval) file.stream.record(ReversalRequested, { reversal });
  else await carryOut(file, reversal, tx.actor.id);
  return { awaitsApproval };
}

type Asking<Shape extends z.ZodRawShape> = z.ZodObject<
  typeof whichReceipt & Shape & { reason: typeof reason }
>;

function reversalCommand<Shape extends z.ZodRawShape>(
  kind: Reversal['kind'],
  name: string,
  description: string,
  shape: Shape,
): Command<Asking<Shape>, typeof asked, ReceiptFile> {
  return {
    name,
    description: `${description} Without REVERSE_PAYMENTS, or where the court wants two people, it waits for approval.`,
    permission: 'TAKE_PAYMENTS',
    input: z.object({ ...whichReceipt, ...shape, reason }),
    result: asked,
    load: (input, tx) => loadReceipt(input as { court: string; receiptNumber: number }, tx),
    decide: (input, file) => ask(file, { ...(input as Omit<Reversal, 'kind'>), kind }),
  };
}

export const voidReceipt = reversalCommand(
  'VOID',
  'voidReceipt',
  'Reverses a receipt, or one case’s share. From an open till the money is handed back; from a closed one it becomes a refund.',
  {
    caseId: id.optional().describe('Void only this case’s share.'),
    tender: tender.describe(
      'For a share of a mixed payment: the place, from 0, of the tender that goes back.',
    ),
  },
);

export const transferPayment = reversalCommand(
  'TRANSFER',
  'transferPayment',
  'Moves a receipt’s money from the wrong case to the right one.',
  {
    caseId: id.describe('The case it is in.'),
    toCaseId: id.describe('The case it belongs to.'),
    amountCents: someCents.optional().describe('How much. Absent: all that it paid there.'),
  },
);

export const dishonourPayment = reversalCommand(
  'DISHONOUR',
  'dishonourPayment',
  'Records a returned check or a chargeback, reversing it in every case that it paid and adding the court’s fee.',
  {
    tender: tender.describe(
      'The place, from 0, of the tender that came back. Absent if only one could have.',
    ),
    waiveFee: z.boolean().default(false).describe('Add no fee, as when the bank erred.'),
  },
);

function waitingOn({ receipt }: ReceiptFile): NonNullable<ReceiptFile['receipt']['waiting']> {
  return (
    receipt.waiting ??
    refuse('BLOCKED', 'NO_REVERSAL_WAITING', 'No reversal of this receipt is waiting.')
  );
}

export const approveReversal = defineCommand({
  name: 'approveReversal',
  description: 'Carries out the reversal that someone else asked for.',
  permission: 'REVERSE_PAYMENTS',
  input: z.object({ ...whichReceipt, seenRevision }),
  result: z.object({}),
  load: loadReceipt,
  async decide(input, file, tx) {
    refuseIfStale(file.stream, input.seenRevision, 'this request', isAnyOf(ReversalRequested));
    const waiting = waitingOn(file);
    if (waiting.requestedBy === tx.actor.id)
      refuse(
        'FORBIDDEN',
        'SECOND_PERSON_REQUIRED',
        'You asked for this, so someone else must approve it.',
      );
    await carryOut(file, waiting, waiting.requestedBy);
    return {};
  },
});

export const declineReversal = defineCommand({
  name: 'declineReversal',
  description: 'Turns down a waiting reversal, or withdraws one’s own.',
  permission: 'TAKE_PAYMENTS',
  input: z.object({ ...whichReceipt, reason }),
  result: z.object({}),
  load: loadReceipt,
  decide(input, file, tx) {
    if (waitingOn(file).requestedBy !== tx.actor.id) tx.authorise(file.scope, 'REVERSE_PAYMENTS');
    file.stream.record(ReversalDeclined, input);
    return {};
  },
});
