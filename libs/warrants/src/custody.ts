import {
  defineCaseCommand,
  happenedOn,
  openTo,
  type CaseFile,
  type Participant,
} from '@courtroll/cases';
import { id, joined, line, refuse, type DataOf } from '@courtroll/kernel';
import {
  CUSTODY_STATUSES,
  CustodyRecorded,
  custodyStatus,
  partyOnRecord,
} from '@courtroll/parties';

type Change = Omit<DataOf<typeof CustodyRecorded>, 'caseId' | 'participantId'>;

/** Puts it on the person, where all their cases find it, and in the register of this case alone. */
export async function enterCustody(
  file: CaseFile,
  subject: Participant,
  change: Change,
): Promise<void> {
  const { party, stream } = await partyOnRecord(file.tx, subject.partyId);
  if (party.kind !== 'PERSON')
    refuse('INVALID', 'NOT_A_PERSON', 'Only a person can be in custody.', 'participantId');
  const { status, on, heldAt } = change;
  const custody = { ...change, caseId: file.id, participantId: subject.id };
  stream.record(CustodyRecorded, custody, { effectiveOn: on, court: file.profile.code });
  file.docket({
    code: 'CUSTODY',
    title: CUSTODY_STATUSES[status],
    text: joined([`${subject.label}.`, heldAt && !subject.confidential && `Held at ${heldAt}.`]),
    on: on < file.case.filedOn ? file.case.filedOn : on,
    concerns: [subject.id],
  });
}

export const recordCustody = defineCaseCommand({
  name: 'recordCustody',
  description:
    'Records that a person was jailed, moved or released. It shows on all their cases, to those who may see their part in this one.',
  permission: 'UPDATE_WARRANTS',
  evenIfClosed: true,
  input: {
    participantId: id.describe('The person, in this case.'),
    status: custodyStatus.describe('Where they now stand.'),
    heldAt: line(200).optional().describe('The jail. Needed for someone in custody.'),
    bookingNumber: line(60).optional().describe('The jail’s number for them.'),
    note: line(300).optional().describe('Anything more, such as another agency’s hold.'),
    on: happenedOn,
  },
  decide(input, file) {
    const subject = openTo(file, input.participantId);
    if ((input.status === 'IN_CUSTODY') !== (input.heldAt !== undefined)) {
      const message = 'Name a jail for someone in custody, and for nobody else.';
      refuse('INVALID', 'JAIL_REQUIRED', message, 'heldAt');
    }
    return enterCustody(file, subject, { ...input, on: file.profile.pastDay(input.on, 'on') });
  },
});
