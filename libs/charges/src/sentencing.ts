import {
  corrects,
  defineCaseCommand,
  happenedOn,
  mention,
  participantId,
  type CaseFile,
} from '@courtroll/cases';
import type { Outcome } from '@courtroll/courts';
import {
  id,
  is,
  joined,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  type CourtDay,
} from '@courtroll/kernel';
import {
  chargesSlice,
  inForce,
  sentencesInForce,
  standingDispositions,
  type Charges,
  type Disposition,
  type Sentence,
} from './charges';
import { chargeIn, countOf, mayBeCharged } from './charging';
import { sentenceAction, SentencePassed, type SentenceAction } from './events';
import { refuseIfPosted } from './posted';
import { checkTerms, describeTerms, sentenceTerms, type SentenceTerm } from './terms';

type Sentenced = Pick<Sentence, 'participantId' | 'chargeId'>;

const MAY_BE_SENTENCED: readonly Outcome[] = [
  'CONVICTED',
  'WITHHELD',
  'DIVERTED',
  'BAIL_FORFEITED',
];

/** The dispositions that a sentence rests on. With none, it cannot stand. */
export function groundsFor(
  state: Charges,
  { participantId: defendant, chargeId }: Sentenced,
): Disposition[] {
  return standingDispositions(state).filter(
    (disposition) =>
      MAY_BE_SENTENCED.includes(disposition.outcome) &&
      (disposition.participantId ?? defendant) === defendant &&
      (chargeId ?? disposition.chargeId) === disposition.chargeId,
  );
}

const TITLES: Record<SentenceAction, string> = {
  IMPOSED: 'Sentence',
  MODIFIED: 'Sentence modified',
  REVOKED: 'Sentence on revocation',
  RESENTENCED: 'Resentenced',
  VACATED: 'Sentence vacated',
};

export function passSentence(
  file: CaseFile,
  { id: sentenceId, participantId: defendant, chargeId }: Sentenced & { id: string },
  version: {
    action: SentenceAction;
    terms: SentenceTerm[];
    on: CourtDay;
    reason?: string;
    strikable?: boolean;
  },
): void {
  const { action, terms, on, strikable = true } = version;
  const subject = chargeId
    ? countOf(chargeIn(file, chargeId, 'chargeId'))
    : mention(file.participant(defendant, 'participantId'));
  const entry = file.docket({
    code: action === 'IMPOSED' ? 'SENTENCE' : `SENTENCE_${action}`,
    title: TITLES[action],
    text: joined([`${subject}:`, terms.length > 0 && describeTerms(file, terms), version.reason]),
    on,
    concerns: [defendant],
    strikable,
    financial: terms.some(({ amountCents }) => amountCents !== undefined),
  });
  file.record(
    SentencePassed,
    { ...version, sentenceId, participantId: defendant, chargeId, entry },
    on,
  );
}

export function impose(
  file: CaseFile,
  sentenced: Sentenced,
  terms: SentenceTerm[],
  on: CourtDay,
): string {
  const state = file.state(chargesSlice);
  const grounds = groundsFor(state, sentenced);
  if (grounds.length === 0) {
    refuse(
      'BLOCKED',
      'NOTHING_TO_SENTENCE',
      'A sentence needs a conviction, a withheld adjudication or a diversion.',
    );
  }
  if (grounds.every((disposition) => on < disposition.on)) {
    refuse('INVALID', 'DATE_OUT_OF_ORDER', 'The sentence cannot be before the disposition.', 'on');
  }
  const isSame = (other: Sentence): boolean =>
    other.participantId === sentenced.participantId && other.chargeId === sentenced.chargeId;
  if (sentencesInForce(state).some(isSame)) {
    refuse('BLOCKED', 'ALREADY_SENTENCED', 'There is already a sentence on this. Change that one.');
  }
  const newId = file.tx.newId();
  passSentence(file, { ...sentenced, id: newId }, { action: 'IMPOSED', terms, on });
  return newId;
}

