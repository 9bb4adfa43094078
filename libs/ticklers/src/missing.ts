import { caseOf, isClosed } from '@courtroll/cases';
import {
  reportOnTerm,
  servedTerms,
  standingOf,
  termOfDuty,
  TermReported,
} from '@courtroll/compliance';
import { DeadlineMissed, DeadlineMoved, deadlinesSlice, dueInWords } from '@courtroll/deadlines';
import { addDays, defineConsequence, is, WORKER } from '@courtroll/kernel';
import { issue, partiesAndCounsel, withCounsel } from '@courtroll/papers';
import { setInFirstFreeSitting } from '@courtroll/scheduling';

export const missedDeadlinesStartTheirNextStep = defineConsequence(
  [DeadlineMissed],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const { profile } = file;
    const deadline = file.state(deadlinesSlice).find(({ id }) => id === event.data.deadlineId);
    const rule =
      deadline?.rule && profile.find('deadlineRules', deadline.rule, deadline.trigger?.on);
    if (!rule || isClosed(file.case)) return;
    const { name, due, participantId: subjectId } = deadline;
    if (rule.sendsReminder) {
      const to = subjectId ? withCounsel(file, subjectId) : partiesAndCounsel(file);
      await issue(file, {
        purpose: 'DEADLINE_REMINDER',
        to,
        subjectId,
        values: { deadline: name, dueOn: { day: due.on } },
      });
    }
    const type = profile
      .rowsFor('hearingTypes', file.case.caseType)
      .find(({ code }) => code === rule.hearingType);
    // With no sitting free, the deadline stays in the queue as overdue, where a clerk will see it.
    if (type)
      await setInFirstFreeSitting(file, type.code, {
        from: addDays(profile.today, rule.noticeDays),
      });
  },
);

export const missedConditionsAreNonCompliance = defineConsequence(
  [DeadlineMissed],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const { duty } =
      file.state(deadlinesSlice).find(({ id }) => id === event.data.deadlineId) ?? {};
    const term = termOfDuty(servedTerms(file), duty);
    if (!term || standingOf(term).status !== 'OPEN') return;
    const note = `It was due by ${dueInWords(event.data.due)}.`;
    await reportOnTerm.decide(
      { caseId: file.id, termId: term.id, kind: 'NOT_COMPLYING', note },
      file,
      tx,
    );
  },
);

/** What a person reported stands. Only what the day's passing brought goes when the day does. */
export const moreTimeEndsNonCompliance = defineConsequence([DeadlineMoved], async (event, tx) => {
  const { deadlineId, due } = event.data;
  const file = await caseOf(tx, event);
  const { duty } = file.state(deadlinesSlice).find(({ id }) => id === deadlineId) ?? {};
  const term = termOfDuty(servedTerms(file), duty);
  if (!term || standingOf(term).status !== 'NOT_COMPLYING' || due.expiresAt <= tx.now) return;
  const entry = term.reports.findLast(({ kind }) => kind === 'NOT_COMPLYING')?.entry;
  const isByTimer = file.stream
    .eventsAfter(-1)
    .some((one) => is(one, TermReported) && one.data.entry === entry && one.actorId === WORKER.id);
  if (!isByTimer) return;
  const note = `It is now due by ${dueInWords(due)}.`;
  await reportOnTerm.decide(
    { caseId: file.id, termId: term.id, kind: 'COMPLYING', note },
    file,
    tx,
  );
});
