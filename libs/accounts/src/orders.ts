import { isStruck, registerSlice, type CaseFile } from '@courtroll/cases';
import {
  chargesSlice,
  currentVersion,
  dispositionOf,
  inForce,
  liveCharges,
  sentencesInForce,
  type Charge,
} from '@courtroll/charges';
import type { FeeTrigger, Outcome } from '@courtroll/courts';
import { joined, type CourtDay } from '@courtroll/kernel';
import { accountSlice } from './account';
import { debtsOf } from './balances';
import type { Item } from './debts';
import { repricingOf, type Repricing } from './repricing';
import {
  countsOf,
  dueAfter,
  itemsAtSetFees,
  itemsOf,
  scheduledFine,
  type MoneyTerm,
} from './schedule';

/**
 * Something in the case that orders money. Its `basis` comes from the case alone, and its debts
 * are worked out only when that changes, so a later change of tables alters no assessment.
 */
export interface StandingOrder {
  readonly source: string;
  readonly basis: string;
  items(): Item[];
}

export const countSource = (chargeId: string): string => `count/${chargeId}`;
export const entrySource = (number: number): string => `entry/${number}`;
export const OPENING_BALANCE = 'conversion';

/** The one basis that an entry has. */
export const FILED = 'filed';

const LIABLE: readonly Outcome[] = ['CONVICTED', 'WITHHELD', 'BAIL_FORFEITED'];

/** Where one count stands, as far as money goes. */
interface Count {
  readonly charge: Charge;
  readonly sentence?: { entry: number; on: CourtDay; terms: readonly MoneyTerm[] };
  /** When the defendant was found liable. Paying the scheduled amount is no such finding. */
  readonly liableOn?: CourtDay;
  /** Whether the scheduled fine is due: the count is payable, and no sentence has replaced it. */
  readonly isScheduled: boolean;
  /** Set fees that stand in place of all that, unless a sentence has been passed since. */
  readonly repricing?: Repricing;
}

function countOf(file: CaseFile, charge: Charge): Count {
  const state = file.state(chargesSlice);
  const theirs = sentencesInForce(state).filter(
    ({ participantId }) => participantId === charge.participantId,
  );
  const [sentence] = theirs.filter(({ chargeId }) => chargeId === charge.id).map(inForce);
  const disposition = dispositionOf(state, charge.id);
  const repricing = sentence ? undefined : repricingOf(file, charge.id);
  if (repricing) return { charge, repricing, isScheduled: false };
  const isDecided =
    disposition && !file.state(accountSlice).paidDispositionIds.includes(disposition.id);
  const liableOn = isDecided && LIABLE.includes(disposition.outcome) ? disposition.on : undefined;
  const awaitsSentence = liableOn !== undefined && theirs.every(({ chargeId }) => chargeId);
  const isPayable = currentVersion(charge).appearance === 'PAYABLE';
  const isScheduled = isPayable && !sentence && (!isDecided || awaitsSentence);
  return { charge, sentence, liableOn, isScheduled };
}

const bearsCosts = ({ liableOn, isScheduled }: Count): boolean =>
  isScheduled || liableOn !== undefined;

/** Whether what the tables would assess on a count is already part of an opening balance. */
function wasConverted(file: CaseFile, { id }: Charge): boolean {
  const { bases, obligations } = file.state(accountSlice);
  const hasDebts = (from: string): boolean => obligations.some(({ source }) => source === from);
  return countSource(id) in bases && hasDebts(OPENING_BALANCE) && !hasDebts(countSource(id));
}

function itemsOfCount(file: CaseFile, count: Count, isFirst: boolean): Item[] {
  const { charge, sentence, liableOn, isScheduled } = count;
  const { participantId: debtorId, offenceOn: lawOf } = charge;
  if (!sentence && wasConverted(file, charge)) return [];
  const fineCents = isScheduled ? scheduledFine(file, charge) : undefined;
  // With no scheduled fine there is no payable amount, and so no costs until it is decided.
  if (isScheduled && fineCents === undefined && !liableOn) return [];
  const orderedOn = isScheduled ? lawOf : (sentence?.on ?? liableOn ?? lawOf);
  const costs: FeeTrigger[] = [];
  if (bearsCosts(count)) costs.push('EACH_CONVICTION');
  if (isFirst) costs.push('FIRST_CONVICTION');
  return itemsOf(
    { file, debtorId, charge, lawOf, dueOn: dueAfter(file, orderedOn) },
    sentence?.terms ?? [{ kind: 'FINE', amountCents: fineCents, suspended: false }],
    costs,
  );
}

function ordersOfCounts(file: CaseFile): StandingOrder[] {
  const counts = liveCharges(file.state(chargesSlice)).map((charge) => countOf(file, charge));
  const withCosts = counts.filter(bearsCosts);
  return counts.flatMap((count) => {
    const { charge, sentence, liableOn, isScheduled } = count;
    if (count.repricing) {
      const { entry, on, fees = [] } = count.repricing;
      const order = {
        file,
        charge,
        debtorId: charge.participantId,
        lawOf: on,
        dueOn: dueAfter(file, on),
      };
      return {
        source: countSource(charge.id),
        basis: `repriced/${entry}`,
        items: () => itemsAtSetFees(order, fees),
      };
    }
    if (!bearsCosts(count) && !sentence) return [];
    const isFirst =
      count === withCosts.find((other) => other.charge.participantId === charge.participantId);
    const basis = [
      String(currentVersion(charge).entry),
      sentence && String(sentence.entry),
      isScheduled && 'scheduled',
      liableOn && 'liable',
      isFirst && 'first',
    ];
    return {
      source: countSource(charge.id),
      basis: joined(basis, '/'),
      items: () => itemsOfCount(file, count, isFirst),
    };
  });
}

/** A sentence on all of a defendant's counts together follows the law of the earliest offence. */
function ordersOfWholeSentences(file: CaseFile): StandingOrder[] {
  return sentencesInForce(file.state(chargesSlice)).flatMap((sentence) => {
    const { participantId: debtorId, chargeId } = sentence;
    const version = inForce(sentence);
    if (chargeId || !version) return [];
    const offenceDays = countsOf(file, debtorId).map(({ offenceOn }) => offenceOn);
    const [lawOf = version.on] = offenceDays.sort();
    const order = { file, debtorId, lawOf, dueOn: dueAfter(file, version.on) };
    return {
      source: `defendant/${debtorId}`,
      basis: String(version.entry),
      items: () => itemsOf(order, version.terms, []),
    };
  });
}

/** An entry's fees are assessed as it is filed. From then on they only stand or fall with it. */
function ordersOfEntries(file: CaseFile): StandingOrder[] {
  const itemsAsFiled = (source: string): Item[] =>
    debtsOf(file)
      .filter((debt) => debt.source === source)
      .map((debt) => ({
        ...debt,
        dueOn: debt.dueOn ?? debt.assessedOn,
        fee: { ...debt, code: debt.fee },
      }));
  return Object.keys(file.state(accountSlice).bases).flatMap((source) => {
    const [kind, number] = source.split('/');
    if (kind !== 'entry' || isStruck(file.state(registerSlice), Number(number))) return [];
    return { source, basis: FILED, items: () => itemsAsFiled(source) };
  });
}

export function standingOrders(file: CaseFile): StandingOrder[] {
  return [...ordersOfCounts(file), ...ordersOfWholeSentences(file), ...ordersOfEntries(file)];
}
