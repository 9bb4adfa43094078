import { severCase } from '@courtroll/caseflow';
import {
  addParticipant,
  consolidateCases,
  counselSlice,
  linkCases,
  placeCaseInactive,
  substituteCounsel,
} from '@courtroll/cases';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import { person, surname } from '../people';
import type { Steps } from '../story';
import { answer, sue } from './civil';
import { contestedMotion } from './common';

const DISPUTES = [
  'To compel production of the project files.',
  'For a protective order covering pricing records.',
  'To extend the time for expert disclosures.',
  'To inspect the warehouse roof.',
  'To quash the subpoena to the insurer.',
  'For leave to take more than ten depositions.',
  'To compel the site engineer’s deposition.',
  'For sanctions for late disclosure.',
  'To strike the rebuttal expert’s report.',
  'To exclude testimony on lost profits.',
  'For partial summary judgment on the warranty claim.',
];

/** A building dispute that has run for most of two years. */
export async function* longLawsuit(court: Courthouse, chance: Chance): Steps {
  const builders = ['Ironvale Builders Inc.', 'Northgate Steel Erectors LLC'];
  const defendants = builders.map((organisation) => ({ newParty: { name: { organisation } } }));
  const matter = await sue(court, chance, { category: 'CONTRACT', defendants });
  for (const label of ['D-1', 'D-2']) yield* answer(court, chance, matter, label);
  await matter.run(addParticipant, { role: 'MEDIATOR', newParty: person(chance, court.today) });
  for (const [round, text] of DISPUTES.entries()) {
    const [by, against] = round % 2 === 0 ? ['P-1', 'D-1'] : ['D-2', 'P-1'];
    for (const label of [by, against]) {
      const witness = surname(chance);
      await matter.fileFor(label, 'NOTICE', `Notice of the deposition of witness ${witness}.`);
      await matter.fileFor(label, 'AFFIDAVIT', `Affidavit of ${surname(chance)}, with exhibits.`);
      await matter.fileFor(label, 'NOTICE', `Discovery responses served, set ${round + 1}.`);
      yield 1;
    }
    yield* contestedMotion(matter, chance, { by, against, text });
  }
  const [outgoing] = await matter.state(counselSlice);
  const outgoingId = outgoing?.attorneyId ?? '';
  await court.run('clerk', substituteCounsel, {
    caseIds: [matter.id],
    outgoingId,
    incomingId: court.regulars.attorneys.find((id) => id !== outgoingId) ?? '',
    reason: 'Substitution of counsel, with the client’s consent.',
  });
  yield 5;
  const answers = await matter.fileFor('D-1', 'MOTION', 'For summary judgment on all claims.');
  yield 10;
  await matter.fileFor('P-1', 'RESPONSE', 'Material facts remain in dispute.', answers);
  await matter.docket('ADVISEMENT', 'Argued for two hours and submitted.', { answers });
}

/** Three people hurt in one collision sue one company. */
export async function* consolidatedSuits(court: Courthouse, chance: Chance): Steps {
  const defendants = court.regulars.companies.slice(-1).map((partyId) => ({ partyId }));
  const suit = { category: 'TORT', judge: 'OYELARAN', defendants };
  const parent = await sue(court, chance, suit);
  yield 3;
  const childIds = [(await sue(court, chance, suit)).id, (await sue(court, chance, suit)).id];
  await court.run('clerk', linkCases, { caseIds: [parent.id, ...childIds], kind: 'SAME_INCIDENT' });
  yield* answer(court, chance, parent);
  const reason = 'The cases share questions of law and fact.';
  await parent.run(consolidateCases, { childIds, reason, confirmed: true }, 'supervisor');
  yield 10;
  await parent.docket('ORDER', 'Joint scheduling order. Discovery closes in 120 days.');
}

export async function* severedSuit(court: Courthouse, chance: Chance): Steps {
  const defendants = [1, 2].map(() => ({ newParty: person(chance, court.today) }));
  const matter = await sue(court, chance, { category: 'CONTRACT', defendants });
  for (const label of ['D-1', 'D-2']) yield* answer(court, chance, matter, label);
  const participantIds = [await matter.idOf('D-2')];
  const reason = 'The claims arise from separate contracts.';
  await matter.run(severCase, { participantIds, reason, confirmed: true }, 'supervisor');
}

export async function* stayedSuit(court: Courthouse, chance: Chance): Steps {
  const matter = await sue(court, chance, { category: 'DEBT' });
  yield* answer(court, chance, matter);
  yield 20;
  await matter.fileFor('D-1', 'NOTICE', 'Notice of bankruptcy filing.');
  await matter.run(placeCaseInactive, { reason: 'Stayed by the defendant’s bankruptcy.' });
}
