import type { ReactNode } from 'react';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { useCourt } from '../session/session';
import { Loaded } from '../ui/Loaded';
import { Page, Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { CASE_SUMMARY, CaseTable } from './summary';

const CASES = graphql(
  `
    query Cases($court: String, $first: Int, $after: String) {
      cases(court: $court, first: $first, after: $after) {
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

export function CaseListPage(): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging(court);
  const read = useRead(CASES, { court, ...paging.variables });
  return (
    <Page title="Cases">
      <Panel>
        <Loaded read={read}>
          {({ cases }) => (
            <>
              <CaseTable cases={cases.nodes} empty="No case has been filed yet." />
              <Pager paging={paging} of={cases} />
            </>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
