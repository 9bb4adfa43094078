import type { Profile, Standing } from '@courtroll/courts';
import {
  id,
  is,
  plainCode,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  type CourtDay,
  type Transaction,
} from '@courtroll/kernel';
import {
  chosenParty,
  displayName,
  initialsOf,
  partyChoice,
  postalAddress,
  type PartyChoice,
  type PartyRecord,
  type PostalAddress,
} from '@courtroll/parties';
import { z } from 'zod';
import { defineCaseCommand, happenedOn } from '../case-command';
import type { CaseFile } from '../case-file';
import {
  ParticipantAdded,
  ParticipantIdentified,
  ParticipantRemoved,
  victimDetails,
  VictimDetailsSet,
  type VictimDetails,
} from './events';
import { mention, participantsSlice, type Participant } from './participants';

export const participantId = id.describe('The participant.');

export const participation = {
  role: plainCode.describe('A code from the court’s party roles.'),
  ...partyChoice,
  addressOnFiling: postalAddress
    .optional()
    .describe('The address the filing gives. Absent: a new party’s first address.'),
  confidential: z
    .boolean()
    .default(false)
    .describe('Withhold them even though the role is not confidential.'),
  victim: victimDetails.optional().describe('For a victim.'),
};

export interface Joining {
  readonly role: string;
  readonly newParty?: {
    readonly addresses: readonly (PostalAddress & { confidential: boolean })[];
  };
  readonly addressOnFiling?: PostalAddress;
  readonly confidential?: boolean;
  readonly victim?: VictimDetails;
  readonly attachedTo?: string;
}

function identityOf({
  id: partyId,
  party,
}: PartyRecord): Pick<Participant, 'partyId' | 'name' | 'initials'> {
  return { partyId, name: displayName(party), initials: initialsOf(party) };
}

function checkFit(
  file: CaseFile,
  { id: partyId, party }: PartyRecord,
  role: { code: string; standing: string },
): void {
  if ((role.standing === 'VEHICLE') !== (party.kind === 'VEHICLE')) {
    refuse(
      'INVALID',
      'WRONG_KIND_OF_PARTY',
      'A vehicle, and only a vehicle, takes the role of vehicle.',
      'role',
    );
  }
  // Refusing a duplicate of someone withheld would tell the actor who they are.
  const isConfidant = file.tx.sees({ ...file.scope, level: 'NON_PUBLIC' });
  const known = file.participants.filter(({ confidential }) => isConfidant || !confidential);
  if (known.some((other) => other.partyId === partyId && other.role === role.code)) {
    refuse(
      'DUPLICATE',
      'ALREADY_IN_CASE',
      'This party already has that role in the case.',
      'partyId',
    );
  }
}

/**
 * The party that a caller picked or keyed for a role. A victim's whereabouts are marked
 * confidential, so that they stay so if the same person later has a public case.
 */
export function partyInRole(
  tx: Transaction,
  profile: Profile,
  { partyId, newParty }: PartyChoice,
  standing: Standing,
): Promise<PartyRecord> {
  if (!newParty || standing !== 'VICTIM') return chosenParty(tx, profile, { partyId, newParty });
  const addresses = newParty.addresses.map((address) => ({ ...address, confidential: true }));
  const contacts = newParty.contacts.map((contact) => ({ ...contact, confidential: true }));
  return chosenParty(tx, profile, { partyId, newParty: { ...newParty, addresses, contacts } });
}

/** Adds a participant without an entry of its own, as when a case is opened. */
export function join(
  file: CaseFile,
  record: PartyRecord,
  joining: Joining,
  on: CourtDay,
): Participant {
  const role = file.code('partyRoles', joining.role, 'role', on);
  const isVictim = role.standing === 'VICTIM';
  checkFit(file, record, role);
  if (joining.victim && !isVictim)
    refuse('INVALID', 'NOT_A_VICTIM', 'Only a victim has these details.', 'victim');
  if (joining.attachedTo) file.participant(joining.attachedTo, 'attachedTo');
  const sameLabel = file
    .state(participantsSlice)
    .filter(({ label }) => label.startsWith(`${role.label}-`));
  const newId = file.tx.newId();
  const added = {
    ...identityOf(record),
    participantId: newId,
    role: role.code,
    roleName: role.name,
    standing: role.standing,
    label: `${role.label}-${sameLabel.length + 1}`,
    confidential: isVictim || role.confidential || joining.confidential === true,
    addressOnFiling:
      joining.addressOnFiling ??
      joining.newParty?.addresses.find(({ confidential }) => !confidential),
    attachedTo: joining.attachedTo,
    victim: isVictim ? (joining.victim ?? victimDetails.parse({})) : undefined,
    on,
  };
  file.record(ParticipantAdded, added, on);
  return file.participant(newId, 'participantId');
}

