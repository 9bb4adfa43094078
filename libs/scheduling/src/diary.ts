import { requireInstant, type Profile } from '@courtroll/courts';
import {
  addMinutes,
  choice,
  defineEvent,
  defineSlice,
  id,
  instant,
  type CourtDay,
  type DataOf,
  type Instant,
  type Reader,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import type { Attendee, Venue } from './events';

/** What it takes to consult the diaries. A command has it, and a query can make one. */
export type Desk = Reader & Pick<Transaction, 'now' | 'digest' | 'sees'>;

export const resourceKind = choice('ResourceKind', 'What cannot be in two places at once.', {
  JUDGE: 'A judge.',
  ROOM: 'A room or video link.',
  ATTORNEY: 'An attorney.',
  OFFICER: 'An officer.',
});

export interface Resource {
  readonly kind: z.output<typeof resourceKind>;
  readonly key: string;
  readonly name: string;
}

/** Engagements with the same `slot` are heard together, and so do not clash. */
const span = z.object({ slot: z.string(), startsAt: instant, endsAt: instant });
export type Span = z.output<typeof span>;

export const DiaryEntered = defineEvent('DiaryEntered', {
  description: 'A hearing, a sitting or leave took up some of a day.',
  fields: {
    /** The id of the hearing, sitting or leave. */
    entryId: z.string(),
    caseId: id.optional(),
    /** Absent for leave, which takes the whole day. */
    span: span.optional(),
  },
});
export type DiaryEntry = DataOf<typeof DiaryEntered>;

export const DiaryCleared = defineEvent('DiaryCleared', {
  description: 'Time in a diary was given back.',
  fields: { entryId: z.string() },
});

const diarySlice = defineSlice<readonly DiaryEntry[]>([], (on) => {
  on(DiaryEntered, (all, entry) => [...all, entry]);
  on(DiaryCleared, (all, cleared) => all.filter(({ entryId }) => entryId !== cleared.entryId));
});

export function spanOf(
  profile: Profile,
  venue: Venue & { readonly id?: string },
  startsAt: Instant = requireInstant(profile, venue),
): Span {
  const slot = [profile.code, venue.id ?? [venue.judge, venue.room, startsAt]].flat().join('/');
  return { slot, startsAt, endsAt: addMinutes(startsAt, venue.minutes) };
}

export function clashes(one: Span, other: Span): boolean {
  return one.slot !== other.slot && one.startsAt < other.endsAt && other.startsAt < one.endsAt;
}

export function resourcesOf(
  profile: Profile,
  { judge, room }: Venue,
  attendees: readonly Attendee[] = [],
): Resource[] {
  return [
    { kind: 'JUDGE', key: judge, name: profile.nameOf('judges', judge) },
    { kind: 'ROOM', key: room, name: profile.nameOf('rooms', room) },
    ...attendees.flatMap(({ kind, ...who }) => (kind === 'PARTICIPANT' ? [] : { kind, ...who })),
  ];
}

/** One day of one court's diaries. An attorney's is shared by every court of the installation. */
export class Diaries<Holder extends Desk = Desk> {
  constructor(
    private readonly desk: Holder,
    private readonly court: string,
    private readonly day: CourtDay,
  ) {}

  private streamOf({ kind, key }: Resource): StreamRef {
    const keeper = kind === 'ATTORNEY' ? '' : this.court;
    const digest = this.desk.digest('diary', keeper, kind, key.toUpperCase(), this.day);
    return { name: `diary-${digest}` };
  }

  async entriesOf(resource: Resource): Promise<readonly DiaryEntry[]> {
    return (await this.desk.read(this.streamOf(resource))).state(diarySlice);
  }

  async enter(
    this: Diaries<Transaction>,
    resources: readonly Resource[],
    entry: DiaryEntry,
  ): Promise<void> {
    for (const resource of resources) {
      (await this.desk.read(this.streamOf(resource))).record(DiaryEntered, entry);
    }
  }

  async clear(
    this: Diaries<Transaction>,
    resources: readonly Resource[],
    entryId: string,
  ): Promise<void> {
    for (const resource of resources) {
      const diary = await this.desk.read(this.streamOf(resource));
      if (diary.state(diarySlice).some((entry) => entry.entryId === entryId)) {
        diary.record(DiaryCleared, { entryId });
      }
    }
  }
}
