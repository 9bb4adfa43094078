import { caseOf, isClosed } from '@courtroll/cases';
import { reportOnTerm, servedTerms, standingOf, termOfDuty } from '@courtroll/compliance';
import { DeadlineMissed, deadlinesSlice, dueInWords } from '@courtroll/deadlines';
import { addDays, defineConsequence } from '@courtroll/kernel';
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
