import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '../../../format/days';
import { useCourt } from '../../../session/session';
import { DataTable } from '../../../ui/DataTable';
import { moneyColumn } from '../../../ui/money';
import { Tag } from '../../../ui/Notice';
import type { Plan } from './query';

type Instalment = Plan['instalments'][number];

function Standing({ dueOn, amountCents, owingCents }: Instalment): ReactNode {
  const { today } = useCourt();
  if (owingCents === 0) return <Tag tone="good">Paid</Tag>;
  if (dueOn < today) return <Tag tone="warning">Missed</Tag>;
  return owingCents < amountCents && <Tag>Partly paid</Tag>;
}

export function Schedule({
  instalments,
  isProposed = false,
}: {
  instalments: readonly Instalment[];
  isProposed?: boolean;
}): ReactNode {
  return (
    <Box
      mah={256}
      style={{ overflowY: 'auto' }}
      tabIndex={0}
      role="group"
      aria-label="Installments"
    >
      <DataTable
        label="Schedule"
        rows={instalments.map((one, at) => ({ ...one, number: at + 1 }))}
        keyOf={({ number }) => number}
        empty="There are no installments."
        columns={[
          { heading: 'No.', width: 48, cell: ({ number }) => number },
          { heading: 'Due', cell: ({ dueOn }) => formatDay(dueOn) },
          moneyColumn('Amount', 'amountCents'),
          !isProposed && moneyColumn<Instalment>('Unpaid', ({ owingCents }) => owingCents || null),
          !isProposed && { heading: 'Status', width: 110, cell: (one) => <Standing {...one} /> },
        ]}
      />
    </Box>
  );
}
