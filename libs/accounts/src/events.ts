import { feeKind, percent } from '@courtroll/courts';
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
  clear: { obligationId: id, dueOn: courtDay.optional(), isDeferred: z.boolean() },
  fields: { reason: z.string() },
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
