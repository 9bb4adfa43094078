import { balanceOf, holdOn } from '@courtroll/accounts';
import { caseInCourt, loadReceipt } from '@courtroll/cashiering';
import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { identifierKey } from '@courtroll/courts';
import {
  confirmed,
  courtDay,
  defineCommand,
  id,
  reason,
  refuse,
  requireConfirmation,
  totalOf,
  unique,
  within,
} from '@courtroll/kernel';
import {
  bankAccount,
  credit,
  creditFunds,
  debit,
  fundAccount,
  isPayable,
  money,
  move,
  parcelsSlice,
  post,
  type Line,
  type Parcel,
  type Person,
  type Purse,
} from '@courtroll/ledger';
import { z } from 'zod';
import { enterItem, loadBank, whichBank, type BankFile } from './bank';
import {
  isOutstanding,
  issuePayout,
  PayoutAdvanced,
  payoutMethod,
  payoutSlice,
  payoutStep,
  payoutStream,
  type Payout,
} from './payout';

const payable = z
  .object({
    parcelId: id.describe('The sum.'),
    caseId: id.optional().describe('The case that holds it. Give this or `receiptNumber`.'),
    receiptNumber: z
      .int()
      .min(1)
      .optional()
      .describe('The receipt that holds it, for money that is in no case.'),
  })
  .meta({
    title: 'PayableSum',
    description: 'Restitution collected, or a refund, that is to be paid out.',
  });

interface Due {
  readonly purse: Purse;
  readonly file?: CaseFile;
  readonly parcel: Parcel & { readonly payee: Person };
}

async function dueAt(
  { tx, profile }: BankFile,
  { parcelId, caseId, receiptNumber = 0 }: z.output<typeof payable>,
): Promise<Due> {
  const file = caseId ? await caseInCourt(tx, profile, caseId) : undefined;
  const purse = file ?? (await loadReceipt({ court: profile.code, receiptNumber }, tx));
  const parcel = purse.stream
    .state(parcelsSlice)
    .find((one) => one.id === parcelId && isPayable(one));
  if (!parcel?.payee)
    refuse(
      'STALE',
      'NO_LONGER_PAYABLE',
      'One of these sums has been paid out or moved. Look at the list again.',
      'parcelId',
    );
  if (parcel.payee.confidential) tx.authorise(file?.scope ?? profile.scope, 'VIEW_NON_PUBLIC');
  const hold = holdOn(purse.stream, parcel, profile.today);
  if (hold)
    refuse(
      'BLOCKED',
      'PAYOUT_IS_HELD',
      `${file?.case.number ?? `Receipt ${receiptNumber}`}: ${hold}`,
      'parcelId',
    );
  return { purse, file, parcel: { ...parcel, payee: parcel.payee } };
}

const payeeKey = ({ parcel: { payee } }: Due): string =>
  payee.partyId ?? `${identifierKey(payee.name)}/${identifierKey(payee.address ?? '')}`;

export const payOut = defineCommand({
  name: 'payOut',
  description: 'Pays restitution and refunds, with one itemized check or transfer for each payee.',
  permission: 'PAY_OUT',
  input: z.object({
    ...whichBank,
    method: payoutMethod.default('CHEQUE').describe('How.'),
    sums: z.array(payable).min(1, 'needs at least one sum').max(500).describe('What to pay.'),
    confirmed,
  }),
  result: z.object({ payoutIds: z.array(id).describe('The checks or transfers.') }),
  load: loadBank,
  async decide({ sums, method, confirmed: isConfirmed }, bank) {
    if (unique(sums.map(({ parcelId }) => parcelId)).length < sums.length)
      refuse('INVALID', 'LISTED_TWICE', 'A sum is listed twice.', 'sums');
    const dues: Due[] = [];
    for (const [at, sum] of sums.entries())
      dues.push(await within(`sums.${at}`, () => dueAt(bank, sum)));
    const owing = dues.flatMap(({ file, parcel }) =>
      file && parcel.purpose === 'REFUND' && balanceOf(file) > 0 ? file.case.number : [],
    );
    if (owing.length > 0)
      requireConfirmation(
        isConfirmed,
        'REFUND_WHILE_OWING',
        `Money is still owing in ${unique(owing).join(', ')}, and could be paid from the refund.`,
      );
    const payoutIds: string[] = [];
    for (const key of unique(dues.map(payeeKey))) {
      const theirs = dues.filter((due) => payeeKey(due) === key);
      const items = theirs.map(({ file, parcel: { cents, purpose, receiptNumber } }) => ({
        ...{ cents, receiptNumber, caseId: file?.id },
        label: purpose === 'REFUND' ? 'Refund' : 'Restitution',
      }));
      const payoutId = await issuePayout(bank, {
        method,
        items,
        cents: totalOf(items),
        payee: (theirs[0] as Due).parcel.payee,
      });
      for (const [at, { purse, file, parcel }] of theirs.entries()) {
        const against = [credit(bankAccount(bank.account.code), parcel.cents)];
        move(purse, {
          movement: 'PAYOUT',
          on: bank.profile.today,
          take: [parcel],
          put: [{ ...parcel, payoutId }],
          against,
        });
        file?.docket({
          code: 'PAID_OUT',
          title: `${items[at]?.label} paid out`,
          text: `${money(bank.profile, parcel.cents)}.`,
          financial: true,
        });
      }
      payoutIds.push(payoutId);
    }
    return { payoutIds };
  },
});