export function vacateUnsupportedSentences(file: CaseFile, on: CourtDay): void {
  const state = file.state(chargesSlice);
  for (const sentence of sentencesInForce(state).filter(
    (one) => groundsFor(state, one).length === 0,
  )) {
    const why = 'The disposition it rested on was vacated.';
    passSentence(file, sentence, {
      action: 'VACATED',
      terms: [],
      on,
      reason: why,
      strikable: false,
    });
  }
}

const sentenceId = id.describe('The sentence.');

export const imposeSentence = defineCaseCommand({
  name: 'imposeSentence',
  description: 'Records a sentence on one count, or on all of a defendant’s counts together.',
  permission: 'RECORD_OUTCOMES',
  input: {
    participantId: participantId.describe('The defendant.'),
    chargeId: id.optional().describe('The count. Absent: all their counts together.'),
    terms: sentenceTerms.describe('What is ordered.'),
    on: happenedOn,
  },
  result: { sentenceId },
  decide(input, file) {
    const defendant = file.participant(input.participantId, 'participantId');
    const isTheirs = input.chargeId
      ? chargeIn(file, input.chargeId, 'chargeId').participantId === defendant.id
      : mayBeCharged(defendant);
    if (!isTheirs)
      refuse(
        'INVALID',
        'WRONG_DEFENDANT',
        'This is not the party who is charged.',
        'participantId',
      );
    // A sentence on all counts would add to any that the courtroom gave one of them.
    for (const other of input.chargeId ? [] : sentencesInForce(file.state(chargesSlice))) {
      if (other.participantId === defendant.id) refuseIfPosted(file, other.chargeId);
    }
    // An amendment is made count by count, so it could never guard a sentence on all of them.
    if (
      !input.chargeId &&
      groundsFor(file.state(chargesSlice), input).some((one) => one.isPosted)
    ) {
      const message = 'An outcome was posted from the courtroom, so sentence each count by itself.';
      refuse('BLOCKED', 'SENTENCE_EACH_COUNT', message, 'chargeId');
    }
    checkTerms(file, input.terms, 'terms');
    return { sentenceId: impose(file, input, input.terms, file.day(input.on)) };
  },
});

export const changeSentence = defineCaseCommand({
  name: 'changeSentence',
  description: 'Gives a sentence a new version, or vacates it. The original stays visible.',
  permission: 'RECORD_OUTCOMES',
  input: {
    sentenceId,
    action: sentenceAction.describe('Anything but IMPOSED.'),
    terms: sentenceTerms
      .optional()
      .describe('The whole sentence as it now stands. Absent when vacating.'),
    reason,
    on: happenedOn,
    seenRevision,
  },
  decide({ action, terms = [], ...input }, file) {
    const sentence = file.state(chargesSlice).sentences.find((one) => one.id === input.sentenceId);
    refuseIfStale(
      file.stream,
      input.seenRevision,
      'this sentence',
      (event) =>
        (is(event, SentencePassed) && event.data.sentenceId === input.sentenceId) ||
        corrects(event, sentence?.versions ?? []),
    );

    const current = sentence && inForce(sentence);
    if (!current)
      refuse(
        'NOT_FOUND',
        'UNKNOWN_SENTENCE',
        'No such sentence is in force in this case.',
        'sentenceId',
      );
    refuseIfPosted(file, sentence.chargeId);
    if (action === 'IMPOSED')
      refuse('INVALID', 'WRONG_ACTION', 'The sentence has already been imposed.', 'action');
    if ((action === 'VACATED') !== (terms.length === 0)) {
      refuse(
        'INVALID',
        'TERMS_REQUIRED',
        'Give the terms as they now stand, or none if it is vacated.',
        'terms',
      );
    }
    const on = file.day(input.on);
    if (on < current.on)
      refuse('INVALID', 'DATE_OUT_OF_ORDER', `The present version dates from ${current.on}.`, 'on');
    checkTerms(file, terms, 'terms');
    passSentence(file, sentence, { action, terms, on, reason: input.reason });
  },
});
