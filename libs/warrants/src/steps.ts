import { participantsSlice, type CaseFile } from '@courtroll/cases';
import { joined, latest, refuse, type CourtDay } from '@courtroll/kernel';
import { relistWanted } from './checking';
import { WarrantStatusChanged, type ReturnOfService, type WarrantStatus } from './events';
import { isOutstanding, warrantsSlice, type Warrant } from './warrant';

export const DONE: Record<WarrantStatus, string> = {
  ACTIVE: 'released',
  HELD: 'held',
  SERVED: 'served',
  RETURNED: 'returned',
  RECALLED: 'recalled',
  QUASHED: 'quashed',
};

export interface Step {
  readonly status: WarrantStatus;
  readonly on: CourtDay;
  readonly reason: string;
  readonly service?: ReturnOfService;
}

export async function advance(file: CaseFile, warrant: Warrant, step: Step): Promise<void> {
  const { number, typeName, participantId, partyId } = warrant;
  const on = latest(step.on, warrant.statusSince);
  const done = DONE[step.status];
  file.record(WarrantStatusChanged, { ...step, number, on }, on);
  await relistWanted(file.tx, partyId, file.id);
  const by = step.service?.officer && `Served by ${step.service.officer}.`;
  file.docket({
    code: `WARRANT_${done.toUpperCase()}`,
    title: `Warrant ${done}`,
    text: joined([`${typeName} ${number}.`, by, step.reason]),
    on,
    concerns: [participantId],
  });
}

const numbered = (file: CaseFile, number: number): Warrant | undefined =>
  file.state(warrantsSlice).all.find((one) => one.number === number);

/** Writes the steps whose time has come, so that no decision has to wait for the worker. */
export async function upToDate(file: CaseFile, number: number): Promise<Warrant | undefined> {
  const warrant = numbered(file, number);
  const next = warrant?.planned[0];
  if (!warrant || !next || next.at > file.tx.now) return warrant;
  await advance(file, warrant, next);
  return upToDate(file, number);
}

/** A warrant for someone who is withheld from the actor is refused as one that does not exist. */
export async function warrantIn(file: CaseFile, number: number): Promise<Warrant> {
  const warrant = await upToDate(file, number);
  const subject = file.state(participantsSlice).find(({ id }) => id === warrant?.participantId);
  const isWithheld = subject?.confidential && !file.tx.sees({ ...file.scope, level: 'NON_PUBLIC' });
  if (warrant && !isWithheld) return warrant;
  return refuse('NOT_FOUND', 'UNKNOWN_WARRANT', 'This case has no such warrant.', 'number');
}

/** Recalls a warrant inside another command. False if it had already ended. */
export async function recall(file: CaseFile, number: number, reason: string): Promise<boolean> {
  const warrant = await upToDate(file, number);
  if (!warrant || !isOutstanding(warrant)) return false;
  await advance(file, warrant, { status: 'RECALLED', on: file.profile.today, reason });
  return true;
}
