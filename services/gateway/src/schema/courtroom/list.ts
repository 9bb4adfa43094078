import { counselSlice, mention, participantsSlice } from '@courtroll/cases';
import {
  attendanceAt,
  callListSlice,
  callListStream,
  defendantsAt,
  inCallOrder,
  lineStatus,
  placesOnList,
  standingDefault,
  statusOnList,
  type Attendance,
  type CallList,
} from '@courtroll/courtroom';
import type { CaseView } from '@courtroll/dockets-projection';
import { grouped, type CourtDay } from '@courtroll/kernel';
import {
  attendeeKind,
  hearingsSlice,
  type Attendee,
  type Hearing,
  type Sitting,
} from '@courtroll/scheduling';
import type { Context } from '../../context';
import { builder } from '../builder';
import { HearingRef } from '../calendar/hearings';
import { SittingType, type InCourt } from '../calendar/sittings';
import { participantsIn, ParticipantType } from '../cases/participants';
import { enumOf } from '../derive';
import { DefaultType } from './no-shows';
import { worksOn } from './staff';

interface Line {
  readonly view: CaseView;
  readonly hearing: Hearing;
  readonly participantId?: string;
  readonly day: CourtDay;
  readonly attendance: Attendance;
  readonly isCalled: boolean;
}

async function callListOf({ profile, id }: InCourt<Sitting>, context: Context): Promise<CallList> {
  context.budget.spend(1);
  return (await context.log.read(callListStream(profile.code, id))).state(callListSlice);
}

async function linesOf(sitting: InCourt<Sitting>, context: Context): Promise<Line[]> {
  const list = await callListOf(sitting, context);
  const { called } = list;
  const { day } = sitting;
  const found = await Promise.all(
    placesOnList(sitting, list).map(async ({ caseId, hearingId }) => {
      const view = await context.case(caseId);
      const hearing = view?.state(hearingsSlice).find(({ id }) => id === hearingId);
      return view && hearing ? [{ view, hearing }] : [];
    }),
  );
  return inCallOrder(found.flat(), list).flatMap(({ view, hearing }) => {
    const defendantIds = defendantsAt(view, hearing).map(({ id }) => id);
    return (defendantIds.length > 0 ? defendantIds : [undefined]).map((participantId) => ({
      ...{ view, hearing, participantId, day, attendance: attendanceAt(view, hearing, day) },
      isCalled: called?.hearingId === hearing.id && called.participantId === participantId,
    }));
  });
}

type Person = Attendee & Partial<Attendance['marks'][string]> & { isRequired: boolean };

/** Those who must come, then anyone else in the case who might. */
function rollOf({ view, hearing, attendance }: Line): Person[] {
  const participants = view
    .state(participantsSlice)
    .filter(({ removed, standing }) => !removed && standing !== 'VEHICLE')
    .map((one): Attendee => ({ kind: 'PARTICIPANT', key: one.id, name: mention(one) }));
  const counsel = view
    .state(counselSlice)
    .flatMap(({ attorneyId: key, attorneyName: name = '', ended }): Attendee[] =>
      key && !ended ? [{ kind: 'ATTORNEY', key, name }] : [],
    );
  const officers = hearing.attendees.filter(({ kind }) => kind === 'OFFICER');
  return grouped([...participants, ...counsel, ...officers], ({ key }) => key).map(([one]) => ({
    ...one,
    ...attendance.marks[one.key],
    isRequired: hearing.attendees.some(({ key }) => key === one.key),
  }));
}

const PersonType = builder.objectRef<Person>('RollEntry').implement({
  description: 'Someone who may come to a hearing, and whether they have.',
  fields: (t) => ({
    kind: t.expose('kind', { type: enumOf(attendeeKind), description: 'In what capacity.' }),
    key: t.exposeString('key', { description: 'What `markAttendance` knows them by.' }),
    name: t.exposeString('name', {
      description: 'A confidential participant goes by their label.',
    }),
    isRequired: t.exposeBoolean('isRequired', { description: 'Whether they have to come.' }),
    isPresent: t.exposeBoolean('isPresent', { nullable: true, description: 'Null until marked.' }),
    markedAt: t.expose('at', { type: 'Instant', nullable: true, description: 'When last marked.' }),
  }),
});

const LineType = builder.objectRef<Line>('ListLine').implement({
  description: 'One defendant’s hearing on the list of a sitting.',
  fields: (t) => ({
    id: t.id({
      description: 'The line, within its list.',
      resolve: ({ hearing, participantId = '' }) => `${hearing.id}/${participantId}`,
    }),
    hearing: t.field({
      type: HearingRef,
      description: 'The hearing. One continued from the bench has its new setting.',
      resolve: ({ hearing, view }) => ({ ...hearing, view }),
    }),
    defendant: t.field({
      type: ParticipantType,
      nullable: true,
      description: 'Null where nobody has to answer, as in an estate.',
      resolve: ({ view, participantId }, _, { context }) =>
        participantsIn(view, context.actor, [participantId])[0],
    }),
    status: t.field({
      type: enumOf(lineStatus),
      description: 'Where they stand.',
      resolve: ({ view, hearing, participantId, day }) =>
        statusOnList(view, hearing, participantId, day),
    }),
    isCalled: t.exposeBoolean('isCalled', { description: 'Whether it was the last to be called.' }),
    calledAt: t.field({
      type: 'Instant',
      nullable: true,
      description: 'When it was first called.',
      resolve: ({ attendance, participantId }) =>
        attendance.calls.find((call) => call.participantId === participantId)?.at,
    }),
    roll: t.field({ type: [PersonType], description: 'Everyone who may come.', resolve: rollOf }),
    note: t.string({
      nullable: true,
      description: 'The clerk’s note, for courtroom staff alone.',
      resolve: ({ view, attendance }, _, { context }) =>
        worksOn(view, context) ? attendance.note : undefined,
    }),
    failureToAppear: t.field({
      type: DefaultType,
      nullable: true,
      description: 'Their failure to appear at it, while that stands.',
      resolve({ view, hearing, participantId, day }) {
        const missed = standingDefault(view, hearing.id, participantId, day);
        return missed && { ...missed, view };
      },
    }),
  }),
});

builder.objectFields(SittingType, (t) => ({
  list: t.field({
    type: [LineType],
    description: 'Those of its hearings that the caller may see, in the order of call.',
    resolve: (sitting, _, { context }) => linesOf(sitting, context),
  }),
  requiresApproval: t.boolean({
    description: 'Whether each clerk’s entry awaits a judge.',
    resolve: async (sitting, _, { context }) =>
      (await callListOf(sitting, context)).requiresApproval,
  }),
}));
