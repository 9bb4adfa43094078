import {
  courtDay,
  id,
  is,
  joined,
  line,
  prose,
  refuse,
  refuseIfStale,
  seenRevision,
  type CourtDay,
} from '@courtroll/kernel';
import { defineCaseCommand, happenedOn } from '../case-command';
import type { CaseFile } from '../case-file';
import { mention } from '../participants/participants';
import { appealsSlice, isUndecided, type Appeal } from './appeals';
import {
  APPEAL_STATUSES,
  AppealAdvanced,
  AppealFiled,
  appealStatus,
  TranscriptOrdered,
  TranscriptReceived,
} from './events';

const appealId = id.describe('The appeal.');
const transcriptId = id.describe('The transcript order.');

/** Most appeals are taken from cases that are already closed. */
const onAppeal = { permission: 'EDIT_CASES', evenIfClosed: true } as const;

function appealOn(
  file: CaseFile,
  input: { appealId: string; on?: CourtDay },
): { appeal: Appeal; on: CourtDay } {
  const appeal =
    file.state(appealsSlice).find((one) => one.id === input.appealId) ??
    refuse('NOT_FOUND', 'UNKNOWN_APPEAL', 'This case has no such appeal.', 'appealId');
  const on = file.day(input.on);
  if (on < appeal.filedOn)
    refuse('INVALID', 'DATE_OUT_OF_ORDER', `The appeal was only filed on ${appeal.filedOn}.`, 'on');
  return { appeal, on };
}

export const fileAppeal = defineCaseCommand({
  ...onAppeal,
  name: 'fileAppeal',
  description: 'Records a notice of appeal.',
  input: {
    appellantId: id.optional().describe('The participant who appeals. Absent: the prosecution.'),
    appellateCourt: line(200).describe('The court appealed to.'),
    on: happenedOn,
  },
  result: { appealId },
  decide({ appellantId, appellateCourt, on }, file) {
    if (!appellantId && !file.case.requiresCharge && file.case.kind !== 'JUVENILE') {
      refuse('INVALID', 'APPELLANT_REQUIRED', 'Say which party appeals.', 'appellantId');
    }
    const filedOn = file.day(on);
    const appellantName = appellantId
      ? mention(file.participant(appellantId, 'appellantId'))
      : 'The prosecution';
    const newId = file.tx.newId();
    file.record(
      AppealFiled,
      { appealId: newId, filedOn, appellantId, appellantName, appellateCourt },
      filedOn,
    );
    const text = `${appellantName} appeals to ${appellateCourt}.`;
    file.docket({ code: 'APPEAL_FILED', title: 'Notice of appeal', text, on: filedOn });
    return { appealId: newId };
  },
});

export const advanceAppeal = defineCaseCommand({
  ...onAppeal,
  name: 'advanceAppeal',
  description:
    'Records the preparation or sending of the record, or the appellate court’s decision.',
  input: {
    appealId,
    status: appealStatus.describe('Where the appeal now stands.'),
    appellateNumber: line(60).optional().describe('The appellate court’s case number.'),
    note: prose(2000).optional().describe('Anything more for the register.'),
    on: happenedOn,
    seenRevision,
  },
  decide(input, file) {
    const { appeal, on } = appealOn(file, input);
    refuseIfStale(
      file.stream,
      input.seenRevision,
      'this appeal',
      (event) => is(event, AppealAdvanced) && event.data.appealId === appeal.id,
    );
    const since = appeal.history.at(-1)?.on ?? appeal.filedOn;
    if (on < since) {
      refuse('INVALID', 'DATE_OUT_OF_ORDER', `The appeal’s last step was on ${since}.`, 'on');
    }
    file.record(AppealAdvanced, { ...input, on }, on);
    const text = joined([APPEAL_STATUSES[input.status], input.note]);
    file.docket({ code: 'APPEAL_ADVANCED', title: 'Appeal', text, on });
  },
});

export const orderTranscript = defineCaseCommand({
  ...onAppeal,
  name: 'orderTranscript',
  description: 'Records a transcript order. The case shows an alert once it is late.',
  input: {
    appealId,
    proceeding: line(300).describe('The hearing or trial to be transcribed.'),
    reporter: line(200).optional().describe('Who is to produce it.'),
    dueOn: courtDay.describe('When it is due.'),
    on: happenedOn,
  },
  result: { transcriptId },
  decide(input, file) {
    const { appeal, on } = appealOn(file, input);
    if (!isUndecided(appeal))
      refuse('BLOCKED', 'APPEAL_IS_DECIDED', 'The appeal is already decided.', 'appealId');
    if (input.dueOn < on)
      refuse('INVALID', 'DATE_OUT_OF_ORDER', 'It cannot be due before it is ordered.', 'dueOn');
    const newId = file.tx.newId();
    file.record(TranscriptOrdered, { ...input, transcriptId: newId, orderedOn: on }, on);
    const text = `${input.proceeding}, due ${input.dueOn}.`;
    file.docket({ code: 'TRANSCRIPT_ORDERED', title: 'Transcript ordered', text, on });
    return { transcriptId: newId };
  },
});

export const receiveTranscript = defineCaseCommand({
  ...onAppeal,
  name: 'receiveTranscript',
  description: 'Records that an ordered transcript was filed.',
  input: { appealId, transcriptId, on: happenedOn },
  decide(input, file) {
    const { appeal, on } = appealOn(file, input);
    const transcript =
      appeal.transcripts.find((order) => order.id === input.transcriptId && !order.receivedOn) ??
      refuse('NOT_FOUND', 'UNKNOWN_TRANSCRIPT', 'No such transcript is awaited.', 'transcriptId');
    if (on < transcript.orderedOn) {
      refuse(
        'INVALID',
        'DATE_OUT_OF_ORDER',
        `It was only ordered on ${transcript.orderedOn}.`,
        'on',
      );
    }
    file.record(TranscriptReceived, { ...input, on }, on);
    file.docket({
      code: 'TRANSCRIPT_RECEIVED',
      title: 'Transcript filed',
      text: transcript.proceeding,
      on,
    });
  },
});
