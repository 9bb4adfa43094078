import { completeCase } from '@courtroll/caseflow';
import { enterAppearance, fileDocketEntries } from '@courtroll/cases';
import {
  amendCharge,
  disposeCase,
  disposeCharges,
  enterPlea,
  imposeSentence,
  type sentenceTerm,
} from '@courtroll/charges';
import type { z } from 'zod';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { corner, person } from '../people';
import type { Steps } from '../story';
import { accused, JUDGES, rememberDefendant, retained, type Chosen } from './common';
import { payingOff } from './paying';

export interface Crime {
  readonly caseType: 'FEL' | 'MIS';
  readonly offences: readonly string[];
  /** What the first count is reduced to in a plea agreement. */
  readonly lesser?: string;
  readonly hasVictim?: boolean;
}

export const BURGLARY: Crime = {
  caseType: 'FEL',
  offences: ['18-201', '18-302'],
  lesser: '18-205',
  hasVictim: true,
};
export const THEFT: Crime = { caseType: 'MIS', offences: ['18-302'], hasVictim: true };
const DRUNK_DRIVING = '42-801';

const FELONIES: readonly Crime[] = [
  BURGLARY,
  { caseType: 'FEL', offences: ['18-301'], lesser: '18-302', hasVictim: true },
  { caseType: 'FEL', offences: ['18-110', '18-510'], lesser: '18-111', hasVictim: true },
  { caseType: 'FEL', offences: ['18-320', '18-325', '18-321'], hasVictim: true },
  { caseType: 'FEL', offences: ['21-401'], lesser: '21-402' },
];

const MISDEMEANOURS: readonly Crime[] = [
  THEFT,
  { caseType: 'MIS', offences: ['18-303'] },
  { caseType: 'MIS', offences: ['18-111'], lesser: '18-501', hasVictim: true },
  { caseType: 'MIS', offences: ['18-230', '18-205'], hasVictim: true },
  { caseType: 'MIS', offences: ['18-501', '18-510'] },
  { caseType: 'MIS', offences: ['21-402'] },
  { caseType: 'MIS', offences: [DRUNK_DRIVING, '42-625'], lesser: '42-810' },
];

export async function prosecute(
  court: Courthouse,
  chance: Chance,
  { caseType, offences, hasVictim }: Crime,
  defendants: readonly Chosen[] = [accused(court, chance)],
): Promise<Matter> {
  const offenceOn = court.daysAgo(chance.between(1, 12));
  const incident = {
    place: corner(chance),
    incidentNumber: chance.fill('AF-IR-#####'),
    arrestedOn: offenceOn,
    arrestingAgency: 'Alder Falls Police Department',
  };
  const victim = {
    rightsInvoked: chance.percent(60),
    languages: chance.percent(20) ? ['Spanish'] : [],
  };
  return court.open({
    caseType,
    judge: chance.pick(JUDGES),
    pleading: caseType === 'FEL' ? 'INFORMATION' : 'COMPLAINT',
    identifiers: [{ type: 'BOOKING', value: chance.fill('BK-######') }],
    participants: [
      ...defendants.map((defendant) => ({ role: 'DEFENDANT', ...defendant })),
      ...(hasVictim ? [{ role: 'VICTIM', newParty: person(chance, court.today), victim }] : []),
    ],
    charges: defendants.flatMap((_, defendant) =>
      offences.map((offence) => ({
        defendant,
        offence,
        offenceOn,
        circumstances: {
          ...incident,
          bloodAlcohol: offence === DRUNK_DRIVING ? chance.between(9, 19) / 100 : undefined,
        },
      })),
    ),
  });
}

export async function* arraignment(court: Courthouse, chance: Chance, matter: Matter): Steps {
  const { prosecutors, defenders } = court.regulars;
  await matter.run(enterAppearance, { kind: 'PROSECUTOR', attorneyId: chance.pick(prosecutors) });
  yield chance.between(2, 8);
  await court.run('clerk', fileDocketEntries, { caseIds: [matter.id], group: 'ARRAIGNMENT' });
  await matter.run(enterAppearance, {
    participantId: await matter.idOf('D-1'),
    ...(chance.percent(65)
      ? { kind: 'PUBLIC_DEFENDER', attorneyId: chance.pick(defenders) }
      : retained(court, chance, 'respondent')),
  });
  await matter.run(enterPlea, { chargeIds: await matter.chargeIds(), plea: 'NOT_GUILTY' });
}

