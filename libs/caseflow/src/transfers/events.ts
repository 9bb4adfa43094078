import { choice, courtDay, defineEvent, id, plainCode } from '@courtroll/kernel';
import { z } from 'zod';

export const transferKind = choice('TransferKind', 'Why a case goes to another court.', {
  TRANSFER: 'A change of court or venue.',
  BIND_OVER: 'Bound over for trial.',
  APPEAL: 'Appealed for a new trial.',
});

export const transferContents = z
  .object({
    number: z.string().describe('The case number in the sending court.'),
    caption: z.string().describe('The caption.'),
    caseTypeName: z.string().describe('The case type in the sending court.'),
    participants: z
      .array(z.string())
      .describe('The participants. Confidential ones are given by label.'),
    charges: z.array(z.string()).describe('The counts that are sent.'),
    entryCount: z.int().describe('How many entries the register held.'),
  })
  .meta({
    title: 'TransferContents',
    description: 'What a transferred record holds, as it was sent.',
  });

export const TransferSent = defineEvent('TransferSent', {
  description: 'A case was sent to another court, and waits in its queue.',
  clear: {
    transferId: id,
    toCourt: plainCode,
    kind: transferKind,
    sentOn: courtDay,
    disposition: plainCode.optional(),
  },
  fields: { reason: z.string(), bailStatus: z.string().optional(), contents: transferContents },
});

export const transferOutcome = choice('TransferOutcome', 'How a transfer ended.', {
  ACCEPTED: 'The receiving court opened its own case.',
  RETURNED: 'The receiving court sent it back.',
  WITHDRAWN: 'The sending court took it back.',
});

export const TransferEnded = defineEvent('TransferEnded', {
  description: 'A transfer was accepted, returned or withdrawn.',
  clear: { transferId: id, outcome: transferOutcome, on: courtDay },
  fields: { note: z.string() },
});
