import { openDeadlines } from '@courtroll/deadlines';
import type { CourtDay, Folded } from '@courtroll/kernel';
import { awaitedHearings, hearingsSlice } from '@courtroll/scheduling';

/** The last day on which anything is set to happen in a case. */
export function plannedThrough(file: Folded): CourtDay | undefined {
  const days = [
    ...awaitedHearings(file).map(({ setting }) => setting.day),
    ...openDeadlines(file).map(({ due }) => due.on),
  ];
  return days.sort().at(-1);
}

/** Moving a whole sitting is the court's doing, and is not counted. */
export function continuancesIn(file: Folded): number {
  return file
    .state(hearingsSlice)
    .flatMap(({ history }) => history)
    .filter(({ kind }) => kind === 'CONTINUED').length;
}
