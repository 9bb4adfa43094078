import { linksSlice, setVictimDetails } from '@courtroll/cases';
import {
  amendCharge,
  chargesSlice,
  disposeCharges,
  recordVerdict,
  vacateDisposition,
  withdrawPlea,
} from '@courtroll/charges';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { driver } from '../people';
import type { Steps } from '../story';
import {
  arraignment,
  BURGLARY,
  motionToSuppress,
  pleaAgreement,
  prosecute,
  sentence,
  THEFT,
} from './criminal';

/** Guilty on one count and not guilty on the other. */
export async function* convictionByJury(court: Courthouse, chance: Chance): Steps<Matter> {
  const matter = await prosecute(court, chance, BURGLARY);
  yield* arraignment(court, chance, matter);
  yield 12;
  const [burglary = '', theft = ''] = await matter.chargeIds();
  const reason = 'Amended information: the building was a workshop, not a home.';
  await matter.run(amendCharge, { chargeId: burglary, offence: '18-202', reason });
  yield* motionToSuppress(matter, chance);
  yield 25;
  await matter.docket('HEARING', 'Jury trial, day 1. Jury sworn. The State called four witnesses.');
  yield 1;
  await matter.docket(
    'HEARING',
    'Jury trial, day 2. The defense rested. Jury retired at 2:10 p.m.',
  );
  for (const [chargeId, finding, disposition] of [
    [burglary, 'GUILTY', 'GUILTY_JURY'],
    [theft, 'NOT_GUILTY', 'ACQUITTED_JURY'],
  ] as const) {
    await matter.run(recordVerdict, { chargeIds: [chargeId], finding, byJury: true });
    await matter.run(disposeCharges, { chargeIds: [chargeId], disposition }, 'judge');
  }
  yield 15;
  const victim = { rightsInvoked: true, impactStatementOn: court.daysAgo(3) };
  const participantId = await matter.idOf('V-1');
  await matter.run(setVictimDetails, { participantId, victim }, 'supervisor');
  await sentence(matter, chance, BURGLARY);
  await matter.close();
  return matter;
}

export async function* juryTrial(court: Courthouse, chance: Chance): Steps {
  yield* convictionByJury(court, chance);
}

/** A closed case that becomes pending again. */
export async function* vacatedPlea(court: Courthouse, chance: Chance): Steps {
  const matter = await prosecute(court, chance, THEFT);
  yield* arraignment(court, chance, matter);
  yield 30;
  yield* pleaAgreement(matter, chance, THEFT);
  yield 40;
  const text = 'To vacate the conviction and withdraw the plea.';
  const filerId = await matter.idOf('D-1');
  const motion = await matter.docket('MOTION', text, { filerId, confirmed: true });
  yield 15;
  const reason = 'The defendant was not advised of the consequences of the plea.';
  for (const { id, chargeId = '' } of (await matter.state(chargesSlice)).dispositions) {
    await matter.run(vacateDisposition, { dispositionId: id, reason }, 'judge');
    await matter.run(withdrawPlea, { chargeId, reason: 'By leave of the court.' });
  }
  await matter.rule(motion, 'Granted', 'The case returns to the trial calendar.');
}

/** One filing, which the court's rule makes two linked cases. */
export async function* coDefendants(court: Courthouse, chance: Chance): Steps {
  const pair = [1, 2].map(() => ({ newParty: driver(chance, court.today) }));
  const first = await prosecute(court, chance, BURGLARY, pair);
  const links = (await first.state(linksSlice)).all;
  const second = court.matter({ cases: links.map(({ otherId }) => ({ id: otherId })) });
  yield* arraignment(court, chance, first);
  yield* arraignment(court, chance, second);
  yield 10;
  await second.fileFor('D-1', 'MOTION', 'For a trial separate from the co-defendant’s.');
}
