import type { ReactNode } from 'react';
import { useRead } from '../api/read';
import { counted } from '../format/words';
import { isWithheld, WITHHELD_ADVICE } from '../search/address';
import { CourtContext, useCourt, useSession } from '../session/session';
import { DialogHost } from '../ui/dialogs';
import { Empty, Loaded } from '../ui/Loaded';
import { Page, Panel } from '../ui/Page';
import { Pager, usePaging } from '../ui/paging';
import { useCaseCriteria } from './finding/criteria';
import { CriteriaForm } from './finding/CriteriaForm';
import { CASES, variablesOf } from './finding/query';
import { severalCaseActions } from './several/actions';
import { TickBar, useTicks } from './several/ticks';
import { CaseTable } from './summary';

function Results(): ReactNode {
  const [criteria] = useCaseCriteria();
  const variables = variablesOf(criteria, useCourt().code);
  const paging = usePaging(variables);
  const read = useRead(CASES, { ...variables, ...paging.variables });
  const ticks = useTicks(variables, [
    'FILE_ENTRIES',
    'RECORD_OUTCOMES',
    'EDIT_CASES',
    'CORRECT_CASES',
  ]);
  const isNarrowed = Object.keys(criteria).some((name) => name !== 'court');
  return (
    <Panel>
      <Loaded read={read}>
        {({ cases }) => (
          <>
            <TickBar ticks={ticks} page={cases.nodes} actions={severalCaseActions(ticks)}>
              {counted(cases.totalCount, 'case')}
            </TickBar>
            <CaseTable
              cases={cases.nodes}
              before={ticks.column}
              empty={
                isNarrowed ? 'No case meets all of these criteria.' : 'No case has been filed yet.'
              }
            />
            <Pager paging={paging} of={cases} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

/** Codes and permissions are those of the court being searched. */
export function CaseListPage(): ReactNode {
  const [criteria] = useCaseCriteria();
  const ownCourt = useCourt();
  const searched = useSession().viewer.courts.find(({ code }) => code === criteria.court);
  return (
    <CourtContext value={searched ?? ownCourt}>
      <DialogHost>
        <Page title="Cases">
          <div className="no-print">
            <Panel padded>
              <CriteriaForm />
            </Panel>
          </div>
          {Object.values(criteria).some(isWithheld) ? (
            <Empty>{WITHHELD_ADVICE}</Empty>
          ) : (
            <Results />
          )}
        </Page>
      </DialogHost>
    </CourtContext>
  );
}
