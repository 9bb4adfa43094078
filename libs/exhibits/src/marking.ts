import { defineCaseCommand, happenedOn, mention, type CaseFile } from '@courtroll/cases';
import {
  id,
  is,
  joined,
  line,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
} from '@courtroll/kernel';
import { z } from 'zod';
import { ExhibitReceived, ExhibitRelabelled, ExhibitRuledOn, exhibitRuling } from './events';
import { exhibitsSlice, rulingOn } from './exhibits';
import { dayAfter, exhibitId, exhibitIn } from './finding';

export const MAX_EXHIBITS = 1000;

const number = line(30).describe('What it is called in court, such as 4 or D-2.');
const description = line(500).describe('What it is. Everyone who can see the case reads it.');
const tag = z.string().describe('What to write on its tag, which never changes.');

function requireFree(file: CaseFile, wanted: string, exceptId?: string): void {
  const holder = file
    .state(exhibitsSlice)
    .find((one) => one.id !== exceptId && one.number.toUpperCase() === wanted.toUpperCase());
  if (holder)
    refuse(
      'DUPLICATE',
      'EXHIBIT_NUMBER_TAKEN',
      `There is already an exhibit ${holder.number}.`,
      'number',
    );
}

/** One more than the highest that is a plain number. */
function nextNumber(file: CaseFile): string {
  const plain = file.state(exhibitsSlice).filter((one) => /^\d{1,9}$/.test(one.number));
  return String(Math.max(0, ...plain.map((one) => Number(one.number))) + 1);
}

export const receiveExhibit = defineCaseCommand({
  name: 'receiveExhibit',
  description: 'Takes an exhibit into the court’s custody, numbers and tags it, and dockets that.',
  permission: 'FILE_ENTRIES',
  input: {
    number: number.optional().describe('What it is called in court. Absent: the next number.'),
    description,
    submitterId: id.optional().describe('The participant who submits it.'),
    submitterName: line(200).optional().describe('Who submits it, if they are not a participant.'),
    holder: line(200).describe('Where it is put, or who has it.'),
    on: happenedOn,
  },
  result: { exhibitId, tag },
  decide(input, file) {
    const count = file.state(exhibitsSlice).length;
    if (count >= MAX_EXHIBITS)
      refuse('BLOCKED', 'TOO_MANY_EXHIBITS', `A case can hold at most ${MAX_EXHIBITS} exhibits.`);
    const submitterName = input.submitterId
      ? mention(file.participant(input.submitterId, 'submitterId'))
      : (input.submitterName ??
        refuse('INVALID', 'SUBMITTER_REQUIRED', 'Say who submits it.', 'submitterId'));
    const on = file.day(input.on);
    const marks = {
      exhibitId: file.tx.newId(),
      number: input.number ?? nextNumber(file),
      tag: `${file.case.number}-X${count + 1}`,
    };
    requireFree(file, marks.number);
    file.record(ExhibitReceived, { ...input, ...marks, submitterName, on }, on);
    const text = `Exhibit ${marks.number}, from ${submitterName}, tagged ${marks.tag}: ${input.description}`;
    file.docket({ code: 'EXHIBIT_RECEIVED', title: 'Exhibit received', text, on });
    return marks;
  },
});

export const ruleOnExhibit = defineCaseCommand({
  name: 'ruleOnExhibit',
  description:
    'Records that an exhibit was admitted, refused or withdrawn. Striking the entry takes it back.',
  permission: 'RECORD_OUTCOMES',
  input: { exhibitId, ruling: exhibitRuling.describe('What became of it.'), on: happenedOn },
  decide(input, file) {
    const exhibit = exhibitIn(file, input.exhibitId);
    const last = rulingOn(exhibit);
    const on = dayAfter(file, (last ?? exhibit.chain[0]).on, input.on);
    const word = input.ruling.toLowerCase();
    if (last?.ruling === input.ruling)
      refuse(
        'BLOCKED',
        'ALREADY_SO_RULED',
        `Exhibit ${exhibit.number} is already ${word}.`,
        'ruling',
      );
    const entry = file.docket({
      code: 'EXHIBIT_RULED_ON',
      title: `Exhibit ${word}`,
      text: `Exhibit ${exhibit.number}: ${exhibit.description}`,
      on,
      strikable: true,
    });
    file.record(ExhibitRuledOn, { ...input, on, entry }, on);
  },
});

export const relabelExhibit = defineCaseCommand({
  name: 'relabelExhibit',
  description: 'Renumbers an exhibit, or corrects its description. Its tag stays the same.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: {
    exhibitId,
    number: number.optional(),
    description: description.optional(),
    reason,
    seenRevision,
  },
  decide(input, file) {
    const was = exhibitIn(file, input.exhibitId);
    refuseIfStale(
      file.stream,
      input.seenRevision,
      'this exhibit',
      (event) => is(event, ExhibitRelabelled) && event.data.exhibitId === was.id,
    );
    const now = {
      number: input.number ?? was.number,
      description: input.description ?? was.description,
    };
    const changes = joined(
      [
        now.number !== was.number && `exhibit ${now.number}`,
        now.description !== was.description && `described as “${now.description}”`,
      ],
      ', ',
    );
    if (!changes)
      refuse('INVALID', 'NOTHING_CHANGED', 'Change the number or the description.', 'number');
    requireFree(file, now.number, was.id);
    file.record(ExhibitRelabelled, { ...input, ...now });
    const text = `Exhibit ${was.number} is now ${changes}. ${input.reason}`;
    file.docket({ code: 'EXHIBIT_RELABELLED', title: 'Exhibit relabeled', text });
  },
});
