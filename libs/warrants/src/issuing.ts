import { balanceOf } from '@courtroll/accounts';
import {
  changeStatus,
  defineCaseCommand,
  happenedOn,
  join,
  mention,
  openTo,
  type CaseFile,
  type Participant,
} from '@courtroll/cases';
import type { Row } from '@courtroll/courts';
import {
  ageOn,
  code,
  confirmed,
  distinct,
  id,
  joined,
  line,
  plainCode,
  reason,
  refuse,
  requireConfirmation,
  someCents,
  within,
  type CourtDay,
} from '@courtroll/kernel';
import { money, plausible } from '@courtroll/ledger';
import { chosenParty, familyOf, partyChoice, partyOnRecord, survivorOf } from '@courtroll/parties';
import { z } from 'zod';
import { isDoneWith, unfinishedCounts } from './causes';
import { numberWarrant, relistWanted } from './checking';
import { InactiveOnWarrant, warrantCondition, WarrantIssued } from './events';
import { keepWords } from './printing';
import { outstandingAt } from './warrant';

export const warrantNumber = z.int().min(1).describe('The number of the warrant, in its court.');

/** Where birth dates disagree the youngest counts, so that a child is never taken for an adult. */
async function checkSubject(
  file: CaseFile,
  subject: Participant,
  type: Row<'warrantTypes'>,
  on: CourtDay,
): Promise<void> {
  const person = await survivorOf(file.tx, await partyOnRecord(file.tx, subject.partyId));
  if (person.party.kind !== 'PERSON') {
    refuse('INVALID', 'NOT_A_PERSON', 'Only a person can be arrested.', 'participantId');
  }
  const { minimumAge = 0 } = type;
  const born = (await familyOf(file.tx, person)).flatMap(({ party }) => party.details.birthDates);
  if (born.some(({ date }) => ageOn(date, on) < minimumAge)) {
    const message = `“${type.name}” cannot name anyone under ${minimumAge}.`;
    refuse('BLOCKED', 'SUBJECT_IS_A_MINOR', message, 'type');
  }
}

/** A payment or a dismissal can come between the judge's order and its keying. */
function checkCause(file: CaseFile, subject: Participant, isConfirmed: boolean): void {
  const earlier = outstandingAt(file, file.tx.now).find(
    ({ partyId }) => partyId === subject.partyId,
  );
  const warning = joined([
    isDoneWith(file, subject.id) && 'They have no open count and owe nothing in this case.',
    earlier && `Warrant ${earlier.number} is already outstanding for them in this case.`,
  ]);
  if (warning) requireConfirmation(isConfirmed, 'WARRANT_NEEDS_A_LOOK', warning);
}

export function judgeOf(file: CaseFile, given: string | undefined, on: CourtDay): Row<'judges'> {
  const judge =
    given ??
    file.case.judges.at(-1)?.judge ??
    refuse('INVALID', 'JUDGE_REQUIRED', 'The case has no judge. Say who signed it.', 'judge');
  return file.code('judges', judge, 'judge', on);
}

export function stopCase(file: CaseFile, on: CourtDay): void {
  if (file.case.status !== 'PENDING') return;
  changeStatus(file, { status: 'INACTIVE', on, reason: 'A warrant is outstanding.' });
  file.record(InactiveOnWarrant, {});
}

export const warrantTerms = z.object({
  participantId: id.describe('Whom it is for.'),
  type: plainCode.describe('A code from the court’s warrant types.'),
  reason,
  judge: code.optional().describe('Who signed it. Absent: the judge of the case.'),
  agency: code.optional().describe('The agency that is to serve it. Absent: any.'),
  bailCents: someCents.optional().describe('The bail that it sets.'),
  conditions: distinct(warrantCondition, 4).default([]).describe('Its terms.'),
  whereabouts: line(300).optional().describe('Where they may be found. It is not docketed.'),
  on: happenedOn,
  confirmed,
});
export type WarrantTerms = z.output<typeof warrantTerms>;

