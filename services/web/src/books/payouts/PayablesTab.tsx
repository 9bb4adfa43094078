import { Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useRead } from '../../api/read';
import { withReadableDays } from '../../format/days';
import { sumOf } from '../../format/money';
import { counted } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { ProseField } from '../../forms/fields';
import { useCourt, useMay } from '../../session/session';
import { ActionButton, type Action } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { useMoney } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { Pager, usePaging } from '../../ui/paging';
import { BY_CHEQUE, PayingFields, useBanks, type Bank } from '../banks';
import { useTicking } from '../ticking';
import { caseIdsOf, SUM_COLUMNS, SUMS, SUMS_PER_PAGE, type Sum } from './sums';

function PayOutDialog({
  sums,
  banks,
}: {
  sums: readonly Sum[];
  banks: readonly Bank[];
}): ReactNode {
  const [{ code: court }, navigate, money] = [useCourt(), useNavigate(), useMoney()];
  const places = sums.map(({ id, receiptNumber, case: holder }) =>
    holder ? { parcelId: id, caseId: holder.id } : { parcelId: id, receiptNumber },
  );
  return (
    <CommandDialog
      command="payOut"
      title="Pay out"
      fixed={{ court, sums: places }}
      initial={BY_CHEQUE}
      done={({ payoutIds }) => `${counted(payoutIds.length, 'payout')} issued.`}
      onDone={() => void navigate('/books/checks')}
    >
      <Text>
        <b>{money(sumOf(sums, ({ amountCents }) => amountCents))}</b> goes out, from{' '}
        {counted(sums.length, 'sum')}. Each payee gets one check or transfer.
      </Text>
      <PayingFields banks={banks} />
    </CommandDialog>
  );
}

function holding(isHeld: boolean, caseIds: string[]): Action {
  const label = isHeld ? 'Hold' : 'Release';
  const cases = counted(caseIds.length, 'case');
  return {
    label,
    needs: 'PAY_OUT',
    when: caseIds.length > 0,
    dialog: (
      <CommandDialog
        command="holdPayouts"
        title={`${label} payouts in ${cases}`}
        submitLabel={label}
        fixed={{ caseIds, isHeld }}
        done={`Payouts are ${isHeld ? 'held' : 'released'} in ${cases}.`}
      >
        {!isHeld && <Text>Money still waits for its payment to clear, and for any appeal.</Text>}
        <ProseField path="reason" label="Reason" required />
      </CommandDialog>
    ),
  };
}

function Cautions({ sum: { hold, payerOwesCents } }: { sum: Sum }): ReactNode {
  const money = useMoney();
  return (
    <>
      {hold && (
        <Text className="as-typed">
          <Tag tone="warning">Held</Tag> {withReadableDays(hold)}
        </Text>
      )}
      {payerOwesCents > 0 && <Tag tone="info">Owes the court {money(payerOwesCents)}</Tag>}
    </>
  );
}

export function PayablesTab(): ReactNode {
  const [{ code: court }, banks, mayPay] = [useCourt(), useBanks(), useMay()('PAY_OUT')];
  const paging = usePaging(court, SUMS_PER_PAGE);
  const read = useRead(SUMS, { court, isPayable: true, ...paging.variables });
  const { ticked, column } = useTicking(
    read.data?.heldSums.nodes ?? [],
    ({ payee, receiptNumber }) => `${payee ?? 'a payee'}, receipt ${receiptNumber}`,
  );
  const free = ticked.filter(({ hold }) => !hold);
  const pay: Action = {
    label: free.length < ticked.length ? `Pay the ${free.length} not held` : 'Pay the ticked sums',
    needs: 'PAY_OUT',
    dialog: <PayOutDialog sums={free} banks={banks} />,
  };
  const actions = (
    <>
      <ActionButton action={holding(false, caseIdsOf(ticked.filter(({ hold }) => hold)))} />
      <ActionButton action={holding(true, caseIdsOf(free))} />
      <ActionButton action={pay} variant="filled" disabled={free.length === 0} />
    </>
  );
  return (
    <Panel title="Restitution and refunds" actions={actions}>
      <Loaded read={read}>
        {({ heldSums }) => (
          <>
            <DataTable
              label="Restitution and refunds"
              rows={heldSums.nodes}
              keyOf={({ id }) => id}
              empty="Nothing is waiting to be paid out."
              columns={[
                mayPay && column,
                {
                  heading: 'Payee',
                  cell: ({ payee }) => payee ?? <Text c="dimmed">Withheld</Text>,
                },
                {
                  heading: 'For',
                  cell: ({ purpose }) => (purpose === 'REFUND' ? 'Refund' : 'Restitution'),
                },
                { heading: 'Before paying', cell: (sum) => <Cautions sum={sum} /> },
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
