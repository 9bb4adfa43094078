import { caseOf, EntryRestored, EntryStruck } from '@courtroll/cases';
import { SentencePassed } from '@courtroll/charges';
import { firstOpenDay } from '@courtroll/courts';
import {
  addDeadline,
  DeadlineMoved,
  deadlinesSlice,
  dueAt,
  settleDeadline,
  type Standing,
} from '@courtroll/deadlines';
import { defineConsequence, type Folded } from '@courtroll/kernel';
import { nameOfTerm } from './reporting';
import { TermReported } from './reports';
import { isOver, orderedBy, servedTerms, standingOf, type ServedTerm } from './terms';

const DUTY = 'term/';

export function termOfDuty(
  terms: readonly ServedTerm[],
  duty: string | undefined,
): ServedTerm | undefined {
  return terms.find(({ id }) => DUTY + id === duty);
}

/** Those that the court gave a day for, and so is waiting on. */
export function unmetConditions(file: Folded): string[] {
  return servedTerms(file)
    .filter((term) => term.dueInDays && !isOver(term))
    .map(nameOfTerm);
}

function standingOfDeadline(term: ServedTerm | undefined): Standing {
  if (!term?.dueInDays) return { status: 'LAPSED', reason: 'The sentence no longer orders it.' };
  const { status, since: on } = standingOf(term);
  if (status === 'COMPLETED') return { status: 'MET', reason: 'It was completed.', on };
  if (status === 'EXCUSED') return { status: 'LAPSED', reason: 'It was excused.', on };
  return { status: 'OPEN', reason: 'It is ordered and not completed.' };
}

/** A condition with a day is a deadline like any other, so it is in the queue and can be extended. */
export const conditionsFallDue = defineConsequence(
  [SentencePassed, TermReported, EntryStruck, EntryRestored],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const terms = servedTerms(file);
    for (const term of terms) {
      const lastDay = orderedBy(term);
      if (!lastDay) continue;
      const [duty, day] = [DUTY + term.id, firstOpenDay(file.profile, lastDay)];
      const kept = file.state(deadlinesSlice).find((one) => one.duty === duty);
      const due = dueAt(file.profile, day);
      const ordered = kept?.history.findLast(({ cause }, at) => cause === 'SENTENCE' || at === 0);
      // A closure since then is no change of sentence, and must not undo an extension.
      const isAsOrdered = ordered && lastDay <= ordered.due.on && ordered.due.on <= day;
      if (!kept) {
        const trigger = { kind: 'DISPOSAL', on: term.sentencedOn } as const;
        addDeadline(file, {
          name: nameOfTerm(term),
          duty,
          due,
          trigger,
          startedBy: 'Sentence',
          participantId: term.participantId,
        });
      } else if (!isAsOrdered) {
        file.record(DeadlineMoved, {
          deadlineId: kept.id,
          due,
          cause: 'SENTENCE',
          reason: 'The sentence changed.',
        });
      }
    }
    for (const deadline of file
      .state(deadlinesSlice)
      .filter(({ duty }) => duty?.startsWith(DUTY))) {
      settleDeadline(file, deadline, standingOfDeadline(termOfDuty(terms, deadline.duty)));
    }
  },
);
