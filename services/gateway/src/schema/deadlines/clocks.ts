import {
  clocksSlice,
  daysRun,
  exclusionCause,
  isStoppedOn,
  lastDayOf,
  limitsOn,
  type CaseClock,
  type ClockStep,
  type Exclusion,
} from '@courtroll/deadlines';
import type { Profile } from '@courtroll/courts';
import { plainCode } from '@courtroll/kernel';
import { builder } from '../builder';
import { argumentsOf, enumOf } from '../derive';
import { CaseRef } from '../refs';

export type ShownClock = CaseClock & { readonly profile: Profile };

const ExclusionType = builder.objectRef<Exclusion>('ExcludedTime').implement({
  description: 'A period that a clock does not count. Periods that overlap count once.',
  fields: (t) => ({
    id: t.exposeID('exclusionId', { description: 'The period.' }),
    cause: t.expose('cause', { type: enumOf(exclusionCause), description: 'What excluded it.' }),
    after: t.expose('from', { type: 'Day', description: 'The last day that counts.' }),
    through: t.expose('to', {
      type: 'Day',
      nullable: true,
      description: 'The last day excluded. Null while it goes on.',
    }),
    reason: t.exposeString('reason', { description: 'Why.' }),
  }),
});

const StepType = builder.objectRef<ClockStep>('ClockStep').implement({
  description: 'A change to a clock.',
  fields: (t) => ({
    what: t.exposeString('what', { description: 'The change, in words.' }),
    reason: t.exposeString('reason', { description: 'Why.' }),
    recordedAt: t.expose('at', { type: 'Instant', description: 'When it was recorded.' }),
    recordedBy: t.string({
      description: 'Whose action it was.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

export const ClockType = builder.objectRef<ShownClock>('CaseClock').implement({
  description: 'Time running under a limit that can be stopped, such as speedy trial.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The clock.' }),
    name: t.exposeString('name', { description: 'The name of its time limit.' }),
    rule: t.exposeString('rule', { description: 'The code of its time limit.' }),
    participantId: t.exposeID('participantId', {
      nullable: true,
      description: 'The defendant whose clock it is.',
    }),
    startedBy: t.exposeString('startedBy', { description: 'What it is counted from.' }),
    startedOn: t.field({
      type: 'Day',
      description: 'The day of that.',
      resolve: ({ trigger }) => trigger.on,
    }),
    limitDays: t.exposeInt('limitDays', { description: 'The days allowed.' }),
    warnDays: t.exposeInt('warnDays', { description: 'Days before its end that it is flagged.' }),
    elapsedDays: t.int({
      description: 'The days counted by the end of today, or when it ended.',
      resolve: (clock) => daysRun(clock, clock.endedOn ?? clock.profile.today),
    }),
    lastDay: t.field({
      type: 'Day',
      nullable: true,
      description: 'When it runs out. Null while it is stopped until further notice.',
      resolve: (clock) => lastDayOf(clock, clock.profile),
    }),
    isRunning: t.boolean({
      description: 'Whether it has neither ended nor been stopped.',
      resolve: (clock) => !clock.endedOn && !isStoppedOn(clock, clock.profile.today),
    }),
    endedOn: t.expose('endedOn', { type: 'Day', nullable: true, description: 'When it ended.' }),
    isWaived: t.boolean({
      description: 'Whether a waiver ended it.',
      resolve: ({ isEndedByHand = false }) => isEndedByHand,
    }),
    isHardStop: t.exposeBoolean('isHardStop', {
      description: 'Whether a later setting is refused.',
    }),
    exclusions: t.expose('exclusions', {
      type: [ExclusionType],
      description: 'The periods not counted.',
    }),
    history: t.expose('history', { type: [StepType], description: 'Every change, oldest first.' }),
  }),
});

const ofHearing = argumentsOf({
  type: plainCode.describe('A code from the court’s hearing types.'),
});

builder.objectFields(CaseRef, (t) => ({
  clocks: t.field({
    type: [ClockType],
    description: 'Its speedy-trial and other clocks.',
    async resolve(view, _, { context }) {
      const profile = await context.profile(view.case.court);
      return view.state(clocksSlice).map((clock) => ({ ...clock, profile }));
    },
  }),
  mustBeHeardBy: t.field({
    type: 'Day',
    nullable: true,
    description: 'The last day that its clocks and deadlines allow for a type of hearing.',
    args: ofHearing.args,
    async resolve(view, given, { context }) {
      const limits = limitsOn(
        view,
        await context.profile(view.case.court),
        ofHearing.parse(given).type,
      );
      return limits.map(({ lastDay }) => lastDay).sort()[0];
    },
  }),
}));
