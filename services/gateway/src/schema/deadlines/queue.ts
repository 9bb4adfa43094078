import type { Profile } from '@courtroll/courts';
import { clocksSlice, deadlinesSlice } from '@courtroll/deadlines';
import {
  CaseView,
  concern,
  DueQueries,
  type DueItem,
  type OutOfTimeDocument,
} from '@courtroll/dockets-projection';
import { code, courtDay, plainCode } from '@courtroll/kernel';
import { hearingsSlice } from '@courtroll/scheduling';
import { continuancesIn } from '@courtroll/ticklers';
import { z } from 'zod';
import type { Context } from '../../context';
import { builder } from '../builder';
import { connection, mapPage } from '../connection';
import { CourtType } from '../courts';
import { CaseRef } from '../refs';
import { ClockType } from './clocks';
import { DeadlineType } from './deadlines';

const queries = ({ reader, actor }: Context): DueQueries => new DueQueries(reader, actor);

const DueType = builder.objectRef<DueItem & { profile: Profile }>('DueItem').implement({
  description: 'One line of the work queue: an open deadline, or a clock that is running out.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The deadline or the clock.' }),
    case: t.field({
      type: CaseRef,
      nullable: true,
      description: 'Its case.',
      resolve: ({ caseId }, _, { context }) => context.case(caseId),
    }),
    deadline: t.field({
      type: DeadlineType,
      nullable: true,
      description: 'Null for a clock.',
      async resolve({ id, caseId }, _, { context }) {
        const view = await context.case(caseId);
        const deadline = view?.state(deadlinesSlice).find((one) => one.id === id);
        return view && deadline && { ...deadline, view };
      },
    }),
    clock: t.field({
      type: ClockType,
      nullable: true,
      description: 'Null for a deadline.',
      async resolve({ id, caseId, profile }, _, { context }) {
        const clock = (await context.case(caseId))?.state(clocksSlice).find((one) => one.id === id);
        return clock && { ...clock, profile };
      },
    }),
  }),
});

const OutOfTimeType = builder.objectRef<OutOfTimeDocument>('OutOfTimeSetting').implement({
  description: 'A hearing that was set for a day after its time limit.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The exception.' }),
    case: t.field({
      type: CaseRef,
      nullable: true,
      description: 'Its case.',
      resolve: ({ caseId }, _, { context }) => context.case(caseId),
    }),
    hearing: t.exposeString('typeName', { description: 'The type of hearing.' }),
    day: t.expose('day', { type: 'Day', description: 'The day it was set for.' }),
    limit: t.exposeString('limitName', { description: 'The clock or deadline.' }),
    lastDay: t.expose('lastDay', { type: 'Day', description: 'Its last day at the time.' }),
    stands: t.boolean({
      description: 'Whether the hearing is still set for that day, or was held on it.',
      async resolve({ caseId, hearingId, day }, _, { context }) {
        const hearing = (await context.case(caseId))
          ?.state(hearingsSlice)
          .find(({ id }) => id === hearingId);
        return hearing?.status !== 'VACATED' && hearing?.setting.day === day;
      },
    }),
    recordedAt: t.expose('at', { type: 'Instant', description: 'When it was set.' }),
    recordedBy: t.string({
      description: 'Who set it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

builder.objectFields(CourtType, (t) => ({
  due: connection(t, {
    of: DueType,
    description: 'The work queue: open deadlines and running clocks, earliest first.',
    args: {
      through: courtDay.optional().describe('Only what is due by this day.'),
      pressing: z
        .boolean()
        .default(false)
        .describe('Only what is overdue, due today or within its days of warning.'),
      staffRole: plainCode.optional().describe('Only what is in this role’s queue.'),
      judge: code.optional().describe('Only this judge’s cases.'),
    },
    async resolve(profile, { pressing, ...criteria }, page, context) {
      const pressingOn = pressing ? profile.today : undefined;
      const found = await queries(context).due(profile.code, { ...criteria, pressingOn }, page);
      return mapPage(found, (item) => ({ ...item, profile }));
    },
  }),
  casesNeedingAttention: connection(t, {
    of: CaseRef,
    description: 'Pending cases that the court’s case watches list, longest waiting first.',
    args: { why: concern.describe('Which list.') },
    resolve: async (profile, { why }, page, context) =>
      mapPage(
        await queries(context).needingAttention(profile, why, page),
        (one) => new CaseView(one),
      ),
  }),
  outOfTimeSettings: connection(t, {
    of: OutOfTimeType,
    description: 'The exception report of hearings set after a time limit, latest day first.',
    args: {},
    resolve: ({ code: court }, _, page, context) => queries(context).outOfTime(court, page),
  }),
}));

builder.objectField(CaseRef, 'continuanceCount', (t) =>
  t.int({ description: 'How often its hearings have been continued.', resolve: continuancesIn }),
);
