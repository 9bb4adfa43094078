import {
  accountSlice,
  applyPrepaid,
  balanceOf,
  nextDueOn,
  payDebts,
  usualDebtor,
} from '@courtroll/accounts';
import type { CaseFile } from '@courtroll/cases';
import { CITATION_NUMBER, placeholderFor } from '@courtroll/citations';
import { courtCode, identifierKey, loadProfile, type Profile } from '@courtroll/courts';
import {
  cents,
  defineCommand,
  refuse,
  requireConfirmation,
  sumOf,
  totalOf,
  unique,
  within,
  type CourtDay,
  type Transaction,
} from '@courtroll/kernel';
import {
  amountOf,
  booksOf,
  debit,
  feesOn,
  money,
  move,
  refuseCardNumbers,
  repurposed,
  requireOpenPeriod,
  restateBooks,
  rulesOf,
  sharesOf,
  type Person,
  type Sum,
} from '@courtroll/ledger';
import { loadParty } from '@courtroll/parties';
import { planOnRecord, progressIn, shortenPlan } from '@courtroll/plans';
import { z } from 'zod';
import { refuseIfBarred } from './cheque-bars';
import { payment, type Payment } from './payment';
import { caseInCourt, portionsOf, salesOf, warningsOn, type Portion, type Sold } from './pricing';
import { ReceiptIssued, receiptNumber, receiptStream, type PrintedLine } from './receipt';
import { settle, tendersOf, type Tender } from './tendering';
import { TillTook } from './till';
import { workingTill } from './tilling';

interface Deposit {
  readonly file: CaseFile;
  readonly purpose: 'TRUST' | 'PREPAID';
  readonly cents: number;
}

/** All that a payment is for, priced and checked, before anything is posted. */
interface Bill {
  readonly portions: readonly Portion[];
  readonly deposits: readonly Deposit[];
  readonly sold: readonly Sold[];
  readonly dueCents: number;
}

async function billOf(
  tx: Transaction,
  profile: Profile,
  input: Payment,
  tenders: readonly Tender[],
): Promise<Bill> {
  const deposits: Deposit[] = [];
  for (const [at, { caseId, amountCents, inTrust }] of input.deposits.entries()) {
    const file = await caseInCourt(tx, profile, caseId, `deposits.${at}.caseId`);
    deposits.push({ file, cents: amountCents, purpose: inTrust ? 'TRUST' : 'PREPAID' });
  }
  for (const [at, awaited] of input.awaitedCitations.entries()) {
    const file = await within(`awaitedCitations.${at}`, () => placeholderFor(tx, profile, awaited));
    deposits.push({ file, cents: awaited.amountCents, purpose: 'PREPAID' });
  }
  const byCard = totalOf(tenders.filter(({ kind }) => kind === 'CARD'));
  // The fee is charged on top, so it is worked out on the part of the card's amount that is not fee.
  const cardFees = (byCard > 0 ? feesOn(profile, 'CARD_PAYMENT', profile.today) : []).map((fee) => {
    const base = Math.round((byCard - (fee.amountCents ?? 0)) / (1 + (fee.percent ?? 0) / 100));
    return { fee, label: fee.name, cents: amountOf(fee, Math.max(0, base)) };
  });
  const sold = [...salesOf(profile, input), ...cardFees].filter((sale) => sale.cents > 0);
  const fixedCents = totalOf([...deposits, ...sold]) + input.unappliedCents;
  const portions = await portionsOf(tx, profile, input, totalOf(tenders) - fixedCents);
  const dueCents = fixedCents + totalOf(portions);
  if (dueCents === totalOf(cardFees))
    refuse('INVALID', 'NOTHING_GIVEN', 'Say what the payment is for.', 'cases');
  return { portions, deposits, sold, dueCents };
}

async function payerOf(
  tx: Transaction,
  { payer, unappliedCents }: Payment,
  { portions, deposits }: Bill,
): Promise<Person> {
  if (payer?.partyId) await loadParty(tx, payer.partyId, 'payer.partyId');
  if (payer) return payer;
  const [first] = [...portions, ...deposits];
  const debtorId =
    first &&
    usualDebtor(
      first.file,
      portions[0]?.payables[0]?.through ? undefined : portions[0]?.payables[0]?.debt.debtorId,
    );
  const debtor = first?.file.participants.find(
    ({ id, standing }) => id === debtorId && standing !== 'VEHICLE',
  );
  if (debtor)
    return {
      name: debtor.name,
      partyId: debtor.partyId,
      confidential: debtor.confidential || undefined,
    };
  if (deposits.length > 0 || unappliedCents > 0) {
    refuse(
      'INVALID',
      'PAYER_REQUIRED',
      'Name the payer: money that is held may have to go back to them.',
      'payer.name',
    );
  }
  return { name: 'Not given' };
}

