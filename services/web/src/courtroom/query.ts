import { graphql, type ResultOf } from '../api/graphql';
import { CASE_CHARGES, TERM } from '../case/charges/query';
import { DRAFT_ORDER } from '../papers/query';

const EFFECT = graphql(`
  fragment EffectFields on BenchEffect {
    lines
    owingCents
  }
`);

/** All that is needed to key an entry in a case, and to show what came of it. */
export const HEARD_CASE = graphql(
  `
    fragment HeardCase on Case {
      id
      revision
      number
      status
      postedChargeIds
      caseType {
        code
      }
      participants {
        id
        label
        name
        standing
        party {
          id
        }
      }
      ...CaseCharges
      minutes {
        id
        title
        on
        hearingId
        participantId
        startedAt
        endedAt
        recording
        recordingReference
        appeared
        notes
        entryNumber
        keyedBy
        approvedBy
        presidedBy {
          name
        }
        effect {
          ...EffectFields
        }
      }
      proposedEntries {
        id
        participantId
        notes
        keyedBy
        isOwn
        returnedBecause
        next {
          type
          requestedBy
          reason
          sittingId
          day
          time
          minutes
          judge
          room
          overrideReason
        }
        effect {
          ...EffectFields
        }
        counts {
          chargeId
          amendedTo
          plea
          disposition
          reason
          sentence {
            ...TermFields
          }
        }
      }
      draftOrders {
        reference
        purpose
        ...DraftOrderFields
      }
      papers {
        id
        purpose
        title
        kind
        reference
        path
        signature {
          method
          signer
        }
      }
    }
  `,
  [CASE_CHARGES, TERM, EFFECT, DRAFT_ORDER],
);
export type HeardCase = ResultOf<typeof HEARD_CASE>;
export type Minutes = HeardCase['minutes'][number];
export type ProposedEntry = HeardCase['proposedEntries'][number];
export type Effect = ResultOf<typeof EFFECT>;

export const CASE_MINUTES = graphql(
  `
    query CaseMinutes($id: ID!) {
      case(id: $id) {
        ...HeardCase
        myNotes
        amendments {
          id
          reason
          requestedAt
          requestedBy
          isOwn
          isApproved
          answeredAt
          answeredBy
          declinedBecause
          effect {
            ...EffectFields
          }
        }
        failuresToAppear {
          id
          on
          participantId
          reason
          feeCents
          answerBy
          unsignedWarrantId
          warrantNumber
          recordedAt
          recordedBy
          setAsideAt
          setAsideBy
          setAsideBecause
        }
      }
    }
  `,
  [HEARD_CASE, EFFECT],
);
export type CaseMinutes = NonNullable<ResultOf<typeof CASE_MINUTES>['case']>;
