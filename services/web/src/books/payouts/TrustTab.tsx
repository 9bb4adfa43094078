import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../../api/read';
import { counted } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { FieldRow, MoneyField } from '../../forms/fields';
import { useCourt, useMay } from '../../session/session';
import { ActionButton, type Action } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { Panel } from '../../ui/Page';
import { Pager, usePaging } from '../../ui/paging';
import { BankField, useBanks } from '../banks';
import { useTicking } from '../ticking';
import { caseIdsOf, SUM_COLUMNS, SUMS, SUMS_PER_PAGE } from './sums';

export function TrustTab(): ReactNode {
  const [{ code: court }, banks, mayCredit] = [useCourt(), useBanks(), useMay()('KEEP_BOOKS')];
  const paging = usePaging(court, SUMS_PER_PAGE);
  const read = useRead(SUMS, { court, purpose: 'TRUST', ...paging.variables });
  const { ticked, column, set } = useTicking(
    read.data?.heldSums.nodes ?? [],
    (sum) => `${sum.case?.number}, receipt ${sum.receiptNumber ?? 'none'}`,
  );
  const caseIds = caseIdsOf(ticked);
  const interest: Action = {
    label: 'Credit bank interest',
    needs: 'KEEP_BOOKS',
    dialog: (
      <CommandDialog
        command="creditTrustInterest"
        title="Credit bank interest"
        fixed={{ court, caseIds }}
        done="The interest is credited."
        onDone={() => set([])}
      >
        <Text>
          It is shared among all the trust money of {counted(caseIds.length, 'case')}, in
          proportion.
        </Text>
        <FieldRow>
          <MoneyField path="amountCents" label="Interest" required />
          <BankField banks={banks} />
        </FieldRow>
      </CommandDialog>
    ),
  };
  return (
    <Panel
      title="Held in trust"
      actions={<ActionButton action={interest} disabled={caseIds.length === 0} />}
    >
      <Loaded read={read}>
        {({ heldSums }) => (
          <>
            <DataTable
              label="Held in trust"
              rows={heldSums.nodes}
              keyOf={({ id }) => id}
              empty="The court holds nothing in trust."
              columns={[
                mayCredit && column,
                {
                  heading: 'Depositor',
                  cell: ({ payer }) => payer ?? <Text c="dimmed">Withheld</Text>,
                },
                ...SUM_COLUMNS,
              ]}
            />
            <Pager paging={paging} of={heldSums} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
