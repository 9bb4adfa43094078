import { Anchor, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { formatDay } from '../../format/days';
import { sumOf } from '../../format/money';
import { counted } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { useCourt, useMay } from '../../session/session';
import { ActionButton } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { moneyColumn, useMoney } from '../../ui/money';
import { Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';
import { useBanks, type Bank } from '../banks';
import { depositOf, OverShort, REVIEWED_TILL, TILL_COLUMNS, type ReviewedTill } from './tills';
import { useTicking } from '../ticking';

const TILLS = graphql(
  `
    query UndepositedTills($court: String!) {
      tills(court: $court, statuses: [OPEN, SUSPENDED, CLOSED], first: 200) {
        nodes {
          ...ReviewedTill
        }
      }
    }
  `,
  [REVIEWED_TILL],
);

const DEPOSITS = graphql(
  `
    query Deposits($court: String!, $first: Int, $after: String) {
      deposits(court: $court, first: $first, after: $after) {
        pageInfo {
          ...PageFields
        }
        nodes {
          id
          on
          madeBy
          totalCents
          overCents
          bank {
            name
          }
        }
      }
    }
  `,
  [PAGE_INFO],
);

function DepositDialog({ bank, tills }: { bank: Bank; tills: readonly ReviewedTill[] }): ReactNode {
  const [{ code: court }, navigate, money] = [useCourt(), useNavigate(), useMoney()];
  return (
    <CommandDialog
      command="makeDeposit"
      title="Make the deposit"
      size="md"
      fixed={{ court, bank: bank.code, tillIds: tills.map(({ id }) => id) }}
      onDone={({ depositId }) => void navigate(`/books/deposits/${depositId}`)}
    >
      <Text>
        You accept the count of {counted(tills.length, 'till')}, and{' '}
        <b>{money(sumOf(tills, depositOf))}</b> goes to {bank.name}. The floats stay.
      </Text>
    </CommandDialog>
  );
}

function TillsOfBank({
  bank,
  tills,
  title,
}: {
  bank: Bank;
  tills: readonly ReviewedTill[];
  title: string;
}): ReactNode {
  const { ticked, column } = useTicking(
    tills.filter(({ status }) => status === 'CLOSED'),
    ({ cashier, businessOn }) => `${cashier}, ${formatDay(businessOn)}`,
  );
  const mayDeposit = useMay()('KEEP_BOOKS');
  const deposit = (
    <ActionButton
      variant="filled"
      disabled={ticked.length === 0}
      action={{
        label: 'Deposit the ticked tills',
        needs: 'KEEP_BOOKS',
        dialog: <DepositDialog bank={bank} tills={ticked} />,
      }}
    />
  );
  return (
    <Panel title={title} actions={tills.length > 0 && deposit}>
      <DataTable
        label={title}
        rows={tills}
        keyOf={({ id }) => id}
        columns={[mayDeposit && column, ...TILL_COLUMNS]}
        empty="Every till has been deposited."
      />
    </Panel>
  );
}

function Deposits(): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging(court, 15);
  const read = useRead(DEPOSITS, { court, ...paging.variables });
  return (
    <Panel title="Deposits">
      <Loaded read={read}>
        {({ deposits }) => (
          <>
            <DataTable
              label="Deposits"
              rows={deposits.nodes}
              keyOf={({ id }) => id}
              empty="There has been no deposit yet."
              columns={[
                {
                  heading: 'Slip',
                  cell: ({ id, on }) => (
                    <Anchor component={Link} to={`/books/deposits/${id}`} fw={550}>
                      {formatDay(on)}
                    </Anchor>
                  ),
                },
                { heading: 'Account', cell: ({ bank }) => bank.name },
                { heading: 'Reviewed by', cell: ({ madeBy }) => madeBy },
                {
                  heading: 'Over or short',
                  cell: ({ overCents }) => overCents !== 0 && <OverShort cents={overCents} />,
                },
                moneyColumn('Deposited', 'totalCents'),
              ]}
            />
            <Pager paging={paging} of={deposits} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

export function DepositsTab(): ReactNode {
  const [{ code: court }, inUse] = [useCourt(), useBanks()];
  const read = useRead(TILLS, { court });
  const tills = read.data?.tills.nodes ?? [];
  // A till may belong to an account that has since been retired.
  const banks = new Map([...inUse, ...tills.map(({ bank }) => bank)].map((one) => [one.code, one]));
  return (
    <Stack gap="sm">
      <Loaded read={read}>
        {() => (
          <Stack gap="sm">
            {[...banks.values()].map((bank) => (
              <TillsOfBank
                key={bank.code}
                bank={bank}
                tills={tills.filter((till) => till.bank.code === bank.code)}
                title={banks.size > 1 ? `Tills for ${bank.name}` : 'Tills not yet deposited'}
              />
            ))}
          </Stack>
        )}
      </Loaded>
      <Deposits />
    </Stack>
  );
}
