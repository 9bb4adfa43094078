import type { CommandInput } from '../../api/graphql';
import { sumOf } from '../../format/money';
import type { Draft } from '../../forms/values';
import { feesOn, type Tables } from '../tables';
import { cardFeeIn } from './cardFee';
import type { PayableCase } from './query';

/* The sums that a cashier reads out before paying. The server works them out again, and decides. */

export type KeyedPayment = Draft<CommandInput<'takePayment'>>;
export type Chosen = NonNullable<KeyedPayment['cases']>[number];
type Debt = PayableCase['account']['debts'][number];

/** A field holds text while what is typed in it cannot be read as a number. */
const asNumber = (held: unknown): number | undefined =>
  typeof held === 'number' ? held : undefined;

const amountOf = ({ amountCents }: { amountCents?: unknown }): number | undefined =>
  asNumber(amountCents);

export const dueOnDebt = (debt: Debt): number => debt.owingCents + debt.accruedInterestCents;

function isChosen(debt: Debt, { debtorId, chargeIds, obligationIds }: Chosen): boolean {
  return (
    (!debtorId || (debt.debtor?.id ?? debtorId) === debtorId) &&
    (!chargeIds?.length || !debt.chargeId || chargeIds.includes(debt.chargeId)) &&
    (!obligationIds?.length || obligationIds.includes(debt.id))
  );
}

/** What each case can take. A joint debt counts in the first that has it. */
function owingOn(cases: readonly Chosen[], found: readonly PayableCase[]): number[] {
  const counted = new Set<string>();
  return cases.map((chosen) => {
    const debts = found.find(({ id }) => id === chosen.caseId)?.account.debts ?? [];
    return sumOf(
      debts.filter((debt) => isChosen(debt, chosen)),
      (debt) =>
        counted.has(debt.countedAsId) ? 0 : counted.add(debt.countedAsId) && dueOnDebt(debt),
    );
  });
}

export function priceOf(sale: NonNullable<KeyedPayment['sales']>[number], tables: Tables): number {
  const each = tables.fees.nodes.find(({ code }) => code === sale.fee)?.amountCents;
  return each ? each * (asNumber(sale.quantity) ?? 1) : (amountOf(sale) ?? 0);
}

export interface Bill {
  /** For each case, on the debts chosen. */
  readonly owingCents: readonly number[];
  readonly cardFeeCents: number;
  readonly totalCents: number;
  readonly tenderedCents: number;
  readonly changeCents: number;
  /** A check or card gives no change, so this would be refunded. */
  readonly overCents: number;
  readonly shortCents: number;
  /** Whether what is short can stay owing on the cases with no stated amount. */
  readonly isPartPayment: boolean;
}

export function billOf(keyed: KeyedPayment, found: readonly PayableCase[], tables: Tables): Bill {
  const [cases, tenders] = [keyed.cases ?? [], keyed.tenders ?? []];
  const tenderedAs = (kind: string): number =>
    sumOf(tenders, (one) =>
      tables.tenders.nodes.find(({ code }) => code === one.tender)?.kind === kind
        ? amountOf(one)
        : 0,
    );
  const owingCents = owingOn(cases, found);
  const openCents = sumOf(cases, (one) => (amountOf(one) ? 0 : owingCents[cases.indexOf(one)]));
  const cardFeeCents = cardFeeIn(tenderedAs('CARD'), feesOn(tables, 'CARD_PAYMENT'));
  const totalCents =
    openCents +
    cardFeeCents +
    sumOf([...cases, ...(keyed.deposits ?? []), ...(keyed.awaitedCitations ?? [])], amountOf) +
    sumOf(keyed.sales ?? [], (sale) => priceOf(sale, tables)) +
    (asNumber(keyed.unappliedCents) ?? 0);
  const tenderedCents = sumOf(tenders, amountOf);
  const extraCents = Math.max(0, tenderedCents - totalCents);
  const shortCents = Math.max(0, totalCents - tenderedCents);
  const changeCents = Math.min(extraCents, tenderedAs('CASH'));
  return {
    ...{ owingCents, cardFeeCents, totalCents, tenderedCents, changeCents, shortCents },
    overCents: extraCents - changeCents,
    isPartPayment: shortCents > 0 && shortCents <= openCents,
  };
}
