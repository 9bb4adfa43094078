import {
  DebtAdjusted,
  DebtAssessed,
  DebtRescheduled,
  OPENING_BALANCE,
  SharesOverridden,
} from '@courtroll/accounts';
import type { Collection } from '@courtroll/document-store';
import { is, type CourtDay, type DataOf } from '@courtroll/kernel';
import { MoneyMoved, type Person } from '@courtroll/ledger';
import { NEVER, type Booking, type Fact, type Lasting } from './booking';
import { signed } from './parcels';

/** What one day did to a debt. */
interface Change {
  readonly on: CourtDay;
  readonly debtCents?: number;
  readonly paidCents?: number;
  readonly paidOutCents?: number;
  readonly dueOn?: CourtDay;
}

export interface DebtDocument extends Fact {
  readonly caseId: string;
  readonly place: number;
  /** Empty while nobody is known to owe it. */
  readonly debtorId: string;
  readonly name: string;
  readonly payee?: Person;
  readonly offence?: string;
  readonly isRestitution: boolean;
  readonly isConverted: boolean;
  /** Its money goes to other funds than its fee names. */
  readonly isOverridden?: boolean;
  readonly firstDueOn: CourtDay;
  /** One for each day, in order. */
  readonly changes: readonly Change[];
}

/** How a debt stood between two changes. A report as of any day reads one of these for each debt. */
export interface Standing
  extends Fact, Lasting, Pick<DebtDocument, 'caseId' | 'place' | 'debtorId' | 'isRestitution'> {
  readonly obligationId: string;
  readonly dueOn: CourtDay;
  /** Assessed, net of every adjustment. */
  readonly debtCents: number;
  readonly paidCents: number;
  readonly owingCents: number;
  readonly isOwing: boolean;
  readonly lastPaidOn?: CourtDay;
  /** For restitution: what has gone to the victim, what has not, and since when that has waited. */
  readonly paidOutCents: number;
  readonly heldCents: number;
  readonly heldSince?: CourtDay;
}

export const debts: Collection<DebtDocument> = { name: 'ledger_debts' };
export const standings: Collection<Standing> = {
  name: 'ledger_standings',
  indexes: [
    ['court', 'place', 'caseId', 'debtorId', 'until', 'from', 'isOwing'],
    ['court', 'isOwing', 'until'],
    ['court', 'isRestitution', 'until'],
  ],
};

const added = (
  changes: readonly Change[],
  key: 'debtCents' | 'paidCents' | 'paidOutCents',
): number => changes.reduce((sum, change) => sum + (change[key] ?? 0), 0);

/** The oldest money is taken to go out first, so what is held came with the latest payments. */
function heldSince(changes: readonly Change[], heldCents: number): CourtDay | undefined {
  let left = heldCents;
  return changes.findLast(({ paidCents = 0 }) => (left -= paidCents) <= 0)?.on;
}

function standingOn(debt: DebtDocument, from: CourtDay): Standing {
  const { id, court, caseId, place, debtorId, isRestitution } = debt;
  const past = debt.changes.filter(({ on }) => on <= from);
  const [debtCents, paidCents, paidOutCents] = [
    added(past, 'debtCents'),
    added(past, 'paidCents'),
    added(past, 'paidOutCents'),
  ];
  const heldCents = isRestitution ? paidCents - paidOutCents : 0;
  return {
    ...{ id: `${id}/${from}`, obligationId: id, court, caseId, place, debtorId, isRestitution },
    ...{ debtCents, paidCents, paidOutCents, heldCents, owingCents: debtCents - paidCents },
    isOwing: debtCents !== paidCents,
    from,
    until: debt.changes[past.length]?.on ?? NEVER,
    dueOn: past.findLast(({ dueOn }) => dueOn)?.dueOn ?? debt.firstDueOn,
    lastPaidOn: past.findLast((change) => (change.paidCents ?? 0) > 0)?.on,
    heldSince: heldCents > 0 ? heldSince(past, heldCents) : undefined,
  };
}

/** Days do not arrive in order: mail is backdated, and a late till belongs to tomorrow. */
async function change(booking: Booking, obligationId: string, made: Change): Promise<void> {
  const was = await booking.earlier(debts, obligationId);
  const before = was.changes.filter(({ on }) => on < made.on);
  const thatDay = [...was.changes.filter(({ on }) => on === made.on), made];
  const merged: Change = {
    on: made.on,
    debtCents: added(thatDay, 'debtCents'),
    paidCents: added(thatDay, 'paidCents'),
    paidOutCents: added(thatDay, 'paidOutCents'),
    dueOn: made.dueOn ?? thatDay[0]?.dueOn,
  };
  const debt = {
    ...was,
    changes: [...before, merged, ...was.changes.filter(({ on }) => on > made.on)],
  };
  booking.documents.put(debts, debt);
  for (const { on } of debt.changes.slice(Math.max(0, before.length - 1)))
    booking.documents.put(standings, standingOn(debt, on));
}

async function open(booking: Booking, assessed: DataOf<typeof DebtAssessed>): Promise<void> {
  const { obligationId, debtorId = '', name, payee, offence, kind, source, dueOn } = assessed;
  const principal = source.startsWith('interest/')
    ? await booking.earlier(debts, source.slice('interest/'.length))
    : undefined;
  booking.documents.put(debts, {
    ...{ id: obligationId, court: booking.event.court, caseId: booking.caseId ?? '' },
    ...{ debtorId, name, payee, firstDueOn: dueOn, changes: [] },
    place: await booking.placeOf(),
    offence: offence ?? principal?.offence,
    isRestitution: principal?.isRestitution ?? kind === 'RESTITUTION',
    isConverted: source === OPENING_BALANCE,
  });
}

export async function foldDebts(booking: Booking): Promise<void> {
  const { event } = booking;
  if (is(event, DebtAssessed)) await open(booking, event.data);
  if (is(event, DebtAssessed) || is(event, DebtAdjusted)) {
    const { obligationId, postedOn, cents } = event.data;
    await change(booking, obligationId, { on: postedOn, debtCents: cents });
  } else if (is(event, DebtRescheduled)) {
    await change(booking, event.data.obligationId, {
      on: await booking.day(),
      dueOn: event.data.dueOn ?? NEVER,
    });
  } else if (is(event, SharesOverridden)) {
    const was = await booking.earlier(debts, event.data.obligationId);
    booking.documents.put(debts, { ...was, isOverridden: event.data.shares.length > 0 });
  } else if (is(event, MoneyMoved)) {
    for (const [{ obligationId, cents, payoutId }, sign] of signed(event.data)) {
      const paidCents = sign * cents;
      const paid = { on: event.data.postedOn, paidCents, paidOutCents: payoutId ? paidCents : 0 };
      if (obligationId) await change(booking, obligationId, paid);
    }
  }
}