export async function* motionToSuppress(matter: Matter, chance: Chance): Steps {
  const text = 'To suppress statements and evidence obtained after the stop.';
  const answers = await matter.fileFor('D-1', 'SUPPRESS', text);
  yield chance.between(6, 10);
  await matter.docket('RESPONSE', 'The State opposes.', { answers, filerName: 'County Attorney' });
  yield chance.between(4, 8);
  await matter.docket('ADVISEMENT', 'Evidence heard. Submitted on the briefs.', { answers });
  yield chance.between(8, 18);
  await matter.rule(answers, 'Denied', 'The officer had reasonable grounds for the stop.');
}

export async function sentence(matter: Matter, chance: Chance, crime: Crime): Promise<void> {
  const isFelony = crime.caseType === 'FEL';
  const terms: z.input<typeof sentenceTerm>[] = [
    { kind: 'CUSTODY', days: chance.pick([10, 30, 60]) * (isFelony ? 3 : 1), suspended: !isFelony },
    { kind: 'PROBATION', months: isFelony ? 24 : 12 },
    { kind: 'FINE', amountCents: chance.between(4, 20) * 5000 },
  ];
  if (chance.percent(35)) terms.push({ kind: 'SERVICE', hours: chance.pick([20, 40, 80]) });
  if (crime.hasVictim) {
    const amountCents = chance.between(8000, 190_000);
    terms.push({ kind: 'RESTITUTION', amountCents, victimId: await matter.idOf('V-1') });
  }
  await matter.run(imposeSentence, { participantId: await matter.idOf('D-1'), terms }, 'judge');
}

export async function* pleaAgreement(matter: Matter, chance: Chance, crime: Crime): Steps {
  const [chargeId = '', ...others] = await matter.chargeIds();
  const chargeIds = [chargeId];
  if (crime.lesser && chance.percent(55)) {
    const reason = 'On the State’s motion, under the plea agreement.';
    await matter.run(amendCharge, { chargeId, offence: crime.lesser, stage: 'REDUCED', reason });
  }
  await matter.run(enterPlea, { chargeIds, plea: 'GUILTY' });
  await matter.run(disposeCharges, { chargeIds, disposition: 'GUILTY_PLEA' }, 'judge');
  if (others.length > 0)
    await matter.run(disposeCharges, { chargeIds: others, disposition: 'NOLLE' });
  if (crime.caseType === 'FEL') yield chance.between(15, 30);
  await sentence(matter, chance, crime);
  yield chance.between(1, 12);
  await matter.close();
}

async function* prosecution(court: Courthouse, chance: Chance, crime: Crime): Steps {
  const matter = await prosecute(court, chance, crime);
  await rememberDefendant(court, matter);
  yield* arraignment(court, chance, matter);
  yield chance.between(10, 25);
  if (chance.percent(crime.caseType === 'FEL' ? 60 : 15)) {
    yield* motionToSuppress(matter, chance);
  } else if (chance.percent(35)) {
    const motion = await matter.fileFor('D-1', 'CONTINUE', 'Discovery is not yet complete.');
    yield chance.between(2, 6);
    await matter.rule(motion, 'Granted', 'Pretrial conference continued four weeks.');
  }
  yield chance.between(15, 45);
  if (chance.percent(78)) {
    yield* pleaAgreement(matter, chance, crime);
    return yield* payingOff(court, chance, matter);
  }
  await matter.run(disposeCase, { disposition: chance.pick(['NOLLE', 'DISMISSED']) });
  await matter.close('DISMISSED');
  await matter.run(completeCase, {});
}

export function misdemeanour(court: Courthouse, chance: Chance): Steps {
  return prosecution(court, chance, chance.pick(MISDEMEANOURS));
}

export function felony(court: Courthouse, chance: Chance): Steps {
  return prosecution(court, chance, chance.pick(FELONIES));
}
