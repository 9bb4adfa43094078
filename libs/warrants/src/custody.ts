import {
  caseOnRecord,
  defineCaseCommand,
  happenedOn,
  openTo,
  participantsSlice,
  type CaseFile,
  type Participant,
} from '@courtroll/cases';
import {
  id,
  joined,
  line,
  refuse,
  type CourtDay,
  type DataOf,
  type Transaction,
} from '@courtroll/kernel';
import {
  CUSTODY_STATUSES,
  CustodyRecorded,
  custodySlice,
  custodyStatus,
  partyOnRecord,
  partyStream,
  type Custody,
} from '@courtroll/parties';
import { recordsOf } from './checking';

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

/** Oldest first. What was keyed where the actor may not see their part is as if it never was. */
async function custodyKnownTo(tx: Transaction, partyId: string): Promise<Custody[]> {
  const known: Custody[] = [];
  for (const record of await recordsOf(tx, partyId)) {
    for (const change of (await tx.read(partyStream(record))).state(custodySlice)) {
      const file = await caseOnRecord(tx, change.caseId);
      const part = file.state(participantsSlice).find((one) => one.id === change.participantId);
      if (tx.sees(part?.confidential ? { ...file.scope, level: 'NON_PUBLIC' } : file.scope))
        known.push(change);
    }
  }
  return known.sort((a, b) => (a.on + a.recordedAt).localeCompare(b.on + b.recordedAt));
}

/** Whether they were held for any part of a day, as far as the actor may know. */
export async function wasInCustody(
  tx: Transaction,
  partyId: string,
  day: CourtDay,
): Promise<boolean> {
  const changes = await custodyKnownTo(tx, partyId);
  return [changes.findLast(({ on }) => on < day), ...changes.filter(({ on }) => on === day)].some(
    (change) => change?.status === 'IN_CUSTODY',
  );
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
