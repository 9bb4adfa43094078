import { completeCase } from '@courtroll/caseflow';
import {
  chargesSlice,
  currentVersion,
  disposeCase,
  disposeCharges,
  liveCharges,
  enterPlea,
  recordVerdict,
} from '@courtroll/charges';
import { enterCitation } from '@courtroll/citations';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { car, corner } from '../people';
import { LARKSPUR } from '../staff';
import type { Steps } from '../story';
import { accused, MAGISTRATE, rememberDefendant, type Chosen } from './common';
import { payingOff } from './paying';

const OFFICERS = ['AFPD-114', 'AFPD-127', 'AFPD-152', 'LCSO-31', 'LCSO-48'];
const SPEEDING = '42-601';
const MOVING = ['42-610', '42-611', '42-615', '42-620', '42-625', '42-640', '42-120', '42-810'];
const CORRECTABLE = ['42-210', '42-220', '42-310'];
const PARKING = ['LC 10.04', 'LC 10.04', 'LC 10.08', 'LC 10.12', 'LC 10.16'];

type Scene = Record<'court' | 'location' | 'offenceOn' | 'offenceTime' | 'place', string>;

function scene(court: Courthouse, chance: Chance): Scene {
  return {
    court: LARKSPUR,
    location: chance.percent(70) ? 'MAIN' : 'ANNEX',
    offenceOn: court.daysAgo(chance.between(1, 6)),
    offenceTime: `${chance.between(10, 21)}:${chance.between(10, 59)}`,
    place: corner(chance),
  };
}

type Violations = readonly { readonly offence: string }[];

function someViolations(chance: Chance): Violations {
  const speedLimit = chance.pick([25, 35, 45, 55]);
  const violation = chance.percent(48)
    ? { offence: SPEEDING, speedLimit, speed: speedLimit + chance.between(9, 24) }
    : { offence: chance.pick(MOVING) };
  return [violation, ...(chance.percent(30) ? [{ offence: chance.pick(CORRECTABLE) }] : [])];
}

export async function cite(
  court: Courthouse,
  chance: Chance,
  defendant: Chosen,
  violations = someViolations(chance),
): Promise<Matter> {
  const officer = chance.pick(OFFICERS);
  const accident = violations[0]?.offence !== SPEEDING && chance.percent(18);
  const opened = await court.run('clerk', enterCitation, {
    ...scene(court, chance),
    number: `${officer.startsWith('AFPD') ? 'AF-' : 'S0'}${court.nextCitationSerial()}`,
    officer,
    judge: MAGISTRATE,
    defendant,
    vehicle: { newParty: car(chance, court.today) },
    violations: [...violations],
    roadConditions: chance.pick(['Dry, light traffic', 'Dry, heavy traffic', 'Wet, light rain']),
    accident,
    policeCaseNumber: accident ? chance.fill('CR-#####') : undefined,
  });
  return court.matter(opened);
}

export async function* answerTicket(court: Courthouse, chance: Chance, matter: Matter): Steps {
  const all = await matter.chargeIds();
  const [chargeIds, correctable] = [all.slice(0, 1), all.slice(1)];
  const sentence = [{ kind: 'FINE' as const, amountCents: chance.between(15, 54) * 500 }];
  yield chance.between(8, 30);
  if (correctable.length > 0) {
    await matter.fileFor('D-1', 'PROOF', 'Proof of correction shown at the counter.');
    await matter.run(disposeCharges, { chargeIds: correctable, disposition: 'DISMISSED' });
  }
  const [charge] = liveCharges(await matter.state(chargesSlice));
  if (charge && currentVersion(charge).appearance === 'PAYABLE' && chance.percent(65)) {
    await court.window.pay(matter, chance);
  } else if (chance.percent(40)) {
    await matter.run(enterPlea, { chargeIds, plea: 'GUILTY' });
    await matter.run(disposeCharges, { chargeIds, disposition: 'GUILTY_PLEA', sentence });
  } else if (chance.percent(35)) {
    await matter.docket('NOTICE', 'No answer by the date on the citation. Final notice mailed.');
    yield 22;
    await matter.run(disposeCharges, { chargeIds, disposition: 'GUILTY_DEFAULT', sentence });
  } else {
    await matter.run(enterPlea, { chargeIds, plea: 'NOT_GUILTY' });
    yield chance.between(20, 40);
    const isGuilty = chance.percent(60);
    await matter.docket('HEARING', 'Bench trial held. The officer and the defendant testified.');
    const finding = isGuilty ? 'GUILTY' : 'NOT_GUILTY';
    await matter.run(recordVerdict, { chargeIds, finding, byJury: false });
    await matter.run(disposeCharges, {
      chargeIds,
      ...(isGuilty
        ? { disposition: 'GUILTY_BENCH', sentence }
        : { disposition: 'ACQUITTED_BENCH' }),
    });
  }
  yield* payingOff(court, chance, matter);
}

export async function* trafficTicket(court: Courthouse, chance: Chance): Steps {
  const matter = await cite(court, chance, accused(court, chance));
  await rememberDefendant(court, matter);
  yield* answerTicket(court, chance, matter);
}

export async function* parkingTicket(court: Courthouse, chance: Chance): Steps {
  const { vehicles } = court.regulars;
  const offence = chance.pick(PARKING);
  const matter = court.matter(
    await court.run('clerk', enterCitation, {
      ...scene(court, chance),
      number: `P-0${court.nextCitationSerial()}`,
      officer: chance.pick(['PARK-7', 'PARK-9']),
      vehicle:
        chance.percent(25) && vehicles.length > 0
          ? { partyId: chance.pick(vehicles.slice(0, 4)) }
          : { newParty: car(chance, court.today) },
      violations: [{ offence }],
    }),
  );
  vehicles.push((await matter.participant('VEH-1')).partyId);
  yield chance.between(10, 35);
  if (chance.percent(25)) {
    await matter.docket('LETTER', 'The owner contests the ticket and encloses a photograph.');
    yield chance.between(3, 8);
    await matter.run(disposeCase, { disposition: 'DISMISSED' });
    await matter.run(completeCase, {});
    return;
  }
  // Nobody is named on a parking ticket, and a check would need its payer's name.
  const tender = chance.pick(['CASH', 'CARD', 'CARD']);
  if (chance.percent(85)) await court.window.pay(matter, chance, { tender });
}
