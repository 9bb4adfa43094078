import { caseId, defineCaseCommand } from '@courtroll/cases';
import {
  defineEvent,
  defineSlice,
  prose,
  type Instant,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';

/** No part of the case: no projection folds it, and its name does not say whose it is. */
export function judgeNotesStream(tx: Transaction, ofCase: string): StreamRef {
  return { name: `notes-${tx.digest('judge-notes', tx.actor.id, ofCase)}`, lastEventOnly: true };
}

export const JudgeNotesKept = defineEvent('JudgeNotesKept', {
  description: 'A judge rewrote their private notes on a case.',
  fields: { caseId, text: z.string().optional() },
});

export const judgeNotesSlice = defineSlice<{ text?: string; at?: Instant }>({}, (on) =>
  on(JudgeNotesKept, (_, { text }, { recordedAt }) => ({ text, at: recordedAt })),
);

export const keepJudgeNotes = defineCaseCommand({
  name: 'keepJudgeNotes',
  description: 'Replaces the caller’s private notes on a case. Nobody else can read them.',
  permission: 'SIGN_ORDERS',
  evenIfClosed: true,
  input: { text: prose(20_000).optional().describe('The notes. Absent: none.') },
  async decide(input, { tx, id }) {
    (await tx.read(judgeNotesStream(tx, id))).record(JudgeNotesKept, input);
  },
});
