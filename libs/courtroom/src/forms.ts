import { countsOf, debtsOf } from '@courtroll/accounts';
import { caseOf, type CaseFile } from '@courtroll/cases';
import { chargesSlice, dispositionOf, liveCharges } from '@courtroll/charges';
import { defineConsequence, joined, unique, type CourtDay } from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import {
  dayInWords,
  inEachLanguage,
  queueOrder,
  waitingOrders,
  withCounsel,
  withdrawOrders,
  type MergeValue,
} from '@courtroll/papers';
import { awaitedHearings, hearingsSlice } from '@courtroll/scheduling';
import { AmendmentApproved, amendmentsSlice } from './amendments/amendments';
import { BenchEntryPosted, MinutesFinalised } from './entries/events';
import { howHeld } from './entries/finalising';
import { minutesSlice } from './entries/minutes';

/** The kind of every paper that the courtroom drafts. Its reference is the entry or amendment. */
export const BENCH_FORM = 'BENCH_ENTRY';

/* These follow as consequences, so that each is merged once the account and calendar have followed. */

function nextDates(file: CaseFile, subjectId: string | undefined): MergeValue {
  const coming = awaitedHearings(file)
    .filter(({ setting }) => setting.startsAt > file.tx.now)
    .filter(({ attendees }) => !subjectId || attendees.some(({ key }) => key === subjectId));
  return inEachLanguage((language) =>
    coming
      .map(({ typeName, setting: { day, time, room } }) =>
        joined(
          [typeName, dayInWords(day, language), time, file.profile.nameOf('rooms', room)],
          ', ',
        ),
      )
      .join('\n'),
  );
}

interface Occasion {
  readonly reference: string;
  readonly judge?: string;
  readonly on: CourtDay;
}

function draftJudgment(
  file: CaseFile,
  subjectId: string,
  at: Occasion,
  text?: string,
): Promise<string> {
  const assessments = debtsOf(file)
    .filter(({ debtorId, orderedCents }) => debtorId === subjectId && orderedCents > 0)
    .map(({ name, orderedCents, adjustments }) =>
      joined([
        `${name}:`,
        money(file.profile, orderedCents),
        Boolean(adjustments.SUSPENDED) && '(suspended)',
      ]),
    )
    .join('\n');
  return queueOrder(file, {
    ...{ ...at, purpose: 'JUDGMENT', kind: BENCH_FORM, subjectId },
    to: withCounsel(file, subjectId),
    values: { heardOn: { day: at.on }, assessments, hearings: nextDates(file, subjectId), text },
  });
}

export const entriesDraftTheirForms = defineConsequence([BenchEntryPosted], async (event, tx) => {
  const { entryId: reference, presidedBy: judge, on, pleaded, decided } = event.data;
  const file = await caseOf(tx, event);
  const state = file.state(chargesSlice);
  const defendantsIn = (chargeIds: readonly string[]): string[] =>
    unique(
      liveCharges(state).flatMap((one) => (chargeIds.includes(one.id) ? one.participantId : [])),
    );
  // Only a plea that gives up a trial needs the waiver of rights.
  const admitted = pleaded.filter((one) => dispositionOf(state, one)?.manner === 'PLEA');
  for (const subjectId of defendantsIn(admitted)) {
    const to = withCounsel(file, subjectId);
    await queueOrder(file, {
      purpose: 'PLEA_FORM',
      kind: BENCH_FORM,
      reference,
      judge,
      subjectId,
      to,
    });
  }
  for (const subjectId of defendantsIn(decided))
    await draftJudgment(file, subjectId, { reference, judge, on });
});

export const finalMinutesAreDrafted = defineConsequence([MinutesFinalised], async (event, tx) => {
  const file = await caseOf(tx, event);
  const minutes = file.state(minutesSlice).posted.find((one) => one.entryId === event.data.entryId);
  if (!minutes) return;
  const { entryId: reference, presidedBy: judge, participantId: subjectId, hearingId } = minutes;
  const room = file.state(hearingsSlice).find(({ id }) => id === hearingId)?.setting.room;
  // Someone who came by video cannot be handed a copy.
  const isRemote = room && file.profile.find('rooms', room)?.isVideo;
  await queueOrder(file, {
    ...{ purpose: 'MINUTES', kind: BENCH_FORM, reference, judge, subjectId },
    to: isRemote && subjectId ? withCounsel(file, subjectId) : [],
    values: {
      ...{ heardOn: { day: minutes.on }, hearingType: minutes.title },
      present: minutes.appeared.join('; '),
      hearings: nextDates(file, subjectId),
      text: joined([howHeld(minutes), minutes.notes], '\n\n'),
    },
  });
});

export const amendmentsRedraftTheJudgment = defineConsequence(
  [AmendmentApproved],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const { amendmentId: reference } = event.data;
    const amendment = file.state(amendmentsSlice).find((one) => one.amendmentId === reference);
    if (!amendment) return;
    const { participantId, reason, counts } = amendment;
    const isUndone = counts.every(({ disposition }) => !disposition);
    for (const { paperId, purpose, subjectId } of waitingOrders(file, { kind: BENCH_FORM })) {
      const isOutOfDate = purpose === 'JUDGMENT' || (purpose === 'PLEA_FORM' && isUndone);
      if (subjectId === participantId && isOutOfDate)
        withdrawOrders(file, { paperId }, 'The outcome was amended.');
    }
    const state = file.state(chargesSlice);
    if (!countsOf(file, participantId).some(({ id }) => dispositionOf(state, id))) return;
    const judge = file.state(minutesSlice).posted.at(-1)?.presidedBy;
    const occasion = { reference, judge, on: file.profile.today };
    await draftJudgment(
      file,
      participantId,
      occasion,
      `This amends an earlier judgment. ${reason}`,
    );
  },
);
