import { forfeitBond, orderBail, postBond, startForfeiture } from '@courtroll/bail';
import { flagPerson } from '@courtroll/parties';
import { issueWarrant, recordCustody } from '@courtroll/warrants';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { person, surname } from '../people';
import type { Billing, Steps, Story } from '../story';
import { arraignment, BURGLARY, pleaAgreement, prosecute, THEFT, type Crime } from './criminal';

const JAIL = 'Larkspur County Jail';
const CONDITIONS = ['APPEAR', 'OBEY_LAWS', 'NO_CONTACT'];

async function jailed(court: Courthouse, chance: Chance, crime: Crime): Promise<[Matter, string]> {
  const newParty = person(chance, court.today, { age: chance.between(24, 58) });
  const matter = await prosecute(court, chance, crime, [{ newParty }]);
  const participantId = await matter.idOf('D-1');
  const booking = { heldAt: JAIL, bookingNumber: chance.fill('BK-######') };
  await matter.run(recordCustody, { participantId, status: 'IN_CUSTODY', ...booking });
  return [matter, participantId];
}

/** A bondsman gets someone out, who may then miss court. */
function suretyBond(bondsman: string, ending: 'APPEARS' | 'MISSES' | 'FORFEITED'): Story {
  return async function* story(court, chance): Steps {
    const [matter, participantId] = await jailed(court, chance, BURGLARY);
    const bail = { participantId, amountCents: chance.pick([500_000, 750_000, 1_000_000]) };
    await matter.run(orderBail, { ...bail, conditions: CONDITIONS }, 'judge');
    yield 1;
    const promise = { kind: 'SURETY', bondsman, security: chance.fill('PW-######') } as const;
    const { number } = await matter.run(postBond, { ...bail, ...promise, isReleased: true });
    if (ending === 'APPEARS') return;
    yield 15;
    const reason = 'Failed to appear.';
    await matter.run(startForfeiture, { number, reason });
    await matter.run(issueWarrant, { participantId, type: 'BENCH', reason }, 'judge');
    yield 70;
    if (ending === 'FORFEITED')
      await matter.run(forfeitBond, { number, reason: 'No cause was shown.' }, 'judge');
  };
}

/** One bail covers two cases, and its defendant is still inside. */
async function* oneBailForTwo(court: Courthouse, chance: Chance): Steps {
  const [matter, participantId] = await jailed(court, chance, BURGLARY);
  const { partyId } = await matter.participant('D-1');
  yield 1;
  const other = await prosecute(court, chance, THEFT, [{ partyId }]);
  const order = { participantId, amountCents: 1_500_000, conditions: CONDITIONS };
  await matter.run(orderBail, { ...order, otherCaseIds: [other.id] }, 'judge');
  await court.run('clerk', flagPerson, { partyId, kind: 'INTERPRETER', text: 'Portuguese' });
  const text = 'Tamarack County, warrant 5512';
  await court.run('clerk', flagPerson, { partyId, kind: 'OUTSIDE_WARRANT', text });
}

/** Nobody remembers a relative's cash, until the time to appeal has run. */
async function* forgottenCash(court: Courthouse, chance: Chance): Steps {
  const [matter, participantId] = await jailed(court, chance, THEFT);
  const amountCents = 150_000;
  await matter.run(orderBail, { participantId, amountCents, kinds: ['CASH'] }, 'judge');
  const payer = { name: `Odile ${surname(chance)}`, address: '77 Ferry Lane, Alder Falls' };
  const deposits = [{ caseId: matter.id, amountCents, inTrust: true }];
  await court.window.take(chance, amountCents, { deposits, payer }, 'CASH');
  await matter.run(recordCustody, { participantId, status: 'RELEASED_ON_BAIL' });
  yield* arraignment(court, chance, matter);
  yield 15;
  yield* pleaAgreement(matter, chance, THEFT);
}

async function* ownRecognisance(court: Courthouse, chance: Chance): Steps {
  const [matter, participantId] = await jailed(court, chance, THEFT);
  yield 1;
  const kind = 'OWN_RECOGNISANCE';
  await matter.run(orderBail, { participantId, kinds: [kind], conditions: CONDITIONS }, 'judge');
  await matter.run(postBond, { participantId, kind, isReleased: true });
}

export const BAIL_STORIES: readonly Billing[] = [
  { story: suretyBond('LANTERN', 'FORFEITED'), startsAgo: 120 },
  { story: suretyBond('HERON', 'MISSES'), startsAgo: 90 },
  { story: forgottenCash, startsAgo: 85 },
  { story: suretyBond('HERON', 'MISSES'), startsAgo: 30 },
  { story: suretyBond('LANTERN', 'APPEARS'), startsAgo: 12 },
  { story: ownRecognisance, startsAgo: 8 },
  { story: oneBailForTwo, startsAgo: 3 },
];
