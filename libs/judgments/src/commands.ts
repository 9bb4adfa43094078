import { corrects, defineCaseCommand, happenedOn, mention, type CaseFile } from '@courtroll/cases';
import {
  chargesSlice,
  dispositionCode,
  recordDisposition,
  standingDispositions,
  vacate,
} from '@courtroll/charges';
import { percent } from '@courtroll/courts';
import {
  cents,
  courtDay,
  distinct,
  formatMoney,
  id,
  joined,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  type CourtDay,
} from '@courtroll/kernel';
import { z } from 'zod';
import {
  award,
  AWARD_NAMES,
  JudgmentAmended,
  JudgmentEntered,
  JudgmentSatisfied,
  JudgmentVacated,
} from './events';
import {
  currentDecree,
  judgmentsSlice,
  outstandingCents,
  standingJudgments,
  statusOf,
  unpaidInterestCents,
  type Judgment,
} from './judgments';

const judgmentId = id.describe('The judgment.');

const decree = {
  creditorIds: distinct(id, 100)
    .min(1, 'needs at least one party')
    .describe('The participants it is for.'),
  debtorIds: distinct(id, 100)
    .min(1, 'needs at least one party')
    .describe('The participants it is against.'),
  awards: z.array(award).min(1, 'needs at least one award').max(50).describe('What it awards.'),
  expiresOn: courtDay.optional().describe('The last day on which it can be enforced.'),
  interestPercent: percent
    .max(100)
    .optional()
    .describe('Simple yearly interest on what is unsatisfied, from the day it was first entered.'),
};
type Decree = z.output<z.ZodObject<typeof decree>>;

const money = (file: CaseFile, amountCents: number): string =>
  formatMoney(amountCents, file.profile.settings.currency);

/** Checks a decree and enters it in the register. */
function docketDecree(
  file: CaseFile,
  given: Decree,
  minute: { code: string; title: string; on: CourtDay; reason?: string },
): number {
  const { creditorIds, debtorIds, awards, expiresOn, interestPercent } = given;
  if (creditorIds.some((creditor) => debtorIds.includes(creditor))) {
    refuse('INVALID', 'SAME_PARTY', 'A party cannot be both creditor and debtor.', 'debtorIds');
  }
  if (expiresOn && expiresOn <= minute.on) {
    refuse('INVALID', 'ENDS_BEFORE_START', 'It must expire after it is entered.', 'expiresOn');
  }
  const names = (field: 'creditorIds' | 'debtorIds'): string =>
    given[field].map((party) => mention(file.participant(party, field))).join(' and ');
  const relief = awards.map(({ kind, amountCents, description }) =>
    amountCents === undefined
      ? description
      : joined([AWARD_NAMES[kind], money(file, amountCents), description && `(${description})`]),
  );
  return file.docket({
    ...minute,
    text: joined([
      `For ${names('creditorIds')} against ${names('debtorIds')}: ${relief.join('; ')}.`,
      interestPercent ? `It bears interest at ${interestPercent}% a year.` : undefined,
      minute.reason,
    ]),
    concerns: [...creditorIds, ...debtorIds],
    financial: awards.some(({ amountCents }) => amountCents !== undefined),
    strikable: true,
  });
}

function judgmentOn(
  file: CaseFile,
  input: { judgmentId: string; on?: CourtDay; seenRevision?: number },
): { judgment: Judgment; on: CourtDay } {
  const facts = file
    .state(judgmentsSlice)
    .filter((one) => one.id === input.judgmentId)
    .flatMap(({ original, amendments, satisfactions }) => [
      original,
      ...amendments,
      ...satisfactions,
    ]);
  refuseIfStale(
    file.stream,
    input.seenRevision,
    'this judgment',
    (event) =>
      (event.data as { judgmentId?: string }).judgmentId === input.judgmentId ||
      corrects(event, facts),
  );
  const judgment =
    standingJudgments(file.state(judgmentsSlice)).find((one) => one.id === input.judgmentId) ??
    refuse('NOT_FOUND', 'UNKNOWN_JUDGMENT', 'No such judgment stands in this case.', 'judgmentId');
  const on = file.day(input.on);
  if (on < judgment.original.on) {
    refuse(
      'INVALID',
      'DATE_OUT_OF_ORDER',
      `The judgment was only entered on ${judgment.original.on}.`,
      'on',
    );
  }
  return { judgment, on };
}

