import { graphql, type ResultOf, type Schema } from '../../../api/graphql';

export const PLAN = graphql(`
  fragment PlanFields on Plan {
    id
    debtor
    partyId
    agreedOn
    signedOn
    frequency
    instalmentCents
    balanceCents
    arrearsCents
    daysOverdue
    isDelinquent
    nextDueOn
    nextCents
    lateNoticesOn
    cases {
      id
      number
      court {
        code
      }
      account {
        balanceCents
      }
    }
    instalments {
      dueOn
      amountCents
      owingCents
    }
    means {
      monthlyIncomeCents
      monthlyExpensesCents
      assetsCents
      dependants
      note
    }
    ended {
      on
      reason
    }
  }
`);

export type Plan = ResultOf<typeof PLAN>;

export const FREQUENCIES: Record<Schema<'Frequency'>, string> = {
  MONTHLY: 'Every month',
  FORTNIGHTLY: 'Every two weeks',
  WEEKLY: 'Every week',
};
