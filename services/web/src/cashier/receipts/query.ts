import { graphql, type ResultOf, type Schema } from '../../api/graphql';
import { HELD_SUM } from '../../case/account/query';

export const REVERSAL = graphql(`
  fragment ReversalFields on Reversal {
    kind
    amountCents
    reason
    at
    requestedBy
    approvedBy
    isOwn
    payBy
    case {
      id
      number
    }
    toCase {
      id
      number
    }
  }
`);

export const RECEIPT = graphql(
  `
    query Receipt($court: String!, $receiptNumber: Int!) {
      receipt(court: $court, receiptNumber: $receiptNumber) {
        number
        revision
        cashier
        issuedAt
        businessOn
        receivedOn
        channel
        manualNumber
        totalCents
        changeCents
        undoneCents
        payer
        note
        canBeEmailed
        lines {
          label
          amountCents
          caseId
          caseNumber
          citation
          balanceCents
        }
        tenders {
          tender {
            name
          }
          kind
          amountCents
          reference
        }
        allocations {
          label
          amountCents
          purpose
          isPaidOut
          case {
            id
            number
          }
          funds {
            fund {
              code
              name
            }
            amountCents
          }
        }
        held {
          ...HeldFields
        }
        reversals {
          ...ReversalFields
        }
        waiting {
          ...ReversalFields
        }
      }
    }
  `,
  [REVERSAL, HELD_SUM],
);

export type Receipt = NonNullable<ResultOf<typeof RECEIPT>['receipt']>;
export type Reversal = ResultOf<typeof REVERSAL>;

export const REVERSAL_NAMES: Record<Schema<'ReversalKind'>, string> = {
  VOID: 'Void',
  TRANSFER: 'Transfer',
  DISHONOUR: 'Returned payment',
};