export const enterJudgment = defineCaseCommand({
  name: 'enterJudgment',
  description: 'Enters a civil judgment. A case may have several.',
  permission: 'RECORD_OUTCOMES',
  input: {
    ...decree,
    disposition: dispositionCode.optional().describe('If the judgment ends the whole case: how.'),
    on: happenedOn,
  },
  result: { judgmentId },
  decide(input, file) {
    const on = file.day(input.on);
    const number = file.state(judgmentsSlice).length + 1;
    const entry = docketDecree(file, input, { code: 'JUDGMENT', title: `Judgment ${number}`, on });
    const type = input.disposition
      ? file.code('dispositions', input.disposition, 'disposition', on)
      : undefined;
    const dispositionId = type && recordDisposition(file, {}, type, on, entry);
    const newId = file.tx.newId();
    file.record(
      JudgmentEntered,
      { ...input, judgmentId: newId, number, dispositionId, on, entry },
      on,
    );
    return { judgmentId: newId };
  },
});

export const amendJudgment = defineCaseCommand({
  name: 'amendJudgment',
  description: 'Gives a judgment a new version, stated whole. The original stays visible.',
  permission: 'RECORD_OUTCOMES',
  input: { judgmentId, ...decree, reason, on: happenedOn, seenRevision },
  decide(input, file) {
    const { judgment, on } = judgmentOn(file, input);
    const since = currentDecree(judgment).on;
    if (on < since)
      refuse('INVALID', 'DATE_OUT_OF_ORDER', `The present version dates from ${since}.`, 'on');
    const title = `Judgment ${judgment.number} amended`;
    const entry = docketDecree(file, input, {
      code: 'JUDGMENT_AMENDED',
      title,
      on,
      reason: input.reason,
    });
    file.record(JudgmentAmended, { ...input, on, entry }, on);
  },
});

export const satisfyJudgment = defineCaseCommand({
  name: 'satisfyJudgment',
  description:
    'Records a full or partial satisfaction of judgment. No money passes through the court.',
  permission: 'RECORD_OUTCOMES',
  evenIfClosed: true,
  input: {
    judgmentId,
    amountCents: cents
      .min(1, 'must be more than nothing')
      .optional()
      .describe('The amount satisfied. Absent: in full.'),
    on: happenedOn,
    seenRevision,
  },
  decide({ amountCents, ...input }, file) {
    const { judgment, on } = judgmentOn(file, input);
    if (statusOf(judgment) === 'SATISFIED')
      refuse('BLOCKED', 'ALREADY_SATISFIED', 'The judgment is already satisfied.');
    const outstanding = outstandingCents(judgment) + unpaidInterestCents(judgment, on);
    if (amountCents && amountCents > outstanding) {
      refuse(
        'INVALID',
        'MORE_THAN_OWED',
        `Only ${money(file, outstanding)} is outstanding.`,
        'amountCents',
      );
    }
    const text = `Judgment ${judgment.number}: ${amountCents ? money(file, amountCents) : 'in full'}.`;
    const minute = { code: 'JUDGMENT_SATISFIED', title: 'Satisfaction of judgment', text, on };
    const entry = file.docket({ ...minute, financial: true, strikable: true });
    file.record(JudgmentSatisfied, { judgmentId: judgment.id, amountCents, on, entry }, on);
  },
});

export function setAside(file: CaseFile, judgment: Judgment, on: CourtDay, why: string): void {
  file.docket({
    code: 'JUDGMENT_VACATED',
    title: `Judgment ${judgment.number} vacated`,
    text: why,
    on,
  });
  file.record(JudgmentVacated, { judgmentId: judgment.id, on, reason: why }, on);
}

export const vacateJudgment = defineCaseCommand({
  name: 'vacateJudgment',
  description: 'Sets a judgment aside. If it had ended the case, the case becomes pending again.',
  permission: 'RECORD_OUTCOMES',
  evenIfClosed: true,
  input: { judgmentId, reason, on: happenedOn, seenRevision },
  decide(input, file) {
    const { judgment, on } = judgmentOn(file, input);
    setAside(file, judgment, on, input.reason);
    const disposition = standingDispositions(file.state(chargesSlice)).find(
      (one) => one.id === judgment.dispositionId,
    );
    if (disposition) vacate(file, disposition, on, 'The judgment was vacated.');
  },
});
