import { advanceAppeal, fileAppeal, orderTranscript, receiveTranscript } from '@courtroll/cases';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import type { Steps } from '../story';
import { answer, judgeForPlaintiff, sue } from './civil';
import { convictionByJury } from './prosecutions';

async function* appeal(
  matter: Matter,
  proceeding: string,
): Steps<{ appealId: string; transcriptId: string }> {
  yield 12;
  const { appealId } = await matter.run(fileAppeal, {
    appellantId: await matter.idOf('D-1'),
    appellateCourt: 'the Fourth District Court of Appeals',
  });
  yield 5;
  await matter.run(advanceAppeal, { appealId, status: 'RECORD_IN_PREPARATION' });
  const order = { appealId, proceeding, reporter: 'Plover Reporting', dueOn: matter.daysAgo(-45) };
  return { appealId, ...(await matter.run(orderTranscript, order)) };
}

export async function* appealAwaitingTranscript(court: Courthouse, chance: Chance): Steps {
  yield* appeal(yield* convictionByJury(court, chance), 'Jury trial, both days');
}

export async function* appealAffirmed(court: Courthouse, chance: Chance): Steps {
  const matter = await sue(court, chance, { category: 'CONTRACT' });
  yield* answer(court, chance, matter);
  yield 90;
  await matter.docket('HEARING', 'Bench trial held.');
  await judgeForPlaintiff(matter, 4_218_000, 'JUDGMENT_BENCH');
  const { appealId, transcriptId } = yield* appeal(matter, 'Bench trial');
  yield 25;
  await matter.run(receiveTranscript, { appealId, transcriptId });
  await matter.run(advanceAppeal, { appealId, status: 'RECORD_SENT', appellateNumber: '4D-0731' });
  yield 140;
  await matter.run(advanceAppeal, { appealId, status: 'AFFIRMED', note: 'Mandate received.' });
}
