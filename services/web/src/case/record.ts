import { createContext, use, useState } from 'react';
import { graphql, type ResultOf } from '../api/graphql';
import { WARRANT } from '../warrants/warrant';
import { CASE_HEARINGS } from '../calendar/query';
import { CASE_ACCOUNT } from './account/query';
import { CASE_APPEALS } from './appeals/query';
import { CASE_CHARGES } from './charges/query';
import { CASE_DETAILS } from './details/query';
import { CASE_JUDGMENTS } from './judgments/query';
import { CASE_PARTICIPANTS } from './participants/query';
import { CASE_RELATIONS } from './related/query';

/** All but the register in one request, so that every part of the page shows the same revision. */
export const CASE_RECORD = graphql(
  `
    query CaseRecord($id: ID!) {
      courts {
        code
        name
      }
      case(id: $id) {
        id
        revision
        number
        caption
        kind
        level
        status
        daysInStatus
        ageDays
        filedOn
        filedTime
        permissions
        closingBlockers(leaveOwing: true)
        completionBlockers
        court {
          code
          name
          timeZone
          currency
          today
        }
        caseType {
          code
          name
        }
        category {
          code
          name
        }
        location {
          code
          name
        }
        judge {
          name
        }
        alerts {
          code
          urgency
          message
        }
        undecidedMotions {
          entryNumber
          title
          filedOn
          filer
          answeredBy
          underAdvisementSince
        }
        ...CaseParticipants
        ...CaseCharges
        ...CaseJudgments
        ...CaseAccount
        ...CaseRelations
        ...CaseAppeals
        ...CaseHearings
        ...CaseDetails
        warrants {
          ...WarrantFields
        }
      }
    }
  `,
  [
    CASE_PARTICIPANTS,
    CASE_CHARGES,
    CASE_JUDGMENTS,
    CASE_ACCOUNT,
    CASE_RELATIONS,
    CASE_APPEALS,
    CASE_HEARINGS,
    CASE_DETAILS,
    WARRANT,
  ],
);

type Data = ResultOf<typeof CASE_RECORD>;
export type CaseRecord = NonNullable<Data['case']> & { readonly otherCourts: Data['courts'] };

export const CaseContext = createContext<CaseRecord | undefined>(undefined);

export function useCase(): CaseRecord {
  const record = use(CaseContext);
  if (!record) throw new Error('There is no case here.');
  return record;
}

/** The case as it was when a form opened. The page behind the form may have moved on since. */
export function useSeenCase(): { caseId: string; seenRevision: number } {
  const { id, revision } = useCase();
  const [seen] = useState({ caseId: id, seenRevision: revision });
  return seen;
}

export function isOpen({ status }: Pick<CaseRecord, 'status'>): boolean {
  return status !== 'CLOSED' && status !== 'COMPLETED';
}

export function isProsecution({ kind }: CaseRecord): boolean {
  return ['CRIMINAL', 'TRAFFIC', 'PARKING', 'JUVENILE'].includes(kind);
}

/** A case that was given another type keeps what it had under the old one. */
export function showsCharges(record: CaseRecord): boolean {
  return isProsecution(record) || record.charges.length > 0;
}

export function showsJudgments(record: CaseRecord): boolean {
  return !isProsecution(record) || record.judgments.length > 0;
}

export function pathTo({ id }: { id: string }, ...within: string[]): string {
  return ['/cases', id, ...within.filter(Boolean)].join('/');
}
