import { listCourts } from '@courtroll/courts';
import { logReader, type Installation } from '@courtroll/installation';

/** The courts of an installation that must have some. */
export async function requireCourts(installation: Installation): Promise<readonly string[]> {
  const courts = await listCourts(logReader(installation));
  if (courts.length > 0) return courts;
  throw new Error(
    `There is no court in ${installation.settings.dataFolder}. Make one with "courtroll init --profile FILE", or try "courtroll serve --demo".`,
  );
}
