import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useRead } from '../api/read';
import { CaseTable } from '../cases/summary';
import { inWords } from '../format/words';
import { describeParty, PartyLink } from '../parties/summary';
import { useCourt } from '../session/session';
import { DataTable } from '../ui/DataTable';
import { Empty, Loaded } from '../ui/Loaded';
import { Tag } from '../ui/Notice';
import { Page, Panel } from '../ui/Page';
import { Pager, usePaging } from '../ui/paging';
import { Wanted } from '../warrants/warrant';
import { isWithheld, useAddressText, WITHHELD_ADVICE } from './address';
import { partyCriteria, SEARCH_CASES, SEARCH_PARTIES } from './query';

function CaseResults({ text }: { text: string }): ReactNode {
  const paging = usePaging(text, 25);
  const read = useRead(SEARCH_CASES, { text, ...paging.variables });
  if (read.data?.searchCases.nodes.length === 0 && !/\d/.test(text)) return null;
  return (
    <Panel title="Cases">
      <Loaded read={read}>
        {({ searchCases }) => (
          <>
            <CaseTable
              cases={searchCases.nodes.map((hit) => hit.case)}
              empty="No case has this case, citation or other number."
            />
            <Pager paging={paging} of={searchCases} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

function PartyResults({ text }: { text: string }): ReactNode {
  const { today } = useCourt();
  const paging = usePaging(text, 25);
  const read = useRead(SEARCH_PARTIES, { ...partyCriteria(text, today), ...paging.variables });
  return (
    <Panel title="People, organizations and vehicles">
      <Loaded read={read}>
        {({ searchParties }) => (
          <>
            <DataTable
              label="Parties"
              rows={searchParties.nodes}
              keyOf={({ party }) => party.id}
              empty="Nobody matches, even by sound or with a letter wrong. Try the surname alone, or part of it."
              columns={[
                {
                  heading: 'Name',
                  cell: ({ party }) => (
                    <>
                      <PartyLink id={party.id}>{party.indexName}</PartyLink> <Wanted of={party} />
                    </>
                  ),
                },
                {
                  heading: 'Details',
                  cell: ({ party }) => <Text c="dimmed">{describeParty(party)}</Text>,
                },
                { heading: 'Cases', align: 'right', cell: ({ party }) => party.cases.totalCount },
                {
                  heading: 'Match',
                  cell: ({ closeness }) => (
                    <Tag tone={closeness === 'EXACT' ? 'good' : 'neutral'}>
                      {inWords(closeness)}
                    </Tag>
                  ),
                },
              ]}
            />
            <Pager paging={paging} of={searchParties} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

export function SearchPage(): ReactNode {
  const asked = useAddressText().read(useSearchParams()[0].get('q')?.trim() ?? '');
  const text = isWithheld(asked) ? '' : asked;
  const advice = (
    <>
      Add a birth date to narrow a name, or{' '}
      <Anchor component={Link} to="/cases" underline="always">
        find cases by role, judge, attorney or date
      </Anchor>
      .
    </>
  );
  return (
    <Page
      title={text ? `Results for “${text}”` : 'Search'}
      windowTitle="Search"
      subtitle={advice}
      key={text}
    >
      {text ? (
        <>
          <CaseResults text={text} />
          <PartyResults text={text} />
        </>
      ) : (
        <Empty>{asked ? WITHHELD_ADVICE : 'Press / and type a name or a number.'}</Empty>
      )}
    </Page>
  );
}
