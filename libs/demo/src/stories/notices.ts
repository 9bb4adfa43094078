import { addParticipant, caseStream, enterAppearance, MAX_CASES_AT_ONCE } from '@courtroll/cases';
import { receiveExhibit, shareExhibit } from '@courtroll/exhibits';
import { addDays } from '@courtroll/kernel';
import { draftPaper, sendReclaimNotice, setPaperLanguage } from '@courtroll/notices';
import {
  declineOrder,
  papersSlice,
  recordMailing,
  recordService,
  serviceSlice,
  signOrder,
  unsentCopies,
} from '@courtroll/papers';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { address, person } from '../people';
import type { Billing, Steps } from '../story';
import { sue } from './civil';
import { retained } from './common';

const MAILINGS = 24;
const DAYS_BETWEEN_MAILINGS = 20;

/** Empties the tray now and then, so that it holds only what is recent. */
async function* mailRoom(court: Courthouse): Steps {
  for (;;) {
    const copies = [];
    for (const caseId of court.opened) {
      const file = await court.installation.journal.read(caseStream(caseId));
      for (const paper of file.state(papersSlice)) {
        const unsent = unsentCopies(paper, file.state(serviceSlice));
        copies.push(...unsent.map(({ id }) => ({ caseId, copyId: id })));
      }
    }
    if (copies.length > 0)
      await court.run('admin', recordMailing, { copies: copies.slice(0, MAX_CASES_AT_ONCE) });
    yield DAYS_BETWEEN_MAILINGS;
  }
}

async function order(matter: Matter, text: string): Promise<{ paperId: string }> {
  const to = [
    { participantId: await matter.idOf('P-1') },
    { participantId: await matter.idOf('D-1') },
  ];
  const values = [{ field: 'text', text }];
  const { paperId = '' } = await matter.run(draftPaper, { template: 'ORDER', to, values });
  return { paperId };
}

/** A defendant who reads Spanish and is hard to find, and a witness whose address is protected. */
async function* hardToServe(court: Courthouse, chance: Chance): Steps {
  const name = { first: 'José Ángel', last: 'Muñoz Peña' };
  const defendants = [{ newParty: { ...person(chance, court.today), name } }];
  const matter = await sue(court, chance, { category: 'TORT', defendants });
  const defendant = { participantId: await matter.idOf('D-1') };
  await matter.run(setPaperLanguage, { who: defendant, language: 'SPANISH' });
  await matter.run(draftPaper, { template: 'SUMMONS', to: [defendant] });
  const copyId = (await matter.state(papersSlice)).at(-1)?.copies[0]?.id;
  yield 3;
  const note = 'Returned unclaimed.';
  await matter.run(recordService, { copyId, method: 'CERTIFIED_MAIL', isServed: false, note });
  yield 3;
  await matter.run(recordService, { copyId, method: 'PERSONAL', servedBy: 'Deputy R. Okafor' });
  await matter.run(enterAppearance, { ...defendant, ...retained(court, chance, 'respondent') });
  const addresses = [{ ...address(chance), confidential: true }];
  const witness = { ...person(chance, court.today), addresses };
  await matter.run(addParticipant, { role: 'WITNESS', newParty: witness }, 'supervisor');
  yield 3;
  const exchange = await order(matter, 'Each side shall list its witnesses within 30 days.');
  await matter.run(signOrder, exchange, 'judge');
  const early = await order(matter, 'The defendant’s answer is struck.');
  await matter.run(declineOrder, { ...early, reason: 'No motion asks for this.' }, 'judge');
  yield 4;
  await order(matter, 'The parties shall attend mediation, and share its cost equally.');
}

async function* oneLadderTwoSuits(court: Courthouse, chance: Chance): Steps {
  const first = await sue(court, chance, { category: 'TORT' });
  const second = await sue(court, chance, { category: 'TORT' });
  yield 5;
  const held = { submitterId: await first.idOf('P-1'), holder: 'Evidence room, bay 2' };
  const ladder = await first.run(receiveExhibit, { ...held, description: 'An aluminum ladder' });
  await first.run(shareExhibit, { exhibitId: ladder.exhibitId, otherCaseId: second.id });
  const boots = await first.run(receiveExhibit, { ...held, description: 'A pair of work boots' });
  yield 5;
  const dueOn = addDays(court.today, 30);
  await first.run(sendReclaimNotice, { exhibitIds: [boots.exhibitId], dueOn });
  await order(second, 'The ladder may be inspected at the courthouse on two days’ notice.');
}

export const PAPER_STORIES: readonly Billing[] = [
  { story: mailRoom, startsAgo: MAILINGS * DAYS_BETWEEN_MAILINGS + 5 },
  { story: hardToServe, startsAgo: 15 },
  { story: oneLadderTwoSuits, startsAgo: 12 },
];
