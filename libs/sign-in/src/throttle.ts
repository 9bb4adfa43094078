import {
  getOne,
  WriteConflict,
  type Collection,
  type DocumentStore,
} from '@courtroll/document-store';
import { refuse } from '@courtroll/kernel';

const FREE_ATTEMPTS = 5;
const FIRST_WAIT_MS = 30_000;
const LONGEST_WAIT_MS = 15 * 60_000;
const MEMORY_MS = 24 * 60 * 60_000;

interface Attempts {
  readonly id: string;
  readonly count: number;
  readonly notBeforeMs: number;
  readonly expiresAtMs: number;
}

export const attempts: Collection<Attempts> = { name: 'attempts', indexes: [['expiresAtMs']] };

function tooMany(waitMs: number): never {
  const minutes = Math.ceil(waitMs / 60_000);
  const wait = minutes > 1 ? `${minutes} minutes` : 'a minute';
  return refuse('BUSY', 'TOO_MANY_ATTEMPTS', `Too many attempts. Try again in ${wait}.`);
}

/**
 * Counts an attempt before the password is checked, in the store that all gateways share, so that
 * guesses sent at once get no more tries than guesses sent in turn.
 */
export async function countAttempt(store: DocumentStore, id: string, nowMs: number): Promise<void> {
  for (;;) {
    const stored = await getOne(store, attempts, id);
    if (stored && nowMs < stored.notBeforeMs) tooMany(stored.notBeforeMs - nowMs);
    const count = (stored && nowMs < stored.expiresAtMs ? stored.count : 0) + 1;
    const waitMs =
      count < FREE_ATTEMPTS
        ? 0
        : Math.min(FIRST_WAIT_MS * 2 ** (count - FREE_ATTEMPTS), LONGEST_WAIT_MS);
    const put: Attempts = {
      id,
      count,
      notBeforeMs: waitMs && nowMs + waitMs,
      expiresAtMs: nowMs + MEMORY_MS,
    };
    try {
      const expect = stored ? { field: 'count', equals: stored.count } : 'absent';
      return await store.commit([{ collection: attempts, put, expect }]);
    } catch (error) {
      if (!(error instanceof WriteConflict)) throw error;
    }
  }
}
