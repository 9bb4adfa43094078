import { counselSlice, type CaseFile } from '@courtroll/cases';
import { id, line, prose, refuse } from '@courtroll/kernel';
import { z } from 'zod';
import type { Recipient } from './events';

export const recipientInput = z
  .object({
    participantId: id.optional().describe('A participant in the case.'),
    attorneyId: id.optional().describe('An attorney who has appeared in it, by party record.'),
    name: line(200).optional().describe('Anyone else.'),
    address: prose(400).optional().describe('The address of someone given by name.'),
  })
  .meta({ title: 'Recipient', description: 'Whom a paper goes to. Give one of the first three.' });

export function chosenRecipient(
  file: CaseFile,
  { participantId, attorneyId, name, address }: z.output<typeof recipientInput>,
  field: string,
): Recipient {
  if ([participantId, attorneyId, name].filter(Boolean).length !== 1 || (address && !name))
    refuse(
      'INVALID',
      'UNCLEAR_RECIPIENT',
      'Pick a participant or an attorney, or give a name.',
      field,
    );
  if (name) return { name, address };
  if (participantId) return { participantId: file.participant(participantId, field).id };
  if (!attorneyId || !file.state(counselSlice).some((one) => one.attorneyId === attorneyId))
    refuse('NOT_FOUND', 'UNKNOWN_ATTORNEY', 'No such attorney has appeared in this case.', field);
  return { partyId: attorneyId };
}
