import type { Row } from '@courtroll/courts';
import {
  confirmed,
  defineCommand,
  distinct,
  id,
  line,
  plainCode,
  prose,
  refuse,
  relocating,
  requireConfirmation,
  type CourtDay,
} from '@courtroll/kernel';
import { z } from 'zod';
import { isClosed } from '../case';
import {
  caseIds,
  defineCaseCommand,
  entryNumber,
  inEachCase,
  loadSeveralCases,
} from '../case-command';
import { caseOnRecord, type CaseFile } from '../case-file';
import { linksSlice } from '../links/links';
import { fileStamp, filingMoment } from '../opening';
import { mention } from '../participants/participants';
import { findEntry, isStruck, registerSlice, type Entry } from './register';

const wording = {
  code: plainCode.describe('A code from the court’s entry codes.'),
  text: prose(20_000)
    .optional()
    .describe('The text of the entry. Everyone who can see the case reads it.'),
  result: line(200).optional().describe('The result, such as granted or denied.'),
  filerName: line(200).optional().describe('Who filed it, if they are not a participant.'),
  electronic: z.boolean().default(false).describe('Whether it arrived electronically.'),
};

const filedEntry = z.object({
  ...wording,
  ...filingMoment,
  filerId: id.optional().describe('The participant who filed it.'),
  concerns: distinct(id, 200)
    .default([])
    .describe('The participants it concerns. Empty means all.'),
  answers: z
    .int()
    .min(1)
    .optional()
    .describe('The entry number of the motion it responds to or rules on.'),
});
type FiledEntry = z.output<typeof filedEntry>;

function checkMotion(
  file: CaseFile,
  code: Row<'entryCodes'>,
  answers: number | undefined,
  filedOn: CourtDay,
): void {
  if (answers === undefined) {
    if (['RESPONSE', 'ADVISEMENT', 'RULING'].includes(code.kind)) {
      refuse('INVALID', 'MOTION_REQUIRED', 'Say which motion this answers.', 'answers');
    }
    return;
  }
  const register = file.state(registerSlice);
  const motion = register.motions.find(({ number }) => number === answers);
  if (!motion || isStruck(register, answers)) {
    refuse(
      'INVALID',
      'UNKNOWN_MOTION',
      `Entry ${answers} is not a motion on file in this case.`,
      'answers',
    );
  }
  if (filedOn < motion.filedOn) {
    refuse(
      'INVALID',
      'DATE_OUT_OF_ORDER',
      `The motion was only filed on ${motion.filedOn}.`,
      'filedOn',
    );
  }
}

function checkLocalRules(
  file: CaseFile,
  code: Row<'entryCodes'>,
  entry: FiledEntry,
  filedOn: CourtDay,
): void {
  if (!code.mayPrecedeCase) file.day(filedOn, 'filedOn');
  if (code.requiresFiler && !entry.filerId && !entry.filerName) {
    refuse('INVALID', 'FILER_REQUIRED', `Say who filed the ${code.name.toLowerCase()}.`, 'filerId');
  }
  const { follows } = code;
  const isOnFile = (earlier: Entry): boolean =>
    earlier.code === follows &&
    earlier.filedOn <= filedOn &&
    !isStruck(file.state(registerSlice), earlier.number);
  if (follows && !findEntry(file.stream, isOnFile)) {
    const message = `“${code.name}” must follow “${file.profile.nameOf('entryCodes', follows)}”, and none was on file by ${filedOn}.`;
    refuse('INVALID', 'EARLIER_ENTRY_REQUIRED', message, 'filedOn');
  }
}

