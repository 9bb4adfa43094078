import { choice } from '@courtroll/kernel';
import type { z } from 'zod';

/** What every template and standard paragraph may merge. None holds anything protected. */
export const CASE_FIELDS = {
  court: 'The court’s name.',
  today: 'The day of merging.',
  caseNumber: 'The case number.',
  caption: 'The caption.',
  caseType: 'The type of case.',
  filedOn: 'The day the case was filed.',
  otherNumbers: 'The citation number and other agencies’ numbers.',
  judge: 'The judge who is to sign, or else the assigned one.',
  parties: 'The active parties, one to a line, less any who are confidential.',
  counsel: 'The attorneys of record, one to a line.',
  name: 'The person the paper is about, who is usually the defendant.',
  address: 'Their address, unless it is protected.',
  birthDate: 'Their birth date.',
  identifiers: 'Their license and other numbers, less the sensitive ones.',
  description: 'What they look like.',
  vehicle: 'The vehicle in the case.',
  charges: 'The counts against them, one to a line.',
  pleas: 'Their plea to each count.',
  dispositions: 'How each count was decided.',
  sentences: 'The sentences in force.',
  balance: 'What they owe, if anything.',
  balanceDueOn: 'When the next of it is due.',
} as const;
export type CaseMergeField = keyof typeof CASE_FIELDS;

export const signing = choice('Signing', 'Whose signature a paper waits for.', {
  CLERK: 'Nobody’s: the clerk issues it.',
  JUDGE: 'A judge’s, for as long as that takes.',
  JUDGE_TODAY: 'A judge’s, until the day ends. Then it is filed as unsigned.',
});
export type Signing = z.output<typeof signing>;

interface Purpose {
  readonly name: string;
  readonly signing: Signing;
  /** What the occasion supplies, besides the case's own fields. */
  readonly fields: Readonly<Record<string, string>>;
}

const hearings = 'Each hearing’s type, day, time, room and judge.';
const text = 'Further text.';
const reason = 'The reason.';
const amount = 'The amount.';
const dueOn = 'The day by which to act.';
const conditions = 'The conditions.';

const purpose = <const Fields extends Purpose['fields']>(
  name: string,
  by: Signing,
  fields: Fields,
): Purpose & { fields: Fields } => ({ name, signing: by, fields });

export const PURPOSES = {
  HEARING_NOTICE: purpose('Notice of hearing', 'CLERK', {
    hearings,
    formerly: 'When a hearing that has moved was set before.',
  }),
  CANCELLATION_NOTICE: purpose('Notice of canceled hearing', 'CLERK', {
    cancelled: 'The hearings that will not take place.',
    hearings: 'The hearings that are still set.',
  }),
  SUMMONS: purpose('Summons', 'CLERK', { hearings, text }),
  JUDGMENT: purpose('Judgment and sentence', 'JUDGE_TODAY', {
    heardOn: 'The day of the hearing.',
    assessments: 'The fines, fees and costs.',
    hearings,
    text,
  }),
  MINUTES: purpose('Minutes', 'JUDGE_TODAY', {
    heardOn: 'The day of the hearing.',
    hearingType: 'The type of hearing.',
    present: 'Who was present.',
    hearings,
    text,
  }),
  PLEA_FORM: purpose('Plea form', 'JUDGE_TODAY', { rights: 'The rights explained.', text }),
  VERDICT_FORM: purpose('Verdict form', 'CLERK', { text }),
  COURTESY_LETTER: purpose('Courtesy letter after a failure to appear', 'CLERK', {
    missedOn: 'The day that was missed.',
    dueOn,
    amount,
  }),
  WARRANT: purpose('Warrant', 'JUDGE', {
    warrantNumber: 'The warrant’s number.',
    warrantType: 'The type of warrant.',
    reason,
    bail: 'The bail set on it.',
    conditions,
  }),
  VICTIM_BAIL_NOTICE: purpose('Victim’s notice of bail', 'CLERK', {
    action: 'What was done about bail.',
    bail: 'The bail.',
    conditions,
  }),
  FORFEITURE_NOTICE: purpose('Surety’s notice of forfeiture', 'CLERK', {
    bond: 'Which bond.',
    amount,
    forfeitedOn: 'The day of the forfeiture.',
    dueOn,
    reason,
  }),
  RELEASE_ORDER: purpose('Release order', 'JUDGE', { bail: 'The bail.', conditions, hearings }),
  COMMITMENT: purpose('Commitment', 'JUDGE', { term: 'For how long.', bail: 'The bail.', text }),
  PROOF_WARNING: purpose('Warning that proof is missing', 'CLERK', {
    proof: 'What has to be shown.',
    dueOn,
    amount,
  }),
  MISSED_SCHOOL_LETTER: purpose('Letter after missed school', 'CLERK', {
    programme: 'The school or program.',
    missedOn: 'The day by which it was to be finished.',
    amount,
    dueOn,
  }),
  CONVICTION_ORDER: purpose('Order of conviction after missed school', 'JUDGE', {
    programme: 'The school or program.',
    missedOn: 'The day by which it was to be finished.',
    amount,
    dueOn,
  }),
  SHOW_CAUSE_ORDER: purpose('Order to show cause', 'JUDGE', { reason, hearings, dueOn }),
  DISMISSAL_NOTICE: purpose('Notice of dismissal', 'CLERK', {
    reason,
    dismissedOn: 'The day of a dismissal that has been entered.',
    dueOn: 'The day of a dismissal that can still be averted.',
  }),
  DEADLINE_REMINDER: purpose('Reminder of a deadline', 'CLERK', {
    deadline: 'What is due.',
    dueOn,
  }),
  EXHIBIT_RECLAIM_NOTICE: purpose('Notice to reclaim exhibits', 'CLERK', {
    exhibits: 'The exhibits, one to a line.',
    dueOn,
  }),
  EXHIBIT_DISPOSAL_NOTICE: purpose('Notice of an exhibit’s return or destruction', 'CLERK', {
    exhibits: 'The exhibits, one to a line.',
    returnedOn: 'The day of a return.',
    destroyedOn: 'The day of a destruction.',
  }),
  ORDER: purpose('Order', 'JUDGE', { text }),
  LETTER: purpose('Letter or other notice', 'CLERK', { text, hearings }),
};
export type PaperPurpose = keyof typeof PURPOSES;
export type FieldOf<Name extends PaperPurpose> = keyof (typeof PURPOSES)[Name]['fields'];

export const paperPurpose = choice(
  'PaperPurpose',
  'The occasion for which a paper is made.',
  Object.fromEntries(
    Object.entries(PURPOSES).map(([key, { name }]) => [key, `${name}.`]),
  ) as Record<PaperPurpose, string>,
);

/** Each field that a template for this purpose may merge, with what it holds. */
export function fieldsFor(name: PaperPurpose | undefined): Readonly<Record<string, string>> {
  return { ...(name && PURPOSES[name].fields), ...CASE_FIELDS };
}
