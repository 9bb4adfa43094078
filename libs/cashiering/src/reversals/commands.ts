import { applyPrepaid, obligationIds } from '@courtroll/accounts';
import { caseOnRecord } from '@courtroll/cases';
import {
  defineCommand,
  id,
  isAnyOf,
  refuse,
  refuseIfStale,
  seenRevision,
  someCents,
} from '@courtroll/kernel';
import { cardless, rulesOf } from '@courtroll/ledger';
import { z } from 'zod';
import { reasonForCases } from '../discretion';
import { caseInCourt } from '../portions';
import {
  loadReceipt,
  ReceiptReversed,
  ReversalDeclined,
  ReversalRequested,
  whichReceipt,
  type Receipt,
  type ReceiptFile,
  type Reversal,
} from '../receipt';
import { planDishonour } from './dishonouring';
import { holdingsOf } from './holdings';
import { planTransfer } from './transferring';
import { planVoid } from './voiding';

const PLANNERS = { VOID: planVoid, TRANSFER: planTransfer, DISHONOUR: planDishonour };

async function carryOut(file: ReceiptFile, reversal: Reversal, requestedBy: string): Promise<void> {
  const { tx, stream, receipt } = file;
  const undoing = { ...reversal, reason: await reasonForCases(file, reversal) };
  const reverse = await PLANNERS[reversal.kind](file, undoing);
  const done = await reverse();
  stream.record(ReceiptReversed, { ...reversal, ...done, requestedBy }, { effectiveOn: done.on });
  // A debt that is owing again is paid by anything else that its case holds.
  for (const caseId of receipt.caseIds) await applyPrepaid(await caseOnRecord(tx, caseId));
}

async function mayActAlone(
  file: ReceiptFile,
  { kind, caseId, toCaseId }: Reversal,
): Promise<boolean> {
  const { tx, profile, scope } = file;
  if (rulesOf(profile).secondPersonFor.includes(kind)) return false;
  const cases = (await holdingsOf(file, caseId)).flatMap(({ paidIn }) => paidIn ?? []);
  if (toCaseId) cases.push(await caseInCourt(tx, profile, toCaseId, 'toCaseId'));
  const scopes = [scope, ...cases.map((one) => one.scope)];
  return scopes.every((one) => tx.may('REVERSE_PAYMENTS', one));
}

/** Someone who may reverse payments does so at once, unless the court's rules want two people. */
async function ask(file: ReceiptFile, reversal: Reversal): Promise<{ awaitsApproval: boolean }> {
  const { tx, stream, receipt, profile } = file;
  if (receipt.waiting) {
    const message = 'A reversal of this receipt is already waiting for approval.';
    refuse('BLOCKED', 'REVERSAL_IS_WAITING', message);
  }
  if (reversal.caseId) await caseInCourt(tx, profile, reversal.caseId);
  if (await mayActAlone(file, reversal)) {
    await carryOut(file, reversal, tx.actor.id);
    return { awaitsApproval: false };
  }
  // What could never be approved is refused now, while whoever asks is still there to be told.
  await PLANNERS[reversal.kind](file, reversal);
  stream.record(ReversalRequested, { reversal });
  return { awaitsApproval: true };
}

const { reason } = cardless;
const tender = z.int().min(0).optional();
const MAY_WAIT =
  'Without REVERSE_PAYMENTS, or where the court wants two people, it waits for approval.';

const asking = {
  permission: 'TAKE_PAYMENTS',
  result: z.object({
    awaitsApproval: z
      .boolean()
      .describe('True if nothing has moved yet, because a second person must approve.'),
  }),
  load: loadReceipt,
} as const;

export const voidReceipt = defineCommand({
  ...asking,
  name: 'voidReceipt',
  description: `Reverses a receipt, or one case’s share. From an open till the money is handed back; from a closed one it becomes a refund. ${MAY_WAIT}`,
  input: z.object({
    ...whichReceipt,
    caseId: id.optional().describe('Void only this case’s share.'),
    tender: tender.describe(
      'For a share of a mixed payment: the place, from 0, of the tender that goes back.',
    ),
    reason,
  }),
  decide: (input, file) => ask(file, { ...input, kind: 'VOID' }),
});

export const transferPayment = defineCommand({
  ...asking,
  name: 'transferPayment',
  description: `Moves a receipt’s money from the wrong case or debt to the right one. ${MAY_WAIT}`,
  input: z.object({
    ...whichReceipt,
    caseId: id.describe('The case it is in.'),
    toCaseId: id.describe('The case it belongs to. With `toObligationIds` it may be the same.'),
    toObligationIds: obligationIds.optional().describe('The debts it pays. Absent: by priority.'),
    amountCents: someCents.optional().describe('How much. Absent: all that it paid there.'),
    reason,
  }),
  decide: (input, file) => ask(file, { ...input, kind: 'TRANSFER' }),
});

export const dishonourPayment = defineCommand({
  ...asking,
  name: 'dishonourPayment',
  description: `Records a returned check or a chargeback, reversing it in every case that it paid and adding the court’s fee. ${MAY_WAIT}`,
  input: z.object({
    ...whichReceipt,
    tender: tender.describe(
      'The place, from 0, of the tender that came back. Absent if only one could have.',
    ),
    waiveFee: z
      .boolean()
      .default(false)
      .describe('The bank erred: add no fee, make no demand, and go on taking their checks.'),
    reason,
  }),
  decide: (input, file) => ask(file, { ...input, kind: 'DISHONOUR' }),
});

function waitingOn({ receipt }: ReceiptFile): NonNullable<Receipt['waiting']> {
  const message = 'No reversal of this receipt is waiting.';
  return receipt.waiting ?? refuse('BLOCKED', 'NO_REVERSAL_WAITING', message);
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
    if (waiting.requestedBy === tx.actor.id) {
      const message = 'You asked for this, so someone else must approve it.';
      refuse('FORBIDDEN', 'SECOND_PERSON_REQUIRED', message);
    }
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
  async decide(input, file, tx) {
    const { requestedBy, caseId } = waitingOn(file);
    if (requestedBy !== tx.actor.id) {
      tx.authorise(file.scope, 'REVERSE_PAYMENTS');
      // Only someone who may see the money's cases can judge the request.
      await holdingsOf(file, caseId);
    }
    file.stream.record(ReversalDeclined, input);
    return {};
  },
});
