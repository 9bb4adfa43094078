import {
  attachIdentifier,
  claimIdentifier,
  loadCase,
  openCaseFile,
  placement,
  type CaseFile,
  type NamedNumber,
} from '@courtroll/cases';
import { numbersOf, openedCases } from '@courtroll/caseflow';
import {
  checkFormat,
  courtCode,
  identifierKey,
  loadProfile,
  type Profile,
} from '@courtroll/courts';
import {
  defineCommand,
  defineEvent,
  defineSlice,
  id,
  line,
  refuse,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';

/** The identifier type under which citation numbers are claimed and found. */
export const CITATION_NUMBER = 'CITATION';

export const citationNumbered = (value: string): NamedNumber => ({
  type: CITATION_NUMBER,
  typeName: 'Citation number',
  value,
});

export const CitationAwaited = defineEvent('CitationAwaited', {
  description: 'This placeholder case waits for a citation or, with none, the citation has come.',
  clear: { caseId: id.optional() },
});

const awaitingSlice = defineSlice<string | undefined>(undefined, (on) =>
  on(CitationAwaited, (_, { caseId }) => caseId),
);

function awaiting(tx: Transaction, profile: Profile, number: string): Promise<Stream> {
  return tx.read({
    name: `awaited-${tx.digest(profile.code, identifierKey(number))}`,
    lastEventOnly: true,
  });
}

async function claim(tx: Transaction, profile: Profile, number: string): Promise<void> {
  if (!(await claimIdentifier(tx, profile, citationNumbered(number)))) {
    refuse(
      'DUPLICATE',
      'CITATION_NUMBER_USED',
      `Citation ${number} has already been entered.`,
      'number',
    );
  }
}

/** The case that waits for a citation, opened now if there is none. */
export async function placeholderFor(
  tx: Transaction,
  profile: Profile,
  { number, caseType }: { number: string; caseType: string },
): Promise<CaseFile> {
  const stream = await awaiting(tx, profile, number);
  const waitingId = stream.state(awaitingSlice);
  if (waitingId) return loadCase(tx, waitingId, 'number');
  const masks = profile.rows('agencies').map((agency) => agency.masks);
  checkFormat(
    number,
    masks.every((some) => some.length > 0) ? masks.flat() : [],
    'A citation number',
    'number',
  );
  await claim(tx, profile, number);
  const file = await openCaseFile(tx, profile, {
    caseType,
    origin: 'NEW',
    note: `A placeholder for citation ${number}, which has not arrived.`,
  });
  attachIdentifier(file, citationNumbered(number));
  stream.record(CitationAwaited, { caseId: file.id });
  return file;
}

/** Takes a citation's number. Returns the placeholder that already has it, if there is one. */
export async function receiveCitation(
  tx: Transaction,
  profile: Profile,
  number: string,
): Promise<CaseFile | undefined> {
  const stream = await awaiting(tx, profile, number);
  const waitingId = stream.state(awaitingSlice);
  if (!waitingId) return claim(tx, profile, number).then(() => undefined);
  stream.record(CitationAwaited, {});
  return loadCase(tx, waitingId, 'number');
}

export const openPlaceholder = defineCommand({
  name: 'openPlaceholder',
  description:
    'Opens a case for a plea or paper that came before its citation. Keying the citation fills it in.',
  permission: 'OPEN_CASES',
  input: z.object({
    court: courtCode,
    number: line(60).describe('The number of the citation.'),
    caseType: placement.caseType,
  }),
  result: openedCases,
  load: ({ court }, tx) => loadProfile(tx, court),
  decide: async (input, profile, tx) => numbersOf([await placeholderFor(tx, profile, input)]),
});
