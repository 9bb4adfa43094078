import { timingSafeEqual } from 'node:crypto';
import { logReader } from '@courtroll/installation';
import { id } from '@courtroll/kernel';
import { feedsSlice, feedsStream, type CalendarFeed } from '@courtroll/scheduling';
import type { Caller } from '@courtroll/sign-in';
import { actorFor, findAccount } from '@courtroll/users';
import type { Services } from '../services';

/** The secret is derived under the vault's key, so it is in neither the log nor a read model. */
export function feedPath(
  { installation }: Services,
  userId: string,
  { feedId }: CalendarFeed,
): string {
  return `/calendars/feeds/${userId}/${installation.journal.vault.digest('calendar-feed', userId, feedId)}.ics`;
}

/** The feed at an address, and its owner with the rights that they have now. */
export async function feedAt(
  services: Services,
  userId: string,
  path: string,
): Promise<{ feed: CalendarFeed; caller: Caller } | undefined> {
  const log = logReader(services.installation);
  const account = id.safeParse(userId).success ? await findAccount(log, userId) : undefined;
  if (!account?.enabled) return undefined;
  const asked = Buffer.from(path);
  const feed = (await log.read(feedsStream(userId))).state(feedsSlice).find((one) => {
    const its = Buffer.from(feedPath(services, userId, one));
    return its.length === asked.length && timingSafeEqual(its, asked);
  });
  return (
    feed && {
      feed,
      caller: { account, actor: await actorFor(log, userId, account), mustChangePassword: false },
    }
  );
}
