import { annotateHearing, callHearing, markAttendance, postBenchEntry } from '@courtroll/courtroom';
import { tableCommands, type Profile } from '@courtroll/courts';
import { addDays, courtTimeOf, instantOf, startOfDay } from '@courtroll/kernel';
import { flagPerson } from '@courtroll/parties';
import { setHearing } from '@courtroll/scheduling';
import type { Chance } from './chance';
import type { Courthouse } from './courthouse';
import type { Matter } from './matter';
import { driver, person } from './people';
import { LARKSPUR } from './staff';
import { retained } from './stories/common';
import { cite } from './stories/tickets';

const USUAL_HOUR = '09:00';
const OFFENCES = ['42-610', '42-810', '42-120', '42-611', '42-615', '42-220', '42-640', '42-620'];
const CHECKED_IN = 7;

interface Listed {
  readonly matter: Matter;
  readonly hearingId: string;
  readonly participantId: string;
  readonly partyId: string;
}

/** It has always begun, whenever the demo is started, so that its no-shows are already late. */
async function addSitting(court: Courthouse, { today, settings }: Profile): Promise<string> {
  const thisHour = `${courtTimeOf(instantOf(court.nowMs), settings.timeZone).slice(0, 2)}:00`;
  // A change of the clocks can skip or repeat the small hours, but not the minute after midnight.
  const time = thisHour < '04:00' ? '00:01' : thisHour < USUAL_HOUR ? thisHour : USUAL_HOUR;
  await court.run('admin', tableCommands.recurringSittings, {
    court: LARKSPUR,
    row: {
      ...{
        code: 'SPECIAL',
        name: 'Traffic arraignments',
        effectiveFrom: today,
        effectiveTo: today,
      },
      weekdays: ['MONDAY', 'TUESDAY', 'WEDNESDAY', 'THURSDAY', 'FRIDAY', 'SATURDAY', 'SUNDAY'],
      ...{
        time,
        minutes: 180,
        judge: 'ABERNATHY',
        room: '1',
        hearingTypes: ['ARRAIGNMENT'],
        cap: 30,
      },
    },
  });
  return `SPECIAL.${today}`;
}

/** One is accused of drunk driving and has a ticket besides. The last is seventeen. */
async function openCases(court: Courthouse, chance: Chance): Promise<Matter[]> {
  const tickets = [];
  for (const offence of OFFENCES)
    tickets.push(
      await cite(court, chance, { newParty: driver(chance, court.today) }, [{ offence }]),
    );
  const impaired = await court.open({
    ...{ caseType: 'MIS', judge: 'ABERNATHY' },
    participants: [
      {
        role: 'DEFENDANT',
        newParty: driver(chance, court.today),
        counsel: retained(court, chance, 'respondent'),
      },
    ],
    charges: [
      {
        offence: '42-801',
        offenceOn: addDays(court.today, -9),
        circumstances: { bloodAlcohol: 0.11 },
      },
    ],
  });
  const { partyId } = await impaired.participant('D-1');
  const besides = await cite(court, chance, { partyId }, [{ offence: '42-625' }]);
  const newParty = person(chance, court.today, { age: 17 });
  const minor = await cite(court, chance, { newParty }, [{ offence: '42-650' }]);
  return [...tickets.slice(0, 1), impaired, besides, ...tickets.slice(1), minor];
}

async function hear(
  court: Courthouse,
  { matter, hearingId, participantId }: Listed,
): Promise<void> {
  await matter.run(callHearing, { hearingId });
  const sentence = [{ kind: 'FINE', amountCents: 6000 } as const];
  const counts = (await matter.chargeIds()).map((chargeId) => ({
    ...{ chargeId, plea: 'NO_CONTEST', disposition: 'NO_CONTEST', sentence },
  }));
  const cases = [{ caseId: matter.id, hearingId, participantId, counts }];
  await court.run('clerk', postBenchEntry, { cases, recording: 'AUDIO' });
}

/** A sitting under way: one case heard, the next called, some waiting and some who have not come. */
export async function beginTodaysDocket(
  court: Courthouse,
  chance: Chance,
  profile: Profile,
): Promise<void> {
  const sittingId = await addSitting(court, profile);
  const list: Listed[] = [];
  // Nobody who was booked after the sitting began is taken for a no-show.
  const { nowMs } = court;
  court.nowMs = Date.parse(startOfDay(profile.today, profile.settings.timeZone));
  for (const matter of await openCases(court, chance)) {
    const setting = { sittingId, type: 'ARRAIGNMENT', overrideReason: 'A special sitting.' };
    const { hearingId } = await matter.run(setHearing, setting, 'supervisor');
    const { id: participantId, partyId } = await matter.participant('D-1');
    list.push({ matter, hearingId, participantId, partyId });
  }
  court.nowMs = nowMs;
  for (const { matter, hearingId, participantId } of list.slice(0, CHECKED_IN))
    await matter.run(markAttendance, { hearingId, keys: [participantId], isPresent: true });
  const [first, second, , fourth, fifth] = list;
  if (!first || !second || !fourth || !fifth) throw new Error('Today’s docket is too short.');
  await court.run('clerk', flagPerson, {
    partyId: fourth.partyId,
    kind: 'INTERPRETER',
    text: 'Spanish',
  });
  await court.run('clerk', flagPerson, {
    partyId: fifth.partyId,
    kind: 'ACCOMMODATION',
    text: 'Hearing loop',
  });
  await fifth.matter.run(annotateHearing, {
    hearingId: fifth.hearingId,
    note: 'Has to leave for work by noon.',
  });
  await hear(court, first);
  await second.matter.run(callHearing, { hearingId: second.hearingId });
}
