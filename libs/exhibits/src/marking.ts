import { defineCaseCommand, happenedOn, loadCase, mention, type CaseFile } from '@courtroll/cases';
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
import {
  ExhibitReceived,
  ExhibitRelabelled,
  ExhibitRuledOn,
  exhibitRuling,
  ExhibitShared,
} from './events';
import { custodyOf, exhibitsSlice, rulingOn } from './exhibits';
import { dayAfter, exhibitId, exhibitIn, usesOf } from './finding';

export const MAX_EXHIBITS = 1000;
const MAX_CASES_SERVED = 20;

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

function requireRoom(file: CaseFile): void {
  if (file.state(exhibitsSlice).length >= MAX_EXHIBITS)
    refuse('BLOCKED', 'TOO_MANY_EXHIBITS', `A case can hold at most ${MAX_EXHIBITS} exhibits.`);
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
    requireRoom(file);
    const submitterName = input.submitterId
      ? mention(file.participant(input.submitterId, 'submitterId'))
      : (input.submitterName ??
        refuse('INVALID', 'SUBMITTER_REQUIRED', 'Say who submits it.', 'submitterId'));
    const on = file.day(input.on);
    const marks = {
      exhibitId: file.tx.newId(),
      number: input.number ?? nextNumber(file),
      tag: `${file.case.number}-X${file.state(exhibitsSlice).length + 1}`,
    };
    requireFree(file, marks.number);
    file.record(ExhibitReceived, { ...input, ...marks, submitterName, on }, on);
    const text = `Exhibit ${marks.number}, from ${submitterName}, tagged ${marks.tag}: ${input.description}`;
    file.docket({ code: 'EXHIBIT_RECEIVED', title: 'Exhibit received', text, on });
    return marks;
  },
});

export const shareExhibit = defineCaseCommand({
  name: 'shareExhibit',
  description: 'Makes an exhibit serve another case too, under a number of that case’s own.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: {
    exhibitId,
    otherCaseId: id.describe('The other case.'),
    number: number.optional().describe('What it is called there. Absent: the next number.'),
  },
  async decide(input, file) {
    const uses = await usesOf(file, input.exhibitId);
    const [{ exhibit }] = uses;
    const other = await loadCase(file.tx, input.otherCaseId, 'otherCaseId');
    other.requireOpen();
    const { status, holder } = custodyOf(exhibit);
    if (status !== 'HELD') refuse('BLOCKED', 'EXHIBIT_NOT_HELD', `It was ${status.toLowerCase()}.`);
    if (uses.some((use) => use.file.id === other.id))
      refuse('DUPLICATE', 'ALREADY_SHARED', 'It already serves that case.', 'otherCaseId');
    if (uses.length >= MAX_CASES_SERVED)
      refuse('BLOCKED', 'TOO_MANY_CASES', `It can serve at most ${MAX_CASES_SERVED} cases.`);
    // Its tag and every move are read in each case.
    if (other.case.level !== file.case.level || other.case.court !== file.case.court) {
      const message = 'The cases must be in one court, and both public or both non-public.';
      refuse('BLOCKED', 'CASES_DIFFER', message, 'otherCaseId');
    }
    requireRoom(other);
    const there = { ...exhibit, exhibitId: exhibit.id, number: input.number ?? nextNumber(other) };
    requireFree(other, there.number);
    const on = other.profile.today;
    const { fromCaseId = file.id } = exhibit;
    // A label such as P-1 means someone else there.
    const submitterName = `${exhibit.submitterName}${exhibit.fromCaseId ? '' : ', in another case'}`;
    const receipt = { submitterId: undefined, submitterName, fromCaseId, holder, on };
    other.record(ExhibitReceived, { ...there, ...receipt }, on);
    const text = `Exhibit ${there.number}, from another case, tagged ${there.tag}: ${there.description}`;
    other.docket({ code: 'EXHIBIT_RECEIVED', title: 'Exhibit received', text });
    const files = [...uses.map((use) => use.file), other];
    for (const one of files) {
      const otherCaseIds = files.map((each) => each.id).filter((caseId) => caseId !== one.id);
      one.record(ExhibitShared, { exhibitId: exhibit.id, otherCaseIds });
    }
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
