import { Anchor, Group, NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { graphql, type Schema } from '../api/graphql';
import { useRead } from '../api/read';
import { actionsColumn } from '../case/actionLists';
import { Aside } from '../case/marks';
import { formatDay } from '../format/days';
import { useCourt } from '../session/session';
import { DataTable, type Column } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { moneyColumn, useMoney } from '../ui/money';
import { Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { actionsOn } from './actions';
import { BOND, type ListedBond } from './query';
import { BondStatus, CaseLinks, choicesIn, KINDS, NEEDS } from './words';

const BONDS = graphql(
  `
    query Bonds(
      $court: String!
      $need: BondNeed
      $isDefaulted: Boolean
      $includeEnded: Boolean
      $bondsman: String
      $number: Int
      $first: Int
      $after: String
    ) {
      bonds(
        court: $court
        need: $need
        isDefaulted: $isDefaulted
        includeEnded: $includeEnded
        bondsman: $bondsman
        number: $number
        first: $first
        after: $after
      ) {
        totalCount
        pageInfo {
          ...PageFields
        }
        nodes {
          ...BondFields
        }
      }
    }
  `,
  [BOND, PAGE_INFO],
);

const VIEWS = choicesIn<string>({
  '': 'All open bonds',
  DEFAULTED: 'Forfeiture started',
  ...NEEDS,
  ALL: 'Ended ones too',
});

const COLUMNS: Column<ListedBond>[] = [
  {
    heading: 'Bond',
    nowrap: true,
    cell: (bond) => (
      <>
        <Anchor component={Link} to={`/cases/${bond.case.id}/bail`} fw={550}>
          Bond {bond.number}
        </Anchor>
        <Aside>{KINDS[bond.kind]}</Aside>
      </>
    ),
  },
  { heading: 'For', cell: ({ name }) => name },
  { heading: 'Cases', cell: ({ cases }) => <CaseLinks cases={cases} /> },
  {
    heading: 'Posted by',
    cell: (bond) => (bond.isDefendants ? 'The defendant' : (bond.postedBy ?? 'Withheld')),
  },
  { heading: 'Posted', nowrap: true, cell: ({ postedOn }) => formatDay(postedOn) },
  {
    heading: 'Status',
    cell: (bond) => (
      <>
        <BondStatus {...bond} />
        <Aside>{bond.forfeitureDueOn && `Due ${formatDay(bond.forfeitureDueOn)}`}</Aside>
      </>
    ),
  },
  moneyColumn('Amount', 'amountCents'),
  moneyColumn<ListedBond>('Cash held', ({ heldCents }) => heldCents || null),
];

export function BondList(): ReactNode {
  const [{ code: court }, money] = [useCourt(), useMoney()];
  const [parameters, setParameters] = useSearchParams();
  const [view = '', typed = '', bondsman] = ['show', 'number', 'bondsman'].map(
    (key) => parameters.get(key) ?? undefined,
  );
  const set = (key: string, value: string): void =>
    setParameters({ ...Object.fromEntries(parameters), [key]: value }, { replace: true });
  const criteria = {
    ...{ court, bondsman, isDefaulted: view === 'DEFAULTED', includeEnded: view === 'ALL' },
    need: Object.hasOwn(NEEDS, view) ? (view as Schema<'BondNeed'>) : undefined,
    number: Number(typed) || undefined,
  };
  const paging = usePaging(criteria);
  return (
    <>
      <Group gap="sm" align="end">
        <NativeSelect
          label="Show"
          data={VIEWS}
          value={view}
          onChange={({ target }) => set('show', target.value)}
        />
        <TextInput
          label="Bond number"
          inputMode="numeric"
          w={120}
          defaultValue={typed}
          onChange={({ target }) => set('number', target.value.replace(/\D/g, '').slice(0, 9))}
        />
        {bondsman && (
          <Anchor component={Link} to="/bonds" pb={6}>
            Show every bondsman’s
          </Anchor>
        )}
      </Group>
      <Panel>
        <Loaded read={useRead(BONDS, { ...criteria, ...paging.variables })}>
          {({ bonds }) => (
            <>
              <DataTable
                label="Bonds"
                rows={bonds.nodes}
                keyOf={({ number }) => number}
                empty="There is no such bond."
                columns={[
                  ...COLUMNS,
                  actionsColumn<ListedBond>(
                    ({ number }) => `bond ${number}`,
                    (bond) => actionsOn(bond, money),
                  ),
                ]}
              />
              <Pager paging={paging} of={bonds} />
            </>
          )}
        </Loaded>
      </Panel>
    </>
  );
}
