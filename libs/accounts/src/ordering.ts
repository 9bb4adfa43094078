import { caseOf, EntryDocketed, EntryRestored, EntryStruck, type CaseFile } from '@courtroll/cases';
import {
  ChargeAmended,
  ChargeFiled,
  ChargeMoved,
  DispositionEntered,
  DispositionVacated,
  SentencePassed,
} from '@courtroll/charges';
import { defineConsequence, unique } from '@courtroll/kernel';
import { amountOf, draw, feesOn, move, repurposed } from '@courtroll/ledger';
import { accountSlice, debtsOf, paymentsOn, type Debt } from './account';
import { applyPrepaid } from './allocation';
import { adjust, assess, debtIn, type Item } from './debts';
import { DebtRescheduled, OrderAssessed, type AdjustmentKind } from './events';
import { accrue } from './interest';
import { leaveJointDebt } from './joint';
import { entrySource, standingOrders } from './orders';

/** Indulgences lapse before cash is given back; what was worked off or paid long ago, only after. */
const LAPSE_FIRST: readonly AdjustmentKind[] = ['SUSPENDED', 'WAIVED', 'REDUCED', 'WRITTEN_OFF'];
const LAPSE_LAST: readonly AdjustmentKind[] = [
  'JAIL_CREDIT',
  'SERVICE_CREDIT',
  'CONVERSION',
  'PAID_BEFORE',
];

/** Brings a debt to what is now ordered. Money paid beyond that goes back to the case, unspent. */
async function reorder(
  file: CaseFile,
  { id, joint, coDebts }: Debt,
  cents: number,
  why: string,
): Promise<void> {
  if (joint || coDebts?.length) await leaveJointDebt(file, id, why);
  const debt = (): Debt => debtIn(file, id);
  const excess = (): number => Math.max(0, -debt().owingCents);
  const lapse = (kind: AdjustmentKind): void =>
    adjust(file, id, kind, Math.min(excess(), -Math.min(0, debt().adjustments[kind] ?? 0)), why);
  if (cents === 0) adjust(file, id, 'RAISED', -(debt().adjustments.RAISED ?? 0), why);
  adjust(file, id, 'ORDERED', cents - debt().orderedCents, why);
  LAPSE_FIRST.forEach(lapse);
  const { take, drawn, left } = draw(
    paymentsOn(file, id)
      .filter(({ payoutId }) => !payoutId)
      .reverse(),
    excess(),
  );
  const put = [...left, ...drawn.map((sum) => repurposed(sum, 'PREPAID'))];
  move(file, { movement: 'RELEASE', on: file.profile.today, take, put, reason: why });
  LAPSE_LAST.forEach(lapse);
  adjust(
    file,
    id,
    'ORDERED',
    excess(),
    'This much had already been paid out, and the court cannot take it back.',
  );
}

async function reconcile(file: CaseFile, source: string, items: readonly Item[]): Promise<void> {
  accrue(file);
  const existing = debtsOf(file).filter((debt) => debt.source === source);
  for (const debt of existing) {
    const item = items.find(({ slot }) => slot === debt.slot);
    const why = item ? 'What was ordered has changed.' : 'What ordered it no longer stands.';
    if ((item?.cents ?? 0) !== debt.orderedCents) await reorder(file, debt, item?.cents ?? 0, why);
    if (item?.isSuspended && item.cents > debt.orderedCents)
      adjust(file, debt.id, 'SUSPENDED', debt.orderedCents - item.cents, why);
    if (item && debt.dueOn && item.dueOn > debt.dueOn) {
      file.record(DebtRescheduled, {
        obligationId: debt.id,
        dueOn: item.dueOn,
        isDeferred: false,
        reason: why,
      });
    }
    // Interest has no order of its own, and falls with the debt that bore it.
    const interest = debtsOf(file).find((other) => other.source === `interest/${debt.id}`);
    if (!item && interest?.orderedCents) await reorder(file, interest, 0, why);
  }
  for (const item of items)
    if (existing.every(({ slot }) => slot !== item.slot)) assess(file, source, item);
}

/** Makes the account match the counts, sentences and entries as they now stand. */
export async function assessOrders(file: CaseFile, { alreadyCounted = false } = {}): Promise<void> {
  const orders = standingOrders(file);
  const { bases } = file.state(accountSlice);

  for (const source of unique([...Object.keys(bases), ...orders.map((order) => order.source)])) {
    const order = orders.find((one) => one.source === source);
    const basis = order?.basis ?? '';
    if (basis === (bases[source] ?? '')) continue;

    if (!alreadyCounted) await reconcile(file, source, order?.items() ?? []);
    file.record(OrderAssessed, { source, basis });
  }
  await applyPrepaid(file);
}

/** Assesses debts that stand or fall with a docket entry. */
export async function assessOnEntry(
  file: CaseFile,
  number: number,
  items: readonly Item[],
): Promise<string[]> {
  if (items.length === 0) return [];
  const ids = items.map((item) => assess(file, entrySource(number), item));
  file.record(OrderAssessed, { source: entrySource(number), basis: 'filed' });
  await applyPrepaid(file);
  return ids;
}

/** Whoever filed or is concerned owes an entry's fee; failing that, whoever the case is by or against. */
export function usualDebtor(file: CaseFile, named?: string): string | undefined {
  const standings = file.case.requiresCharge
    ? ['RESPONDENT', 'VEHICLE']
    : ['CLAIMANT', 'RESPONDENT'];
  return (
    named ??
    standings.flatMap((standing) => file.participants.filter((one) => one.standing === standing))[0]
      ?.id
  );
}

export const accountFollowsOrders = defineConsequence(
  [
    ChargeFiled,
    ChargeAmended,
    ChargeMoved,
    DispositionEntered,
    DispositionVacated,
    SentencePassed,
    EntryStruck,
    EntryRestored,
  ],
  async (event, tx) => assessOrders(await caseOf(tx, event)),
);

export const entriesAssessTheirFees = defineConsequence([EntryDocketed], async (event, tx) => {
  const { number, code, filedOn, filerId, concerns, carriedFrom } = event.data;
  const file = await caseOf(tx, event);
  const fees = feesOn(file.profile, 'DOCKET_ENTRY', filedOn, file.case.caseType).filter(
    ({ entryCodes }) => entryCodes.includes(code),
  );
  // A copy was charged for in its parent, and a converted history in the system that it came from.
  const isConverted =
    file.case.legacyKey !== undefined && event.data.automatic && filedOn < file.profile.today;
  if (fees.length === 0 || carriedFrom || isConverted) return;
  const debtorId = usualDebtor(file, filerId ?? concerns[0]);
  const items = fees.map((fee) => ({
    fee,
    cents: amountOf(fee),
    slot: fee.code,
    debtorId,
    dueOn: filedOn,
  }));
  await assessOnEntry(
    file,
    number,
    items.filter(({ cents }) => cents > 0),
  );
});
