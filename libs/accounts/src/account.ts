import { defineSlice, updated, type CourtDay, type DataOf } from '@courtroll/kernel';
import {
  CitingAgencyNamed,
  CoDebtorsSet,
  CountPaid,
  DebtAdjusted,
  DebtAssessed,
  DebtJoined,
  DebtRescheduled,
  DelinquencyCleared,
  InterestSet,
  MarkedDelinquent,
  OrderAssessed,
  OverdueNoticed,
  PayoutsHeld,
  PlanCovers,
  PriorityOrdered,
  RestitutionAdvanced,
  SharesOverridden,
  type AdjustmentKind,
} from './events';

export interface Obligation extends Omit<
  DataOf<typeof DebtAssessed>,
  'obligationId' | 'lines' | 'postedOn' | 'dueOn'
> {
  readonly id: string;
  readonly assessedOn: CourtDay;
  /** Absent while it is deferred with no date. */
  readonly dueOn?: CourtDay;
  readonly isDeferred?: boolean;
  readonly awaitsWaiver?: boolean;
  /** The net of each kind. Those that lower the debt are negative. */
  readonly adjustments: Partial<Record<AdjustmentKind, number>>;
  readonly interestThrough?: CourtDay;
  readonly joint?: DataOf<typeof DebtJoined>['joint'];
  readonly coDebts?: DataOf<typeof CoDebtorsSet>['coDebts'];
  /** In place of its fee's. */
  readonly shares?: DataOf<typeof SharesOverridden>['shares'];
  /** By payout: what the payee has had and the court has not. */
  readonly advances?: Readonly<Record<string, number>>;
}

export interface Cover {
  readonly debtorId: string;
  readonly planId: string;
  /** How much more, or less, the debtor has been ordered to pay since the plan took them in. */
  readonly changeCents: number;
}

export interface Account {
  readonly obligations: readonly Obligation[];
  /** For each source of debts, the state of it that was last assessed. */
  readonly bases: Readonly<Record<string, string>>;
  readonly hold?: string;
  readonly paidDispositionIds: readonly string[];
  readonly plans: readonly Cover[];
  readonly citingAgency?: string;
  readonly lateNotice?: DataOf<typeof OverdueNoticed>;
  readonly delinquency?: DataOf<typeof MarkedDelinquent>;
}

function changed(
  account: Account,
  obligationId: string,
  change: Partial<Obligation> | ((was: Obligation) => Partial<Obligation>),
): Account {
  const obligations = updated(account.obligations, ({ id }) => id === obligationId, change);
  return { ...account, obligations };
}

/** Time served counts towards an instalment as money does, and joining changes nothing owed. */
const LEAVES_PLAN_BE: readonly AdjustmentKind[] = ['JAIL_CREDIT', 'SERVICE_CREDIT', 'JOINED'];

function withPlanChanged(account: Account, obligationId: string, cents: number): Account {
  const debtorId = account.obligations.find(({ id }) => id === obligationId)?.debtorId;
  const plans = updated(
    account.plans,
    (cover) => cover.debtorId === debtorId,
    ({ changeCents }) => ({ changeCents: changeCents + cents }),
  );
  return { ...account, plans };
}

function assessed(account: Account, data: DataOf<typeof DebtAssessed>): Account {
  const { obligationId: id, lines, postedOn, ...debt } = data;
  const obligation = { ...debt, id, assessedOn: postedOn, adjustments: {} };
  const obligations = [...account.obligations, obligation];
  return withPlanChanged({ ...account, obligations }, id, debt.cents);
}

function adjusted(account: Account, data: DataOf<typeof DebtAdjusted>): Account {
  const { obligationId, adjustment, cents } = data;
  const after = changed(account, obligationId, ({ adjustments }) => ({
    adjustments: { ...adjustments, [adjustment]: (adjustments[adjustment] ?? 0) + cents },
  }));
  return LEAVES_PLAN_BE.includes(adjustment) ? after : withPlanChanged(after, obligationId, cents);
}

function covered(account: Account, { debtorId, planId }: DataOf<typeof PlanCovers>): Account {
  const others = account.plans.filter((cover) => cover.debtorId !== debtorId);
  return { ...account, plans: planId ? [...others, { debtorId, planId, changeCents: 0 }] : others };
}

export const accountSlice = defineSlice<Account>(
  { obligations: [], bases: {}, paidDispositionIds: [], plans: [] },
  (on) => {
    on(DebtAssessed, assessed);
    on(DebtAdjusted, adjusted);
    on(PlanCovers, covered);
    on(DebtRescheduled, (account, { obligationId, dueOn, isDeferred, awaitsWaiver }) =>
      changed(account, obligationId, { dueOn, isDeferred, awaitsWaiver }),
    );
    on(InterestSet, (account, { obligationId, interestPercent, through }) =>
      changed(account, obligationId, { interestPercent, interestThrough: through }),
    );
    on(DebtJoined, (account, { obligationId, joint }) => changed(account, obligationId, { joint }));
    on(CoDebtorsSet, (account, { obligationId, coDebts }) =>
      changed(account, obligationId, { coDebts }),
    );
    on(SharesOverridden, (account, { obligationId, shares }) =>
      changed(account, obligationId, { shares: shares.length > 0 ? shares : undefined }),
    );
    on(PriorityOrdered, (account, { obligationId, priority }) =>
      changed(account, obligationId, { priority }),
    );
    on(RestitutionAdvanced, (account, { obligationId, payoutId, cents }) =>
      changed(account, obligationId, ({ advances = {} }) => ({
        advances: { ...advances, [payoutId]: (advances[payoutId] ?? 0) + cents },
      })),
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
    on(CitingAgencyNamed, (account, { agency }) => ({ ...account, citingAgency: agency }));
    on(OverdueNoticed, (account, lateNotice) => ({ ...account, lateNotice }));
    on(MarkedDelinquent, (account, delinquency) => ({ ...account, delinquency }));
    on(DelinquencyCleared, ({ lateNotice, delinquency, ...account }) => account);
  },
);
