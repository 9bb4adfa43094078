import { courtCode, identifierKey, loadProfile, type Profile } from '@courtroll/courts';
import {
  addDays,
  addMonths,
  cents,
  defineCommand,
  inRow,
  latest,
  refuse,
  totalOf,
  unique,
  type CourtDay,
  type Transaction,
} from '@courtroll/kernel';
import { booksOf, requireOpenPeriod, restateBooks } from '@courtroll/ledger';
import { z } from 'zod';
import { billOf, type Bill } from './bill';
import { checkAtCounter, isLargeCash } from './counter-rules';
import { payment, type Payment } from './payment';
import { outsideCases, postToCases, postToReceipt, type Received } from './posting';
import { ReceiptIssued, receiptNumber, receiptStream } from './receipt';
import { TillTook } from './till';
import { workingTill, type TillFile } from './till-file';

/** Mail and handwritten receipts are entered late, but never into a closed month and never twice. */
async function checkLateEntry(tx: Transaction, profile: Profile, input: Payment): Promise<void> {
  const { receivedOn, manualNumber } = input;
  if (receivedOn) {
    profile.pastDay(receivedOn, 'receivedOn');
    requireOpenPeriod(await booksOf(tx, profile.code), receivedOn, 'receivedOn');
    // Until a court has closed a month, nothing else would catch a slip in the year.
    if (receivedOn <= addMonths(profile.today, -12)) {
      refuse(
        'INVALID',
        'DATE_TOO_EARLY',
        'It is a year ago or more. Check the year.',
        'receivedOn',
      );
    }
  }
  if (
    manualNumber &&
    !(await tx.claim('manual-receipt', profile.code, identifierKey(manualNumber)))
  ) {
    const message = `Handwritten receipt ${manualNumber} has already been entered.`;
    refuse('DUPLICATE', 'MANUAL_RECEIPT_ENTERED', message, 'manualNumber');
  }
}

/** Takes the next receipt number. All of a receipt's money clears when its slowest tender does. */
async function numbered(
  tx: Transaction,
  profile: Profile,
  { kept, payer }: Bill,
  on: CourtDay,
): Promise<Received> {
  const { lastReceipt } = await restateBooks(tx, profile.code, (books) => ({
    lastReceipt: books.lastReceipt + 1,
  }));
  const clearingDays = Math.max(...kept.map((tender) => tender.clearingDays));
  return {
    cents: totalOf(kept),
    purpose: 'UNAPPLIED',
    shares: [],
    receiptNumber: lastReceipt,
    receivedOn: on,
    clearsOn: addDays(latest(on, profile.today), clearingDays),
    payer,
  };
}

const issued = z.object({
  receiptNumber,
  totalCents: cents.describe('What the court kept.'),
  changeCents: cents.describe('The change to give.'),
});

/** `warning` is one of the caller's own, to be confirmed together with those of the counter. */
export async function receive(
  tx: Transaction,
  { id: tillId, till, stream: tillLog, profile }: TillFile,
  input: Payment,
  warning = '',
): Promise<z.output<typeof issued>> {
  await checkLateEntry(tx, profile, input);
  const bill = await billOf(tx, profile, input);
  await checkAtCounter(tx, profile, bill, input.confirmed, warning);

  const { kept, changeCents, payer } = bill;
  const { cashierId, businessOn } = till;
  // Today's date is no earlier day: after a close-out, that money too is the next day's.
  const earlierOn = input.receivedOn === profile.today ? undefined : input.receivedOn;
  const received = await numbered(tx, profile, bill, earlierOn ?? businessOn);
  const { receiptNumber: number, cents: totalCents } = received;
  const inCases = await postToCases(received, bill, input);
  const onReceipt = outsideCases(received, bill);
  const receipt = {
    number,
    tillId,
    cashierId,
    businessOn,
    receivedOn: earlierOn ?? profile.today,
    channel: input.channel,
    tenders: kept,
    references: input.tenders.map(({ reference = '' }) => reference),
    totalCents,
    changeCents,
    isLargeCash: isLargeCash(profile, bill),
    payer,
    printed: [...inCases, ...onReceipt],
    courtName: profile.settings.name,
    manualNumber: input.manualNumber,
    note: input.note,
    caseIds: unique(inCases.flatMap(({ caseId }) => caseId ?? [])),
  };
  const stream = await tx.read(receiptStream(profile.code, number));
  stream.record(ReceiptIssued, receipt, { effectiveOn: received.receivedOn });
  postToReceipt({ tx, stream, profile }, received, onReceipt);
  tillLog.record(TillTook, { takings: kept.map((one) => ({ ...one, receiptNumber: number })) });
  return { receiptNumber: number, totalCents, changeCents };
}

export const takePayment = defineCommand({
  name: 'takePayment',
  description: 'Takes one payment into the caller’s till and gives it the next receipt number.',
  permission: 'TAKE_PAYMENTS',
  input: z.object({ court: courtCode, ...payment.shape }),
  result: issued,
  load: ({ court }, tx) => loadProfile(tx, court),
  decide: async (input, profile, tx) => receive(tx, await workingTill(tx, profile), input),
});

export const takePayments = defineCommand({
  name: 'takePayments',
  description:
    'Takes a batch of mailed or handwritten payments, each with its own receipt, all or none.',
  permission: 'TAKE_PAYMENTS',
  input: z.object({
    court: courtCode,
    payments: z
      .array(payment)
      .min(1, 'needs at least one payment')
      .max(100)
      .describe('The payments, in order.'),
  }),
  result: z.object({
    receiptNumbers: z.array(z.int()).describe('Their receipts, in the same order.'),
  }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide({ payments }, profile, tx) {
    const till = await workingTill(tx, profile);
    const receiptNumbers: number[] = [];
    for (const [at, one] of payments.entries()) {
      const receipt = await inRow(`payments.${at}`, () => receive(tx, till, one));
      receiptNumbers.push(receipt.receiptNumber);
    }
    return { receiptNumbers };
  },
});
