import {
  defineSlice,
  is,
  updated,
  type CourtDay,
  type DataOf,
  type ReadStream,
  type RecordedEvent,
} from '@courtroll/kernel';
import { EntryDocketed, EntryRestored, EntryStruck } from './events';

export type Entry = DataOf<typeof EntryDocketed>;

export interface Motion {
  readonly number: number;
  readonly code: string;
  readonly title: string;
  readonly filedOn: CourtDay;
  readonly filerId?: string;
  readonly filerName?: string;
  readonly answers: readonly Pick<Entry, 'number' | 'kind' | 'filedOn'>[];
}

/** Holds no list of entries, so that a docket of ten thousand takes a new one as fast as any. */
export interface Register {
  readonly lastNumber: number;
  readonly struck: readonly { readonly number: number; readonly along?: number }[];
  readonly motions: readonly Motion[];
}

function withEntry(motions: readonly Motion[], entry: Entry): readonly Motion[] {
  const { number, code, kind, title, filedOn, filerId, filerName, answers } = entry;
  if (kind === 'MOTION' && !entry.carriedFrom) {
    return [...motions, { number, code, title, filedOn, filerId, filerName, answers: [] }];
  }
  if (answers === undefined) return motions;
  return updated(
    motions,
    (motion) => motion.number === answers,
    (motion) => ({
      answers: [...motion.answers, { number, kind, filedOn }],
    }),
  );
}

export const registerSlice = defineSlice<Register>(
  { lastNumber: 0, struck: [], motions: [] },
  (on) => {
    on(EntryDocketed, (register, entry) => ({
      ...register,
      lastNumber: entry.number,
      motions: withEntry(register.motions, entry),
    }));
    on(EntryStruck, (register, { number, along }) => ({
      ...register,
      struck: [...register.struck, { number, along }],
    }));
    on(EntryRestored, (register, { number }) => ({
      ...register,
      struck: register.struck.filter((struck) => struck.number !== number),
    }));
  },
);

export function isStruck(register: Register, number: number): boolean {
  return register.struck.some((struck) => struck.number === number);
}

export interface UndecidedMotion extends Motion {
  readonly underAdvisementSince?: CourtDay;
}

export function undecidedMotions(register: Register): UndecidedMotion[] {
  return register.motions.flatMap((motion) => {
    const answers = motion.answers.filter(({ number }) => !isStruck(register, number));
    if (isStruck(register, motion.number) || answers.some(({ kind }) => kind === 'RULING'))
      return [];
    return {
      ...motion,
      answers,
      underAdvisementSince: answers.find(({ kind }) => kind === 'ADVISEMENT')?.filedOn,
    };
  });
}

export function findEntry(
  stream: ReadStream,
  matches: (entry: Entry) => boolean,
): Entry | undefined {
  const found = stream
    .eventsAfter(-1)
    .find((event) => is(event, EntryDocketed) && matches(event.data));
  return found?.data as Entry | undefined;
}

/** A plea, disposition or the like, which stands or falls with the entry that recorded it. */
export interface Docketed {
  readonly entry: number;
  readonly struck?: boolean;
}

export function marked<Fact extends Docketed>(
  facts: readonly Fact[],
  number: number,
  struck: boolean,
): Fact[] {
  return facts.map((fact) => (fact.entry === number ? { ...fact, struck } : fact));
}

export function unstruck<Fact extends Docketed>(facts: readonly Fact[]): Fact[] {
  return facts.filter(({ struck }) => !struck);
}

/** Whether an event strikes or restores the entry behind one of these facts. */
export function corrects(event: RecordedEvent, facts: readonly Docketed[]): boolean {
  if (!is(event, EntryStruck) && !is(event, EntryRestored)) return false;
  return facts.some(({ entry }) => entry === event.data.number);
}
