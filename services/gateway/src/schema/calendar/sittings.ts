import { audienceOf, sees } from '@courtroll/access';
import type { Profile } from '@courtroll/courts';
import { limitsOn } from '@courtroll/deadlines';
import { addDays, code, courtDay, latest, plainCode } from '@courtroll/kernel';
import {
  attendeesFor,
  findSitting,
  FREE_DATES_WITHIN_DAYS,
  hears,
  isFree,
  override,
  placesLeft,
  sittingId,
  type Desk,
  type Sitting,
} from '@courtroll/scheduling';
import { z } from 'zod';
import type { Context } from '../../context';
import { QUERY_COST } from '../../limits';
import { builder } from '../builder';
import { CodedType, CourtType } from '../courts';
import { argumentsOf, outputOf } from '../derive';
import { CaseRef } from '../refs';

const MAX_SITTINGS_TRIED = 200;

export type InCourt<Part> = Part & { readonly profile: Profile };

export const SittingType = builder.objectRef<InCourt<Sitting>>('Sitting').implement({
  description: 'One day of a recurring sitting.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The sitting, in its court. Moving it keeps its id.' }),
    version: t.exposeInt('version', { description: 'Send it as `seenVersion` to change it.' }),
    name: t.exposeString('name', { description: 'What staff call it.' }),
    day: t.expose('day', { type: 'Day', description: 'Its day.' }),
    usualDay: t.expose('usualDay', { type: 'Day', description: 'Its day before any move.' }),
    time: t.exposeString('time', { description: 'When it begins by the court’s clock.' }),
    minutes: t.exposeInt('minutes', { description: 'How long it lasts.' }),
    judge: t.field({
      type: CodedType,
      description: 'Who sits.',
      resolve: ({ profile, judge }) => ({ code: judge, name: profile.nameOf('judges', judge) }),
    }),
    room: t.field({
      type: CodedType,
      description: 'Where.',
      resolve: ({ profile, room }) => ({ code: room, name: profile.nameOf('rooms', room) }),
    }),
    hearingTypes: t.exposeStringList('hearingTypes', {
      description: 'The codes of what it hears. Empty means all.',
    }),
    cap: t.exposeInt('cap', { description: 'How many hearings it takes.' }),
    placesLeft: t.int({
      description: 'How many more it takes. Cases that the caller may not see take places too.',
      resolve: placesLeft,
    }),
    lastBookingDay: t.field({
      type: 'Day',
      description: 'The last day on which it can be booked with no override.',
      resolve: ({ day, cutOffDays }) => addDays(day, -cutOffDays),
    }),
    hearingCount: t.int({
      description: 'How many of its hearings, set or held, the caller may see.',
      resolve({ profile, id: own, places }, _, { context }) {
        if (places.length === 0) return 0;
        context.budget.spend(QUERY_COST);
        return context.calendars.countHearings(profile.code, { sittingId: own });
      },
    }),
    isCancelled: t.boolean({
      description: 'Whether it is canceled.',
      resolve: ({ cancellation }) => cancellation !== undefined,
    }),
    changeReason: t.string({
      nullable: true,
      description: 'Why it was last moved, canceled or restored.',
      resolve: ({ lastChange }) => lastChange?.reason,
    }),
    override: t.field({
      type: outputOf(override),
      nullable: true,
      description: 'What was overridden to allow that change.',
      resolve: ({ lastChange }) => lastChange?.override,
    }),
  }),
});

export const sittingCriteria = {
  judge: code.optional().describe('Only this judge’s.'),
  room: plainCode.optional().describe('Only those in this room.'),
  type: plainCode.optional().describe('Only those of, or taking, this type of hearing.'),
};

export function meeting(criteria: {
  judge?: string;
  room?: string;
  type?: string;
}): (sitting: Sitting) => boolean {
  const { judge, room, type } = criteria;
  return (sitting) =>
    (!judge || judge.toUpperCase() === sitting.judge.toUpperCase()) &&
    (!room || room === sitting.room) &&
    (!type || hears(sitting, type));
}

const oneSitting = argumentsOf({ id: sittingId });

builder.objectField(CourtType, 'sitting', (t) =>
  t.field({
    type: SittingType,
    nullable: true,
    description: 'One sitting.',
    args: oneSitting.args,
    async resolve(profile, given, { context }) {
      context.calendars.requireAccess(profile.code);
      context.budget.spend(1);
      const sitting = await findSitting(context.log, profile, oneSitting.parse(given).id);
      return sitting && { ...sitting, profile };
    },
  }),
);

function deskOf({ log, actor, services }: Context): Desk {
  const { vault } = services.installation.journal;
  return {
    ...log,
    digest: (...parts) => vault.digest(...parts),
    sees: (scope) => sees(actor, audienceOf(scope)),
  };
}

const freeDates = argumentsOf({
  ...sittingCriteria,
  type: plainCode.describe('The type of hearing.'),
  from: courtDay.optional().describe('The earliest day wanted. Absent: today.'),
  needsOfficer: z
    .boolean()
    .optional()
    .describe('Whether the citing officer must be free. Absent: as the type has it.'),
  first: z.int().min(1).max(20).default(6).describe('How many to return, at most 20.'),
});

builder.objectField(CaseRef, 'freeSittings', (t) =>
  t.field({
    type: [SittingType],
    description: `The next sittings that could take this case with no override: judge, room, counsel and officer are all free, and no time limit has run. It looks ${FREE_DATES_WITHIN_DAYS} days ahead, at up to ${MAX_SITTINGS_TRIED} sittings with room.`,
    args: freeDates.args,
    async resolve(view, given, { context }) {
      const { first, ...criteria } = freeDates.parse(given);
      const { court, caseType } = view.case;
      const profile = await context.profile(court);
      const type = profile.require('hearingTypes', criteria.type, { field: 'type', caseType });
      const from = latest(profile.today, criteria.from ?? profile.today);
      const period = { from, to: addDays(from, FREE_DATES_WITHIN_DAYS) };
      context.budget.spend(FREE_DATES_WITHIN_DAYS);
      const limits = limitsOn(view, profile, type.code);
      const candidates = (await context.calendars.sittings(profile, period))
        .filter(meeting(criteria))
        .filter(({ day }) => limits.every(({ lastDay }) => day <= lastDay))
        .filter((sitting) => placesLeft(sitting) > 0)
        .filter(({ places }) => places.every(({ caseId }) => caseId !== view.id));
      const needsOfficer = criteria.needsOfficer ?? type.needsOfficer;
      const attendees = attendeesFor(view, { needsOfficer });
      const free = [];
      for (const sitting of candidates.slice(0, MAX_SITTINGS_TRIED)) {
        context.budget.spend(QUERY_COST);
        if (await isFree(deskOf(context), profile, sitting, attendees)) {
          if (free.push({ ...sitting, profile }) === first) break;
        }
      }
      return free;
    },
  }),
);