/** Puts what a cancelled payout was for back where it waited. Returns the lines still to post. */
async function restore(
  bank: BankFile,
  payoutId: string,
  { items, cents }: Payout,
  why: string,
): Promise<Line[]> {
  const { tx, profile, account } = bank;
  let restored = 0;
  for (const { caseId, receiptNumber = 0 } of items) {
    const purse = caseId
      ? await caseOnRecord(tx, caseId)
      : await loadReceipt({ court: profile.code, receiptNumber }, tx);
    const take = purse.stream.state(parcelsSlice).filter((parcel) => parcel.payoutId === payoutId);
    const put = take.map((parcel) => ({ ...parcel, payoutId: undefined }));
    move(purse, {
      movement: 'PAYOUT_CANCELLED',
      on: profile.today,
      reason: why,
      take,
      put,
      against: [debit(bankAccount(account.code), totalOf(take))],
    });
    restored += totalOf(take);
  }
  // The rest was dishonored after it was paid out, and stopping the check recovers it.
  return [
    debit(bankAccount(account.code), cents - restored),
    credit('RECOVERABLE', cents - restored),
  ];
}

export const markPayout = defineCommand({
  name: 'markPayout',
  description:
    'Records that a check was mailed or came back, or stops or voids it so that its money is payable again.',
  permission: 'PAY_OUT',
  input: z.object({
    payoutId: id.describe('The check or transfer.'),
    step: payoutStep.describe('Anything but CLEARED, which reconciling records.'),
    on: courtDay.optional().describe('When it was mailed or came back. Absent: today.'),
    reason: reason.optional().describe('Needed to stop or void.'),
  }),
  result: z.object({}),
  async load({ payoutId }, tx) {
    const stream = await tx.read(payoutStream(payoutId));
    const payout =
      stream.state(payoutSlice) ??
      refuse('NOT_FOUND', 'UNKNOWN_PAYOUT', 'There is no such check or transfer.', 'payoutId');
    return { scope: { court: payout.court }, stream, payout, bank: await loadBank(payout, tx) };
  },
  async decide({ payoutId, step, on: given, reason: why }, { stream, payout, bank }, tx) {
    const { today, code: court } = bank.profile;
    if (step === 'CLEARED')
      refuse('INVALID', 'WRONG_STEP', 'A check clears by reconciling the bank statement.', 'step');
    if (!isOutstanding(payout))
      refuse('BLOCKED', 'NOT_OUTSTANDING', 'It has already cleared, or been stopped or voided.');
    if (step === 'MAILED' || step === 'RETURNED') {
      const on = bank.profile.pastDay(given, 'on');
      if (on < payout.issuedOn)
        refuse('INVALID', 'DATE_OUT_OF_ORDER', `It was only issued on ${payout.issuedOn}.`, 'on');
      stream.record(PayoutAdvanced, { step, on, reason: why, ...post(today, []) });
      return {};
    }
    if (!why) refuse('INVALID', 'REASON_REQUIRED', 'Say why.', 'reason');
    const { remits, cents, chequeNumber } = payout;
    const lines = remits
      ? [debit(bankAccount(payout.bank), cents), credit(fundAccount(remits.fund), cents)]
      : await restore(bank, payoutId, payout, why);
    stream.record(PayoutAdvanced, { step, on: today, reason: why, ...post(today, lines) });
    if (remits) await creditFunds(tx, court, post(today, lines));
    enterItem(bank, { kind: 'CANCELLED_PAYOUT', cents, chequeNumber, cancels: payoutId });
    return {};
  },
});
