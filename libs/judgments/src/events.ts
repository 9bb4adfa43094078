import { percent } from '@courtroll/courts';
import { cents, choice, courtDay, defineEvent, id, line } from '@courtroll/kernel';
import { z } from 'zod';

export const AWARD_NAMES = {
  PRINCIPAL: 'Principal',
  INTEREST: 'Interest',
  COSTS: 'Costs',
  ATTORNEY_FEES: 'Attorney fees',
  NON_MONEY: 'Other relief',
};

export const award = z
  .object({
    kind: choice('AwardKind', 'A head of a judgment.', AWARD_NAMES).describe('What is awarded.'),
    amountCents: cents.optional().describe('The amount, for all but non-money relief.'),
    description: line(1000).optional().describe('The relief, or any detail.'),
  })
  .check(({ value, issues }) => {
    const isMoney = value.kind !== 'NON_MONEY';
    const fault = (field: string, message: string): unknown =>
      issues.push({ code: 'custom', path: [field], message, input: value });
    if (isMoney !== (value.amountCents !== undefined))
      fault('amountCents', isMoney ? 'is required' : 'cannot be given for non-money relief');
    if (!isMoney && !value.description) fault('description', 'is required');
  })
  .meta({ title: 'Award', description: 'One thing that a judgment awards.' });
export type Award = z.output<typeof award>;

const docketed = { judgmentId: id, on: courtDay, entry: z.int() };
const decree = {
  creditorIds: z.array(id),
  debtorIds: z.array(id),
  expiresOn: courtDay.optional(),
  interestPercent: percent.optional(),
};

export const JudgmentEntered = defineEvent('JudgmentEntered', {
  description: 'A civil judgment was entered.',
  clear: { ...docketed, ...decree, number: z.int(), dispositionId: id.optional() },
  fields: { awards: z.array(award) },
});

export const JudgmentAmended = defineEvent('JudgmentAmended', {
  description: 'A judgment got a new version.',
  clear: { ...docketed, ...decree },
  fields: { awards: z.array(award), reason: z.string() },
});

export const JudgmentSatisfied = defineEvent('JudgmentSatisfied', {
  description: 'A satisfaction of judgment was filed, for an amount or in full.',
  clear: { ...docketed, amountCents: cents.optional() },
});

export const JudgmentVacated = defineEvent('JudgmentVacated', {
  description: 'A judgment was set aside.',
  clear: { judgmentId: id, on: courtDay },
  fields: { reason: z.string() },
});