/** Issues a warrant inside any command, whose caller has checked the right to. Returns its number. */
export async function issue(file: CaseFile, input: WarrantTerms): Promise<number> {
  const { tx, profile } = file;
  const on = file.day(input.on);
  const [subject, type] = [
    openTo(file, input.participantId),
    file.code('warrantTypes', input.type, 'type', on),
  ];
  await checkSubject(file, subject, type, on);
  const judge = judgeOf(file, input.judge, on);
  const agency = input.agency && file.code('agencies', input.agency, 'agency', on).code;
  const bail = input.bailCents && plausible(profile, input.bailCents, 'bailCents');
  if (bail && input.conditions.includes('NO_BAIL')) {
    refuse('INVALID', 'BAIL_DENIED', 'A warrant without bail has no amount.', 'bailCents');
  }
  checkCause(file, subject, input.confirmed);

  const number = await numberWarrant(tx, profile.code, file.id);
  // A missing witness does not stop the case, and has nothing to pay off.
  const makesInactive = type.makesInactive && subject.standing === 'RESPONDENT';
  const mustAnswer = unfinishedCounts(file, subject.id).length > 0;
  const isForDebt = !mustAnswer && balanceOf(file, subject.id) > 0;
  const recalledOnPayment = type.recalledOnPayment && (mustAnswer || isForDebt);
  const terms = { typeName: type.name, makesInactive, recalledOnPayment, isForDebt };
  const signed = { judge: judge.code, judgeName: judge.name, agency, on };
  file.record(
    WarrantIssued,
    { ...input, ...terms, ...signed, type: type.code, number, partyId: subject.partyId },
    on,
  );
  await relistWanted(tx, subject.partyId, file.id);
  const text = joined([
    `${type.name} ${number} for ${mention(subject)}, signed by ${judge.name}.`,
    bail ? `Bail ${money(profile, bail)}.` : undefined,
    input.reason,
  ]);
  const entry = file.docket({
    code: 'WARRANT_ISSUED',
    title: 'Warrant issued',
    text,
    on,
    concerns: [subject.id],
  });
  await keepWords(file, subject, { ...input, ...terms, ...signed, number }, entry);
  if (makesInactive) stopCase(file, on);
  return number;
}

const nonParty = z
  .object({
    role: plainCode.describe('A role that is not a party’s, such as WITNESS.'),
    ...partyChoice,
  })
  .meta({ title: 'NonParty', description: 'Someone who has had no part in the case so far.' });

async function bringIn(
  file: CaseFile,
  wanted: z.output<typeof nonParty>,
  on: CourtDay,
): Promise<string> {
  if (file.code('partyRoles', wanted.role, 'role', on).standing !== 'NON_PARTY')
    refuse('INVALID', 'NOT_A_NON_PARTY', 'Add a party or a victim to the case first.', 'role');
  return join(file, await chosenParty(file.tx, file.profile, wanted), wanted, on).id;
}

export const issueWarrant = defineCaseCommand({
  name: 'issueWarrant',
  description:
    'Issues a warrant, with the court’s next number, for a participant or for a non-party such as a witness or counsel.',
  permission: 'ISSUE_WARRANTS',
  input: {
    ...warrantTerms.shape,
    participantId: id.optional().describe('Whom it is for. Give this or `nonParty`.'),
    nonParty: nonParty.optional().describe('Someone to attach to the case, whom it is for.'),
  },
  result: { number: warrantNumber },
  async decide({ nonParty: outsider, ...input }, file) {
    if (!outsider === !input.participantId)
      refuse('INVALID', 'SUBJECT_NOT_CHOSEN', 'Name one person for it.', 'participantId');
    const on = file.day(input.on);
    const participantId = outsider
      ? await within('nonParty', () => bringIn(file, outsider, on))
      : (input.participantId as string);
    return { number: await issue(file, { ...input, participantId }) };
  },
});
