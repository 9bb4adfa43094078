import { disqualifyJudge } from '@courtroll/assignment';
import { caseSlice, trackCase } from '@courtroll/cases';
import { enterCitation } from '@courtroll/citations';
import {
  clocksSlice,
  deadlinesSlice,
  extendDeadline,
  resumeClock,
  stopClock,
} from '@courtroll/deadlines';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import { driver } from '../people';
import { LARKSPUR } from '../staff';
import type { Billing, Steps } from '../story';
import { sue } from './civil';
import { service, type Chosen } from './common';
import { arraignment, BURGLARY, prosecute } from './criminal';

async function* unansweredSuit(court: Courthouse, chance: Chance): Steps {
  const matter = await sue(court, chance);
  await matter.run(trackCase, {
    designations: ['COMPLEX'],
    reason: 'Several contracts and expert evidence.',
  });
  yield* service(matter, chance);
  yield 10;
  const answer = (await matter.state(deadlinesSlice)).find(({ status }) => status === 'OPEN');
  const extension = { dueOn: court.daysAgo(-30), reason: 'By agreement of the parties.' };
  if (answer) await matter.run(extendDeadline, { ...extension, deadlineId: answer.id });
}

async function* slowFelony(court: Courthouse, chance: Chance): Steps {
  const matter = await prosecute(court, chance, BURGLARY);
  yield* arraignment(court, chance, matter);
  const { judge = '' } = (await matter.state(caseSlice))?.judges.at(-1) ?? {};
  await matter.run(disqualifyJudge, {
    judge,
    ground: 'RECUSAL',
    reason: 'The judge knows a witness.',
  });
  yield 20;
  const { id: clockId = '' } = (await matter.state(clocksSlice))[0] ?? {};
  const stop = { clockId, reason: 'Examination of the defendant’s competence.' };
  const { exclusionId } = await matter.run(stopClock, stop, 'judge');
  yield 22;
  await matter.run(resumeClock, { clockId, exclusionId, reason: 'Found competent.' }, 'judge');
}

async function* stopAtMidnight(court: Courthouse, chance: Chance): Steps {
  let defendant: Chosen = { newParty: driver(chance, court.today) };
  for (const [daysAgo, offenceTime, offence] of [
    [3, '23:52', '42-610'],
    [2, '00:09', '42-810'],
  ] as const) {
    const opened: { cases: { id: string }[] } = await court.run('clerk', enterCitation, {
      ...{
        court: LARKSPUR,
        number: `AF-${court.nextCitationSerial()}`,
        officer: 'AFPD-114',
        zone: 'EAST',
      },
      ...{ offenceOn: court.daysAgo(daysAgo), offenceTime, defendant, violations: [{ offence }] },
    });
    const { partyId } = await court.matter(opened).participant('D-1');
    defendant = { partyId };
  }
  yield 1;
}

export const DEADLINE_STORIES: readonly Billing[] = [
  { story: unansweredSuit, startsAgo: 48 },
  { story: slowFelony, startsAgo: 130 },
  { story: stopAtMidnight, startsAgo: 2 },
];
