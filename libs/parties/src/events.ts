import { courtDay, defineEvent, id, plainCode, type StreamRef } from '@courtroll/kernel';
import { z } from 'zod';
import {
  address,
  admission,
  contact,
  otherName,
  particulars,
  partyIdentifier,
  partyKind,
  partyName,
} from './details';

export const partyStream = (partyId: string): StreamRef => ({ name: `party-${partyId}` });

const recordedDetails = z.object({
  otherNames: z.array(otherName.extend({ id })),
  birthDates: z.array(z.object({ id, date: courtDay })),
  identifiers: z.array(
    partyIdentifier.extend({ id, typeName: z.string(), sensitive: z.boolean() }),
  ),
  addresses: z.array(address.extend({ id })),
  contacts: z.array(contact.safeExtend({ id })),
});
export type RecordedDetails = z.output<typeof recordedDetails>;

export const PartyRegistered = defineEvent('PartyRegistered', {
  description: 'A person, organisation or vehicle was put on record.',
  clear: { kind: partyKind },
  fields: { name: partyName.optional(), ...particulars, details: recordedDetails },
});

export const PartyRenamed = defineEvent('PartyRenamed', {
  description: 'A party’s legal name changed, or a mistake in it was corrected.',
  fields: { name: partyName, reason: z.string() },
});

export const PartyDescribed = defineEvent('PartyDescribed', {
  description: 'A party’s description, contact person or vehicle particulars were replaced.',
  fields: particulars,
});

export const PartyDetailsAdded = defineEvent('PartyDetailsAdded', {
  description: 'Names, birth dates, identifiers, addresses or contacts were added.',
  fields: { details: recordedDetails },
});

export const PartyDetailEnded = defineEvent('PartyDetailEnded', {
  description: 'A detail or relationship stopped applying. It stays in the history.',
  fields: { detailId: id, to: courtDay },
});

export const PartyDetailWithdrawn = defineEvent('PartyDetailWithdrawn', {
  description: 'A detail or relationship was entered by mistake.',
  fields: { detailId: id, reason: z.string() },
});

export const PartyRelated = defineEvent('PartyRelated', {
  description: 'Another party is this one’s parent, spouse, owner or the like. Recorded on both.',
  fields: {
    detailId: id,
    otherId: id,
    type: plainCode,
    label: z.string(),
    from: courtDay.optional(),
  },
});

export const AttorneyListed = defineEvent('AttorneyListed', {
  description: 'A party’s entry in the attorney directory was made or replaced.',
  fields: { admission },
});

export const PartyMerged = defineEvent('PartyMerged', {
  description: 'A duplicate was linked to the record that stands for it. Recorded on both.',
  fields: { duplicateId: id, survivorId: id, reason: z.string() },
});

export const PartyUnmerged = defineEvent('PartyUnmerged', {
  description: 'A merge was undone. Recorded on both.',
  fields: { duplicateId: id, survivorId: id, reason: z.string() },
});
