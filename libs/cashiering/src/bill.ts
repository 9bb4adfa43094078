import { personOf, usualDebtor } from '@courtroll/accounts';
import type { CaseFile } from '@courtroll/cases';
import { placeholderFor } from '@courtroll/citations';
import type { Profile } from '@courtroll/courts';
import { refuse, totalOf, within, type Transaction } from '@courtroll/kernel';
import {
  amountOf,
  cardFeesWithin,
  money,
  plausible,
  UNNAMED,
  type Charged,
  type Person,
} from '@courtroll/ledger';
import { loadParty } from '@courtroll/parties';
import type { Payment } from './payment';
import { caseInCourt, portionsOf, type Portion } from './portions';
import { centsIn, settle, tendersOf, type Settled, type Tender } from './tendering';

export interface Deposit {
  readonly file: CaseFile;
  readonly purpose: 'TRUST' | 'PREPAID';
  readonly cents: number;
}

export interface Sold extends Charged {
  readonly label: string;
}

interface Items {
  readonly portions: readonly Portion[];
  readonly deposits: readonly Deposit[];
  readonly sold: readonly Sold[];
  readonly unappliedCents: number;
}

/** All that a payment is for, priced and set against its tenders, before anything is posted. */
export interface Bill extends Items, Settled {
  readonly payer: Person;
}

async function depositsOf(tx: Transaction, profile: Profile, input: Payment): Promise<Deposit[]> {
  const deposits: Deposit[] = [];
  for (const [at, { caseId, amountCents, inTrust }] of input.deposits.entries()) {
    const file = await caseInCourt(tx, profile, caseId, `deposits.${at}.caseId`);
    deposits.push({ file, cents: amountCents, purpose: inTrust ? 'TRUST' : 'PREPAID' });
  }
  for (const [at, awaited] of input.awaitedCitations.entries()) {
    const file = await within(`awaitedCitations.${at}`, () => placeholderFor(tx, profile, awaited));
    deposits.push({ file, cents: awaited.amountCents, purpose: 'PREPAID' });
  }
  return deposits;
}

function saleOf(profile: Profile, sale: Payment['sales'][number]): Sold {
  const { quantity, amountCents } = sale;
  const fee = profile.require('fees', sale.fee, { field: 'fee' });
  if (fee.assessedOn !== 'COUNTER_SALE') {
    refuse('INVALID', 'WRONG_FEE', `${fee.name} is not sold at the counter.`, 'fee');
  }
  const price = amountOf(fee) * quantity || amountCents;
  if (!price) {
    refuse('INVALID', 'WRONG_PRICE', `${fee.name} has no set price. Give one.`, 'amountCents');
  }
  if (amountCents && amountCents !== price) {
    refuse('INVALID', 'WRONG_PRICE', `The price is ${money(profile, price)}.`, 'amountCents');
  }
  const label = quantity > 1 ? `${fee.name} × ${quantity}` : fee.name;
  return { fee, label, cents: plausible(profile, price, 'amountCents') };
}

async function itemsOf(
  tx: Transaction,
  profile: Profile,
  input: Payment,
  tenders: readonly Tender[],
): Promise<Items> {
  const { unappliedCents } = input;
  const deposits = await depositsOf(tx, profile, input);
  const sales = input.sales.map((sale, at) => within(`sales.${at}`, () => saleOf(profile, sale)));
  if (input.cases.length + deposits.length + sales.length + unappliedCents === 0) {
    refuse('INVALID', 'NOTHING_GIVEN', 'Say what the payment is for.', 'cases');
  }
  const byCard = centsIn(tenders, 'CARD');
  const cardFees = byCard > 0 ? cardFeesWithin(profile, byCard) : [];
  const sold = [...sales, ...cardFees.map((charged) => ({ ...charged, label: charged.fee.name }))];
  const leftForCases = totalOf(tenders) - totalOf([...deposits, ...sold]) - unappliedCents;
  const portions = await portionsOf(tx, profile, input, leftForCases);
  if (portions.length + deposits.length + sales.length + unappliedCents === 0) {
    refuse('INVALID', 'NOT_ENOUGH_TENDERED', 'This pays only the card fee.', 'tenders');
  }
  return { portions, deposits, sold, unappliedCents };
}

/** Whoever owes the first thing that is paid. A vehicle pays nothing. */
function debtorIn({ portions, deposits }: Items): Person | undefined {
  const file = (portions[0] ?? deposits[0])?.file;
  if (!file) return undefined;
  const debtorId = portions[0]?.payables[0]?.debtorId ?? usualDebtor(file);
  const debtor = file.participants.find(({ id }) => id === debtorId);
  return debtor && debtor.standing !== 'VEHICLE' ? personOf(file, debtor) : undefined;
}

async function payerOf(tx: Transaction, input: Payment, bill: Items & Settled): Promise<Person> {
  const { portions, deposits, unappliedCents, overpaidCents, kept } = bill;
  if (input.payer?.partyId) await loadParty(tx, input.payer.partyId, 'payer.partyId');
  const payer: Person | undefined = input.payer ?? debtorIn(bill);
  if (payer) {
    // Their name goes wherever the money does, even where the case is not shown beside it.
    const isNonPublic = [...portions, ...deposits].some(({ file }) => file.case.level !== 'PUBLIC');
    return isNonPublic ? { ...payer, confidential: true } : payer;
  }
  if (deposits.length > 0 || unappliedCents + overpaidCents + centsIn(kept, 'CHEQUE') > 0) {
    const message = 'Name the payer: held money may go back to them, and a check may come back.';
    refuse('INVALID', 'PAYER_REQUIRED', message, 'payer.name');
  }
  return UNNAMED;
}

export async function billOf(tx: Transaction, profile: Profile, input: Payment): Promise<Bill> {
  const tenders = tendersOf(profile, input);
  const items = await itemsOf(tx, profile, input, tenders);
  const { portions, deposits, sold, unappliedCents } = items;
  const dueCents = totalOf([...portions, ...deposits, ...sold]) + unappliedCents;
  const bill = { ...items, ...settle(profile, tenders, dueCents) };
  return { ...bill, payer: await payerOf(tx, input, bill) };
}
