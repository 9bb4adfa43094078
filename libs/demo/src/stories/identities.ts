import {
  addPartyDetails,
  endPartyDetail,
  mergeParties,
  partySlice,
  partyStream,
  renameParty,
} from '@courtroll/parties';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import { address, driver } from '../people';
import type { Steps, Story } from '../story';
import { arraignment, pleaAgreement, prosecute, THEFT } from './criminal';
import { answerTicket, cite } from './tickets';

/** One person keyed twice, under two spellings. */
export function duplicates({ merged }: { merged: boolean }): Story {
  const [name, misspelt] = merged
    ? [
        { first: 'Jonathan', last: 'Przybylski' },
        { first: 'Jonathon', last: 'Prybylski' },
      ]
    : [
        { first: 'Katherine', last: 'Villaseñor' },
        { first: 'Kathryn', last: 'Villasenor' },
      ];
  return async function* (court, chance) {
    const keyed = { ...driver(chance, court.today), description: undefined };
    const first = await cite(court, chance, { newParty: { ...keyed, name } });
    yield* answerTicket(court, chance, first);
    yield 10;
    const again = { name: misspelt, birthDates: keyed.birthDates, addresses: [address(chance)] };
    const second = await cite(court, chance, { newParty: again });
    yield* answerTicket(court, chance, second);
    if (!merged) return;
    await court.run('supervisor', mergeParties, {
      survivorId: (await first.participant('D-1')).partyId,
      duplicateId: (await second.participant('D-1')).partyId,
      reason: 'The licensing agency confirms that they are one person.',
      confirmed: true,
    });
  };
}

/** Someone with an alias, a former name and an earlier address. */
export async function* changedName(court: Courthouse, chance: Chance): Steps {
  const keyed = driver(chance, court.today);
  const name = { first: 'María', middle: 'José', last: 'Hernández' };
  const newParty = {
    ...keyed,
    name,
    description: { ...keyed.description, sex: 'F', marks: 'Tattoo of a swallow, left wrist' },
    otherNames: [{ name: { first: 'Josie', last: 'Hernan' } }],
    // Numbers that begin with 000 are never issued.
    identifiers: [...(keyed.identifiers ?? []), { type: 'SSN', value: '000-12-3456' }],
  };
  const matter = await prosecute(court, chance, THEFT, [{ newParty }]);
  const { partyId } = await matter.participant('D-1');
  yield* arraignment(court, chance, matter);
  yield 30;
  yield* pleaAgreement(matter, chance, THEFT);
  yield 100;
  await court.run('clerk', renameParty, {
    partyId,
    name: { ...name, last: 'Hernández-Whitfield' },
    changedOn: court.daysAgo(20),
    reason: 'Marriage certificate shown.',
  });
  const party = (await court.installation.journal.read(partyStream(partyId))).state(partySlice);
  for (const { id: detailId } of party?.details.addresses ?? []) {
    await court.run('clerk', endPartyDetail, { partyId, detailId, to: court.daysAgo(21) });
  }
  const moved = { ...address(chance), source: 'PARTY', from: court.daysAgo(20) } as const;
  await court.run('clerk', addPartyDetails, { partyId, addresses: [moved] });
  yield 120;
  yield* answerTicket(court, chance, await cite(court, chance, { partyId }));
}

export async function* singleName(court: Courthouse, chance: Chance): Steps {
  const newParty = { ...driver(chance, court.today), name: { last: 'Suryadi' } };
  yield* answerTicket(court, chance, await cite(court, chance, { newParty }));
}
