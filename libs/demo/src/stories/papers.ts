import { Readable } from 'node:stream';
import { caseSlice, findEntry } from '@courtroll/cases';
import { attachDocument } from '@courtroll/documents';
import { moveExhibit, receiveExhibit, ruleOnExhibit } from '@courtroll/exhibits';
import type { AccessLevel } from '@courtroll/kernel';
import { printPaper } from '@courtroll/printing';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import type { Steps } from '../story';
import { answer, sue } from './civil';

/** Makes a one-page PDF of what an entry says, and attaches it there. */
async function scan(
  court: Courthouse,
  matter: Matter,
  entry: number,
  other?: { title: string; text: string; level?: AccessLevel },
): Promise<void> {
  const file = await matter.file();
  const { number, caption } = file.state(caseSlice) ?? {};
  const { title = '', text = '' } = other ?? findEntry(file, (one) => one.number === entry) ?? {};
  const pdf = await printPaper({
    court: 'Made up for the demo court',
    title,
    blocks: [
      { kind: 'facts', facts: { Case: number, Caption: caption, Dated: court.today } },
      { kind: 'text', text },
      { kind: 'signatures', labels: ['Signed'] },
    ],
  });
  const fileName = `${title.toLowerCase().replaceAll(' ', '-')}.pdf`;
  const stored = await court.installation.files.keep(Readable.from([pdf]), { fileName });
  await matter.run(attachDocument, { ...stored, entry, title, level: other?.level });
}

export async function* scannedSuit(court: Courthouse, chance: Chance): Steps {
  const matter = await sue(court, chance, { category: 'CONTRACT' });
  const sworn = 'The roof was paid for in full, and leaked in the first rain.';
  const affidavit = await matter.fileFor('P-1', 'AFFIDAVIT', sworn);
  await scan(court, matter, affidavit);
  await scan(court, matter, affidavit, {
    title: 'Bank statement',
    text: 'Shows the payment for the roof, and the plaintiff’s account number.',
    level: 'NON_PUBLIC',
  });
  yield* answer(court, chance, matter);
  yield 4;
  const motion = await matter.fileFor('D-1', 'MOTION', 'For leave to inspect the roof.');
  await scan(court, matter, motion);
  yield 5;
  await matter.rule(motion, 'Granted', 'The defendant may inspect on two days’ notice.');
  await scan(court, matter, motion + 1);
  yield 10;
  const offer = async (label: string, description: string): Promise<{ exhibitId: string }> => {
    const submitterId = await matter.idOf(label);
    return matter.run(receiveExhibit, {
      submitterId,
      description,
      holder: 'Evidence room, shelf 4',
    });
  };
  const shingles = await offer('P-1', 'Three cracked shingles, bagged');
  const log = await offer('D-1', 'The foreman’s job log');
  await matter.run(ruleOnExhibit, { ...shingles, ruling: 'ADMITTED' }, 'judge');
  await matter.run(ruleOnExhibit, { ...log, ruling: 'REFUSED' }, 'judge');
  yield 2;
  await matter.run(moveExhibit, { ...shingles, holder: 'Judge’s chambers', reason: 'For review.' });
}
