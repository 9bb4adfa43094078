import {
  defineCaseCommand,
  ParticipantAdded,
  type CaseFile,
  type Participant,
} from '@courtroll/cases';
import { is, refuse } from '@courtroll/kernel';
import {
  chosenRecipient,
  counselOf,
  language,
  NoticeChoiceMade,
  noticeChoicesSlice,
  PaperLanguageSet,
  recipientInput,
  recordsOf,
  takesMail,
  templateFor,
  type Recipient,
} from '@courtroll/papers';
import type { Hearing } from '@courtroll/scheduling';
import { z } from 'zod';

export function keyOf(recipient: Recipient): string {
  if ('participantId' in recipient) return recipient.participantId;
  return 'partyId' in recipient ? recipient.partyId : recipient.name;
}

/** Someone who was in the case when a hearing was set, and was left out of it, was left out on purpose. */
function isLeftOut(
  file: CaseFile,
  participantId: string,
  { attendees, history }: Hearing,
): boolean {
  const joinedLater = file.stream
    .eventsAfter(history[0]?.revision ?? -1)
    .some((event) => is(event, ParticipantAdded) && event.data.participantId === participantId);
  return !joinedLater && !attendees.some(({ key }) => key === participantId);
}

/** Who is told of a hearing, or with none given, of one that concerns the whole case. */
export function audienceOf(file: CaseFile, hearing?: Hearing): Recipient[] {
  const choices = file.state(noticeChoicesSlice);
  const copiedTo = templateFor(file, 'HEARING_NOTICE')?.copiedTo ?? [];
  const isOnASide = ({ standing }: Participant): boolean =>
    standing === 'CLAIMANT' || standing === 'RESPONDENT';
  const isOut = (one: Participant): boolean =>
    hearing !== undefined && isOnASide(one) && isLeftOut(file, one.id, hearing);
  const isUsual = (one: Participant): boolean => {
    if (!takesMail(file, one)) return false;
    if (isOnASide(one)) return !isOut(one);
    if (hearing?.attendees.some(({ key }) => key === one.id)) return true;
    if (file.participants.some((other) => other.id === one.attachedTo && isOut(other)))
      return false;
    const hasAsked = one.victim?.rightsInvoked === true;
    return one.standing === 'OTHER_PARTY' || hasAsked || copiedTo.includes(one.role);
  };
  return [
    ...file.participants
      .filter((one) => (choices[one.id] ?? isUsual(one)) && !isOut(one))
      .map(({ id }) => ({ participantId: id })),
    ...counselOf(file).filter((attorney) => choices[keyOf(attorney)] ?? true),
  ];
}

const who = recipientInput.describe('A participant or an attorney.');

function onRecord(
  file: CaseFile,
  given: z.output<typeof who>,
): { participantId: string } | { partyId: string } {
  const recipient = chosenRecipient(file, given, 'who');
  if ('name' in recipient)
    refuse('INVALID', 'UNCLEAR_RECIPIENT', 'Pick a participant or an attorney.', 'who');
  // Whether and how a confidential participant is reached is as closed as they are.
  if (given.participantId && file.participant(given.participantId, 'who').confidential)
    file.tx.authorise(file.scope, 'VIEW_NON_PUBLIC');
  return recipient;
}

export const chooseNoticeRecipient = defineCaseCommand({
  name: 'chooseNoticeRecipient',
  description:
    'Overrides whether someone gets this case’s notices of hearings. Someone added is told at once of those that are set.',
  permission: 'EDIT_CASES',
  input: { who, isNoticed: z.boolean().describe('Whether they get them.') },
  decide: ({ who: given, isNoticed }, file) =>
    file.record(NoticeChoiceMade, { ...onRecord(file, given), isNoticed }),
});

export const setPaperLanguage = defineCaseCommand({
  name: 'setPaperLanguage',
  description: 'Sets the language in which someone in a case gets papers, in all their cases.',
  permission: 'EDIT_PARTIES',
  evenIfClosed: true,
  input: { who, language: language.describe('The language.') },
  async decide(input, file) {
    const recipient = onRecord(file, input.who);
    const { partyId } =
      'partyId' in recipient ? recipient : file.participant(recipient.participantId, 'who');
    const [{ stream }] = await recordsOf(file.tx, partyId);
    stream.record(PaperLanguageSet, input);
  },
});
