import { courtCode, loadProfile } from '@courtroll/courts';
import {
  code,
  defineCommand,
  defineEvent,
  defineSlice,
  id,
  plainCode,
  refuse,
  type DataOf,
  type Instant,
  type StreamRef,
} from '@courtroll/kernel';
import { z } from 'zod';

const MAX_FEEDS = 20;

const feedId = id.describe('The feed.');

export const feedsStream = (userId: string): StreamRef => ({ name: `feeds-${userId}` });

export const CalendarFeedOpened = defineEvent('CalendarFeedOpened', {
  description:
    'A user was given an address from which a calendar program can read one calendar as them.',
  clear: { feedId: id, judge: code.optional(), room: plainCode.optional() },
});

export const CalendarFeedClosed = defineEvent('CalendarFeedClosed', {
  description: 'A feed’s address stopped working.',
  clear: { feedId: id },
});

export type CalendarFeed = DataOf<typeof CalendarFeedOpened> & {
  readonly court: string;
  readonly openedAt: Instant;
};

export const feedsSlice = defineSlice<readonly CalendarFeed[]>([], (on) => {
  on(CalendarFeedOpened, (all, feed, { court, recordedAt }) => [
    ...all,
    { ...feed, court, openedAt: recordedAt },
  ]);
  on(CalendarFeedClosed, (all, closed) => all.filter((feed) => feed.feedId !== closed.feedId));
});

export const openCalendarFeed = defineCommand({
  name: 'openCalendarFeed',
  description:
    'Makes a secret address for a judge’s or a room’s calendar. `Court.myCalendarFeeds` shows it.',
  permission: 'VIEW_CASES',
  input: z.object({
    court: courtCode,
    judge: code.optional().describe('The judge.'),
    room: plainCode.optional().describe('The room.'),
  }),
  result: z.object({ feedId }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide(input, profile, tx) {
    const judge = input.judge && profile.require('judges', input.judge, { field: 'judge' }).code;
    const room = input.room && profile.require('rooms', input.room, { field: 'room' }).code;
    if (!judge && !room) refuse('INVALID', 'WHOSE_CALENDAR', 'Name a judge or a room.', 'judge');
    const stream = await tx.read(feedsStream(tx.actor.id));
    if (stream.state(feedsSlice).length >= MAX_FEEDS)
      refuse(
        'BLOCKED',
        'TOO_MANY_FEEDS',
        `You can have at most ${MAX_FEEDS} feeds. End one first.`,
      );
    const opened = { feedId: tx.newId(), judge, room };
    stream.record(CalendarFeedOpened, opened);
    return opened;
  },
});

export const closeCalendarFeed = defineCommand({
  name: 'closeCalendarFeed',
  description: 'Ends one of the caller’s feeds at once.',
  permission: 'VIEW_CASES',
  input: z.object({ feedId }),
  result: z.object({}),
  async load(input, tx) {
    const stream = await tx.read(feedsStream(tx.actor.id));
    const { court } =
      stream.state(feedsSlice).find((feed) => feed.feedId === input.feedId) ??
      refuse('NOT_FOUND', 'UNKNOWN_FEED', 'You have no such feed.', 'feedId');
    return { stream, scope: { court } };
  },
  decide(input, { stream }) {
    stream.record(CalendarFeedClosed, input);
    return {};
  },
});
