import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 20;

/** The limit only stops a broken test from hanging, so it is generous. */
export async function waitUntil(
  what: string,
  holds: () => boolean | Promise<boolean>,
  limitMs = 45_000,
): Promise<void> {
  const deadline = Date.now() + limitMs;
  while (!(await holds())) {
    if (Date.now() > deadline) throw new Error(`Gave up waiting until ${what}.`);
    await sleep(POLL_MS);
  }
}
