import { useSyncExternalStore } from 'react';
import { Client, fetchExchange, mapExchange, type CombinedError } from 'urql';

const POSITION_KEY = 'courtroll.position';

let changes = 0;
let lastRequestAtMs = Date.now();
const listeners = new Set<() => void>();

/** Makes every query on screen ask again. */
export function refreshAll(): void {
  changes += 1;
  listeners.forEach((listener) => listener());
}

/** Kept where other tabs can read it, so that none of them shows the record without this write. */
export function noteWrite(position: string): void {
  localStorage.setItem(POSITION_KEY, position);
  refreshAll();
}

window.addEventListener('storage', ({ key }) => key === POSITION_KEY && refreshAll());

export function useChangeCount(): number {
  return useSyncExternalStore(
    (listener) => {
      listeners.add(listener);
      return () => listeners.delete(listener);
    },
    () => changes,
  );
}

export function millisecondsSinceRequest(): number {
  return Date.now() - lastRequestAtMs;
}

export const SESSION_ENDED = 'courtroll:session-ended';

export function explain(error: CombinedError): string {
  return (
    error.graphQLErrors[0]?.message ??
    'The server could not be reached. Check the connection and try again.'
  );
}

/** There is no cache: a court record shown from memory may be one that has since changed. */
export const client = new Client({
  url: '/graphql',
  preferGetMethod: false,
  fetchOptions() {
    const position = localStorage.getItem(POSITION_KEY);
    lastRequestAtMs = Date.now();
    return { headers: position ? { 'Courtroll-After': position } : undefined };
  },
  exchanges: [
    mapExchange({
      onError({ graphQLErrors }) {
        const hasEnded = graphQLErrors.some(
          ({ extensions }) => extensions.code === 'UNAUTHENTICATED',
        );
        if (hasEnded) window.dispatchEvent(new Event(SESSION_ENDED));
      },
    }),
    fetchExchange,
  ],
});
