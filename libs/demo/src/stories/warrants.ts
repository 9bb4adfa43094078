import { holdWarrant, issueWarrant, recordAgencyContact, serveWarrant } from '@courtroll/warrants';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { person } from '../people';
import type { Steps, Story } from '../story';
import { arraignment, pleaAgreement, prosecute, THEFT } from './criminal';
import { cite } from './tickets';

function adult(court: Courthouse, chance: Chance): { newParty: ReturnType<typeof person> } {
  return { newParty: person(chance, court.today, { age: chance.between(24, 58) }) };
}

async function failToAppear(matter: Matter, bailCents: number): Promise<number> {
  const participantId = await matter.idOf('D-1');
  const warrant = { participantId, type: 'BENCH', reason: 'Failed to appear.', bailCents };
  return (await matter.run(issueWarrant, warrant, 'judge')).number;
}

/** A driver ignores a ticket. Paying it at last recalls the warrant. */
export function ignoredTicket({ paid }: { paid: boolean }): Story {
  return async function* story(court, chance) {
    const matter = await cite(court, chance, adult(court, chance), [{ offence: '42-615' }]);
    yield 35;
    const number = await failToAppear(matter, 25_000);
    yield 20;
    await court.window.pay(matter, chance, { tender: 'CARD', upToCents: paid ? Infinity : 4000 });
    if (!paid) return;
    const word = {
      kind: 'ACKNOWLEDGED',
      status: 'RECALLED',
      note: 'Police records, by phone.',
    } as const;
    await matter.run(recordAgencyContact, { number, ...word });
  };
}

export function missedCourt(ending: 'SERVED' | 'HELD' | 'ACTIVE'): Story {
  return async function* story(court, chance): Steps {
    const matter = await prosecute(court, chance, THEFT, [adult(court, chance)]);
    yield* arraignment(court, chance, matter);
    yield 20;
    const number = await failToAppear(matter, 150_000);
    yield 10;
    if (ending === 'HELD') {
      await matter.run(holdWarrant, { number, reason: 'Counsel says they are in the hospital.' });
    } else if (ending === 'SERVED') {
      await matter.run(serveWarrant, {
        number,
        service: { officer: 'Deputy Roe, county sheriff' },
        reason: 'At a traffic stop.',
      });
      yield 12;
      yield* pleaAgreement(matter, chance, THEFT);
    }
  };
}
