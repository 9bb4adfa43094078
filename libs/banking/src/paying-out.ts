import { balanceOf, docketMoney, holdOn } from '@courtroll/accounts';
import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { caseInCourt, holdOnReceipt, loadReceipt } from '@courtroll/cashiering';
import { identifierKey } from '@courtroll/courts';
import {
  confirmed,
  defineCommand,
  grouped,
  id,
  refuse,
  requireConfirmation,
  totalOf,
  unique,
  within,
  type NonEmpty,
} from '@courtroll/kernel';
import {
  bankAccount,
  credit,
  isPayable,
  move,
  parcelsSlice,
  type Parcel,
  type Person,
  type Purse,
} from '@courtroll/ledger';
import { z } from 'zod';
import { loadBank, whichBank, type BankFile } from './bank';
import { issuePayout, payoutMethod, type Payout } from './payout';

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
  readonly parcel: Parcel;
  readonly payee: Person;
}

/** Gives no reason, because the co-debtor's case may be one that the caller cannot see. */
const CO_DEBTOR_HOLD = 'It is held in the case of the co-debtor who paid it.';

async function dueAt(
  { tx, profile }: BankFile,
  { parcelId, caseId, receiptNumber = 0 }: z.output<typeof payable>,
): Promise<Due> {
  const file = caseId ? await caseInCourt(tx, profile, caseId) : undefined;
  const purse = file ?? (await loadReceipt({ court: profile.code, receiptNumber }, tx));
  const parcel = purse.stream.state(parcelsSlice).find((one) => one.id === parcelId);
  if (!parcel?.payee || !isPayable(parcel)) {
    const message = 'One of these sums has been paid out or moved. Look at the list again.';
    refuse('STALE', 'NO_LONGER_PAYABLE', message, 'parcelId');
  }
  if (parcel.payee.confidential) tx.authorise(file?.scope ?? profile.scope, 'VIEW_NON_PUBLIC');
  // What a co-debtor paid is held by their own appeal, as well as by one in the case that counts it.
  const paidIn = parcel.through && (await caseOnRecord(tx, parcel.through.caseId));
  const hold =
    holdOn(purse.stream, parcel, profile.today) ??
    (await holdOnReceipt(tx, profile.code, parcel)) ??
    (paidIn && holdOn(paidIn, parcel, profile.today) && CO_DEBTOR_HOLD);
  if (hold) {
    const place = file?.case.number ?? `Receipt ${receiptNumber}`;
    refuse('BLOCKED', 'PAYOUT_IS_HELD', `${place}: ${hold}`, 'parcelId');
  }
  return { purse, file, parcel, payee: parcel.payee };
}

function warnIfOwing(dues: readonly Due[], isConfirmed: boolean): void {
  const owing = dues.flatMap(({ file, parcel }) =>
    file && parcel.purpose === 'REFUND' && balanceOf(file) > 0 ? file.case.number : [],
  );
  if (owing.length === 0) return;
  const warning = `Money is still owing in ${unique(owing).join(', ')}, and could be paid from the refund.`;
  requireConfirmation(isConfirmed, 'REFUND_WHILE_OWING', warning);
}

const payeeKey = ({ payee: { partyId, name, address = '' } }: Due): string =>
  partyId ?? `${identifierKey(name)}/${identifierKey(address)}`;

const labelOf = ({ purpose }: Parcel): string => (purpose === 'REFUND' ? 'Refund' : 'Restitution');

async function payOne(
  bank: BankFile,
  dues: NonEmpty<Due>,
  method: Payout['method'],
): Promise<string> {
  const items = dues.map(({ file, parcel }) => ({
    cents: parcel.cents,
    label: labelOf(parcel),
    caseId: file?.id,
    receiptNumber: parcel.receiptNumber,
  }));
  const { payee } = dues.find((due) => due.payee.confidential) ?? dues[0];
  const payoutId = await issuePayout(bank, { method, items, cents: totalOf(items), payee });
  for (const { purse, file, parcel } of dues) {
    const { cents } = parcel;
    const against = [credit(bankAccount(bank.account.code), cents)];
    move(purse, { movement: 'PAYOUT', take: [parcel], put: [{ ...parcel, payoutId }], against });
    if (file) docketMoney(file, { code: 'PAID_OUT', title: `${labelOf(parcel)} paid out`, cents });
  }
  return payoutId;
}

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
  async decide({ sums, method, ...input }, bank) {
    if (unique(sums.map(({ parcelId }) => parcelId)).length < sums.length) {
      refuse('INVALID', 'LISTED_TWICE', 'A sum is listed twice.', 'sums');
    }
    const dues: Due[] = [];
    for (const [at, sum] of sums.entries())
      dues.push(await within(`sums.${at}`, () => dueAt(bank, sum)));
    warnIfOwing(dues, input.confirmed);
    const payoutIds: string[] = [];
    for (const theirs of grouped(dues, payeeKey))
      payoutIds.push(await payOne(bank, theirs, method));
    return { payoutIds };
  },
});
