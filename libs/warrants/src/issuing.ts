import { balanceOf } from '@courtroll/accounts';
import {
  changeStatus,
  defineCaseCommand,
  happenedOn,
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
  type CourtDay,
} from '@courtroll/kernel';
import { money, plausible } from '@courtroll/ledger';
import { familyOf, partyOnRecord, survivorOf } from '@courtroll/parties';
import { z } from 'zod';
import { isDoneWith, unfinishedCounts } from './causes';
import { numberWarrant, relistWanted } from './checking';
import { InactiveOnWarrant, warrantCondition, WarrantIssued } from './events';
import { outstandingWarrants } from './warrant';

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
  const earlier = outstandingWarrants(file).find(({ partyId }) => partyId === subject.partyId);
  const warning = joined([
    isDoneWith(file, subject.id) && 'They have no open count and owe nothing in this case.',
    earlier && `Warrant ${earlier.number} is already outstanding for them in this case.`,
  ]);
  if (warning) requireConfirmation(isConfirmed, 'WARRANT_NEEDS_A_LOOK', warning);
}

function judgeOf(file: CaseFile, given: string | undefined, on: CourtDay): Row<'judges'> {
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

export const issueWarrant = defineCaseCommand({
  name: 'issueWarrant',
  description:
    'Issues a warrant for anyone taking part in the case, such as a defendant or a witness, with the court’s next number.',
  permission: 'ISSUE_WARRANTS',
  input: {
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
  },
  result: { number: warrantNumber },
  async decide(input, file) {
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
    file.docket({
      code: 'WARRANT_ISSUED',
      title: 'Warrant issued',
      text,
      on,
      concerns: [subject.id],
    });
    if (makesInactive) stopCase(file, on);
    return { number };
  },
});
