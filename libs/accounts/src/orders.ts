import { isStruck, registerSlice, type CaseFile } from '@courtroll/cases';
import {
  chargesSlice,
  currentVersion,
  dispositionOf,
  inForce,
  liveCharges,
  sentencesInForce,
  type Charge,
  type SentenceTerm,
} from '@courtroll/charges';
import type { FeeTrigger, Outcome } from '@courtroll/courts';
import { sumOf } from '@courtroll/kernel';
import { accountSlice, debtsOf } from './account';
import type { Item } from './debts';
import { dueAfter, itemsAdded, itemsOfTerms, scheduledFine, type Order } from './schedule';

/**
 * Something in the case that orders money. Its `basis` comes from the case alone, and its debts
 * are worked out only when that changes, so a later change of tables alters no assessment.
 */
export interface StandingOrder {
  readonly source: string;
  readonly basis: string;
  items(): Item[];
}

export const entrySource = (number: number): string => `entry/${number}`;

const LIABLE: readonly Outcome[] = ['CONVICTED', 'WITHHELD', 'BAIL_FORFEITED'];

function fineIn(
  terms: readonly Pick<SentenceTerm, 'kind' | 'amountCents' | 'suspended'>[],
): number {
  return sumOf(terms, ({ kind, amountCents = 0, suspended }) =>
    kind === 'FINE' && !suspended ? amountCents : 0,
  );
}

function ordersOfCounts(file: CaseFile): StandingOrder[] {
  const state = file.state(chargesSlice);
  const { paidDispositionIds } = file.state(accountSlice);
  const sentences = sentencesInForce(state);
  const liableDefendants = new Set<string>();
  return liveCharges(state).flatMap((charge: Charge) => {
    const { id, participantId: debtorId, offenceOn: lawOf } = charge;
    const [version, disposition] = [currentVersion(charge), dispositionOf(state, id)];
    const sentence = sentences.filter(({ chargeId }) => chargeId === id).map(inForce)[0];
    const isSentencedWhole = sentences.some(
      (one) => !one.chargeId && one.participantId === debtorId,
    );
    const isLiable = disposition !== undefined && LIABLE.includes(disposition.outcome);
    const isDecided = disposition !== undefined && !paidDispositionIds.includes(disposition.id);
    const isScheduled =
      version.appearance === 'PAYABLE' &&
      !sentence &&
      (!isDecided || (isLiable && !isSentencedWhole));
    const isFirst = (isLiable || isScheduled) && !liableDefendants.has(debtorId);
    if (isFirst) liableDefendants.add(debtorId);
    if (!isLiable && !isScheduled && !sentence) return [];

    function items(): Item[] {
      const fineCents = isScheduled ? scheduledFine(file, charge) : undefined;
      // With no scheduled fine there is no payable amount, and so no costs until it is decided.
      if (isScheduled && fineCents === undefined && !isLiable) return [];
      const terms = sentence?.terms ?? [
        { kind: 'FINE', amountCents: fineCents, suspended: false } as const,
      ];
      const orderedOn = sentence?.on ?? (isScheduled ? lawOf : disposition?.on) ?? lawOf;
      const order: Order = { file, debtorId, charge, lawOf, dueOn: dueAfter(file, orderedOn) };
      const raised = {
        WITH_FINE: fineIn(terms) > 0,
        EACH_CONVICTION: isLiable || isScheduled,
        FIRST_CONVICTION: isFirst,
      };
      const triggers = (Object.keys(raised) as (keyof typeof raised & FeeTrigger)[]).filter(
        (trigger) => raised[trigger],
      );
      return [...itemsOfTerms(order, terms), ...itemsAdded(order, triggers, fineIn(terms))];
    }
    const basis = [
      version.entry,
      sentence?.entry,
      isScheduled && 'scheduled',
      isDecided && isLiable && 'liable',
      isFirst && 'first',
    ];
    return { source: `count/${id}`, basis: basis.filter(Boolean).join('/'), items };
  });
}

function ordersOfWholeSentences(file: CaseFile): StandingOrder[] {
  const state = file.state(chargesSlice);
  return sentencesInForce(state).flatMap((sentence) => {
    const { participantId: debtorId, chargeId } = sentence;
    const version = inForce(sentence);
    if (chargeId || !version) return [];
    function items({ terms, on }: { terms: readonly SentenceTerm[]; on: Order['lawOf'] }): Item[] {
      const [lawOf = on] = liveCharges(state)
        .filter(({ participantId }) => participantId === debtorId)
        .map(({ offenceOn }) => offenceOn)
        .sort();
      const order: Order = { file, debtorId, lawOf, dueOn: dueAfter(file, on) };
      return [
        ...itemsOfTerms(order, terms),
        ...itemsAdded(order, fineIn(terms) > 0 ? ['WITH_FINE'] : [], fineIn(terms)),
      ];
    }
    return {
      source: `defendant/${debtorId}`,
      basis: String(version.entry),
      items: () => items(version),
    };
  });
}

/** An entry's fees are assessed as it is filed. From then on they only stand or fall with it. */
function ordersOfEntries(file: CaseFile): StandingOrder[] {
  const sources = Object.keys(file.state(accountSlice).bases).filter((source) =>
    source.startsWith('entry/'),
  );
  return sources
    .filter((source) => !isStruck(file.state(registerSlice), Number(source.slice('entry/'.length))))
    .map((source) => ({
      source,
      basis: 'filed',
      items: () =>
        debtsOf(file)
          .filter((debt) => debt.source === source)
          .map((debt) => ({
            ...debt,
            dueOn: debt.dueOn ?? debt.assessedOn,
            fee: { ...debt, code: debt.fee },
          })),
    }));
}

export function standingOrders(file: CaseFile): StandingOrder[] {
  return [...ordersOfCounts(file), ...ordersOfWholeSentences(file), ...ordersOfEntries(file)];
}
