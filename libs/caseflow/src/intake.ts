import {
  appear,
  assign,
  attachIdentifier,
  CaseCaptioned,
  caseIdentifier,
  caseOrigin,
  CaseReclassified,
  type Classification,
  classify,
  fileEntry,
  fileStamp,
  filingMoment,
  join,
  linkAll,
  MAX_GROUP,
  openCaseFile,
  participation,
  partyInRole,
  placement,
  representationKind,
  reserveIdentifier,
  type CaseFile,
  type NamedNumber,
} from '@courtroll/cases';
import { allegation, bringCharge, MAX_COUNTS, mayBeCharged } from '@courtroll/charges';
import { courtCode, loadProfile, type Profile, type Row } from '@courtroll/courts';
import {
  code,
  defineCommand,
  id,
  plainCode,
  prose,
  refuse,
  within,
  type Problem,
  type Transaction,
} from '@courtroll/kernel';
import { loadCounsel, type PartyRecord } from '@courtroll/parties';
import { z } from 'zod';
import { missingFrom } from './completeness';
import { splitFiling, type Share } from './split';

const filedParticipant = z
  .object({
    ...participation,
    counsel: z
      .object({
        kind: representationKind.describe('On what footing.'),
        attorneyId: id.optional().describe('The attorney. Absent for self-representation.'),
      })
      .meta({ title: 'FiledCounsel', description: 'Who represents a party at filing.' })
      .optional()
      .describe('Who represents them.'),
  })
  .meta({ title: 'FiledParticipant', description: 'Someone that a filing names.' });

const filedCharge = z
  .object({
    defendant: z
      .int()
      .min(0)
      .default(0)
      .describe('Whom it is against: a place in `participants`, from 0.'),
    ...allegation,
  })
  .meta({ title: 'FiledCharge', description: 'A count that a filing brings.' });

export const filing = z.object({
  court: courtCode,
  ...placement,
  ...filingMoment,
  origin: caseOrigin.default('NEW').describe('How the case came to the court.'),
  judge: code.optional().describe('A code from the court’s judges.'),
  longTitle: prose(4000).optional().describe('The full title, as the pleading gives it.'),
  participants: z.array(filedParticipant).max(200).default([]).describe('The parties and others.'),
  charges: z.array(filedCharge).max(MAX_COUNTS).default([]).describe('The counts, in order.'),
  identifiers: z
    .array(caseIdentifier)
    .max(50)
    .default([])
    .describe('Numbers that other bodies give the case.'),
  pleading: plainCode
    .optional()
    .describe('The entry code of the paper that starts the case, to docket it.'),
  skeleton: z
    .boolean()
    .default(false)
    .describe('Open it although required parts are missing. It is listed as incomplete.'),
});
export type Filing = z.output<typeof filing>;

interface Named {
  readonly record: PartyRecord;
  readonly attorney?: PartyRecord;
  readonly isRespondent: boolean;
  readonly mayBeCharged: boolean;
}

async function identify(tx: Transaction, profile: Profile, input: Filing): Promise<Named[]> {
  const named: Named[] = [];
  for (const [at, participant] of input.participants.entries()) {
    await within(`participants.${at}`, async () => {
      const role = profile.require('partyRoles', participant.role, {
        field: 'role',
        on: input.filedOn,
        caseType: input.caseType,
      });
      const attorneyId = participant.counsel?.attorneyId;
      named.push({
        record: await partyInRole(tx, profile, participant, role.standing),
        attorney: attorneyId ? await loadCounsel(tx, attorneyId, 'counsel.attorneyId') : undefined,
        isRespondent: role.standing === 'RESPONDENT',
        mayBeCharged: mayBeCharged(role),
      });
    });
  }
  const stray = input.charges.findIndex(({ defendant }) => !named[defendant]?.mayBeCharged);
  if (stray >= 0) {
    const message = 'Say which defendant this count is against.';
    refuse('INVALID', 'CANNOT_BE_CHARGED', message, `charges.${stray}.defendant`);
  }
  return named;
}

function missingFields(type: Row<'caseTypes'>, input: Filing, named: readonly Named[]): Problem[] {
  const message = `${type.name} cases need this.`;
  const ofRespondents = (field: string, has: (one: Named, at: number) => boolean): Problem[] =>
    named.flatMap((one, at) =>
      !one.isRespondent || has(one, at) ? [] : { field: `participants.${at}.${field}`, message },
    );
  return type.requiredFields.flatMap((required): Problem[] => {
    if (required === 'BIRTH_DATE') {
      return ofRespondents(
        'newParty.birthDates.0',
        ({ record: { party } }) => party.kind !== 'PERSON' || party.details.birthDates.length > 0,
      );
    }
    if (required === 'ADDRESS') {
      return ofRespondents(
        'newParty.addresses.0.line1',
        ({ record: { party } }, at) =>
          party.details.addresses.length > 0 ||
          input.participants[at]?.addressOnFiling !== undefined,
      );
    }
    const field = ({ CATEGORY: 'category', LOCATION: 'location', JUDGE: 'judge' } as const)[
      required
    ];
    return input[field] ? [] : [{ field, message }];
  });
}

function refuseIfIncomplete(file: CaseFile, fields: readonly Problem[]): void {
  const { roles = [], charge = false } = missingFrom(file) ?? {};
  const problems = [
    ...fields,
    ...roles.map((role) => ({
      field: 'participants',
      message: `Name the ${file.profile.nameOf('partyRoles', role).toLowerCase()}.`,
    })),
    ...(charge
      ? [{ field: 'charges', message: 'Give at least one charge for each defendant.' }]
      : []),
  ];
  if (problems.length > 0) {
    refuse(
      'INVALID',
      'FILING_INCOMPLETE',
      'The filing is incomplete. Fill it in, or open it as a skeleton.',
      problems,
    );
  }
}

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
