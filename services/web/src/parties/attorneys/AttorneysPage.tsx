import { Anchor, TextInput } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { IconSearch } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { pathToCases } from '../../cases/finding/criteria';
import { counted, formatAddress } from '../../format/words';
import { MAX_SEARCH_LENGTH } from '../../search/query';
import { ActionButton } from '../../ui/actions';
import { DataTable, type Column } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { Page, Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';
import { describeBarNumber } from '../page/words';
import { PartyLink } from '../summary';
import { AddAttorneyDialog } from './dialogs';
import { Standing } from './Standing';

const ATTORNEYS = graphql(
  `
    query Attorneys($text: String, $first: Int, $after: String) {
      searchParties(text: $text, attorneysOnly: true, first: $first, after: $after) {
        totalCount
        pageInfo {
          ...PageFields
        }
        nodes {
          party {
            id
            indexName
            admission {
              barNumber
              barState
              firm
              proHacVice
              standing
            }
            address {
              line1
              line2
              city
            }
          }
        }
      }
    }
  `,
  [PAGE_INFO],
);

type Attorney = ResultOf<typeof ATTORNEYS>['searchParties']['nodes'][number]['party'];

const COLUMNS: Column<Attorney>[] = [
  { heading: 'Name', cell: ({ id, indexName }) => <PartyLink id={id}>{indexName}</PartyLink> },
  { heading: 'Bar number', nowrap: true, cell: ({ admission }) => describeBarNumber(admission) },
  {
    heading: 'Firm or office',
    cell: ({ admission }) =>
      admission?.firm && (
        <Anchor
          component={Link}
          to={pathToCases({ firm: admission.firm })}
          title="The firm’s cases"
        >
          {admission.firm}
        </Anchor>
      ),
  },
  { heading: 'Address', cell: ({ address }) => address && formatAddress(address) },
  { heading: 'Standing', cell: ({ admission }) => admission && <Standing admission={admission} /> },
];

function SearchField({
  text,
  onSearch,
}: {
  text: string;
  onSearch: (text: string) => void;
}): ReactNode {
  const [typing, setTyping] = useState<string>();
  const search = useDebouncedCallback(onSearch, 200);
  return (
    <TextInput
      aria-label="Find in the directory"
      placeholder="Name, firm or bar number"
      size="xs"
      w={260}
      maxLength={MAX_SEARCH_LENGTH}
      leftSection={<IconSearch size={14} aria-hidden />}
      value={typing ?? text}
      onChange={({ target }) => {
        setTyping(target.value);
        search(target.value.trim());
      }}
      onBlur={() => {
        search.flush();
        setTyping(undefined);
      }}
    />
  );
}

export function AttorneysPage(): ReactNode {
  const [parameters, setParameters] = useSearchParams();
  const text = parameters.get('q')?.trim() ?? '';
  const paging = usePaging(text);
  const read = useRead(ATTORNEYS, { text: text || undefined, ...paging.variables });
  const total = read.data?.searchParties.totalCount;
  const add = {
    label: 'Add an attorney',
    needs: 'EDIT_PARTIES',
    dialog: <AddAttorneyDialog />,
  } as const;
  return (
    <Page title="Attorneys" actions={<ActionButton action={add} variant="filled" size="sm" />}>
      <Panel
        title={total === undefined ? 'Directory' : counted(total, 'entry', 'entries')}
        actions={
          <SearchField
            text={text}
            onSearch={(q) => setParameters(q ? { q } : {}, { replace: true })}
          />
        }
      >
        <Loaded read={read}>
          {({ searchParties }) => (
            <>
              <DataTable
                label="Attorneys"
                rows={searchParties.nodes.map(({ party }) => party)}
                keyOf={({ id }) => id}
                empty={text ? 'No attorney or office matches.' : 'The directory is empty.'}
                columns={COLUMNS}
              />
              <Pager paging={paging} of={searchParties} />
            </>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
