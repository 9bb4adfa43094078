import { CaseStatusChanged } from '@courtroll/cases';
import {
  defineSlice,
  updated,
  type CourtDay,
  type DataOf,
  type Folded,
  type Instant,
} from '@courtroll/kernel';
import {
  AgencyContacted,
  BondedUnderWarrant,
  InactiveOnWarrant,
  PaidUnderWarrant,
  WarrantIssued,
  WarrantPaymentReviewed,
  WarrantPlanDropped,
  WarrantStatusChanged,
  WarrantStepPlanned,
  type ReturnOfService,
  type WarrantStatus,
} from './events';

interface Keyed {
  readonly recordedAt: Instant;
  readonly actorId: string;
}

export interface WarrantStep extends Keyed {
  readonly status: WarrantStatus;
  readonly on: CourtDay;
  readonly reason: string;
}

export interface PlannedStep extends WarrantStep {
  readonly at: Instant;
}

export type AgencyContact = Omit<DataOf<typeof AgencyContacted>, 'number'> & Keyed;

export interface Warrant extends DataOf<typeof WarrantIssued> {
  readonly status: WarrantStatus;
  readonly statusSince: CourtDay;
  /** Oldest first, beginning with its issue. */
  readonly history: readonly WarrantStep[];
  /** Steps that are dated ahead, soonest first. */
  readonly planned: readonly PlannedStep[];
  readonly contacts: readonly AgencyContact[];
  /** How far word of its present status has got. */
  readonly word?: AgencyContact['kind'];
  readonly service?: ReturnOfService;
  /** Money received, or a bond posted, since its status last changed. Staff have yet to look at it. */
  readonly unreviewed?: { readonly cents: number; readonly bond?: number; readonly on: CourtDay };
}

export interface Warrants {
  readonly all: readonly Warrant[];
  readonly isWhyInactive?: boolean;
}

const OUTSTANDING = ['ACTIVE', 'HELD'] as const;

/** The statuses from which each can be reached. */
export const FOLLOWS: Record<WarrantStatus, readonly WarrantStatus[]> = {
  ACTIVE: ['HELD'],
  HELD: ['ACTIVE'],
  SERVED: ['ACTIVE'],
  RETURNED: OUTSTANDING,
  RECALLED: OUTSTANDING,
  QUASHED: OUTSTANDING,
};

/** Those of the steps that can still be taken in turn. So nothing dated ahead outlives a recall. */
export function possible<Step extends Pick<WarrantStep, 'status'>>(
  from: WarrantStatus,
  [step, ...later]: readonly Step[],
): Step[] {
  if (!step) return [];
  return FOLLOWS[step.status].includes(from)
    ? [step, ...possible(step.status, later)]
    : possible(from, later);
}

function after(warrant: Warrant, step: WarrantStep): Warrant {
  const { status, on, reason, recordedAt, actorId } = step;
  return {
    ...warrant,
    ...{ status, statusSince: on, word: undefined, unreviewed: undefined },
    history: [...warrant.history, { status, on, reason, recordedAt, actorId }],
    planned: possible(status, warrant.planned),
  };
}

/** The warrant at a moment. A step dated ahead holds from its time, whether or not it is written yet. */
export function warrantAt(warrant: Warrant, now: Instant): Warrant {
  const [next] = warrant.planned;
  return next && next.at <= now ? warrantAt(after(warrant, next), now) : warrant;
}

function changed(
  state: Warrants,
  number: number,
  change: (was: Warrant) => Partial<Warrant>,
): Warrants {
  return { ...state, all: updated(state.all, (warrant) => warrant.number === number, change) };
}

export const warrantsSlice = defineSlice<Warrants>({ all: [] }, (on) => {
  on(WarrantIssued, (state, issued, { recordedAt, actorId }) => {
    const { on: day, reason } = issued;
    const history = [{ status: 'ACTIVE', on: day, reason, recordedAt, actorId }] as const;
    const standing = { status: 'ACTIVE', statusSince: day, planned: [], contacts: [] } as const;
    return { ...state, all: [...state.all, { ...issued, ...standing, history }] };
  });
  on(WarrantStatusChanged, (state, { number, service, ...step }, { recordedAt, actorId }) =>
    changed(state, number, (was) => ({ ...after(was, { ...step, recordedAt, actorId }), service })),
  );
  on(WarrantStepPlanned, (state, { number, ...step }, { recordedAt, actorId }) =>
    changed(state, number, ({ planned }) => ({
      planned: [...planned, { ...step, recordedAt, actorId }],
    })),
  );
  on(WarrantPlanDropped, (state, { number }) => changed(state, number, () => ({ planned: [] })));
  on(AgencyContacted, (state, { number, ...contact }, { recordedAt, actorId }) =>
    changed(state, number, ({ contacts, word }) => ({
      contacts: [...contacts, { ...contact, recordedAt, actorId }],
      word: word === 'ACKNOWLEDGED' ? word : contact.kind,
    })),
  );
  on(PaidUnderWarrant, (state, { number, cents, on: day }) =>
    changed(state, number, ({ unreviewed }) => ({
      unreviewed: { ...unreviewed, on: day, cents: cents + (unreviewed?.cents ?? 0) },
    })),
  );
  on(BondedUnderWarrant, (state, { number, bond, on: day }) =>
    changed(state, number, ({ unreviewed }) => ({
      unreviewed: { cents: 0, ...unreviewed, on: day, bond },
    })),
  );
  on(WarrantPaymentReviewed, (state, { number }) =>
    changed(state, number, () => ({ unreviewed: undefined })),
  );
  on(InactiveOnWarrant, (state) => ({ ...state, isWhyInactive: true }));
  on(CaseStatusChanged, (state) => (state.isWhyInactive ? { all: state.all } : state));
});

/** A held warrant can come back into force, so it is not over. */
export function isOutstanding({ status }: Pick<Warrant, 'status'>): boolean {
  return status === 'ACTIVE' || status === 'HELD';
}

/** As written so far. For what may be done to someone at this moment, use `outstandingAt`. */
export function outstandingWarrants(file: Folded): Warrant[] {
  return file.state(warrantsSlice).all.filter(isOutstanding);
}

export function outstandingAt(file: Folded, now: Instant): Warrant[] {
  return outstandingWarrants(file)
    .map((warrant) => warrantAt(warrant, now))
    .filter(isOutstanding);
}

/** The court has stopped it, and the police may still think that it allows an arrest. */
export function awaitsAcknowledgement({ status, word }: Warrant): boolean {
  return ['HELD', 'RECALLED', 'QUASHED'].includes(status) && word !== 'ACKNOWLEDGED';
}
