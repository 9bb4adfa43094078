import { listCourts, loadCourtProfile, type ProfileFile } from '@courtroll/courts';
import { logReader, operate, type Installation } from '@courtroll/installation';
import { instantOf } from '@courtroll/kernel';
import { workingDaysUntil } from './calendar';
import { Chance } from './chance';
import { Courthouse } from './courthouse';
import calendar from './data/larkspur-calendar.json' with { type: 'json' };
import money from './data/larkspur-money.json' with { type: 'json' };
import papers from './data/larkspur-papers.json' with { type: 'json' };
import bail from './data/larkspur-bail.json' with { type: 'json' };
import deadlines from './data/larkspur-deadlines.json' with { type: 'json' };
import compliance from './data/larkspur-compliance.json' with { type: 'json' };
import courtroom from './data/larkspur-courtroom.json' with { type: 'json' };
import larkspur from './data/larkspur.json' with { type: 'json' };
import tamarack from './data/tamarack.json' with { type: 'json' };
import { fillCalendar } from './hearings';
import { programme, WORKING_DAYS } from './programme';
import { listRegulars } from './regulars';
import { hireStaff, issuePasswords, type DemoSignIn } from './staff';
import { perform } from './story';

export type { DemoSignIn };

const SEED = 1887;

function larkspurTables(): Record<string, unknown[]> {
  const tables: Record<string, unknown[]> = {};
  for (const part of [
    larkspur.tables,
    money,
    calendar,
    papers,
    bail,
    deadlines,
    compliance,
    courtroom,
  ]) {
    for (const [name, rows] of Object.entries<unknown[]>(part))
      tables[name] = [...(tables[name] ?? []), ...rows];
  }
  return tables;
}

/** Makes two made-up courts, with two years of cases, through the commands that staff use. */
export async function fillDemoCourt(
  installation: Installation,
  onProgress?: (fraction: number) => void,
): Promise<DemoSignIn[]> {
  if ((await listCourts(logReader(installation))).length > 0) {
    throw new Error('The demo court needs an empty installation, and this one has a court.');
  }
  const [first, ...days] = workingDaysUntil(
    installation.clock(),
    larkspur.timeZone,
    WORKING_DAYS + 1,
  );
  if (!first) throw new Error('The demo court has no first day.');
  const atFirst: Installation = { ...installation, clock: () => instantOf(first.opensAtMs) };
  for (const profile of [{ ...larkspur, tables: larkspurTables() }, tamarack]) {
    await operate(atFirst, loadCourtProfile, profile as ProfileFile);
  }
  const staff = await hireStaff(atFirst);
  const court = new Courthouse(installation, staff, first.day);
  court.nowMs = first.closesAtMs;
  const chance = new Chance(SEED);
  await listRegulars(court, chance.fork());
  // Hashing passwords is slow by design, and runs on other threads meanwhile.
  const [signIns] = await Promise.all([
    issuePasswords(installation, staff),
    perform(court, days, programme(chance.fork()), chance, onProgress),
  ]);
  await fillCalendar(court, chance.fork());
  return signIns;
}
