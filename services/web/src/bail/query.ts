import { graphql, type ResultOf } from '../api/graphql';

export const BOND = graphql(`
  fragment BondFields on Bond {
    number
    kind
    status
    statusSince
    need
    postedOn
    participantId
    name
    postedBy
    isDefendants
    needsConsent
    security
    receiptNumber
    defaultedOn
    forfeitureDueOn
    amountCents
    securedCents
    interestCents
    heldCents
    appliedCents
    refundDueCents
    refundedCents
    reversedCents
    forfeitedCents
    unpaidCents
    defendantOwesCents
    case {
      id
    }
    cases {
      id
      number
    }
  }
`);
export type ListedBond = ResultOf<typeof BOND>;

export const CASE_BAIL = graphql(
  `
    query CaseBail($id: ID!) {
      case(id: $id) {
        id
        participants {
          id
          name
          label
          standing
          party {
            id
            kind
          }
          custody {
            status
            since
            heldAt
            bookingNumber
            note
            case {
              id
              number
            }
          }
        }
        bailOrders {
          id
          participantId
          decision
          isCurrent
          on
          judge
          amountCents
          kinds
          terms
          reason
          conditions {
            code
            name
          }
          otherCases {
            id
            number
          }
        }
        bonds {
          ...BondFields
          history {
            title
            on
            amountCents
            reason
            recordedBy
          }
        }
      }
    }
  `,
  [BOND],
);

type CaseBail = NonNullable<ResultOf<typeof CASE_BAIL>['case']>;
export type Bond = CaseBail['bonds'][number];
export type BailOrder = CaseBail['bailOrders'][number];

/** One person in a case, with the order that now applies to them and what is posted on it. */
export type Defendant = CaseBail['participants'][number] & {
  readonly order?: BailOrder;
  readonly postedCents: number;
};