async function checkCheques(
  tx: Transaction,
  profile: Profile,
  tenders: readonly Tender[],
  payer: Person,
  { portions }: Bill,
): Promise<void> {
  const at = tenders.findIndex(({ kind }) => kind === 'CHEQUE');
  if (at < 0) return;
  await refuseIfBarred(tx, profile, payer, `tenders.${at}.tender`);
  if (
    rulesOf(profile).noChequesForRestitution &&
    portions.some(({ payables }) => payables.some(({ debt }) => debt.payee))
  ) {
    refuse(
      'BLOCKED',
      'NO_CHEQUES_FOR_RESTITUTION',
      'This court takes no personal checks toward restitution.',
      `tenders.${at}.tender`,
    );
  }
}

async function lineFor(file: CaseFile, label: string, paidCents: number): Promise<PrintedLine> {
  const [plan] = file.state(accountSlice).plans;
  const instalment =
    plan && progressIn(await planOnRecord(file.tx, plan.planId), file.profile.today).next;
  const citation = file.case.identifiers.find(({ type }) => type === CITATION_NUMBER)?.value;
  const standing = {
    balanceCents: balanceOf(file),
    nextDueOn: instalment?.dueOn ?? nextDueOn(file),
  };
  return {
    label,
    cents: paidCents,
    caseId: file.id,
    caseNumber: file.case.number,
    citation,
    ...standing,
  };
}

async function postToCases(
  sum: Sum,
  on: CourtDay,
  input: Payment,
  { portions, deposits }: Bill,
): Promise<PrintedLine[]> {
  const docket = (file: CaseFile, title: string, paidCents: number): unknown =>
    file.docket({
      code: 'PAYMENT',
      title,
      text: `${money(file.profile, paidCents)}, receipt ${sum.receiptNumber}.`,
      financial: true,
    });
  for (const { file, chosen, cents: paidCents } of portions) {
    await payDebts(file, { ...sum, cents: paidCents }, chosen, {
      movement: 'RECEIPT',
      on,
      from: 'TILLS',
      reason: input.note,
    });
    // Installments would bury the register, so only the one that pays a case off is docketed.
    if (file.state(accountSlice).plans.length === 0 || balanceOf(file) === 0)
      docket(file, 'Payment', paidCents);
  }
  for (const { file, purpose, cents: heldCents } of deposits) {
    move(file, {
      movement: 'RECEIPT',
      on,
      put: [repurposed(sum, purpose, heldCents)],
      against: [debit('TILLS', heldCents)],
    });
    docket(file, purpose === 'TRUST' ? 'Deposit in trust' : 'Prepayment', heldCents);
    await applyPrepaid(file);
  }
  const planIds = input.shortensPlan
    ? portions.flatMap(({ file }) => file.state(accountSlice).plans.map(({ planId }) => planId))
    : [];
  for (const planId of unique(planIds))
    shortenPlan(await planOnRecord((portions[0] as Portion).file.tx, planId), on);
  return Promise.all([
    ...portions.map(({ file, cents: paidCents }) => lineFor(file, 'Payment', paidCents)),
    ...deposits.map(({ file, purpose, cents: heldCents }) =>
      lineFor(file, purpose === 'TRUST' ? 'Held in trust' : 'Prepayment', heldCents),
    ),
  ]);
}

/** Money that belongs to no case stays on the receipt itself. */
function outsideCases(
  sum: Sum,
  sold: readonly Sold[],
  others: { unappliedCents: number; overpaidCents: number },
): (Sum & PrintedLine)[] {
  return [
    ...sold.map(({ fee, label, cents: price }) => ({
      label,
      ...repurposed(sum, 'EARNED', price),
      fee: fee.code,
      shares: sharesOf(fee, price),
    })),
    { label: 'Not yet assigned', ...repurposed(sum, 'UNAPPLIED', others.unappliedCents) },
    { label: 'Overpayment, to be refunded', ...repurposed(sum, 'REFUND', others.overpaidCents) },
  ].filter((part) => part.cents > 0);
}

