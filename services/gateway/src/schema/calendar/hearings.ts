import type { HearingCriteria } from '@courtroll/calendars-projection';
import { mention, participantsSlice } from '@courtroll/cases';
import type { Page, PageRequest } from '@courtroll/document-store';
import {
  attendeeKind,
  awaitedHearings,
  hearingsSlice,
  hearingStatus,
  hearingStepKind,
  override,
  type Attendee,
  type Hearing,
  type HearingStep,
  type Setting,
} from '@courtroll/scheduling';
import type { Context } from '../../context';
import { builder } from '../builder';
import { coded, CodedType } from '../courts';
import { enumOf, outputOf } from '../derive';
import { CaseRef, inCase, type InCase } from '../refs';

const SettingType = builder.objectRef<InCase<Setting>>('HearingSetting').implement({
  description: 'When, where and before whom a hearing is set.',
  fields: (t) => ({
    day: t.expose('day', { type: 'Day', description: 'The day.' }),
    time: t.exposeString('time', { description: 'The time by the court’s clock, as HH:MM.' }),
    startsAt: t.expose('startsAt', { type: 'Instant', description: 'The same moment in UTC.' }),
    minutes: t.exposeInt('minutes', { description: 'Its expected length.' }),
    judge: t.field({
      type: CodedType,
      description: 'The judge.',
      resolve: ({ view, judge }, _, { context }) =>
        coded(context, view.case.court, 'judges', judge),
    }),
    room: t.field({
      type: CodedType,
      description: 'The room or video link.',
      resolve: ({ view, room }, _, { context }) => coded(context, view.case.court, 'rooms', room),
    }),
    sittingId: t.exposeID('sittingId', { nullable: true, description: 'Its sitting, if any.' }),
    isAddOn: t.exposeBoolean('isAddOn', {
      description: 'Whether it was booked on the day itself, or after the sitting’s cut-off.',
    }),
  }),
});

const StepType = builder.objectRef<InCase<HearingStep>>('HearingStep').implement({
  description: 'One step in a hearing’s history.',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumOf(hearingStepKind), description: 'What happened.' }),
    setting: t.field({
      type: SettingType,
      description: 'The setting, as this step left it.',
      resolve: ({ setting, view }) => ({ ...setting, view }),
    }),
    requestedBy: t.exposeString('requestedBy', { nullable: true, description: 'Who asked.' }),
    reason: t.exposeString('reason', { nullable: true, description: 'Why, or the clerk’s note.' }),
    override: t.expose('override', {
      type: outputOf(override),
      nullable: true,
      description: 'What was overridden to allow it.',
    }),
    at: t.expose('at', { type: 'Instant', description: 'When it was recorded.' }),
    by: t.string({
      description: 'Who recorded it.',
      resolve: ({ actorId }, _, { context }) => context.authorName(actorId),
    }),
  }),
});

const AttendeeType = builder.objectRef<InCase<Attendee>>('HearingAttendee').implement({
  description: 'Someone who has to attend a hearing.',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumOf(attendeeKind), description: 'In what capacity.' }),
    key: t.exposeString('key', {
      description: 'The participant’s or attorney’s id, or the officer’s code.',
    }),
    name: t.string({
      description: 'Their name. A confidential participant goes by their label alone.',
      resolve({ view, key, name }) {
        const participant = view.state(participantsSlice).find(({ id }) => id === key);
        return participant ? mention(participant) : name;
      },
    }),
  }),
});

export const HearingRef = builder.objectRef<InCase<Hearing>>('Hearing');

HearingRef.implement({
  description: 'A hearing in one case. It keeps its id when it is continued.',
  fields: (t) => ({
    id: t.exposeID('id', { description: 'The hearing.' }),
    case: t.expose('view', { type: CaseRef, description: 'Its case.' }),
    type: t.field({
      type: CodedType,
      description: 'Its type, named as it was when set.',
      resolve: ({ type, typeName }) => ({ code: type, name: typeName }),
    }),
    purpose: t.exposeString('purpose', { nullable: true, description: 'What it is for.' }),
    status: t.expose('status', { type: enumOf(hearingStatus), description: 'Where it stands.' }),
    priority: t.exposeInt('priority', { description: 'Its order in its slot. 1 is first.' }),
    setting: t.field({
      type: SettingType,
      description: 'Its latest setting.',
      resolve: ({ setting, view }) => ({ ...setting, view }),
    }),
    attendees: t.field({
      type: [AttendeeType],
      description: 'Who has to attend.',
      resolve: ({ view, attendees }) => inCase(view, attendees),
    }),
    continuances: t.int({
      description: 'How often it was continued. A move of its whole sitting does not count.',
      resolve: ({ history }) => history.filter(({ kind }) => kind === 'CONTINUED').length,
    }),
    presidedBy: t.field({
      type: CodedType,
      nullable: true,
      description: 'The judge who sat, once it is held.',
      resolve: ({ view, presidedBy }, _, { context }) =>
        presidedBy ? coded(context, view.case.court, 'judges', presidedBy) : undefined,
    }),
    history: t.field({
      type: [StepType],
      description: 'Every step, oldest first.',
      resolve: ({ view, history }) => inCase(view, history),
    }),
  }),
});

/** A page of the calendar, each hearing with its case. */
export async function hearingsShown(
  context: Context,
  court: string,
  criteria: HearingCriteria,
  request: PageRequest,
): Promise<Page<InCase<Hearing>>> {
  const page = await context.calendars.hearings(court, criteria, request);
  const views = await Promise.all(page.items.map(({ item }) => context.case(item.caseId)));
  const items = page.items.flatMap(({ item, key }, at) => {
    const view = views[at];
    return view ? { item: { ...item.hearing, view }, key } : [];
  });
  return { ...page, items };
}

builder.objectFields(CaseRef, (t) => ({
  hearings: t.field({
    type: [HearingRef],
    description: 'Every hearing, in the order in which they were first set.',
    resolve: (view) => inCase(view, view.state(hearingsSlice)),
  }),
  nextHearing: t.field({
    type: HearingRef,
    nullable: true,
    description: 'The earliest hearing with no result that is set for today or later.',
    async resolve(view, _, { context }) {
      const { today } = await context.profile(view.case.court);
      return inCase(view, awaitedHearings(view)).find(({ setting }) => setting.day >= today);
    },
  }),
}));
