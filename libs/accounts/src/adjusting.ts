import { defineCaseCommand, type CaseFile } from '@courtroll/cases';
import {
  choice,
  courtDay,
  distinct,
  id,
  isAnyOf,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  someCents,
  sumOf,
} from '@courtroll/kernel';
import { money, MoneyMoved, plausible, rulesOf } from '@courtroll/ledger';
import { z } from 'zod';
import { debtsOf, type Debt } from './account';
import { applyPrepaid, byPriority } from './allocation';
import { obligationId } from './assessing';
import { adjust, debtIn } from './debts';
import {
  ADJUSTMENTS,
  DebtAdjusted,
  DebtAssessed,
  DebtRescheduled,
  type AdjustmentKind,
} from './events';
import { accrue } from './interest';

const { REDUCED, WAIVED, SUSPENDED, WRITTEN_OFF } = ADJUSTMENTS;
const relief = choice('Relief', 'A way of lowering a debt.', {
  REDUCED,
  WAIVED,
  SUSPENDED,
  WRITTEN_OFF,
});

const obligationIds = distinct(id, 500).min(1, 'needs at least one debt').describe('The debts.');
const onAccount = { permission: 'ADJUST_BALANCES', evenIfClosed: true } as const;

export function refuseIfAccountChanged(file: CaseFile, seen: number | undefined): void {
  refuseIfStale(file.stream, seen, 'this account', isAnyOf(DebtAssessed, DebtAdjusted, MoneyMoved));
}

function ownDebt(file: CaseFile, wanted: string, field: string): Debt {
  const debt = debtIn(file, wanted, field);
  if (debt.joint)
    refuse(
      'BLOCKED',
      'DEBT_IS_JOINT',
      `“${debt.name}” is a joint debt, counted under a co-debtor. Change it there.`,
      field,
    );
  return debt;
}

function lower(
  file: CaseFile,
  debts: readonly Debt[],
  kind: AdjustmentKind,
  cents: number,
  why: string,
): void {
  const parts = byPriority(debts, cents, false);
  debts.forEach((debt, at) => adjust(file, debt.id, kind, -(parts[at] ?? 0), why));
  const names = debts.filter((_, at) => parts[at]).map(({ name }) => name);
  const text = `${money(file.profile, cents)} of ${names.join(', ')}. ${why}`;
  file.docket({
    code: `DEBT_${kind}`,
    title: ADJUSTMENTS[kind].slice(0, -1),
    text,
    financial: true,
  });
}

export const relieveDebts = defineCaseCommand({
  ...onAccount,
  name: 'relieveDebts',
  description:
    'Reduces, waives, suspends or writes off what is still owing. Each is kept apart from what was paid.',
  input: {
    obligationIds,
    relief: relief.describe('Which it is.'),
    amountCents: someCents
      .optional()
      .describe('How much, taken from the debts by priority. Absent: all that they owe.'),
    reason,
    seenRevision,
  },
  decide(input, file) {
    refuseIfAccountChanged(file, input.seenRevision);
    accrue(file);
    const debts = input.obligationIds.map((wanted) => ownDebt(file, wanted, 'obligationIds'));
    const owing = sumOf(debts, ({ owingCents }) => owingCents);
    if (owing === 0 || (input.amountCents ?? 0) > owing) {
      refuse(
        'INVALID',
        'MORE_THAN_OWED',
        `Only ${money(file.profile, owing)} is owing on this.`,
        'amountCents',
      );
    }
    lower(file, debts, input.relief, input.amountCents ?? owing, input.reason);
  },
});

