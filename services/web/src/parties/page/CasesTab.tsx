import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { statusesIn, useCaseCriteria } from '../../cases/finding/criteria';
import { CASE_SUMMARY, CaseTable } from '../../cases/summary';
import { Loaded } from '../../ui/Loaded';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';
import { CaseFilters } from './CaseFilters';
import { useParty } from './record';

const ROLES = graphql(`
  fragment Roles on Case {
    participants(includeFormer: true) {
      id
      confidential
      role {
        name
      }
      removed {
        on
      }
      party {
        id
      }
    }
  }
`);

const PARTY_CASES = graphql(
  `
    query PartyCases(
      $id: ID!
      $role: String
      $caseType: String
      $statuses: [CaseStatus!]
      $first: Int
      $after: String
    ) {
      party(id: $id) {
        cases(role: $role, caseType: $caseType, statuses: $statuses, first: $first, after: $after) {
          totalCount
          nodes {
            ...CaseSummary
            ...Roles
          }
          pageInfo {
            ...PageFields
          }
        }
      }
    }
  `,
  [CASE_SUMMARY, ROLES, PAGE_INFO],
);

function rolesOf(partyId: string, { participants }: ResultOf<typeof ROLES>): ReactNode {
  return participants
    .filter(({ party }) => party?.id === partyId)
    .map(({ id, role, removed, confidential }) => (
      <div key={id}>
        {role.name} {removed && <Tag>Removed</Tag>}{' '}
        {confidential && <Tag tone="critical">Confidential</Tag>}
      </div>
    ));
}

export function CasesTab(): ReactNode {
  const { id, cases: all } = useParty();
  const [criteria] = useCaseCriteria();
  const variables = {
    id,
    role: criteria.role,
    caseType: criteria.type,
    statuses: statusesIn(criteria),
  };
  const paging = usePaging(variables, 25);
  const read = useRead(PARTY_CASES, { ...variables, ...paging.variables });
  return (
    <Panel title="Cases" actions={all.totalCount > 0 && <CaseFilters withRole />}>
      <Loaded read={read}>
        {({ party }) =>
          party && (
            <>
              <CaseTable
                cases={party.cases.nodes}
                after={{ heading: 'Role', cell: (row) => rolesOf(id, row) }}
                empty={
                  all.totalCount > 0
                    ? 'None of the cases fits these filters.'
                    : 'There are no cases.'
                }
              />
              <Pager paging={paging} of={party.cases} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}
