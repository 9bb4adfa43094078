import { loadProfile, type Profile } from '@courtroll/courts';
import { id, refuse, type Scope, type Stream, type Transaction } from '@courtroll/kernel';
import { openTillOf, tillSlice, tillStream, type Till } from './till';

export const tillId = id.describe('The till.');

export interface TillFile {
  readonly id: string;
  readonly scope: Scope;
  readonly stream: Stream;
  readonly till: Till;
  readonly profile: Profile;
}

export async function loadTill(
  input: { tillId: string },
  tx: Transaction,
  field = 'tillId',
): Promise<TillFile> {
  const stream = await tx.read(tillStream(input.tillId));
  const till = stream.state(tillSlice);
  if (!till) refuse('NOT_FOUND', 'UNKNOWN_TILL', 'There is no such till.', field);
  const profile = await loadProfile(tx, till.court);
  return { id: input.tillId, scope: profile.scope, stream, till, profile };
}

/** The till that the actor can take money into now. */
export async function workingTill(tx: Transaction, profile: Profile): Promise<TillFile> {
  const open = await openTillOf(tx, profile.code, tx.actor.id);
  const file = open ? await loadTill({ tillId: open }, tx) : undefined;
  if (!file || file.till.tallies) {
    refuse('BLOCKED', 'TILL_IS_CLOSED', 'You have no open till. Open one first.');
  }
  const { status, businessOn } = file.till;
  if (status === 'SUSPENDED') {
    refuse('BLOCKED', 'TILL_IS_SUSPENDED', 'Your till is suspended. Resume it first.');
  }
  if (businessOn < profile.today) {
    const message = `Your till of ${businessOn} is still open. Close it, then open today’s.`;
    refuse('BLOCKED', 'TILL_IS_OUT_OF_DATE', message);
  }
  return file;
}

/** A till is its cashier's alone, unless a supervisor must step in. */
export async function loadOwnTill(input: { tillId: string }, tx: Transaction): Promise<TillFile> {
  const file = await loadTill(input, tx);
  tx.authorise(file.scope);
  if (file.till.cashierId !== tx.actor.id) tx.authorise(file.scope, 'KEEP_BOOKS');
  if (file.till.tallies) refuse('BLOCKED', 'TILL_IS_CLOSED', 'This till is already closed.');
  return file;
}