export const creditTime = defineCaseCommand({
  ...onAccount,
  name: 'creditTime',
  description:
    'Credits jail days or service hours at the court’s rate, up to what is owing. Restitution cannot be worked off.',
  input: {
    debtorId: id.describe('The participant who served them.'),
    jailDays: z
      .int()
      .min(1)
      .max(10_000)
      .optional()
      .describe('Days in jail. Give this or `serviceHours`.'),
    serviceHours: z.int().min(1).max(10_000).optional().describe('Hours of community service.'),
    reason,
    seenRevision,
  },
  decide({ debtorId, jailDays, serviceHours, ...input }, file) {
    refuseIfAccountChanged(file, input.seenRevision);
    if (!jailDays === !serviceHours)
      refuse('INVALID', 'TIME_REQUIRED', 'Give either jail days or service hours.', 'jailDays');
    const { jailDayCents, serviceHourCents } = rulesOf(file.profile);
    const [kind, count, rate, unit, field] = jailDays
      ? (['JAIL_CREDIT', jailDays, jailDayCents, 'day', 'jailDays'] as const)
      : (['SERVICE_CREDIT', serviceHours ?? 0, serviceHourCents, 'hour', 'serviceHours'] as const);
    if (!rate)
      refuse(
        'BLOCKED',
        'RATE_NOT_SET_UP',
        `The court’s money rules give no rate for each ${unit}.`,
        field,
      );
    accrue(file);
    const debts = debtsOf(file).filter((debt) => debt.debtorId === debtorId && !debt.payee);
    const cents = Math.min(
      count * rate,
      sumOf(debts, ({ owingCents }) => owingCents),
    );
    if (cents === 0)
      refuse('BLOCKED', 'NOTHING_OWED', 'They owe nothing that can be worked off.', 'debtorId');
    lower(
      file,
      debts,
      kind,
      cents,
      `${count} at ${money(file.profile, rate)} each ${unit}. ${input.reason}`,
    );
  },
});

export const raiseDebt = defineCaseCommand({
  ...onAccount,
  name: 'raiseDebt',
  description:
    'Raises a debt, or makes an amount that was waived, suspended, credited or written off fall due again.',
  input: {
    obligationId,
    amountCents: someCents.describe('How much.'),
    reinstating: choice('Reinstatement', 'What can be taken back.', {
      ...{ REDUCED, WAIVED, SUSPENDED, WRITTEN_OFF },
      ...{ JAIL_CREDIT: ADJUSTMENTS.JAIL_CREDIT, SERVICE_CREDIT: ADJUSTMENTS.SERVICE_CREDIT },
    })
      .optional()
      .describe('What is taken back. Absent: the debt itself is raised.'),
    reason,
    seenRevision,
  },
  async decide({ amountCents, reinstating, ...input }, file) {
    refuseIfAccountChanged(file, input.seenRevision);
    const debt = ownDebt(file, input.obligationId, 'obligationId');
    const relieved = reinstating ? -(debt.adjustments[reinstating] ?? 0) : Infinity;
    if (plausible(file.profile, amountCents, 'amountCents') > relieved) {
      refuse(
        'INVALID',
        'MORE_THAN_RELIEVED',
        `Only ${money(file.profile, Math.abs(relieved))} can be taken back.`,
        'amountCents',
      );
    }
    if (debt.orderedCents === 0)
      refuse('BLOCKED', 'DEBT_IS_REVERSED', 'What ordered this debt no longer stands.');
    // Raising it here would pass by the legal maximum, and leave its surcharges as they were.
    if (!reinstating && debt.kind === 'FINE')
      refuse('BLOCKED', 'CHANGE_THE_SENTENCE', 'A fine is raised by changing the sentence.');
    accrue(file);
    adjust(file, debt.id, reinstating ?? 'RAISED', amountCents, input.reason);
    const text = `${money(file.profile, amountCents)} of ${debt.name}. ${input.reason}`;
    file.docket({
      code: 'DEBT_RAISED',
      title: reinstating ? 'Owing again' : 'Raised',
      text,
      financial: true,
    });
    await applyPrepaid(file);
  },
});

export const deferDebts = defineCaseCommand({
  name: 'deferDebts',
  description:
    'Gives debts another due date, or none while a waiver awaits the judge. They stay owing.',
  permission: 'ASSESS_FEES',
  evenIfClosed: true,
  input: {
    obligationIds,
    dueOn: courtDay.optional().describe('Absent: not due until further order.'),
    reason,
  },
  decide({ dueOn, ...input }, file) {
    if (dueOn && dueOn < file.profile.today)
      refuse('INVALID', 'DATE_IN_PAST', 'This day has already passed.', 'dueOn');
    accrue(file);
    const debts = input.obligationIds.map((wanted) => debtIn(file, wanted, 'obligationIds'));
    for (const debt of debts)
      file.record(DebtRescheduled, {
        obligationId: debt.id,
        dueOn,
        isDeferred: true,
        reason: input.reason,
      });
    const text = `${debts.map(({ name }) => name).join(', ')}: ${dueOn ? `due ${dueOn}` : 'not due until further order'}. ${input.reason}`;
    file.docket({ code: 'DEBT_DEFERRED', title: 'Payment deferred', text, financial: true });
  },
});
