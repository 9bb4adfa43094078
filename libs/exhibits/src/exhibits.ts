import { EntryRestored, EntryStruck, marked, unstruck, type Docketed } from '@courtroll/cases';
import {
  defineSlice,
  updated,
  type CourtDay,
  type DataOf,
  type Instant,
  type RecordedEvent,
} from '@courtroll/kernel';
import {
  ExhibitMoved,
  ExhibitReceived,
  ExhibitRelabelled,
  ExhibitRuledOn,
  ExhibitShared,
  ReclaimInvited,
  type CustodyStatus,
  type ExhibitRuling,
} from './events';

/** One link in the chain of custody. */
export interface Custody {
  readonly status: CustodyStatus;
  /** Who or what place has it, or who destroyed it. */
  readonly holder: string;
  readonly on: CourtDay;
  readonly reason?: string;
  readonly recordedAt: Instant;
  readonly actorId: string;
}

export interface Ruling extends Docketed {
  readonly ruling: ExhibitRuling;
  readonly on: CourtDay;
}

export interface Exhibit extends Omit<
  DataOf<typeof ExhibitReceived>,
  'exhibitId' | 'on' | 'holder'
> {
  readonly id: string;
  readonly formerNumbers: readonly string[];
  readonly rulings: readonly Ruling[];
  /** Each has its own number and rulings for it. Its custody is the same in all. */
  readonly otherCaseIds?: readonly string[];
  readonly reclaimBy?: CourtDay;
  /** Oldest first, beginning with its receipt. */
  readonly chain: readonly [Custody, ...Custody[]];
}

type Exhibits = readonly Exhibit[];

const signed = ({
  recordedAt,
  actorId,
}: RecordedEvent): Pick<Custody, 'recordedAt' | 'actorId'> => ({
  recordedAt,
  actorId,
});

function change(
  all: Exhibits,
  exhibitId: string,
  how: (was: Exhibit) => Partial<Exhibit>,
): Exhibits {
  return updated(all, ({ id }) => id === exhibitId, how);
}

function markRulings(all: Exhibits, entry: number, struck: boolean): Exhibits {
  if (all.length === 0) return all;
  return all.map((exhibit) => ({ ...exhibit, rulings: marked(exhibit.rulings, entry, struck) }));
}

export const exhibitsSlice = defineSlice<Exhibits>([], (on) => {
  on(ExhibitReceived, (all, { exhibitId, on: day, holder, ...label }, event) => [
    ...all,
    {
      ...label,
      id: exhibitId,
      formerNumbers: [],
      rulings: [],
      chain: [{ status: 'HELD', holder, on: day, ...signed(event) }],
    },
  ]);
  on(ExhibitRuledOn, (all, { exhibitId, ...ruling }) =>
    change(all, exhibitId, ({ rulings }) => ({ rulings: [...rulings, ruling] })),
  );
  on(ExhibitRelabelled, (all, { exhibitId, number, description }) =>
    change(all, exhibitId, (was) => ({
      number,
      description,
      formerNumbers: number === was.number ? was.formerNumbers : [...was.formerNumbers, was.number],
    })),
  );
  on(ExhibitMoved, (all, { exhibitId, ...move }, event) =>
    change(all, exhibitId, ({ chain }) => ({ chain: [...chain, { ...move, ...signed(event) }] })),
  );
  on(ExhibitShared, (all, { exhibitId, ...shared }) => change(all, exhibitId, () => shared));
  on(ReclaimInvited, (all, { exhibitId, dueOn }) =>
    change(all, exhibitId, () => ({ reclaimBy: dueOn })),
  );
  on(EntryStruck, (all, { number }) => markRulings(all, number, true));
  on(EntryRestored, (all, { number }) => markRulings(all, number, false));
});

export function custodyOf({ chain }: Exhibit): Custody {
  return chain.at(-1) ?? chain[0];
}

export function rulingOn({ rulings }: Exhibit): Ruling | undefined {
  return unstruck(rulings).at(-1);
}