/** Files an entry, and carries it to each open case consolidated under this one. */
export async function fileEntry(file: CaseFile, entry: FiledEntry): Promise<number> {
  const stamp = fileStamp(file.tx, file.profile, entry);
  const code = file.code('entryCodes', entry.code, 'code', stamp.filedOn);
  checkLocalRules(file, code, entry, stamp.filedOn);
  checkMotion(file, code, entry.answers, stamp.filedOn);
  entry.concerns.forEach((participant, at) => file.participant(participant, `concerns.${at}`));
  const common = {
    ...stamp,
    code: code.code,
    kind: code.kind,
    title: code.name,
    financial: code.financial,
    text: entry.text,
    result: entry.result,
    electronic: entry.electronic,
    filerName: entry.filerId
      ? mention(file.participant(entry.filerId, 'filerId'))
      : entry.filerName,
    automatic: false,
    strikable: true,
  };
  const number = file.state(registerSlice).lastNumber + 1;
  const carriedFrom = { caseId: file.id, caseNumber: file.case.number, number };
  const carriedTo: { caseId: string; number: number }[] = [];
  for (const childId of file.state(linksSlice).childIds) {
    const child = await caseOnRecord(file.tx, childId);
    if (isClosed(child.case)) continue;
    carriedTo.push({
      caseId: childId,
      number: child.enter({ ...common, concerns: [], carriedFrom }),
    });
  }
  const { filerId, concerns, answers } = entry;
  return file.enter({
    ...common,
    filerId,
    concerns,
    answers,
    carriedTo: carriedTo.length > 0 ? carriedTo : undefined,
  });
}

function alertIfClosed(files: readonly CaseFile[], isConfirmed: boolean): void {
  const numbers = files.filter((file) => isClosed(file.case)).map((file) => file.case.number);
  if (numbers.length === 0) return;
  const warning = `${numbers.join(', ')} ${numbers.length > 1 ? 'are' : 'is'} closed. Filing does not reopen a case.`;
  requireConfirmation(isConfirmed, 'FILING_ON_CLOSED_CASE', warning);
}

export const fileDocketEntry = defineCaseCommand({
  name: 'fileDocketEntry',
  description: 'Adds an entry to the register of actions, under the next number.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: { ...filedEntry.shape, confirmed },
  result: { number: entryNumber },
  async decide(input, file) {
    const number = await fileEntry(file, input);
    alertIfClosed([file], input.confirmed);
    return { number };
  },
});

/** An entry for many cases names no participant and no motion, so these refusals go elsewhere. */
const FIELD_IN_WORDING: Readonly<Record<string, string>> = {
  filerId: 'filerName',
  answers: 'code',
};

export const fileDocketEntries = defineCommand({
  name: 'fileDocketEntries',
  description:
    'Writes several entries, or those of a group code, in one case or many. Each case stays separate.',
  permission: 'FILE_ENTRIES',
  input: z.object({
    caseIds,
    group: plainCode.optional().describe('A group code, whose entries are written first.'),
    entries: z
      .array(
        z.object(wording).meta({ title: 'EntryWording', description: 'One entry of several.' }),
      )
      .max(20)
      .default([])
      .describe('The entries, in order.'),
    ...filingMoment,
    confirmed,
  }),
  result: z.object({}),
  load: loadSeveralCases,
  async decide({ group, entries, filedOn, filedTime, confirmed: isConfirmed }, { files }) {
    if (!group && entries.length === 0)
      refuse('INVALID', 'NOTHING_GIVEN', 'Give an entry or a group code.', 'entries');
    const ids = new Set(files.map((file) => file.id));
    // A consolidated case gets the entries through its parent, and must not get them twice.
    const direct = files.filter(
      (file) => isClosed(file.case) || !ids.has(file.state(linksSlice).parentId ?? ''),
    );
    await inEachCase(direct, async (file) => {
      const shared = { filedOn, filedTime, concerns: [] };
      for (const code of group
        ? file.code('entryGroups', group, 'group', filedOn).entryCodes
        : []) {
        await relocating(
          (field) => (field in filingMoment ? field : 'group'),
          () => fileEntry(file, { ...shared, code, electronic: false }),
        );
      }
      for (const [at, entry] of entries.entries()) {
        await relocating(
          (field) =>
            field in filingMoment ? field : `entries.${at}.${FIELD_IN_WORDING[field] ?? field}`,
          () => fileEntry(file, { ...shared, ...entry }),
        );
      }
    });
    alertIfClosed(files, isConfirmed);
    return {};
  },
});
