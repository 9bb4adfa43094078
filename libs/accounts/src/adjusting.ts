import { defineCaseCommand, type CaseFile } from '@courtroll/cases';
import { priority } from '@courtroll/courts';
import {
  choice,
  distinct,
  id,
  refuse,
  seenRevision,
  someCents,
  sumOf,
  withParts,
} from '@courtroll/kernel';
import { cardless, money, plausible, rulesOf } from '@courtroll/ledger';
import { z } from 'zod';
import { applyPrepaid, byPriority } from './allocation';
import { debtsOf, type Debt } from './balances';
import {
  adjust,
  docketMoney,
  obligationId,
  onAccount,
  ownDebt,
  refuseIfAccountChanged,
} from './debts';
import { ADJUSTMENTS, PriorityOrdered, type AdjustmentKind } from './events';
import { accrue } from './interest';

const { REDUCED, WAIVED, SUSPENDED, WRITTEN_OFF, JAIL_CREDIT, SERVICE_CREDIT } = ADJUSTMENTS;
const RELIEFS = { REDUCED, WAIVED, SUSPENDED, WRITTEN_OFF };
const CREDITS = { JAIL_CREDIT, SERVICE_CREDIT };

const { reason } = cardless;
export const obligationIds = distinct(id, 500)
  .min(1, 'needs at least one debt')
  .describe('The debts.');

const owingOn = (debts: readonly Debt[]): number => sumOf(debts, ({ owingCents }) => owingCents);

/** Takes an amount, or all that they owe, off debts by priority, and dockets it. */
export function lowerDebts(
  file: CaseFile,
  debts: readonly Debt[],
  { kind, cents = Infinity, why }: { kind: AdjustmentKind; cents?: number; why: string },
): void {
  const lowered = withParts(debts, byPriority(debts, cents, false));
  if (lowered.length === 0) return;
  for (const debt of lowered) adjust(file, debt.id, kind, -debt.cents, why);
  const parts = lowered.map((debt) => `${money(file.profile, debt.cents)} of ${debt.name}`);
  const title = ADJUSTMENTS[kind].replace(/\.$/, '');
  docketMoney(file, { code: `DEBT_${kind}`, title, text: `${parts.join(', ')}. ${why}` });
}

export const relieveDebts = defineCaseCommand({
  ...onAccount,
  name: 'relieveDebts',
  description:
    'Reduces, waives, suspends or writes off what is still owing. Each is kept apart from what was paid.',
  input: {
    obligationIds,
    relief: choice('Relief', 'A way of lowering a debt.', RELIEFS).describe('Which it is.'),
    amountCents: someCents
      .optional()
      .describe('How much, taken from the debts by priority. Absent: all that they owe.'),
    reason,
    seenRevision,
  },
  decide({ amountCents, ...input }, file) {
    refuseIfAccountChanged(file, input.seenRevision);
    accrue(file);
    const debts = input.obligationIds.map((wanted) => ownDebt(file, wanted, 'obligationIds'));
    if ((amountCents ?? 1) > owingOn(debts)) {
      const message = `Only ${money(file.profile, owingOn(debts))} is owing on this.`;
      refuse('INVALID', 'MORE_THAN_OWED', message, 'amountCents');
    }
    lowerDebts(file, debts, { kind: input.relief, cents: amountCents, why: input.reason });
  },
});

const TIME_CREDITS = [
  { field: 'jailDays', kind: 'JAIL_CREDIT', rate: 'jailDayCents', unit: 'day' },
  { field: 'serviceHours', kind: 'SERVICE_CREDIT', rate: 'serviceHourCents', unit: 'hour' },
] as const;

const timeServed = z.int().min(1).max(10_000).optional();

