import { graphql, type ResultOf, type Schema } from '../../api/graphql';

export const HELD_SUM = graphql(`
  fragment HeldFields on HeldSum {
    id
    purpose
    amountCents
    receiptNumber
    receivedOn
    payer
    payee
    isPayable
    isPayerNamed
    isIdle
    hold
    payerOwesCents
  }
`);

export const CASE_ACCOUNT = graphql(
  `
    fragment CaseAccount on Case {
      account {
        assessedCents
        paidCents
        balanceCents
        nextDueOn
        lateNoticeOn
        delinquentSince
        hold
        debtors {
          id
          label
          name
          party {
            id
          }
        }
        debts {
          id
          name
          kind
          priority
          chargeId
          payee
          dueOn
          isOnPlan
          isJoint
          isCountedHere
          assessedCents
          paidCents
          owingCents
          interestPercent
          accruedInterestCents
          debtor {
            id
          }
          adjustments {
            kind
            amountCents
          }
        }
        funds {
          fund {
            code
            name
          }
          paidCents
          owingCents
        }
        held {
          ...HeldFields
        }
      }
    }
  `,
  [HELD_SUM],
);

export type Account = ResultOf<typeof CASE_ACCOUNT>['account'];
export type Debt = Account['debts'][number];
export type HeldSum = ResultOf<typeof HELD_SUM>;

export const ADJUSTMENT_NAMES: Record<Schema<'AdjustmentKind'>, string> = {
  ORDERED: 'Order changed',
  RAISED: 'Raised',
  REDUCED: 'Reduced',
  WAIVED: 'Waived',
  SUSPENDED: 'Suspended',
  WRITTEN_OFF: 'Written off',
  JAIL_CREDIT: 'Jail credit',
  SERVICE_CREDIT: 'Service credit',
  INTEREST: 'Interest',
  JOINED: 'Counted under a co-debtor',
  PAID_OUT: 'Already paid out',
  PAID_BEFORE: 'Paid before conversion',
  CONVERSION: 'Conversion adjustment',
};

/** A joint debt is changed in the case that counts it. */
export const canBeLowered = ({ owingCents, isCountedHere }: Debt): boolean =>
  owingCents > 0 && isCountedHere;
