import { accountSlice, balanceOf } from '@courtroll/accounts';
import { awaitedTransfer, missingFrom } from '@courtroll/caseflow';
import {
  appealsSlice,
  awaitedTranscripts,
  counselSlice,
  isUndecided,
  participantsSlice,
  registerSlice,
  undecidedMotions,
} from '@courtroll/cases';
import { chargesSlice, liveCharges } from '@courtroll/charges';
import { citationSlice } from '@courtroll/citations';
import { identifierKey } from '@courtroll/courts';
import { currentDecree, judgmentsSlice, standingJudgments, statusOf } from '@courtroll/judgments';
import { choice, isPresent, unique } from '@courtroll/kernel';
import { numberTerms } from '@courtroll/search';
import { outstandingWarrants } from '@courtroll/warrants';
import type { z } from 'zod';
import type { CaseView } from './documents';

export const caseFlag = choice('CaseFlag', 'Something about a case that puts it on a work list.', {
  INCOMPLETE: 'A skeleton case that still lacks a required party or charge.',
  UNDECIDED_MOTION: 'A motion has no ruling.',
  UNDER_ADVISEMENT: 'A motion is under advisement.',
  OPEN_APPEAL: 'An appeal is undecided.',
  TRANSCRIPT_AWAITED: 'A transcript is ordered and not yet filed.',
  OPEN_JUDGMENT: 'A judgment is not fully satisfied.',
  OUTSTANDING_WARRANT: 'A warrant is active or held.',
  OWING: 'Money is owing.',
  ON_A_PLAN: 'Money is owing under a payment plan.',
  TRANSFER_WAITING: 'Another court has yet to accept it.',
});
export type CaseFlag = z.output<typeof caseFlag>;

/** The index terms of a case. The fold and the queries both spell them through this. */
export const TERM = {
  number: (key: string): string => `number:${key}`,
  identifier: (value: string): string => `id:${identifierKey(value)}`,
  party: (partyId: string, isConfidential: boolean, role = ''): string =>
    `${isConfidential ? 'confidential' : 'party'}:${partyId}/${role}`,
  judgmentParty: (partyId: string): string => `judgment:${partyId}`,
  attorney: (attorneyId: string): string => `attorney:${attorneyId}`,
  judge: (judge: string): string => `judge:${judge.toUpperCase()}`,
  officer: (officer: string): string => `officer:${officer.toUpperCase()}`,
  offenceDay: (day: string): string => `offence:${day}`,
  flag: (flag: CaseFlag): string => `flag:${flag}`,
};

function flagsOf(view: CaseView): CaseFlag[] {
  const motions = undecidedMotions(view.state(registerSlice));
  const appeals = view.state(appealsSlice);
  const raised: Record<CaseFlag, unknown> = {
    INCOMPLETE: missingFrom(view),
    UNDECIDED_MOTION: motions.length,
    UNDER_ADVISEMENT: motions.some(({ underAdvisementSince }) => underAdvisementSince),
    OPEN_APPEAL: appeals.some(isUndecided),
    TRANSCRIPT_AWAITED: awaitedTranscripts(appeals).length,
    OPEN_JUDGMENT: standingJudgments(view.state(judgmentsSlice)).some(
      (one) => statusOf(one) !== 'SATISFIED',
    ),
    OUTSTANDING_WARRANT: outstandingWarrants(view).length,
    OWING: balanceOf(view),
    ON_A_PLAN: view.state(accountSlice).plans.some(({ debtorId }) => balanceOf(view, debtorId) > 0),
    TRANSFER_WAITING: awaitedTransfer(view),
  };
  return caseFlag.options.filter((flag) => raised[flag]);
}

export function termsOf(view: CaseView): string[] {
  const { number, formerNumbers, identifiers, judges } = view.case;
  const participants = view.state(participantsSlice);
  const charges = liveCharges(view.state(chargesSlice));
  const citation = view.state(citationSlice);
  const outsideNumbers = [
    ...identifiers.map(({ value }) => value),
    ...charges.flatMap(({ circumstances }) => [
      circumstances.citationNumber,
      circumstances.incidentNumber,
    ]),
  ];
  const inJudgments = standingJudgments(view.state(judgmentsSlice))
    .map(currentDecree)
    .flatMap(({ creditorIds, debtorIds }) => [...creditorIds, ...debtorIds]);
  return unique([
    ...[number, ...formerNumbers].flatMap(numberTerms).map(TERM.number),
    ...outsideNumbers.filter(isPresent).map(TERM.identifier),
    ...participants.flatMap(({ partyId, confidential, role }) => [
      TERM.party(partyId, confidential),
      TERM.party(partyId, confidential, role),
    ]),
    ...participants
      .filter(({ id, confidential }) => !confidential && inJudgments.includes(id))
      .map(({ partyId }) => TERM.judgmentParty(partyId)),
    ...view
      .state(counselSlice)
      .flatMap(({ attorneyId, ended }) => (attorneyId && !ended ? TERM.attorney(attorneyId) : [])),
    ...judges.slice(-1).map(({ judge }) => TERM.judge(judge)),
    ...(citation ? [TERM.officer(citation.officer)] : []),
    ...charges.map(({ offenceOn }) => TERM.offenceDay(offenceOn)),
    ...flagsOf(view).map(TERM.flag),
  ]);
}
