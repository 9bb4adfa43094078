import { isPaidOff } from '@courtroll/accounts';
import { caseOf, type CaseFile } from '@courtroll/cases';
import { currentVersion, openCharges } from '@courtroll/charges';
import { CitationFiled } from '@courtroll/citations';
import { addDays, defineConsequence, refuse, type CourtDay } from '@courtroll/kernel';
import { awaitedHearings, setInFirstFreeSitting } from '@courtroll/scheduling';
import { groupOf } from './grouping';

/** Where the rest of the group is already to be called, so that the driver comes once. */
async function daysOfGroup(file: CaseFile, type: string): Promise<CourtDay[]> {
  return (await groupOf(file))
    .flatMap(awaitedHearings)
    .filter((hearing) => hearing.type === type)
    .map(({ setting }) => setting.day);
}

/** With no free sitting the citation is still filed, and is then listed as having no next event. */
export const citationsGetAFirstDate = defineConsequence([CitationFiled], async (event, tx) => {
  const { route: routeCode = '', appearOn } = event.data;
  const file = await caseOf(tx, event);
  // It was paid before it came, and is admitted later in this same command.
  if (openCharges(file).every((charge) => isPaidOff(file, charge))) return;
  const { profile } = file;
  const route = profile.find('citationRoutes', routeCode);
  const type = profile
    .rowsFor('hearingTypes', file.case.caseType)
    .find(({ code }) => code === route?.hearingType)?.code;
  if (!route || !type) {
    if (!appearOn) return;
    const message =
      'No route gives this citation a first hearing. Leave this blank, and set one on the case.';
    refuse('INVALID', 'NO_FIRST_HEARING', message, 'appearOn');
  }
  const setFrom = (from: CourtDay, to?: CourtDay): Promise<boolean> =>
    setInFirstFreeSitting(
      file,
      type,
      { from, to },
      ({ template }) => route.sittings.length === 0 || route.sittings.includes(template),
    );
  if (appearOn) {
    if (await setFrom(appearOn, appearOn)) return;
    const message = `No sitting is free for this on ${appearOn}. Leave it blank for the next free date.`;
    refuse('BLOCKED', 'NO_FREE_SITTING', message, 'appearOn');
  }
  for (const day of await daysOfGroup(file, type)) if (await setFrom(day, day)) return;
  const isPayable = openCharges(file).every(
    (charge) => currentVersion(charge).appearance === 'PAYABLE',
  );
  if (!route.skipsPayable || !isPayable) await setFrom(addDays(profile.today, route.daysAhead));
});
