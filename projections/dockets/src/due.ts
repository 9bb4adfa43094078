import type { Audience } from '@courtroll/access';
import {
  clocksSlice,
  limitReachedOn,
  openDeadlines,
  outOfTimeSlice,
  type OutOfTime,
} from '@courtroll/deadlines';
import type { Collection, Document } from '@courtroll/document-store';
import { addDays, type CourtDay } from '@courtroll/kernel';
import type { Documents } from '@courtroll/read-models';
import { CaseView, type CaseDocument } from './documents';

interface OfCase extends Document {
  readonly caseId: string;
  readonly court: string;
  readonly audience: Audience;
}

/** An open deadline, or a clock that has a last day. */
export interface DueItem extends OfCase {
  /** For a clock, before weekends and holidays are allowed for, which errs early. */
  readonly dueOn: CourtDay;
  readonly warnFrom: CourtDay;
  /** Empty where it has none. */
  readonly staffRole: string;
  readonly judge: string;
}

export type OutOfTimeDocument = OfCase & OutOfTime;

export const dueItems: Collection<DueItem> = {
  name: 'due',
  indexes: [['court', 'dueOn']],
};

export const outOfTimeSettings: Collection<OutOfTimeDocument> = {
  name: 'outOfTime',
  indexes: [['court', 'day']],
};

function dueIn(document: CaseDocument): DueItem[] {
  const { id: caseId, court, audience } = document;
  const view = new CaseView(document);
  const judge = view.case.judges.at(-1)?.judge.toUpperCase() ?? '';
  const clocks = view.state(clocksSlice).filter(({ endedOn }) => !endedOn);
  return [
    ...openDeadlines(view).map((one) => ({ ...one, dueOn: one.due.on })),
    ...clocks.map((one) => ({ ...one, staffRole: '', dueOn: limitReachedOn(one) })),
  ].flatMap(({ id, dueOn, warnDays, staffRole = '' }) =>
    dueOn
      ? {
          id,
          caseId,
          court,
          audience,
          judge,
          staffRole,
          dueOn,
          warnFrom: addDays(dueOn, -warnDays),
        }
      : [],
  );
}

function outOfTimeIn(document: CaseDocument): OutOfTimeDocument[] {
  const { id: caseId, court, audience } = document;
  return new CaseView(document)
    .state(outOfTimeSlice)
    .map((one) => ({ ...one, caseId, court, audience }));
}

export function foldDue(
  before: CaseDocument | undefined,
  after: CaseDocument,
  documents: Documents,
): void {
  const hasChanged = (name: string): boolean => before?.slices[name] !== after.slices[name];
  if (!['case', 'deadlines', 'clocks', 'outOfTime'].some(hasChanged)) return;
  for (const { id } of before ? dueIn(before) : []) documents.remove(dueItems, id);
  for (const item of dueIn(after)) documents.put(dueItems, item);
  for (const setting of outOfTimeIn(after)) documents.put(outOfTimeSettings, setting);
}
