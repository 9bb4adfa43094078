import { graphql, type Schema, type VariablesOf } from '../../api/graphql';
import { PAGE_INFO } from '../../ui/paging';
import { CASE_SUMMARY } from '../summary';
import { EVERY_COURT, statusesIn, type Criteria } from './criteria';

export const CASES = graphql(
  `
    query Cases(
      $court: String
      $partyName: String
      $partyBirthDate: Day
      $partyIdentifier: String
      $role: String
      $attorneyId: ID
      $firm: String
      $judge: String
      $officer: String
      $caseType: String
      $statuses: [CaseStatus!]
      $filedFrom: Day
      $filedTo: Day
      $offenceOn: Day
      $flag: CaseFlag
      $first: Int
      $after: String
    ) {
      cases(
        court: $court
        partyName: $partyName
        partyBirthDate: $partyBirthDate
        partyIdentifier: $partyIdentifier
        role: $role
        attorneyId: $attorneyId
        firm: $firm
        judge: $judge
        officer: $officer
        caseType: $caseType
        statuses: $statuses
        filedFrom: $filedFrom
        filedTo: $filedTo
        offenceOn: $offenceOn
        flag: $flag
        first: $first
        after: $after
      ) {
        totalCount
        nodes {
          ...CaseSummary
        }
        pageInfo {
          ...PageFields
        }
      }
    }
  `,
  [CASE_SUMMARY, PAGE_INFO],
);

export function variablesOf(criteria: Criteria, ownCourt: string): VariablesOf<typeof CASES> {
  const { court = ownCourt, role, firm, judge, officer } = criteria;
  return {
    ...{ role, firm, judge, officer },
    court: court === EVERY_COURT ? undefined : court,
    partyName: criteria.name,
    partyBirthDate: criteria.born,
    partyIdentifier: criteria.identifier,
    attorneyId: criteria.attorney,
    caseType: criteria.type,
    statuses: statusesIn(criteria),
    filedFrom: criteria.from,
    filedTo: criteria.to,
    offenceOn: criteria.offense,
    flag: criteria.list as Schema<'CaseFlag'> | undefined,
  };
}
