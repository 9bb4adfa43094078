import {
  caseOnRecord,
  isClosed,
  loadCase,
  openTo,
  type CaseFile,
  type Participant,
} from '@courtroll/cases';
import { distinct, id, refuse, relocating, unique } from '@courtroll/kernel';
import { partyOnRecord, survivorOf } from '@courtroll/parties';
import type { Covered } from './bond-file';
import { bailOrderFor } from './standing';

export const defendant = id.describe('The participant whom it is for.');

export const otherCaseIds = distinct(id, 20)
  .optional()
  .describe('Their other cases that the one amount covers. Absent: those of their bail order.');

export async function personOf(
  { tx }: CaseFile,
  { partyId }: Participant,
): Promise<string | undefined> {
  const survivor = await survivorOf(tx, await partyOnRecord(tx, partyId));
  return survivor.party.kind === 'PERSON' ? survivor.id : undefined;
}

/** The respondents who are people, as only a person can be released. */
export async function peopleAnswering(file: CaseFile): Promise<Participant[]> {
  const people: Participant[] = [];
  for (const one of file.participants)
    if (one.standing === 'RESPONDENT' && (await personOf(file, one))) people.push(one);
  return people;
}

async function sameDefendantIn(file: CaseFile, personId: string, caseId: string): Promise<Covered> {
  const other = await loadCase(file.tx, caseId);
  const { number, court, level } = other.case;
  if (court !== file.case.court)
    refuse('INVALID', 'WRONG_COURT', `${number} belongs to another court.`, 'caseId');
  if (level !== file.case.level) {
    const message = 'One amount cannot cover both a public case and a non-public one.';
    refuse('BLOCKED', 'LEVELS_DIFFER', message, 'caseId');
  }
  for (const one of await peopleAnswering(other)) {
    const isKnown = !one.confidential || file.tx.sees({ ...other.scope, level: 'NON_PUBLIC' });
    if (isKnown && (await personOf(other, one)) === personId)
      return { file: other, participantId: one.id };
  }
  return refuse('INVALID', 'NOT_THEIR_CASE', `${number} is not against them.`, 'caseId');
}

/** The case itself, then the others that one amount is to cover. */
export async function casesToCover(
  file: CaseFile,
  input: { participantId: string; otherCaseIds?: readonly string[] },
): Promise<[Covered, ...Covered[]]> {
  const subject = openTo(file, input.participantId);
  const personId =
    (await personOf(file, subject)) ??
    refuse('INVALID', 'NOT_A_PERSON', 'Only a person can be released on bail.', 'participantId');
  const order = bailOrderFor(file, subject.id);
  const others: Covered[] = [];
  for (const caseId of unique(input.otherCaseIds ?? order?.caseIds ?? [])) {
    if (caseId === file.id) continue;
    if (input.otherCaseIds) {
      const other = await relocating(
        () => 'otherCaseIds',
        () => sameDefendantIn(file, personId, caseId),
      );
      other.file.requireOpen();
      others.push(other);
    } else {
      others.push(...(await stillUnder(file, caseId, order?.orderId)));
    }
  }
  return [{ file, participantId: subject.id }, ...others];
}

/** A case leaves an order when it gets one of its own, is closed, or is hidden from the other. */
async function stillUnder(file: CaseFile, caseId: string, orderId?: string): Promise<Covered[]> {
  const other = await caseOnRecord(file.tx, caseId);
  if (isClosed(other.case) || other.case.level !== file.case.level) return [];
  return other.participants
    .filter((one) => bailOrderFor(other, one.id)?.orderId === orderId)
    .map((one) => ({ file: other, participantId: one.id }));
}
