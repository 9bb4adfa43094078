import {
  appear,
  assign,
  attachIdentifier,
  CaseCaptioned,
  CaseReclassified,
  classify,
  fileEntry,
  fileStamp,
  join,
  linkAll,
  MAX_GROUP,
  openCaseFile,
  putOnTrack,
  reserveIdentifier,
  type CaseFile,
  type Classification,
  type NamedNumber,
} from '@courtroll/cases';
import { bringCharge } from '@courtroll/charges';
import { loadProfile, type Profile } from '@courtroll/courts';
import { defineCommand, id, refuse, within, type Transaction } from '@courtroll/kernel';
import { z } from 'zod';
import {
  filing,
  identify,
  missingFields,
  refuseIfIncomplete,
  type Filing,
  type Named,
} from './filing';
import { splitFiling, type Share } from './split';

async function fill(
  file: CaseFile,
  input: Filing,
  named: readonly Named[],
  share: Share,
  accused: readonly number[],
): Promise<void> {
  const on = file.case.filedOn;
  if (input.longTitle)
    file.record(CaseCaptioned, { caption: '', isManual: false, longTitle: input.longTitle });
  const joinedAs = input.participants.map((participant, at) => {
    const { record, attorney } = named[at] ?? {};
    if (!record || (accused.includes(at) && !share.defendants.includes(at))) return undefined;
    return within(`participants.${at}`, () => {
      const { id: participantId } = join(file, record, participant, on);
      const { counsel } = participant;
      if (counsel)
        within('counsel', () => appear(file, attorney, { ...counsel, participantId }, on));
      return participantId;
    });
  });
  if (input.pleading) {
    const { filedTime } = file.case;
    const filerId = file.participants.find(({ standing }) => standing === 'CLAIMANT')?.id;
    file.code('entryCodes', input.pleading, 'pleading', on);
    await fileEntry(file, {
      code: input.pleading,
      filedOn: on,
      filedTime,
      filerId,
      concerns: [],
      electronic: false,
    });
  }
  for (const [at, charge] of input.charges.entries()) {
    if (!share.counts.includes(at)) continue;
    within(`charges.${at}`, () => bringCharge(file, joinedAs[charge.defendant] ?? '', charge, on));
  }
  const { track, designations = [] } = input;
  if (track ?? designations.length > 0) putOnTrack(file, { track, designations });
  if (input.judge) assign(file, input.judge, on);
}

/** A placeholder keeps its number and filing date, and becomes what the filing turns out to be. */
async function takeOver(file: CaseFile, classification: Classification): Promise<CaseFile> {
  const { caseType, location, category } = file.case;
  file.requireOpen();
  if (
    caseType !== classification.caseType ||
    location !== classification.location ||
    category !== classification.category
  ) {
    file.record(CaseReclassified, { ...classification, reason: 'The citation arrived.' });
  }
  if (caseType !== classification.caseType) await file.tx.restrict();
  return file;
}

/** Opens the case, or the cases, that a filing makes under the court's rule. */
export async function acceptFiling(
  tx: Transaction,
  profile: Profile,
  input: Filing,
  placeholder?: CaseFile,
): Promise<CaseFile[]> {
  const { type, classification } = classify(
    tx,
    profile,
    input,
    fileStamp(tx, profile, input).filedOn,
  );
  const named = await identify(tx, profile, input);
  const identifiers: NamedNumber[] = [];
  for (const [at, identifier] of input.identifiers.entries()) {
    identifiers.push(
      await within(`identifiers.${at}`, () => reserveIdentifier(tx, profile, identifier)),
    );
  }
  const respondents = named.flatMap(({ isRespondent }, at) => (isRespondent ? [at] : []));
  const shares = splitFiling(type.unit, respondents, input.charges);
  if (shares.length > MAX_GROUP) {
    refuse(
      'INVALID',
      'TOO_MUCH_AT_ONCE',
      `One filing can open at most ${MAX_GROUP} cases, and this would open ${shares.length}.`,
    );
  }
  const accused = shares.flatMap(({ defendants }) => defendants);
  const files: CaseFile[] = [];
  for (const share of shares) {
    const file =
      placeholder && files.length === 0
        ? await takeOver(placeholder, classification)
        : await openCaseFile(tx, profile, input);

    for (const identifier of identifiers) attachIdentifier(file, identifier);
    await fill(file, input, named, share, accused);
    if (!input.skeleton) refuseIfIncomplete(file, missingFields(type, input, named));
    files.push(file);
  }
  linkAll(files, 'SAME_INCIDENT');
  return files;
}

export const openedCases = z.object({
  cases: z
    .array(
      z
        .object({ id: id.describe('The case.'), number: z.string().describe('Its number.') })
        .meta({ title: 'OpenedCase', description: 'A case that a command opened.' }),
    )
    .describe('One case, unless the court numbers each defendant or offence separately.'),
});

export function numbersOf(files: readonly CaseFile[]): z.output<typeof openedCases> {
  return { cases: files.map((file) => ({ id: file.id, number: file.case.number })) };
}

export const openCase = defineCommand({
  name: 'openCase',
  description:
    'Accepts a filing and gives it the next case number, with its parties and charges, all or nothing.',
  permission: 'OPEN_CASES',
  input: filing,
  result: openedCases,
  load: ({ court }, tx) => loadProfile(tx, court),
  decide: async (input, profile, tx) => numbersOf(await acceptFiling(tx, profile, input)),
});
