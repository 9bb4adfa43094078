import { standing } from '@courtroll/courts';
import { courtDay, defineEvent, id, line, plainCode } from '@courtroll/kernel';
import { postalAddress } from '@courtroll/parties';
import { z } from 'zod';

export const victimDetails = z
  .object({
    isMinor: z.boolean().default(false).describe('Whether the victim is under 18.'),
    guardian: line(200).optional().describe('Who speaks for a minor.'),
    languages: z.array(line(60)).max(10).default([]).describe('The languages they need.'),
    rightsInvoked: z.boolean().default(false).describe('Whether they have invoked their rights.'),
    impactStatementOn: courtDay.optional().describe('When their impact statement was received.'),
  })
  .meta({ title: 'VictimDetails', description: 'What the court keeps about a victim.' });
export type VictimDetails = z.output<typeof victimDetails>;

/** Who the party is, and how the filing named them. */
const identity = { partyId: id, name: z.string(), initials: z.string() };

export const ParticipantAdded = defineEvent('ParticipantAdded', {
  description: 'A party began to take part in a case, in one role.',
  clear: { participantId: id, role: plainCode, standing, confidential: z.boolean(), on: courtDay },
  fields: {
    ...identity,
    label: z.string(),
    roleName: z.string(),
    addressOnFiling: postalAddress.optional(),
    attachedTo: id.optional(),
    victim: victimDetails.optional(),
  },
});

export const ParticipantRemoved = defineEvent('ParticipantRemoved', {
  description: 'A party stopped taking part in a case.',
  clear: { participantId: id, on: courtDay },
  fields: { reason: z.string() },
});

export const ParticipantIdentified = defineEvent('ParticipantIdentified', {
  description: 'A participant was tied to the right master record, or to its present name.',
  clear: { participantId: id },
  fields: { ...identity, reason: z.string() },
});

export const ParticipantRecast = defineEvent('ParticipantRecast', {
  description: 'A participant took the role that a new case type has for them, or was disclosed.',
  clear: { participantId: id, role: plainCode, confidential: z.boolean() },
  fields: { roleName: z.string() },
});

export const VictimDetailsSet = defineEvent('VictimDetailsSet', {
  description: 'A victim’s details were replaced.',
  clear: { participantId: id },
  fields: { victim: victimDetails },
});