/** Changing who a confidential participant is, or what is kept about them, takes the right to see it. */
export function openTo(file: CaseFile, wanted: string): Participant {
  const participant = file.participant(wanted, 'participantId');
  if (participant.confidential) file.tx.authorise(file.scope, 'VIEW_NON_PUBLIC');
  return participant;
}

export const addParticipant = defineCaseCommand({
  name: 'addParticipant',
  description: 'Adds a party, victim, witness, vehicle or other participant to a case.',
  permission: 'EDIT_CASES',
  input: {
    ...participation,
    attachedTo: id
      .optional()
      .describe('The participant they are attached to, as a guardian is to a child.'),
    on: happenedOn,
  },
  result: { participantId },
  async decide(input, file) {
    const on = file.day(input.on);
    const { standing } = file.code('partyRoles', input.role, 'role', on);
    const added = join(file, await partyInRole(file.tx, file.profile, input, standing), input, on);
    const text = `${added.roleName}: ${mention(added)}.`;
    file.docket({
      code: 'PARTICIPANT_ADDED',
      title: 'Participant added',
      text,
      on,
      concerns: [added.id],
    });
    return { participantId: added.id };
  },
});

export function release(file: CaseFile, participant: Participant, on: CourtDay, why: string): void {
  if (on < participant.on)
    refuse('INVALID', 'DATE_OUT_OF_ORDER', `They only joined on ${participant.on}.`, 'on');
  file.record(ParticipantRemoved, { participantId: participant.id, on, reason: why }, on);
  const text = `${participant.roleName}: ${mention(participant)}. ${why}`;
  file.docket({
    code: 'PARTICIPANT_REMOVED',
    title: 'Participant removed',
    text,
    on,
    concerns: [participant.id],
  });
}

export const removeParticipant = defineCaseCommand({
  name: 'removeParticipant',
  description: 'Ends someone’s part in a case. They stay in its history.',
  permission: 'EDIT_CASES',
  input: { participantId, reason, on: happenedOn },
  decide: (input, file) =>
    release(file, openTo(file, input.participantId), file.day(input.on), input.reason),
});

export const identifyParticipant = defineCaseCommand({
  name: 'identifyParticipant',
  description:
    'Moves a participant to the right master record, when the case was put on the wrong person. Naming the same record takes up its present name.',
  permission: 'CORRECT_CASES',
  evenIfClosed: true,
  input: { participantId, ...partyChoice, reason, seenRevision },
  async decide(input, file) {
    const was = openTo(file, input.participantId);
    refuseIfStale(
      file.stream,
      input.seenRevision,
      'this participant',
      (event) => is(event, ParticipantIdentified) && event.data.participantId === was.id,
    );
    const record = await partyInRole(file.tx, file.profile, input, was.standing);
    if (record.id !== was.partyId)
      checkFit(file, record, { code: was.role, standing: was.standing });
    file.record(ParticipantIdentified, {
      ...identityOf(record),
      participantId: was.id,
      reason: input.reason,
    });
    const text = `${was.roleName}: ${mention(file.participant(was.id, 'participantId'))}. ${input.reason}`;
    file.docket({
      code: 'PARTICIPANT_IDENTIFIED',
      title: 'Participant corrected',
      text,
      concerns: [was.id],
    });
    await file.tx.restrict();
  },
});

export const setVictimDetails = defineCaseCommand({
  name: 'setVictimDetails',
  description:
    'Replaces what the court keeps about a victim. Nothing about it goes in the register.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: { participantId, victim: victimDetails.describe('The details.'), seenRevision },
  decide(input, file) {
    const victim = openTo(file, input.participantId);
    if (victim.standing !== 'VICTIM')
      refuse('INVALID', 'NOT_A_VICTIM', 'Only a victim has these details.', 'participantId');
    refuseIfStale(
      file.stream,
      input.seenRevision,
      'these details',
      (event) => is(event, VictimDetailsSet) && event.data.participantId === victim.id,
    );
    file.record(VictimDetailsSet, input);
  },
});
