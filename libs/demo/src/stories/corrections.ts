import { declineFiling } from '@courtroll/caseflow';
import { caseSlice, reclassifyCase, renumberCases, strikeDocketEntry } from '@courtroll/cases';
import { fullName } from '@courtroll/parties';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import { person, surname } from '../people';
import { LARKSPUR } from '../staff';
import type { Steps } from '../story';
import { sue } from './civil';
import { service } from './common';

export async function* misfiledPaper(court: Courthouse, chance: Chance): Steps {
  const matter = await sue(court, chance);
  yield* service(matter, chance);
  const number = await matter.fileFor('P-1', 'AFFIDAVIT', 'Affidavit of the amount due.');
  yield 4;
  const reason = 'The affidavit belongs to another case.';
  await matter.run(strikeDocketEntry, { number, reason }, 'supervisor');
  await matter.docket('DISMISS', 'For failure to state a claim. Found in the night drop box.', {
    filerId: await matter.idOf('D-1'),
    filedOn: court.daysAgo(3),
  });
}

export async function* wrongType(court: Courthouse, chance: Chance): Steps {
  const matter = await sue(court, chance, { caseType: 'SMC', category: 'CONTRACT' });
  yield 2;
  const reason = 'The amount claimed is above the small claims limit.';
  const placement = { caseType: 'CIV', category: 'CONTRACT', location: 'MAIN' };
  await matter.run(reclassifyCase, { ...placement, reason }, 'supervisor');
  const firstNumber = `${(await matter.state(caseSlice))?.filedOn.slice(0, 4)}-CV-000900`;
  const caseIds = [matter.id];
  await court.run('supervisor', renumberCases, { caseIds, firstNumber, reason, confirmed: true });
  yield* service(matter, chance);
}

/** Bail arrives from the jail before the complaint does. */
export async function* skeleton(court: Courthouse, chance: Chance): Steps {
  const matter = await court.open({
    caseType: 'MIS',
    skeleton: true,
    identifiers: [{ type: 'BOOKING', value: chance.fill('BK-######') }],
    participants: [{ role: 'DEFENDANT', newParty: { name: person(chance, court.today).name } }],
  });
  yield 1;
  await matter.docket('NOTE', 'Released on bail at the jail. The complaint has not arrived.');
}

export async function* declinedFiling(court: Courthouse, chance: Chance): Steps {
  const last = surname(chance);
  const filer = fullName(person(chance, court.today, { last }).name ?? {});
  yield 1;
  await court.run('clerk', declineFiling, {
    court: LARKSPUR,
    caseType: chance.pick(['CIV', 'SMC']),
    title: `${last} v. ${surname(chance)}`,
    filer,
    reason: chance.pick([
      'The complaint is not signed.',
      'Neither party lives or does business in the county.',
      'Neither the filing fee nor an application to waive it was enclosed.',
    ]),
  });
}
