import { courtCode, loadProfile, type Profile } from '@courtroll/courts';
import {
  code,
  confirmed,
  courtDay,
  defineCommand,
  defineEvent,
  defineSlice,
  id,
  line,
  refuse,
  requireConfirmation,
  validated,
  type CourtDay,
  type DataOf,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { displayName, loadParty, survivorOf } from '@courtroll/parties';
import { z } from 'zod';
import { daysFrom, requireNotPast, requirePeriod } from './days';
import { Diaries, resourceKind, type Desk, type Resource } from './diary';

export const MAX_LEAVE_DAYS = 190;

const TABLES = { JUDGE: 'judges', ROOM: 'rooms', OFFICER: 'officers' } as const;

const leaveId = id.describe('The leave.');
const leaveStream = (leave: string): StreamRef => ({ name: `leave-${leave}` });

export const LeaveEntered = defineEvent('LeaveEntered', {
  description: 'Someone will be away, or a room out of use, for some days.',
  clear: { kind: resourceKind, from: courtDay, to: courtDay },
  fields: { key: z.string(), name: z.string(), note: z.string().optional() },
});

export const LeaveWithdrawn = defineEvent('LeaveWithdrawn', {
  description: 'Leave was withdrawn.',
});

export interface Leave extends DataOf<typeof LeaveEntered> {
  readonly court: string;
}

export const leaveSlice = defineSlice<Leave | undefined>(undefined, (on) => {
  on(LeaveEntered, (_, entered, { court }) => ({ ...entered, court }));
  on(LeaveWithdrawn, () => undefined);
});

async function whoIsAway(
  tx: Transaction,
  profile: Profile,
  { kind, key, from }: { kind: Resource['kind']; key: string; from: CourtDay },
): Promise<Resource> {
  if (kind === 'ATTORNEY') {
    const given = validated(z.object({ key: id }), { key });
    const attorney = await survivorOf(tx, await loadParty(tx, given.key, 'key'));
    if (!attorney.party.admission) {
      refuse('INVALID', 'NOT_AN_ATTORNEY', 'That party is not in the attorney directory.', 'key');
    }
    return { kind, key: attorney.id, name: displayName(attorney.party) };
  }
  const row = profile.require(TABLES[kind], key, { field: 'key', on: from });
  return { kind, key: row.code, name: row.name };
}

export interface Absence extends Pick<Leave, 'from' | 'to' | 'note'> {
  readonly resource: Resource;
}

export async function isAlreadyAway(
  desk: Desk,
  profile: Profile,
  { resource, from, to }: Absence,
): Promise<boolean> {
  requirePeriod(from, to, MAX_LEAVE_DAYS);
  for (const day of daysFrom(from, to)) {
    const entries = await new Diaries(desk, profile.code, day).entriesOf(resource);
    if (entries.every(({ span }) => span)) return false;
  }
  return true;
}

export async function keepAway(
  tx: Transaction,
  profile: Profile,
  { resource, ...days }: Absence,
): Promise<{ leaveId: string; bookedOn: CourtDay[] }> {
  requirePeriod(days.from, days.to, MAX_LEAVE_DAYS);
  requireNotPast(profile, days.to, 'to');
  const entryId = tx.newId();
  const bookedOn: CourtDay[] = [];
  for (const day of daysFrom(days.from, days.to)) {
    const diaries = new Diaries(tx, profile.code, day);
    if ((await diaries.entriesOf(resource)).some(({ caseId }) => caseId)) bookedOn.push(day);
    await diaries.enter([resource], { entryId });
  }
  (await tx.read(leaveStream(entryId))).record(LeaveEntered, { ...resource, ...days });
  return { leaveId: entryId, bookedOn };
}

export const enterLeave = defineCommand({
  name: 'enterLeave',
  description: `Marks up to ${MAX_LEAVE_DAYS} whole days on which someone, or a room, is not to be booked.`,
  permission: 'SET_HEARINGS',
  input: z.object({
    court: courtCode,
    kind: resourceKind.describe('Who or what is away.'),
    key: code.describe('The code of the judge, room or officer, or the attorney’s id.'),
    from: courtDay.describe('The first day.'),
    to: courtDay.describe('The last day.'),
    note: line(200).optional().describe('Anything more. All who see the calendar can read it.'),
    confirmed,
  }),
  result: z.object({ leaveId }),
  load: (input, tx) => loadProfile(tx, input.court),
  async decide({ from, to, note, ...input }, profile, tx) {
    const resource = await whoIsAway(tx, profile, { ...input, from });
    const { leaveId: entered, bookedOn } = await keepAway(tx, profile, {
      resource,
      from,
      to,
      note,
    });
    const warning = `${resource.name} is already booked on ${bookedOn.join(', ')}. Those hearings stay where they are until you move them.`;
    requireConfirmation(input.confirmed || bookedOn.length === 0, 'ALREADY_BOOKED', warning);
    return { leaveId: entered };
  },
});

export const withdrawLeave = defineCommand({
  name: 'withdrawLeave',
  description: 'Withdraws leave, so that its days can be booked again.',
  permission: 'SET_HEARINGS',
  input: z.object({ leaveId }),
  result: z.object({}),
  async load(input, tx) {
    const stream = await tx.read(leaveStream(input.leaveId));
    const leave =
      stream.state(leaveSlice) ??
      refuse('NOT_FOUND', 'UNKNOWN_LEAVE', 'There is no such leave.', 'leaveId');
    return { stream, leave, scope: { court: leave.court } };
  },
  async decide(input, { stream, leave }, tx) {
    stream.record(LeaveWithdrawn, {});
    for (const day of daysFrom(leave.from, leave.to)) {
      await new Diaries(tx, leave.court, day).clear([leave], input.leaveId);
    }
    return {};
  },
});

export function isOnLeave(
  desk: Desk,
  profile: Profile,
  judge: string,
  day: CourtDay,
): Promise<boolean> {
  return isAlreadyAway(desk, profile, {
    resource: { kind: 'JUDGE', key: judge, name: judge },
    from: day,
    to: day,
  });
}
