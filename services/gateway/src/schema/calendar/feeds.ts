import { feedsSlice, feedsStream, type CalendarFeed } from '@courtroll/scheduling';
import { feedPath } from '../../http/feeds';
import { builder } from '../builder';
import { coded, CodedType, CourtType } from '../courts';

const FeedType = builder.objectRef<CalendarFeed>('CalendarFeed').implement({
  description: 'An address that a calendar program can subscribe to.',
  fields: (t) => ({
    id: t.exposeID('feedId', { description: 'The feed.' }),
    judge: t.field({
      type: CodedType,
      nullable: true,
      description: 'Whose hearings it has.',
      resolve: ({ court, judge }, _, { context }) =>
        judge ? coded(context, court, 'judges', judge) : undefined,
    }),
    room: t.field({
      type: CodedType,
      nullable: true,
      description: 'Which room’s.',
      resolve: ({ court, room }, _, { context }) =>
        room ? coded(context, court, 'rooms', room) : undefined,
    }),
    openedAt: t.expose('openedAt', { type: 'Instant', description: 'When it was made.' }),
    path: t.string({
      description:
        'Its address on this server. Whoever has it can read the feed, so keep it secret.',
      resolve: (feed, _, { context }) => feedPath(context.services, context.actor.id, feed),
    }),
  }),
});

builder.objectField(CourtType, 'myCalendarFeeds', (t) =>
  t.field({
    type: [FeedType],
    description: 'The caller’s own feeds of this court’s calendar.',
    resolve: async ({ code }, _, { context }) =>
      (await context.log.read(feedsStream(context.actor.id)))
        .state(feedsSlice)
        .filter(({ court }) => court === code),
  }),
);
