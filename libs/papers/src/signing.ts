import { defineCaseCommand, defineCaseTimer, happenedOn, type CaseFile } from '@courtroll/cases';
import { scopeOfDocument } from '@courtroll/documents';
import {
  addDays,
  code,
  id,
  is,
  line,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  startOfDay,
} from '@courtroll/kernel';
import { accountSlice, userStream } from '@courtroll/users';
import { z } from 'zod';
import { FormAcknowledged, OrderDeclined, OrderRevised } from './events';
import { enterOrder, waitingOrders, withdrawOrders } from './orders';
import { ordersSlice, type Order } from './papers';
import { wordingInput } from './vocabulary';

const paperId = id.describe('The order or form.');
const whichOrder = { paperId, seenRevision };
const entry = z.int().describe('The number of its docket entry.');

export const wordingsInput = z
  .array(wordingInput)
  .refine(
    (all) => ['ENGLISH', 'ENGLISH,SPANISH'].includes(all.map((one) => one.language).join()),
    'must be the English wording, and then the Spanish if there is one',
  );

/** A judge signs the words that they read, so any revision since then refuses the form. */
function waitingOrder(file: CaseFile, input: { paperId: string; seenRevision?: number }): Order {
  const order = file.state(ordersSlice).find((one) => one.paperId === input.paperId);
  if (!order || !file.tx.sees(scopeOfDocument(file.scope, order.level)))
    refuse('NOT_FOUND', 'UNKNOWN_ORDER', 'This case has no such order.', 'paperId');
  if (order.status !== 'WAITING')
    refuse('BLOCKED', 'ORDER_IS_NOT_WAITING', `This was already ${order.status.toLowerCase()}.`);
  refuseIfStale(
    file.stream,
    input.seenRevision,
    'its wording',
    (event) => is(event, OrderRevised) && event.data.paperId === order.paperId,
  );
  return order;
}

async function nameOfActor({ tx }: CaseFile): Promise<string> {
  const account = (await tx.read(userStream(tx.actor.id))).state(accountSlice);
  return account?.name ?? tx.actor.id;
}

export const signOrder = defineCaseCommand({
  name: 'signOrder',
  description: 'Signs a draft electronically, in the caller’s name, and dockets and issues it.',
  permission: 'SIGN_ORDERS',
  evenIfClosed: true,
  input: whichOrder,
  result: { entry },
  async decide(input, file) {
    const order = waitingOrder(file, input);
    const signing = { on: file.profile.today, signer: await nameOfActor(file), judge: order.judge };
    return { entry: await enterOrder(file, order, { ...signing, method: 'ELECTRONIC' }) };
  },
});

export const recordOrderSigned = defineCaseCommand({
  name: 'recordOrderSigned',
  description: 'Records that a judge signed a draft on paper, and dockets and issues it.',
  permission: 'RECORD_OUTCOMES',
  evenIfClosed: true,
  input: { ...whichOrder, judge: code.describe('The judge who signed.'), on: happenedOn },
  result: { entry },
  async decide(input, file) {
    const order = waitingOrder(file, input);
    // Otherwise a clerk could issue a warrant by saying that it was signed.
    if (order.purpose === 'WARRANT') file.tx.authorise(file.scope, 'ISSUE_WARRANTS');
    const on = file.day(input.on);
    if (on < order.on)
      refuse('INVALID', 'SIGNED_BEFORE_DRAFTED', `It was only drafted on ${order.on}.`, 'on');
    const { code: judge, name: signer } = file.code('judges', input.judge, 'judge', on);
    return { entry: await enterOrder(file, order, { method: 'PAPER', on, signer, judge }) };
  },
});

export const declineOrder = defineCaseCommand({
  name: 'declineOrder',
  description: 'Declines to sign a draft. It is kept, and is not docketed.',
  permission: 'SIGN_ORDERS',
  evenIfClosed: true,
  input: { ...whichOrder, reason },
  decide(input, file) {
    const order = waitingOrder(file, input);
    file.record(OrderDeclined, { ...order, on: file.profile.today, reason: input.reason });
  },
});

export const reviseOrder = defineCaseCommand({
  name: 'reviseOrder',
  description: 'Replaces the words of a draft.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: { ...whichOrder, wordings: wordingsInput.describe('All that it is to say.') },
  decide(input, file) {
    waitingOrder(file, input);
    file.record(OrderRevised, input);
  },
});

export const withdrawOrder = defineCaseCommand({
  name: 'withdrawOrder',
  description: 'Takes back a draft that no judge has acted on.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: { ...whichOrder, reason },
  decide: (input, file) =>
    withdrawOrders(file, { paperId: waitingOrder(file, input).paperId }, input.reason),
});

export const acknowledgeForm = defineCaseCommand({
  name: 'acknowledgeForm',
  description: 'Records the name that a defendant typed, before the clerk, to sign a draft form.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: { ...whichOrder, name: line(200).describe('The name as they typed it.') },
  decide(input, file) {
    waitingOrder(file, input);
    file.record(FormAcknowledged, { ...input, on: file.profile.today });
  },
});

export const fileUnsignedForm = defineCaseCommand({
  name: 'fileUnsignedForm',
  description: 'Files and issues a form that was still unsigned when its day ended.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  internal: true,
  input: { paperId },
  async decide(input, file) {
    const order = waitingOrder(file, input);
    await enterOrder(file, order, { method: 'UNSIGNED', on: order.on });
  },
});

export const unsignedFormsAreFiled = defineCaseTimer({
  name: 'unsigned-forms',
  command: fileUnsignedForm,
  tasks: (file) =>
    waitingOrders(file)
      .filter(({ filedUnsigned }) => filedUnsigned)
      .map((order) => ({
        key: order.paperId,
        at: startOfDay(addDays(order.on, 1), file.profile.settings.timeZone),
        input: { paperId: order.paperId },
      })),
});
