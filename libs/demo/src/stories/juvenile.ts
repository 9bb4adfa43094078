import { disposeCharges, enterPlea } from '@courtroll/charges';
import { relateParties } from '@courtroll/parties';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import { corner, person, surname } from '../people';
import type { Steps } from '../story';

export async function* delinquency(court: Courthouse, chance: Chance): Steps {
  const last = surname(chance);
  const child = person(chance, court.today, { last, age: chance.between(13, 16) });
  const parent = person(chance, court.today, { last, age: chance.between(36, 52) });
  const counsel = { kind: 'APPOINTED', attorneyId: chance.pick(court.regulars.defenders) } as const;
  const allegation = {
    offence: chance.pick(['18-303', '18-205', '18-230', '18-501']),
    offenceOn: court.daysAgo(chance.between(5, 20)),
    circumstances: { place: corner(chance) },
  };
  const matter = await court.open(
    {
      caseType: 'JUV',
      category: 'DELINQUENCY',
      judge: 'ABERNATHY',
      pleading: 'PETITION',
      participants: [
        { role: 'CHILD', newParty: child, counsel },
        { role: 'PARENT', newParty: { ...parent, addresses: child.addresses } },
      ],
      charges: [allegation],
    },
    'juvenile',
  );
  await court.run('juvenile', relateParties, {
    partyId: (await matter.participant('C-1')).partyId,
    otherId: (await matter.participant('G-1')).partyId,
    type: 'PARENT',
  });
  const chargeIds = await matter.chargeIds();
  yield chance.between(5, 12);
  await matter.docket('HEARING', 'Initial hearing. The child appeared with a parent and counsel.');
  await matter.run(enterPlea, { chargeIds, plea: 'DENY' });
  yield chance.between(20, 45);
  await matter.run(enterPlea, { chargeIds, plea: 'ADMIT' });
  await matter.run(disposeCharges, {
    chargeIds,
    disposition: chance.percent(65) ? 'DIVERSION' : 'WITHHELD',
    sentence: [
      { kind: 'SERVICE', hours: chance.pick([16, 24, 40]) },
      { kind: 'PROGRAMME', description: 'Youth accountability workshop' },
    ],
  });
  yield chance.between(50, 90);
  await matter.docket('NOTICE', 'Juvenile services reports that all conditions are met.');
  await matter.close();
}
