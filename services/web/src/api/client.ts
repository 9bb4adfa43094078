import { useSyncExternalStore } from 'react';
import { Client, fetchExchange, mapExchange, type CombinedError } from 'urql';

const POSITION_KEY = 'courtroll.position';

let changes = 0;
let lastRequestAtMs = Date.now();
/** Where the log stood at the last change that someone else made to what is on screen. */
let livePosition = '0';
let isUnattended = false;
const listeners = new Set<() => void>();

function refresh(isForOthers: boolean): void {
  isUnattended = isForOthers;
  changes += 1;
  listeners.forEach((listener) => listener());
}

/** Makes every query on screen ask again. */
export function refreshAll(): void {
  refresh(false);
}

/** The same, for someone else's change. A screen that merely keeps up is still an idle screen. */
export function noteChange(position = livePosition): void {
  livePosition = position;
  refresh(true);
}

function headers(): Record<string, string> {
  const own = localStorage.getItem(POSITION_KEY) ?? '0';
  const isOwnLater = Number.parseFloat(own) > Number.parseFloat(livePosition);
  return { 'Courtroll-After': isOwnLater ? own : livePosition };
}

/** For a request that no person made, which must not keep their session alive. */
export function unattended(): RequestInit {
  return { headers: { ...headers(), 'Courtroll-Unattended': 'true' } };
}

function attended(): RequestInit {
  lastRequestAtMs = Date.now();
  return { headers: headers() };
}

/** For a query that asks again because of the latest change, whoever made that. */
export function asLatestChange(): RequestInit {
  return isUnattended ? unattended() : attended();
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
  fetchSubscriptions: true,
  fetchOptions: attended,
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
