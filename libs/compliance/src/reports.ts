import { EntryRestored, EntryStruck, marked, type Docketed } from '@courtroll/cases';
import {
  choice,
  compoundId,
  courtDay,
  defineEvent,
  defineSlice,
  type DataOf,
} from '@courtroll/kernel';
import { z } from 'zod';

export const termReportKind = choice(
  'TermReportKind',
  'News of how a term of a sentence is being served.',
  {
    HOURS_WORKED: 'For community service: more hours were done.',
    COMPLETED: 'A condition was fulfilled.',
    EXCUSED: 'The court no longer requires a condition.',
    NOT_COMPLYING: 'A condition, or probation, is not being kept.',
    COMPLYING: 'It is being kept again.',
    DAYS_CREDITED: 'For custody: more days count as served.',
    DAYS_EXCLUDED: 'For custody or probation: days that do not count, as while at large.',
    END_OVERRIDDEN: 'The last day is not the one that its length gives.',
    EXTENDED: 'Probation or a suspension was extended to a later day.',
    ENDED: 'It actually ended, as by release or discharge.',
  },
);
export type TermReportKind = z.output<typeof termReportKind>;

export const TermReported = defineEvent('TermReported', {
  description: 'Something was recorded about how a term of a sentence is being served.',
  clear: { termId: compoundId, kind: termReportKind, on: courtDay, entry: z.int() },
  fields: {
    hours: z.number().optional(),
    days: z.int().optional(),
    lastDay: courtDay.optional(),
    note: z.string().optional(),
  },
});

export type TermReport = DataOf<typeof TermReported> & Docketed;

export const termReportsSlice = defineSlice<readonly TermReport[]>([], (on) => {
  on(TermReported, (all, report) => [...all, report]);
  on(EntryStruck, (all, { number }) => marked(all, number, true));
  on(EntryRestored, (all, { number }) => marked(all, number, false));
});
