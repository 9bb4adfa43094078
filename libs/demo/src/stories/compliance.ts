import { disposeCharges, imposeSentence } from '@courtroll/charges';
import { reportOnTerm, servedTerms } from '@courtroll/compliance';
import {
  acceptReferral,
  completeProgramme,
  enrolInProgramme,
  recordProof,
  referToProgramme,
} from '@courtroll/programmes';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { driver } from '../people';
import type { Billing, Steps, Story } from '../story';
import { arraignment, BURGLARY, prosecute } from './criminal';
import { cite } from './tickets';

function citeNewDriver(court: Courthouse, chance: Chance, offence: string): Promise<Matter> {
  return cite(court, chance, { newParty: driver(chance, court.today) }, [{ offence }]);
}

const drivingSchool = ({ passes }: { passes: boolean }): Story =>
  async function* (court, chance) {
    const matter = await citeNewDriver(court, chance, '42-610');
    yield 5;
    const referral = await matter.run(enrolInProgramme, {
      programme: 'SCHOOL',
      chargeIds: await matter.chargeIds(),
    });
    await court.window.pay(matter, chance);
    yield 40;
    if (passes) await matter.run(completeProgramme, { ...referral, note: 'Certificate DS-20417.' });
  };

const insuranceCard = ({ showsIt }: { showsIt: boolean }): Story =>
  async function* (court, chance) {
    const matter = await citeNewDriver(court, chance, '42-215');
    yield 4;
    const [chargeId = ''] = await matter.chargeIds();
    if (showsIt)
      await matter.run(recordProof, {
        chargeId,
        description: 'Card valid on the day of the stop.',
      });
    await court.window.pay(matter, chance);
  };

async function* drugCourt(court: Courthouse, chance: Chance): Steps {
  const matter = await prosecute(court, chance, { caseType: 'MIS', offences: ['21-402'] });
  yield* arraignment(court, chance, matter);
  const referral = await matter.run(referToProgramme, {
    programme: 'DRUG',
    chargeIds: await matter.chargeIds(),
  });
  yield 10;
  await matter.run(acceptReferral, referral);
}

async function* servingASentence(court: Courthouse, chance: Chance): Steps {
  const matter = await prosecute(court, chance, BURGLARY);
  yield* arraignment(court, chance, matter);
  await matter.run(
    disposeCharges,
    { chargeIds: await matter.chargeIds(), disposition: 'GUILTY_PLEA' },
    'judge',
  );
  await matter.run(
    imposeSentence,
    {
      participantId: await matter.idOf('D-1'),
      terms: [
        { kind: 'CUSTODY', days: 20, creditDays: 6 },
        { kind: 'CUSTODY', days: 10, consecutive: true },
        { kind: 'PROBATION', months: 18, provider: 'County Probation' },
        { kind: 'SERVICE', hours: 40, dueInDays: 150, provider: 'Alder Falls Parks' },
        { kind: 'PROGRAMME', description: 'Theft awareness class', dueInDays: 60 },
      ],
    },
    'judge',
  );
  yield 35;
  const { id: termId = '' } = servedTerms(await matter.file()).find(({ hours }) => hours) ?? {};
  await matter.run(reportOnTerm, { termId, kind: 'HOURS_WORKED', hours: 12 });
}

export const COMPLIANCE_STORIES: readonly Billing[] = [
  { story: drivingSchool({ passes: true }), startsAgo: 125 },
  { story: drivingSchool({ passes: false }), startsAgo: 96 },
  { story: insuranceCard({ showsIt: true }), startsAgo: 33 },
  { story: insuranceCard({ showsIt: false }), startsAgo: 12 },
  { story: drugCourt, startsAgo: 42 },
  { story: servingASentence, startsAgo: 66 },
];
