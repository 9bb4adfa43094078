import { missingFrom } from '@courtroll/caseflow';
import {
  assign,
  caseStream,
  isClosed,
  loadCase,
  openCaseFile,
  registerSlice,
  type CaseFile,
} from '@courtroll/cases';
import { chargesSlice, openCharges } from '@courtroll/charges';
import { loadProfile, type Profile } from '@courtroll/courts';
import { defineCommand, id, refuse, within, type Transaction } from '@courtroll/kernel';
import { z } from 'zod';
import { convertBalance, figures, missingBalance } from './balances';
import { missingCounts, requireSameCase } from './comparing';
import { convertCounts, type NewCount } from './counts';
import { convertHistory } from './history';
import { convertedId } from './ids';
import { legacyCase, type LegacyCase } from './legacy-case';
import { convertNumbers } from './numbers';
import { Oddities, oddity } from './oddities';
import { convertCounsel, convertedParticipant, convertParticipant } from './people';

/** A refusal and not an answer, because even an answer would be written to the log. */
export const ALREADY_CONVERTED = 'ALREADY_CONVERTED';

/** Records the counts at these places, and any participant whose id is not known yet. */
async function addToCase(
  file: CaseFile,
  legacy: LegacyCase,
  known: readonly (string | undefined)[],
  places: readonly number[],
  oddities: Oddities,
): Promise<void> {
  const participantIds: string[] = [];
  for (const [at, participant] of legacy.participants.entries()) {
    participantIds.push(
      known[at] ??
        (await within(`participants.${at}`, () => convertParticipant(file, participant))),
    );
  }
  const taken = file.state(chargesSlice).charges.map(({ count }) => count);
  let last = Math.max(0, ...taken, ...legacy.counts.map(({ number = 0 }) => number));
  const counts = legacy.counts.flatMap((count, at): NewCount[] => {
    if (!places.includes(at)) return [];
    const participantId = participantIds[count.defendant] ?? '';
    return [{ ...count, at, participantId, number: count.number ?? (last += 1) }];
  });
  convertCounts({ file, legacy, oddities }, counts);
  await convertNumbers(file, legacy, counts, oddities);
}

async function openConverted(
  tx: Transaction,
  profile: Profile,
  caseId: string,
  legacy: LegacyCase,
  oddities: Oddities,
): Promise<CaseFile> {
  const converted = { caseId, number: legacy.number, legacyKey: legacy.key };
  const file = await openCaseFile(tx, profile, { ...legacy, origin: 'NEW', converted });
  if (legacy.judge) assign(file, legacy.judge, legacy.filedOn);
  for (const attorney of legacy.prosecutors) {
    await convertCounsel(file, { kind: 'PROSECUTOR', attorney });
  }
  await addToCase(file, legacy, [], [...legacy.counts.keys()], oddities);
  convertHistory(file, legacy, oddities);
  if (missingFrom(file)) oddities.note('INCOMPLETE');
  return file;
}

async function extendConverted(
  tx: Transaction,
  caseId: string,
  legacy: LegacyCase,
  oddities: Oddities,
): Promise<CaseFile> {
  const file = await loadCase(tx, caseId, 'key');
  requireSameCase(file, legacy);
  const known = await Promise.all(
    legacy.participants.map((one) => convertedParticipant(file, one)),
  );
  const places = missingCounts(file, legacy.counts, known);
  if (places.length === 0 && known.every(Boolean) && !missingBalance(file, legacy)) {
    refuse('DUPLICATE', ALREADY_CONVERTED, `${file.case.number} has already been converted.`);
  }
  // Under a respelt name, the same defendant would be charged with every count a second time.
  const stranger = legacy.counts.find(({ defendant }) => !known[defendant]);
  if (stranger && file.state(chargesSlice).charges.length > 0) {
    const message =
      'The case is on record without this defendant. If they are another person, add them by hand.';
    refuse('BLOCKED', 'DIFFERS_FROM_RECORD', message, `participants.${stranger.defendant}.party`);
  }
  await addToCase(file, legacy, known, places, oddities);
  oddities.note('CASE_EXTENDED');
  return file;
}

export const convertCase = defineCommand({
  name: 'convertCase',
  description:
    'Records a case from an earlier system, or adds to one converted before the counts and balance that it lacks.',
  permission: 'IMPORT_RECORDS',
  internal: true,
  input: legacyCase,
  result: z.object({
    caseId: id,
    /** The last entry in the register before this command, which is 0 for a new case. */
    entriesBefore: z.int(),
    chargesAdded: z.int(),
    balanceAdded: figures.optional(),
    oddities: z.array(oddity),
  }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide(legacy, profile, tx) {
    for (const field of ['disposedOn', 'closedOn', 'reopenedOn'] as const) {
      profile.pastDay(legacy[field], field);
    }
    const caseId = convertedId(tx, 'case', profile.code, legacy.key);
    const stream = await tx.read(caseStream(caseId));
    const entriesBefore = stream.state(registerSlice).lastNumber;
    const chargesBefore = stream.state(chargesSlice).charges.length;
    const oddities = new Oddities();
    const file = await (stream.revision < 0
      ? openConverted(tx, profile, caseId, legacy, oddities)
      : extendConverted(tx, caseId, legacy, oddities));
    for (const { count } of isClosed(file.case) ? openCharges(file) : []) {
      oddities.note('CLOSED_UNDECIDED', `count ${count}`);
    }
    const balanceAdded = missingBalance(file, legacy);
    const opening = await convertBalance(file, legacy, balanceAdded, oddities);
    const text = [
      `Known in the earlier system as ${legacy.key}.`,
      ...legacy.notes.map(({ label, text: note }) => `${label}: ${note}`),
      ...(opening ? [opening] : []),
      ...oddities.sentences,
    ].join('\n');
    file.docket({ code: 'CASE_CONVERTED', title: 'Converted from an earlier system', text });
    const chargesAdded = file.state(chargesSlice).charges.length - chargesBefore;
    return { caseId, entriesBefore, chargesAdded, balanceAdded, oddities: oddities.codes };
  },
});
