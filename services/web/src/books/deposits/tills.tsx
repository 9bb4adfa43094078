import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql, type ResultOf } from '../../api/graphql';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';
import type { Column } from '../../ui/DataTable';
import { moneyColumn, useMoney } from '../../ui/money';
import { Tag } from '../../ui/Notice';

export const REVIEWED_TILL = graphql(`
  fragment ReviewedTill on Till {
    id
    status
    businessOn
    cashier
    register
    takenCents
    overCents
    note
    bank {
      code
      name
    }
  }
`);
export type ReviewedTill = ResultOf<typeof REVIEWED_TILL>;

export function OverShort({ cents }: { cents: number }): ReactNode {
  const money = useMoney();
  if (cents === 0) return <Tag tone="good">Balances</Tag>;
  return <Tag tone="warning">{`${money(Math.abs(cents))} ${cents > 0 ? 'over' : 'short'}`}</Tag>;
}

export function depositOf({ takenCents, overCents }: ReviewedTill): number | undefined {
  return overCents === null ? undefined : takenCents + overCents;
}

export const TILL_COLUMNS: Column<ReviewedTill>[] = [
  { heading: 'Business day', nowrap: true, cell: ({ businessOn }) => formatDay(businessOn) },
  {
    heading: 'Till',
    cell: ({ id, cashier, register }) => (
      <Anchor component={Link} to={`/cashier/tills/${id}`} fw={550}>
        {joined([cashier, register])}
      </Anchor>
    ),
  },
  {
    heading: 'Count',
    cell: ({ status, overCents, note }) => (
      <>
        {overCents === null ? (
          <Tag tone="info">{status === 'OPEN' ? 'Still open' : 'Suspended'}</Tag>
        ) : (
          <OverShort cents={overCents} />
        )}
        <Text size="xs" c="dimmed" className="as-typed">
          {note}
        </Text>
      </>
    ),
  },
  moneyColumn('Receipted', ({ takenCents }) => takenCents, { totalled: true }),
  moneyColumn('Counted, less float', depositOf, { totalled: true }),
];
