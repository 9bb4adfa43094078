import { graphql, type ResultOf, type Schema } from '../api/graphql';

export const WORDING = graphql(`
  fragment WordingFields on Wording {
    language
    title
    passages {
      style
      text
    }
  }
`);

export const DRAFT_ORDER = graphql(
  `
    fragment DraftOrderFields on DraftOrder {
      id
      title
      purpose
      status
      reason
      draftedOn
      draftedBy
      isFiledAtDaysEnd
      acknowledgedBy
      recipientCount
      path
      judge {
        code
        name
      }
      case {
        id
        number
        caption
        revision
      }
      wordings {
        ...WordingFields
      }
    }
  `,
  [WORDING],
);

export const COPY = graphql(`
  fragment CopyFields on PaperCopy {
    id
    recipient
    role
    partyId
    address
    delivery
    language
    level
    withdrawnFor
    isUnsent
    path
  }
`);

export const RECIPIENTS = graphql(`
  query NoticeRecipients($id: ID!) {
    case(id: $id) {
      id
      noticeRecipients {
        participantId
        attorneyId
        name
        role
        isNoticed
        isPartyOrCounsel
        language
        delivery
        address
      }
    }
  }
`);

export const CASE_PAPERS = graphql(
  `
    query CasePapers($id: ID!) {
      case(id: $id) {
        id
        draftOrders {
          ...DraftOrderFields
        }
        papers {
          id
          title
          purpose
          issuedOn
          entryNumber
          struck
          path
          signature {
            method
            signer
            checkCode
          }
          copies {
            ...CopyFields
          }
        }
        service {
          entryNumber
          servedEntryNumber
          struck
          title
          copyId
          recipient
          method
          on
          isServed
          servedBy
          note
          proofPath
        }
      }
    }
  `,
  [DRAFT_ORDER, COPY],
);

export const PURPOSES = graphql(`
  query PaperPurposes {
    paperPurposes {
      purpose
      signing
      mayBeDraftedByHand
      fields {
        name
        description
        kind
        isTyped
      }
    }
  }
`);

export type Wording = ResultOf<typeof WORDING>;
export type DraftOrder = ResultOf<typeof DRAFT_ORDER>;
export type Copy = ResultOf<typeof COPY>;
export type PurposeTerms = ResultOf<typeof PURPOSES>['paperPurposes'][number];
type Papers = NonNullable<ResultOf<typeof CASE_PAPERS>['case']>;
export type IssuedPaper = Papers['papers'][number];
export type Attempt = Papers['service'][number];
export type Reachable = NonNullable<
  ResultOf<typeof RECIPIENTS>['case']
>['noticeRecipients'][number];

export const METHODS: Record<Schema<'ServiceMethod'>, string> = {
  MAIL: 'Mail',
  CERTIFIED_MAIL: 'Certified mail',
  IN_COURT: 'By hand at the court',
  PERSONAL: 'Personal service',
  SUBSTITUTE: 'Substitute service',
  ELECTRONIC: 'Electronic',
  PUBLICATION: 'Publication',
};

export const keyOf = ({ participantId, attorneyId }: Reachable): string =>
  participantId ?? attorneyId ?? '';

export function asRecipient({ participantId, attorneyId }: Reachable): object {
  return participantId ? { participantId } : { attorneyId };
}
