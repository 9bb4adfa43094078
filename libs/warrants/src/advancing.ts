import { defineCaseCommand, happenedOn, participantsSlice, type CaseFile } from '@courtroll/cases';
import {
  latest,
  reason,
  refuse,
  type Command,
  type CourtDay,
  type Permission,
} from '@courtroll/kernel';
import type { z } from 'zod';
import { relistWanted } from './checking';
import { WarrantStatusChanged, type WarrantStatus } from './events';
import { warrantNumber } from './issuing';
import { warrantsSlice, type Warrant } from './warrant';

const DONE: Record<WarrantStatus, string> = {
  ACTIVE: 'released',
  HELD: 'held',
  SERVED: 'served',
  RETURNED: 'returned',
  RECALLED: 'recalled',
  QUASHED: 'quashed',
};

export async function advance(
  file: CaseFile,
  warrant: Warrant,
  step: { status: WarrantStatus; on: CourtDay; reason: string },
): Promise<void> {
  const { number, typeName, participantId, partyId } = warrant;
  const on = latest(step.on, warrant.statusSince);
  const done = DONE[step.status];
  file.record(WarrantStatusChanged, { ...step, number, on }, on);
  await relistWanted(file.tx, partyId, file.id);
  file.docket({
    code: `WARRANT_${done.toUpperCase()}`,
    title: `Warrant ${done}`,
    text: `${typeName} ${number}. ${step.reason}`,
    on,
    concerns: [participantId],
  });
}

/** A warrant for someone who is withheld from the actor is refused as one that does not exist. */
function warrantIn(file: CaseFile, number: number): Warrant {
  const warrant = file.state(warrantsSlice).all.find((one) => one.number === number);
  const subject = file.state(participantsSlice).find(({ id }) => id === warrant?.participantId);
  const isWithheld = subject?.confidential && !file.tx.sees({ ...file.scope, level: 'NON_PUBLIC' });
  if (warrant && !isWithheld) return warrant;
  return refuse('NOT_FOUND', 'UNKNOWN_WARRANT', 'This case has no such warrant.', 'number');
}

const stepInput = { number: warrantNumber, reason, on: happenedOn };

function stepCommand(
  name: string,
  status: WarrantStatus,
  step: { from: readonly WarrantStatus[]; description: string; permission?: Permission },
): Command<
  z.ZodObject<{ caseId: z.ZodType<string, string> } & typeof stepInput>,
  z.ZodObject<Record<never, never>>,
  CaseFile
> {
  return defineCaseCommand({
    name,
    description: step.description,
    permission: step.permission ?? 'UPDATE_WARRANTS',
    evenIfClosed: true,
    input: stepInput,
    async decide(input, file) {
      const warrant = warrantIn(file, input.number);
      const { number, statusSince } = warrant;
      if (!step.from.includes(warrant.status)) {
        const stands =
          warrant.status === 'ACTIVE' ? 'has been active since' : `was ${DONE[warrant.status]} on`;
        const advice = status === 'SERVED' ? ' It allows no arrest. Tell the agency at once.' : '';
        refuse(
          'BLOCKED',
          'WRONG_WARRANT_STATUS',
          `Warrant ${number} ${stands} ${statusSince}.${advice}`,
        );
      }
      const on = file.day(input.on);
      if (on < statusSince) {
        const message = `The warrant has only stood as it does since ${statusSince}.`;
        refuse('INVALID', 'DATE_OUT_OF_ORDER', message, 'on');
      }
      await advance(file, warrant, { status, on, reason: input.reason });
    },
  });
}

const OUTSTANDING = ['ACTIVE', 'HELD'] as const;

export const holdWarrant = stepCommand('holdWarrant', 'HELD', {
  from: ['ACTIVE'],
  description: 'Stops a warrant from being served, without ending it.',
});

export const releaseWarrant = stepCommand('releaseWarrant', 'ACTIVE', {
  from: ['HELD'],
  description: 'Puts a held warrant back into force.',
  permission: 'ISSUE_WARRANTS',
});

export const serveWarrant = stepCommand('serveWarrant', 'SERVED', {
  from: ['ACTIVE'],
  description:
    'Records an arrest or surrender on an active warrant. The reason says by whom and where.',
});

export const returnWarrant = stepCommand('returnWarrant', 'RETURNED', {
  from: OUTSTANDING,
  description: 'Records that the agency gave a warrant back unserved, which ends it.',
});

export const recallWarrant = stepCommand('recallWarrant', 'RECALLED', {
  from: OUTSTANDING,
  description: 'Withdraws a warrant for good. Every warrant check says so from that moment.',
});

export const quashWarrant = stepCommand('quashWarrant', 'QUASHED', {
  from: OUTSTANDING,
  description: 'Sets aside a warrant that should not have been issued.',
});
