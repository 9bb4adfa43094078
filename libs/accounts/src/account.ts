import {
  defineSlice,
  sumOf,
  totalOf,
  updated,
  type CourtDay,
  type DataOf,
  type Folded,
} from '@courtroll/kernel';
import { parcelsSlice, type Parcel } from '@courtroll/ledger';
import {
  CoDebtorsSet,
  CountPaid,
  DebtAdjusted,
  DebtAssessed,
  DebtJoined,
  DebtRescheduled,
  InterestSet,
  OrderAssessed,
  PayoutsHeld,
  PlanCovers,
  type AdjustmentKind,
} from './events';

interface Obligation extends Omit<
  DataOf<typeof DebtAssessed>,
  'obligationId' | 'lines' | 'postedOn' | 'dueOn'
> {
  readonly id: string;
  readonly assessedOn: CourtDay;
  /** Absent while it is deferred with no date, as when a waiver awaits the judge. */
  readonly dueOn?: CourtDay;
  readonly isDeferred?: boolean;
  /** The net of each kind. Those that lower the debt are negative. */
  readonly adjustments: Partial<Record<AdjustmentKind, number>>;
  readonly interestThrough?: CourtDay;
  readonly joint?: DataOf<typeof DebtJoined>['joint'];
  readonly coDebts?: DataOf<typeof CoDebtorsSet>['coDebts'];
}

export interface Account {
  readonly obligations: readonly Obligation[];
  /** For each source of debts, the state of it that was last assessed. */
  readonly bases: Readonly<Record<string, string>>;
  readonly hold?: string;
  readonly paidDispositionIds: readonly string[];
  readonly plans: readonly { readonly debtorId: string; readonly planId: string }[];
}

function changed(
  account: Account,
  obligationId: string,
  change: (was: Obligation) => Partial<Obligation>,
): Account {
  return {
    ...account,
    obligations: updated(account.obligations, ({ id }) => id === obligationId, change),
  };
}

export const accountSlice = defineSlice<Account>(
  { obligations: [], bases: {}, paidDispositionIds: [], plans: [] },
  (on) => {
    on(DebtAssessed, (account, { obligationId, lines, postedOn, ...debt }) => ({
      ...account,
      obligations: [
        ...account.obligations,
        { ...debt, id: obligationId, assessedOn: postedOn, adjustments: {} },
      ],
    }));
    on(DebtAdjusted, (account, { obligationId, adjustment, cents }) =>
      changed(account, obligationId, ({ adjustments }) => ({
        adjustments: { ...adjustments, [adjustment]: (adjustments[adjustment] ?? 0) + cents },
      })),
    );
    on(DebtRescheduled, (account, { obligationId, dueOn, isDeferred }) =>
      changed(account, obligationId, () => ({ dueOn, isDeferred })),
    );
    on(InterestSet, (account, { obligationId, interestPercent, through }) =>
      changed(account, obligationId, () => ({ interestPercent, interestThrough: through })),
    );
    on(DebtJoined, (account, { obligationId, joint }) =>
      changed(account, obligationId, () => ({ joint })),
    );
    on(CoDebtorsSet, (account, { obligationId, coDebts }) =>
      changed(account, obligationId, () => ({ coDebts })),
    );
    on(OrderAssessed, (account, { source, basis }) => ({
      ...account,
      bases: { ...account.bases, [source]: basis },
    }));
    on(PayoutsHeld, (account, { isHeld, reason }) => ({
      ...account,
      hold: isHeld ? reason : undefined,
    }));
    on(CountPaid, (account, { dispositionId }) => ({
      ...account,
      paidDispositionIds: [...account.paidDispositionIds, dispositionId],
    }));
    on(PlanCovers, (account, { debtorId, planId }) => ({
      ...account,
      plans: [
        ...account.plans.filter((plan) => plan.debtorId !== debtorId),
        ...(planId ? [{ debtorId, planId }] : []),
      ],
    }));
  },
);

export interface Debt extends Obligation {
  /** As it now stands ordered, before waivers, credits and the like. */
  readonly orderedCents: number;
  readonly paidCents: number;
  /** What the books count here. A joint debt is counted only in the case that holds it. */
  readonly owingCents: number;
  /** What its debtor must pay, wherever that is counted. */
  readonly liableCents: number;
}

export function paymentsOn(file: Folded, obligationId: string): Parcel[] {
  return file.state(parcelsSlice).filter((parcel) => parcel.obligationId === obligationId);
}

export function debtsOf(file: Folded): Debt[] {
  return file.state(accountSlice).obligations.map((obligation) => {
    const { id, cents, adjustments, joint } = obligation;
    const paidCents = totalOf(paymentsOn(file, id));
    const owingCents = cents + sumOf(Object.values(adjustments), (change) => change) - paidCents;
    const orderedCents = cents + (adjustments.ORDERED ?? 0) + (adjustments.INTEREST ?? 0);
    return {
      ...obligation,
      orderedCents,
      paidCents,
      owingCents,
      liableCents: joint?.owingCents ?? owingCents,
    };
  });
}

/** What would pay the case off, or one debtor's part in it. A joint debt counts once. */
export function balanceOf(file: Folded, debtorId?: string): number {
  const theirs = debtsOf(file).filter((debt) => (debtorId ?? debt.debtorId) === debt.debtorId);
  const once = new Map(
    theirs.map((debt) => [debt.joint?.obligationId ?? debt.id, debt.liableCents]),
  );
  return sumOf([...once.values()], (cents) => cents);
}

export function nextDueOn(file: Folded): CourtDay | undefined {
  return debtsOf(file)
    .flatMap(({ dueOn, liableCents }) => (dueOn && liableCents > 0 ? dueOn : []))
    .sort()[0];
}
