import { completeCase } from '@courtroll/caseflow';
import { addParticipant, enterAppearance, reopenCase } from '@courtroll/cases';
import { disposeCase } from '@courtroll/charges';
import { relateParties } from '@courtroll/parties';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { person, surname } from '../people';
import type { Steps } from '../story';
import { JUDGES, retained, service } from './common';

async function* dissolution(court: Courthouse, chance: Chance, hasChild: boolean): Steps<Matter> {
  const [last, age] = [surname(chance), chance.between(29, 52)];
  const spouse = { last, age };
  const child = { role: 'MINOR', newParty: person(chance, court.today, { last, age: 7 }) };
  const matter = await court.open({
    caseType: 'FAM',
    category: 'DIVORCE',
    judge: chance.pick(JUDGES),
    pleading: 'PETITION',
    participants: [
      {
        role: 'PETITIONER',
        newParty: person(chance, court.today, spouse),
        counsel: retained(court, chance, 'claimant'),
      },
      { role: 'RESPONDENT', newParty: person(chance, court.today, spouse) },
      ...(hasChild ? [child] : []),
    ],
  });
  await court.window.pay(matter, chance);
  const respondent = await matter.participant('R-1');
  const { partyId } = await matter.participant('P-1');
  await court.run('clerk', relateParties, { partyId, otherId: respondent.partyId, type: 'SPOUSE' });
  yield* service(matter, chance, 'R-1');
  yield chance.between(10, 20);
  await matter.run(enterAppearance, { kind: 'SELF', participantId: respondent.id });
  await matter.fileFor('R-1', 'AFFIDAVIT', 'Financial affidavit.');
  yield chance.between(50, 110);
  await matter.docket('HEARING', 'Final hearing held. The parties’ agreement is approved.');
  await matter.run(disposeCase, { disposition: 'DECREE' }, 'judge');
  await matter.close();
  return matter;
}

export async function* divorce(court: Courthouse, chance: Chance): Steps {
  yield* dissolution(court, chance, chance.percent(50));
}

export async function* reopenedDivorce(court: Courthouse, chance: Chance): Steps {
  const matter = yield* dissolution(court, chance, true);
  yield 170;
  await matter.run(reopenCase, { reason: 'A motion to modify parenting time was filed.' });
  await matter.fileFor('R-1', 'MOTION', 'To modify parenting time after a change of work hours.');
}

export async function* estate(court: Courthouse, chance: Chance): Steps {
  const last = surname(chance);
  const matter = await court.open({
    caseType: 'PRB',
    category: 'ESTATE',
    judge: 'QUINTERO',
    pleading: 'PETITION',
    participants: [
      {
        role: 'PETITIONER',
        newParty: person(chance, court.today, { last, age: chance.between(40, 55) }),
        counsel: retained(court, chance, 'claimant'),
      },
      {
        role: 'DECEDENT',
        newParty: person(chance, court.today, { last, age: chance.between(76, 94) }),
      },
    ],
  });
  await court.window.pay(matter, chance);
  yield chance.between(10, 20);
  const { partyId } = await matter.participant('P-1');
  await matter.docket('ORDER', 'Will admitted to probate. Letters issued to the petitioner.');
  await matter.run(addParticipant, { role: 'FIDUCIARY', partyId });
  yield chance.between(30, 60);
  await matter.fileFor('F-1', 'AFFIDAVIT', 'Inventory, and proof of notice to creditors.');
  yield chance.between(90, 150);
  await matter.fileFor('F-1', 'AFFIDAVIT', 'Final account and receipts of distribution.');
  await matter.run(disposeCase, { disposition: 'DECREE' }, 'judge');
  await matter.close();
  await matter.run(completeCase, {});
}
