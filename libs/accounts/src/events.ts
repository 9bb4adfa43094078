import { feeKind, fundShares, percent } from '@courtroll/courts';
import {
  cents,
  choice,
  code,
  courtDay,
  defineEvent,
  id,
  plainCode,
  signedCents,
} from '@courtroll/kernel';
import { person, posting } from '@courtroll/ledger';
import { z } from 'zod';

export const ADJUSTMENTS = {
  ORDERED: 'What ordered it was changed, vacated or struck.',
  RAISED: 'Raised.',
  REDUCED: 'Reduced.',
  WAIVED: 'Waived.',
  SUSPENDED: 'Suspended.',
  WRITTEN_OFF: 'Written off.',
  JAIL_CREDIT: 'Credited for days in jail.',
  SERVICE_CREDIT: 'Credited for community service.',
  INTEREST: 'Interest accrued.',
  JOINED: 'Joined to the same debt of a co-debtor, where it is counted.',
  PAID_OUT: 'No longer ordered, but already paid out.',
  PAID_BEFORE: 'Paid in an earlier system.',
  CONVERSION: 'Conversion adjustment: the earlier system’s own figures disagreed by this much.',
};
export const adjustmentKind = choice(
  'AdjustmentKind',
  'A change to a debt that is not a payment.',
  ADJUSTMENTS,
);
export type AdjustmentKind = z.output<typeof adjustmentKind>;

export const DebtAssessed = defineEvent('DebtAssessed', {
  description: 'A fine, fee or restitution became owing in a case.',
  clear: {
    obligationId: id,
    fee: plainCode,
    kind: feeKind,
    priority: z.int(),
    cents,
    dueOn: courtDay,
    /** Absent while nobody is known to owe it. */
    debtorId: id.optional(),
    chargeId: id.optional(),
    offence: code.optional(),
    /** What ordered it, such as `count/<id>`, and which of that order's debts it is. */
    source: z.string().meta({ coded: true }),
    slot: z.string().meta({ coded: true }),
    interestPercent: percent.optional(),
    ...posting,
  },
  fields: { name: z.string(), payee: person.optional() },
});

export const DebtAdjusted = defineEvent('DebtAdjusted', {
  description: 'What is owed on a debt changed, without money moving.',
  clear: { obligationId: id, adjustment: adjustmentKind, cents: signedCents, ...posting },
  fields: { reason: z.string() },
});

export const DebtRescheduled = defineEvent('DebtRescheduled', {
  description: 'A debt got another due date, or was deferred with none.',
  clear: {
    obligationId: id,
    dueOn: courtDay.optional(),
    isDeferred: z.boolean(),
    awaitsWaiver: z.boolean().optional(),
  },
  fields: { reason: z.string() },
});

export const PriorityOrdered = defineEvent('PriorityOrdered', {
  description: 'A debt got another place in the order of payment.',
  clear: { obligationId: id, priority: z.int() },
  fields: { reason: z.string() },
});

export const SharesOverridden = defineEvent('SharesOverridden', {
  description: 'A debt’s money goes to these funds or, with none, again to those of its fee.',
  clear: { obligationId: id, shares: fundShares },
  fields: { reason: z.string() },
});

export const CitingAgencyNamed = defineEvent('CitingAgencyNamed', {
  description: 'This agency gets the shares of a case’s money that go to whoever cited.',
  clear: { agency: code },
});

export const RestitutionAdvanced = defineEvent('RestitutionAdvanced', {
  description:
    'A payout gave the payee money that the court then lost. A negative amount was made good.',
  clear: { obligationId: id, payoutId: id, cents: signedCents },
});

export const InterestSet = defineEvent('InterestSet', {
  description: 'Interest on a debt runs at this rate, and has been assessed up to this day.',
  clear: { obligationId: id, interestPercent: percent, through: courtDay },
});

export const OrderAssessed = defineEvent('OrderAssessed', {
  description: 'The debts of one count, sentence or entry now match this state of it.',
  clear: { source: z.string().meta({ coded: true }), basis: z.string().meta({ coded: true }) },
});

const elsewhere = z.object({ caseId: id, obligationId: id });

export const DebtJoined = defineEvent('DebtJoined', {
  description:
    'A debt is one with a co-debtor’s, where it is counted. It stands there at this much.',
  clear: { obligationId: id, joint: elsewhere.extend({ owingCents: cents }).optional() },
});

export const CoDebtorsSet = defineEvent('CoDebtorsSet', {
  description: 'These debts of others are joined to this one.',
  clear: { obligationId: id, coDebts: z.array(elsewhere) },
});

export const PayoutsHeld = defineEvent('PayoutsHeld', {
  description: 'Paying out a case’s money was stopped, or allowed again.',
  clear: { isHeld: z.boolean() },
  fields: { reason: z.string() },
});

export const CountPaid = defineEvent('CountPaid', {
  description: 'This disposition rests on nothing but payment of the scheduled amount.',
  clear: { dispositionId: id },
});

export const PlanCovers = defineEvent('PlanCovers', {
  description: 'A debtor’s debts in a case came under a payment plan, or left it.',
  clear: { debtorId: id },
  fields: { planId: id.optional() },
});

export const OverdueNoticed = defineEvent('OverdueNoticed', {
  description: 'A late notice was docketed for what fell due up to this day.',
  clear: { dueOn: courtDay, on: courtDay },
});

export const MarkedDelinquent = defineEvent('MarkedDelinquent', {
  description: 'A case became delinquent on these debts, which include the fees added for it.',
  clear: { on: courtDay, obligationIds: z.array(id), feeIds: z.array(id) },
});

export const DelinquencyCleared = defineEvent('DelinquencyCleared', {
  description: 'A case is no longer delinquent, and needs a new notice to become so again.',
  fields: { reason: z.string() },
});
