import { choice, distinct, plainCode, refuse } from '@courtroll/kernel';
import { z } from 'zod';
import { neededUntil } from './calendar-tables';
import { caseTypes, flag, table } from './columns';

export const MAX_PERIOD = 3650;

export const deadlineTrigger = choice('DeadlineTrigger', 'What time is counted from.', {
  FILING: 'The filing of the case.',
  OFFENCE: 'The day of the offense on a citation.',
  ENTRY: 'An entry with one of the rule’s entry codes.',
  SERVICE: 'Service of a paper or document.',
  HEARING_SET: 'The day that a hearing is set for. The deadline moves with the hearing.',
  HEARING_HELD: 'The day that a hearing was held.',
  DISPOSAL: 'The day that the case was disposed of.',
});

export const periodUnit = choice('PeriodUnit', 'What a period is counted in.', {
  DAYS: 'Days. The first is skipped, and the last ends at midnight at the court.',
  HOURS: 'Hours, which run without a break.',
});

export const periodLength = z
  .int()
  .min(1, 'must be at least 1')
  .max(MAX_PERIOD, `cannot be more than ${MAX_PERIOD}`);

export const noticeDays = z
  .int()
  .min(1)
  .max(365)
  .default(14)
  .describe('The least notice of that hearing, in days.');

const codes = (description: string): z.ZodDefault<z.ZodArray<z.ZodString>> =>
  distinct(plainCode, 50).default([]).describe(description);

/** The cases that a rule is for. */
export const ruleReach = {
  caseTypes,
  tracks: codes('The tracks it applies to. Empty means any or none.'),
  designations: codes('It applies to cases with one of these. Empty means any or none.'),
};

const starting = {
  startsWith: deadlineTrigger.describe('What it is counted from.'),
  entryCodes: codes(
    'For ENTRY: the entries that start it. For SERVICE: those served, or else any process.',
  ),
  hearingTypes: codes('For a hearing: the types that start it. Empty means all.'),
  ignoresClosedDays: flag('Whether it can end on a weekend, a holiday or a closure.'),
  warnDays: z.int().min(0).max(365).default(0).describe('Days before its end that it is flagged.'),
  ...ruleReach,
};

export const DEADLINE_TABLES = {
  tracks: table('Track', 'A way of managing a case, such as expedited or complex.', { caseTypes }),
  designations: table('Designation', 'A flag that a case can carry, such as urgent or capital.', {
    isUrgent: flag('Whether it is shown as a warning on the case.'),
    track: plainCode.optional().describe('The track for a case so flagged that has none.'),
    caseTypes,
  }),
  deadlineRules: table('DeadlineRule', 'Something that is due within a period of an event.', {
    length: periodLength.describe('How many days or hours.'),
    unit: periodUnit.default('DAYS').describe('Which of the two.'),
    isBefore: flag('For HEARING_SET: whether it is counted back from the hearing.'),
    mailDays: z.int().min(0).max(30).default(0).describe('Days added after service by mail.'),
    metByEntries: codes('Entry codes that meet it.'),
    needsEveryEntry: flag('Whether it takes each of those, and not just one.'),
    metByHearings: codes('Hearing types that meet it, once held.'),
    neededUntil: neededUntil
      .default('DISPOSAL')
      .describe('What makes it needless, besides closing.'),
    repeats: flag('Whether meeting it starts it again, as for a periodic review.'),
    staffRole: plainCode.optional().describe('The role whose queue it is in.'),
    sendsReminder: flag('Whether missing it sends the parties a notice.'),
    hearingType: plainCode
      .optional()
      .describe('A hearing to set, in the next free sitting, if it is missed.'),
    noticeDays,
    ...starting,
  }),
  timeLimits: table(
    'TimeLimit',
    'A time standard whose clock can be stopped, such as speedy trial.',
    {
      days: periodLength.describe('How many days the clock may run.'),
      isPerDefendant: flag('Whether each defendant has a clock.'),
      stopsOnWarrant: flag('Whether time with a warrant outstanding is excluded.'),
      stopsWhileInactive: flag('Whether time that the case is inactive is excluded.'),
      metByHearings: codes('The hearing types that must be held within it.'),
      isHardStop: flag('Whether setting one of those later is refused, and not just warned of.'),
      ...starting,
    },
  ),
  caseWatches: table('CaseWatch', 'When a pending case is listed as needing attention.', {
    needsNextEvent: flag('Whether it is listed with no hearing or deadline to come.'),
    idleDays: periodLength.optional().describe('It is listed after this long with no entry.'),
    continuanceLimit: z
      .int()
      .min(1)
      .max(99)
      .optional()
      .describe('It is listed one continuance short of this.'),
    caseTypes,
  }),
};

type Rule = z.output<typeof DEADLINE_TABLES.deadlineRules | typeof DEADLINE_TABLES.timeLimits>;

export function checkDeadlineRule(rule: Rule): void {
  if (rule.startsWith === 'ENTRY' && rule.entryCodes.length === 0) {
    refuse('INVALID', 'NOTHING_STARTS_IT', 'Name the entries that start it.', 'entryCodes');
  }
  if ('isBefore' in rule && rule.isBefore && rule.startsWith !== 'HEARING_SET') {
    const message = 'Time can be counted back only from a hearing that is set.';
    refuse('INVALID', 'CANNOT_COUNT_BACK', message, 'isBefore');
  }
  const outlastsDisposal = 'neededUntil' in rule && rule.neededUntil !== 'DISPOSAL';
  if (rule.startsWith === 'DISPOSAL' && !outlastsDisposal) {
    const message = 'It would end as it starts: the disposal of the case makes it needless.';
    refuse('INVALID', 'ENDS_AS_IT_STARTS', message, 'startsWith');
  }
}