export const creditTime = defineCaseCommand({
  ...onAccount,
  name: 'creditTime',
  description:
    'Credits jail days or service hours at the court’s rate, up to what is owing. Restitution cannot be worked off.',
  input: {
    debtorId: id.describe('The participant who served them.'),
    jailDays: timeServed.describe('Days in jail. Give this or `serviceHours`.'),
    serviceHours: timeServed.describe('Hours of community service.'),
    reason,
    seenRevision,
  },
  decide(input, file) {
    refuseIfAccountChanged(file, input.seenRevision);
    const [served, other] = TIME_CREDITS.filter(({ field }) => input[field]);
    if (!served || other) {
      refuse('INVALID', 'TIME_REQUIRED', 'Give either jail days or service hours.', 'jailDays');
    }
    const { field, kind, unit } = served;
    const rate = rulesOf(file.profile)[served.rate];
    if (!rate) {
      const message = `The court’s money rules give no rate for each ${unit}.`;
      refuse('BLOCKED', 'RATE_NOT_SET_UP', message, field);
    }
    accrue(file);
    const debts = debtsOf(file).filter((debt) => debt.debtorId === input.debtorId && !debt.payee);
    if (owingOn(debts) === 0) {
      refuse('BLOCKED', 'NOTHING_OWED', 'They owe nothing that can be worked off.', 'debtorId');
    }
    const count = input[field] ?? 0;
    const why = `${count} at ${money(file.profile, rate)} each ${unit}. ${input.reason}`;
    lowerDebts(file, debts, { kind, cents: count * rate, why });
  },
});

function checkRaise(file: CaseFile, debt: Debt, cents: number, of?: AdjustmentKind): void {
  plausible(file.profile, cents, 'amountCents');
  if (debt.orderedCents === 0) {
    refuse('BLOCKED', 'DEBT_IS_REVERSED', 'What ordered this debt no longer stands.');
  }
  // Raising it here would pass by the legal maximum, and leave its surcharges as they were.
  if (!of && debt.kind === 'FINE') {
    refuse('BLOCKED', 'CHANGE_THE_SENTENCE', 'A fine is raised by changing the sentence.');
  }
  const relieved = of ? Math.abs(debt.adjustments[of] ?? 0) : Infinity;
  if (cents > relieved) {
    const message = `Only ${money(file.profile, relieved)} can be taken back.`;
    refuse('INVALID', 'MORE_THAN_RELIEVED', message, 'amountCents');
  }
}

export const raiseDebt = defineCaseCommand({
  ...onAccount,
  name: 'raiseDebt',
  description:
    'Raises a debt, or makes an amount that was waived, suspended, credited or written off fall due again.',
  input: {
    obligationId,
    amountCents: someCents.describe('How much.'),
    reinstating: choice('Reinstatement', 'What can be taken back.', { ...RELIEFS, ...CREDITS })
      .optional()
      .describe('What is taken back. Absent: the debt itself is raised.'),
    reason,
    seenRevision,
  },
  async decide({ amountCents, reinstating, ...input }, file) {
    refuseIfAccountChanged(file, input.seenRevision);
    const debt = ownDebt(file, input.obligationId);
    checkRaise(file, debt, amountCents, reinstating);
    accrue(file);
    adjust(file, debt.id, reinstating ?? 'RAISED', amountCents, input.reason);
    docketMoney(file, {
      code: 'DEBT_RAISED',
      title: reinstating ? 'Owing again' : 'Raised',
      text: `${money(file.profile, amountCents)} of ${debt.name}. ${input.reason}`,
    });
    await applyPrepaid(file);
  },
});

export const orderPriority = defineCaseCommand({
  ...onAccount,
  name: 'orderPriority',
  description: 'Gives a debt the place in the order of payment that the court has ordered.',
  input: {
    obligationId,
    priority: priority.describe('From now on a part payment goes to the lowest first.'),
    reason,
  },
  decide(input, file) {
    const debt = ownDebt(file, input.obligationId);
    file.record(PriorityOrdered, input);
    const text = `${debt.name}: priority ${input.priority}, was ${debt.priority}. ${input.reason}`;
    docketMoney(file, { code: 'PRIORITY_ORDERED', title: 'Order of payment changed', text });
  },
});
