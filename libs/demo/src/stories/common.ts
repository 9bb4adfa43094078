import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { driver, type KeyedParty } from '../people';
import type { Steps } from '../story';

export const JUDGES = ['ABERNATHY', 'OYELARAN', 'QUINTERO'];
export const MAGISTRATE = 'HALVORSEN';

export type Chosen = { partyId: string } | { newParty: KeyedParty };

/** Someone new, or now and then someone the court has seen before. */
export function accused(court: Courthouse, chance: Chance): Chosen {
  const { defendants } = court.regulars;
  return chance.percent(22) && defendants.length > 5
    ? { partyId: chance.pick(defendants.slice(0, 30)) }
    : { newParty: driver(chance, court.today) };
}

export async function rememberDefendant(court: Courthouse, matter: Matter): Promise<void> {
  const { partyId } = await matter.participant('D-1');
  if (!court.regulars.defendants.includes(partyId)) court.regulars.defendants.push(partyId);
}

export function retained(
  court: Courthouse,
  chance: Chance,
  side: 'claimant' | 'respondent',
): { kind: 'PRIVATE'; attorneyId: string } {
  // The bar is divided so that no firm is ever on both sides of a case.
  const { attorneys } = court.regulars;
  const bar = side === 'claimant' ? attorneys.slice(0, 6) : attorneys.slice(6);
  return { kind: 'PRIVATE', attorneyId: chance.pick(bar) };
}

export async function* service(matter: Matter, chance: Chance, label = 'D-1'): Steps {
  const { id, name } = await matter.participant(label);
  await matter.docket('SUMMONS', `Summons issued to ${name}.`, { concerns: [id] });
  yield chance.between(4, 14);
  const how = chance.pick(['in person', 'by certified mail', 'at their usual address']);
  await matter.docket('SERVICE', `${name} served ${how}.`, {
    concerns: [id],
    filerName: 'Larkspur County Sheriff’s Office',
    // Returns come by mail, so they are often keyed after the day they were stamped.
    filedOn: chance.percent(30) ? matter.daysAgo(chance.between(1, 3)) : undefined,
  });
}

/** A motion by one side, the other's response, and the ruling. */
export async function* contestedMotion(
  matter: Matter,
  chance: Chance,
  {
    by,
    against,
    text,
    code = 'MOTION',
  }: { by: string; against: string; text: string; code?: string },
  result = chance.pick(['Granted', 'Denied', 'Granted in part']),
): Steps {
  const motion = await matter.fileFor(by, code, text);
  yield chance.between(5, 10);
  await matter.fileFor(against, 'RESPONSE', `Memorandum opposing entry ${motion}.`, motion);
  yield chance.between(4, 10);
  await matter.docket('ADVISEMENT', 'Argued by counsel and submitted.', { answers: motion });
  yield chance.between(5, 20);
  await matter.rule(motion, result, `${result}, for the reasons in the written order.`);
}