async function dayReceived(
  tx: Transaction,
  profile: Profile,
  { receivedOn, manualNumber }: Payment,
): Promise<CourtDay> {
  const day = profile.pastDay(receivedOn, 'receivedOn');
  if (receivedOn) requireOpenPeriod(await booksOf(tx, profile.code), day, 'receivedOn');
  if (
    manualNumber &&
    !(await tx.claim('manual-receipt', profile.code, identifierKey(manualNumber)))
  ) {
    refuse(
      'DUPLICATE',
      'MANUAL_RECEIPT_ENTERED',
      `Handwritten receipt ${manualNumber} has already been entered.`,
      'manualNumber',
    );
  }
  return day;
}

const issued = z.object({
  receiptNumber,
  totalCents: cents.describe('What the court kept.'),
  changeCents: cents.describe('The change to give.'),
});

async function receive(
  tx: Transaction,
  profile: Profile,
  input: Payment,
): Promise<z.output<typeof issued>> {
  refuseCardNumbers(input);
  const { id: tillId, till, stream: tillLog } = await workingTill(tx, profile);
  const receivedOn = await dayReceived(tx, profile, input);
  const tenders = tendersOf(profile, input);
  const bill = await billOf(tx, profile, input, tenders);
  const { kept, changeCents, overpaidCents } = settle(profile, tenders, bill.dueCents);
  const payer = await payerOf(tx, input, bill);
  await checkCheques(tx, profile, kept, payer, bill);
  const isLargeCash =
    totalOf(kept.filter(({ kind }) => kind === 'CASH')) >=
    (rulesOf(profile).largeCashCents ?? Infinity);
  const warnings = unique([
    ...(await Promise.all(bill.portions.map(warningsOn))).flat(),
    ...(isLargeCash
      ? ['Cash of this amount must be reported. Have the payer complete the tax form.']
      : []),
    ...(overpaidCents > 0
      ? [
          `This is ${money(profile, overpaidCents)} more than is owed. It will be refunded to ${payer.name}.`,
        ]
      : []),
  ]);
  if (warnings.length > 0)
    requireConfirmation(input.confirmed, 'PAYMENT_NEEDS_A_LOOK', warnings.join(' '));

  const { lastReceipt: number } = await restateBooks(tx, profile.code, ({ lastReceipt }) => ({
    lastReceipt: lastReceipt + 1,
  }));
  const clearsOn =
    kept
      .map((tender) => tender.clearsOn)
      .sort()
      .at(-1) ?? receivedOn;
  const sum: Sum = {
    cents: 0,
    purpose: 'UNAPPLIED',
    shares: [],
    receiptNumber: number,
    receivedOn,
    clearsOn,
    payer,
  };
  const on = input.receivedOn ?? till.businessOn;
  const stream = await tx.read(receiptStream(profile.code, number));
  const toCases = await postToCases(sum, on, input, bill);
  const toReceipt = outsideCases(sum, bill.sold, { ...input, overpaidCents });

  const totalCents = sumOf(kept, (tender) => tender.cents);
  stream.record(
    ReceiptIssued,
    {
      ...{ ...input, number, tillId, receivedOn, payer, totalCents, changeCents, isLargeCash },
      ...{
        cashierId: till.cashierId,
        businessOn: till.businessOn,
        courtName: profile.settings.name,
      },
      tenders: kept,
      references: input.tenders.map(({ reference = '' }) => reference),
      printed: [...toCases, ...toReceipt],
      caseIds: unique(toCases.flatMap(({ caseId }) => caseId ?? [])),
    },
    { effectiveOn: on },
  );
  move(
    { tx, stream },
    { movement: 'RECEIPT', on, put: toReceipt, against: [debit('TILLS', totalOf(toReceipt))] },
  );
  tillLog.record(TillTook, {
    takings: kept.map((tender) => ({ ...tender, receiptNumber: number })),
  });
  return { receiptNumber: number, totalCents, changeCents };
}

export const takePayment = defineCommand({
  name: 'takePayment',
  description: 'Takes one payment into the caller’s till and gives it the next receipt number.',
  permission: 'TAKE_PAYMENTS',
  input: z.object({ court: courtCode, ...payment.shape }),
  result: issued,
  load: ({ court }, tx) => loadProfile(tx, court),
  decide: (input, profile, tx) => receive(tx, profile, input),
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
    const receiptNumbers: number[] = [];
    for (const [at, one] of payments.entries())
      receiptNumbers.push(
        (await within(`payments.${at}`, () => receive(tx, profile, one))).receiptNumber,
      );
    return { receiptNumbers };
  },
});
