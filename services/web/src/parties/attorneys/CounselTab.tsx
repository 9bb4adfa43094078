import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { ReasonAndDay } from '../../case/fields';
import { statusesIn, useCaseCriteria } from '../../cases/finding/criteria';
import { TargetsDialog } from '../../cases/several/TargetsDialog';
import { TickBar, useTicks, type Targets } from '../../cases/several/ticks';
import { CASE_SUMMARY, CaseTable } from '../../cases/summary';
import { counted } from '../../format/words';
import { PartyField } from '../../forms/RecordFields';
import type { Action } from '../../ui/actions';
import { Loaded } from '../../ui/Loaded';
import { Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';
import { CaseFilters } from '../page/CaseFilters';
import { useParty, type PartyDetails } from '../page/record';

const CLIENTS = graphql(`
  fragment Clients on Case {
    participants {
      id
      label
      name
    }
    representations {
      participantId
      attorney {
        id
      }
    }
  }
`);

const COUNSEL_CASES = graphql(
  `
    query CounselCases(
      $id: ID!
      $caseType: String
      $statuses: [CaseStatus!]
      $first: Int
      $after: String
    ) {
      party(id: $id) {
        casesAsCounsel(caseType: $caseType, statuses: $statuses, first: $first, after: $after) {
          totalCount
          nodes {
            ...CaseSummary
            ...Clients
          }
          pageInfo {
            ...PageFields
          }
        }
      }
    }
  `,
  [CASE_SUMMARY, CLIENTS, PAGE_INFO],
);

function clientsOf(
  attorneyId: string,
  { participants, representations }: ResultOf<typeof CLIENTS>,
): string {
  return representations
    .filter(({ attorney }) => attorney?.id === attorneyId)
    .map(({ participantId }) => {
      const client = participants.find(({ id }) => id === participantId);
      return client ? (client.name ?? client.label) : 'Prosecution';
    })
    .join('; ');
}

function substitution(outgoing: PartyDetails, targets: Targets): Action {
  const label = 'Substitute counsel';
  const dialog = (
    <TargetsDialog
      command="substituteCounsel"
      title={label}
      targets={targets}
      fixed={{ outgoingId: outgoing.id }}
      outcome={`${outgoing.displayName} will be replaced, for every client, in`}
      done="Counsel substituted."
    >
      <PartyField
        path="incomingId"
        label="Attorney who takes over"
        required
        attorneysOnly
        except={outgoing.id}
      />
      <ReasonAndDay />
    </TargetsDialog>
  );
  return { label, needs: 'EDIT_CASES', dialog };
}

export function CounselTab(): ReactNode {
  const attorney = useParty();
  const [criteria] = useCaseCriteria();
  const variables = { id: attorney.id, caseType: criteria.type, statuses: statusesIn(criteria) };
  const paging = usePaging(variables);
  const read = useRead(COUNSEL_CASES, { ...variables, ...paging.variables });
  const ticks = useTicks(variables, ['EDIT_CASES']);
  const hasAny = attorney.casesAsCounsel.totalCount > 0;
  return (
    <Panel title="Cases as counsel" actions={hasAny && <CaseFilters />}>
      <Loaded read={read}>
        {({ party }) =>
          party && (
            <>
              {hasAny && (
                <TickBar
                  ticks={ticks}
                  page={party.casesAsCounsel.nodes}
                  actions={[substitution(attorney, ticks)]}
                >
                  {counted(party.casesAsCounsel.totalCount, 'case')}
                </TickBar>
              )}
              <CaseTable
                cases={party.casesAsCounsel.nodes}
                before={ticks.column}
                after={{ heading: 'Client', cell: (row) => clientsOf(attorney.id, row) }}
                empty={
                  hasAny
                    ? 'None of the cases fits these filters.'
                    : 'They are not counsel of record in any case.'
                }
              />
              <Pager paging={paging} of={party.casesAsCounsel} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}
