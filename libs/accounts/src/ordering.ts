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
import { amountOf, feesOn } from '@courtroll/ledger';
import { accountSlice } from './account';
import { applyPrepaid } from './allocation';
import { debtsOf, type Debt } from './balances';
import { adjust, assess, reschedule, usualDebtor, type Item } from './debts';
import { OrderAssessed } from './events';
import { accrue, interestSource } from './interest';
import { entrySource, FILED, standingOrders } from './orders';
import { reorder } from './reordering';
import { CountRepriced } from './repricing';

async function change(file: CaseFile, debt: Debt, item: Item): Promise<void> {
  const { id, orderedCents, dueOn } = debt;
  const reason = 'What was ordered has changed.';
  if (item.cents !== orderedCents) await reorder(file, id, item.cents, reason);
  if (item.isSuspended && item.cents > orderedCents) {
    adjust(file, id, 'SUSPENDED', orderedCents - item.cents, reason);
  }
  if (dueOn && item.dueOn > dueOn) {
    reschedule(file, { obligationId: id, dueOn: item.dueOn, isDeferred: false, reason });
  }
}

/** Interest has no order of its own, and falls with the debt that bore it. */
async function reverse(file: CaseFile, debt: Debt): Promise<void> {
  const interest = debtsOf(file).filter(({ source }) => source === interestSource(debt));
  for (const { id, orderedCents } of [debt, ...interest]) {
    if (orderedCents > 0) await reorder(file, id, 0, 'What ordered it no longer stands.');
  }
}

async function reconcile(file: CaseFile, source: string, items: readonly Item[]): Promise<void> {
  accrue(file);
  const existing = debtsOf(file).filter((debt) => debt.source === source);
  for (const debt of existing) {
    const item = items.find(({ slot }) => slot === debt.slot);
    await (item ? change(file, debt, item) : reverse(file, debt));
  }
  const added = items.filter((item) => existing.every(({ slot }) => slot !== item.slot));
  for (const item of added) assess(file, source, item);
}

/** Makes the account match the counts, sentences and entries as they now stand. */
export async function assessOrders(file: CaseFile): Promise<void> {
  const orders = standingOrders(file);
  const { bases } = file.state(accountSlice);
  for (const source of unique([...Object.keys(bases), ...orders.map((order) => order.source)])) {
    const order = orders.find((one) => one.source === source);
    const basis = order?.basis ?? '';
    if (basis === (bases[source] ?? '')) continue;
    await reconcile(file, source, order?.items() ?? []);
    file.record(OrderAssessed, { source, basis });
  }
  await applyPrepaid(file);
}

/** Assesses a debt that stands or falls with a docket entry. */
export async function assessOnEntry(file: CaseFile, number: number, item: Item): Promise<string> {
  const source = entrySource(number);
  const obligationId = assess(file, source, item);
  file.record(OrderAssessed, { source, basis: FILED });
  await applyPrepaid(file);
  return obligationId;
}

export const accountFollowsOrders = defineConsequence(
  [
    ChargeFiled,
    ChargeAmended,
    ChargeMoved,
    DispositionEntered,
    DispositionVacated,
    SentencePassed,
    CountRepriced,
    EntryStruck,
    EntryRestored,
  ],
  async (event, tx) => assessOrders(await caseOf(tx, event)),
);

export const entriesAssessTheirFees = defineConsequence([EntryDocketed], async (event, tx) => {
  const { number, code, filedOn, filerId, concerns, carriedFrom, automatic } = event.data;
  const file = await caseOf(tx, event);
  const { legacyKey, caseType } = file.case;
  // A copy was charged for in its parent, and a converted history in the system that it came from.
  const isConverted = legacyKey !== undefined && automatic && filedOn < file.profile.today;
  if (carriedFrom || isConverted) return;
  for (const fee of feesOn(file.profile, 'DOCKET_ENTRY', filedOn, caseType)) {
    const cents = amountOf(fee);
    if (!fee.entryCodes.includes(code) || cents === 0) continue;
    const debtorId = filerId ?? concerns[0] ?? usualDebtor(file);
    await assessOnEntry(file, number, { fee, cents, slot: fee.code, debtorId, dueOn: filedOn });
  }
});
