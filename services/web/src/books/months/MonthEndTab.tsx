import { Anchor, Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { addMonths, formatMonth, isDay, lastDayOf, withReadableDays } from '../../format/days';
import { sumOf } from '../../format/money';
import { CommandDialog } from '../../forms/CommandForm';
import { useCourt } from '../../session/session';
import { ActionButton, ActionMenu, type Action } from '../../ui/actions';
import { DataTable, type Column } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { useMoney } from '../../ui/money';
import { Notice } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { BY_CHEQUE, PayingFields, useBanks, type Bank } from '../banks';
import { ClosedMonths, ReportLinks } from './ClosedMonths';
import { REMITTANCE, remittanceColumns, type Remittance } from './remittances';

const LAST_CLOSED = graphql(`
  query LastClosed($court: String!) {
    closedMonths(court: $court, first: 1) {
      nodes {
        month
      }
    }
  }
`);

const MONTH_END = graphql(
  `
    query MonthEnd($court: String!, $month: String!) {
      monthEnd(court: $court, month: $month) {
        blockers
        warnings
        funds {
          ...RemittanceFields
        }
      }
    }
  `,
  [REMITTANCE],
);
type MonthEnd = ResultOf<typeof MONTH_END>['monthEnd'];

function CloseDialog({
  month,
  funds,
  banks,
}: {
  month: string;
  funds: readonly Remittance[];
  banks: readonly Bank[];
}): ReactNode {
  const [{ code: court }, money] = [useCourt(), useMoney()];
  return (
    <CommandDialog
      command="closeMonth"
      title={`Close ${formatMonth(month)}`}
      fixed={{ court, month }}
      initial={BY_CHEQUE}
      done={`${formatMonth(month)} is closed.`}
    >
      <Text>
        <b>{money(sumOf(funds, ({ remittedCents }) => remittedCents))}</b> goes to the funds. This
        cannot be undone: nothing can be dated in the month again, and any correction will post in
        the month in which it is made.
      </Text>
      <PayingFields banks={banks} />
    </CommandDialog>
  );
}

function remitting(court: string, banks: readonly Bank[]): Column<Remittance> {
  const remit = ({ fund, remittedCents }: Remittance): Action => ({
    label: 'Pay now',
    needs: 'KEEP_BOOKS',
    when: remittedCents > 0,
    dialog: (
      <CommandDialog
        command="remitFund"
        title={`Pay ${fund.name}`}
        submitLabel="Pay"
        fixed={{ court, fund: fund.code }}
        initial={BY_CHEQUE}
        done={`${fund.name} is paid.`}
      >
        <Text>It gets what has been collected for it this month. The month stays open.</Text>
        <PayingFields banks={banks} />
      </CommandDialog>
    ),
  });
  return {
    heading: 'Actions',
    hideHeading: true,
    width: 44,
    cell: (row) => <ActionMenu compact label={`Pay ${row.fund.name}`} actions={[remit(row)]} />,
  };
}

function Checks({ blockers, warnings }: MonthEnd): ReactNode {
  const findings = [...blockers, ...warnings];
  if (findings.length === 0) {
    return <Notice tone="good">Every till is closed and deposited, and no fund is short.</Notice>;
  }
  return (
    <Notice tone="warning">
      {blockers.length > 0 ? 'It cannot be closed yet.' : 'Look at these before closing.'}
      <ul>
        {findings.map((finding) => (
          <li key={finding}>{withReadableDays(finding)}</li>
        ))}
      </ul>
    </Notice>
  );
}

function OpenMonth({ month, firstOpen }: { month: string; firstOpen?: string }): ReactNode {
  const [{ code: court, today }, banks] = [useCourt(), useBanks()];
  const read = useRead(MONTH_END, { court, month });
  const end = read.data?.monthEnd;
  const close: Action = {
    label: `Close ${formatMonth(month)}`,
    needs: 'KEEP_BOOKS',
    dialog: end && <CloseDialog month={month} funds={end.funds} banks={banks} />,
  };
  const others = [addMonths(month, -1), addMonths(month, 1)].filter(
    (other) => other >= (firstOpen ?? '') && other <= today,
  );
  const actions = (
    <>
      {others.map((other) => (
        <Button
          key={other}
          variant="subtle"
          size="compact-sm"
          fw={500}
          component={Link}
          to={`?month=${other}`}
        >
          {formatMonth(other)}
        </Button>
      ))}
      <ActionButton action={close} variant="filled" disabled={!end || end.blockers.length > 0} />
    </>
  );
  return (
    <Panel title={formatMonth(month)} actions={actions}>
      <Loaded read={read}>
        {({ monthEnd }) => (
          <>
            <Stack p="sm" gap="xs">
              <Checks {...monthEnd} />
              {month !== firstOpen && (
                <Text c="dimmed">The figures include any earlier month that is still open.</Text>
              )}
              <Group gap="md">
                <ReportLinks from={`${firstOpen ?? month}-01`} to={lastDayOf(month)} />
                <Anchor component={Link} to="/books/bank">
                  Reconcile the bank
                </Anchor>
              </Group>
            </Stack>
            <DataTable
              label="What each fund is owed"
              rows={monthEnd.funds}
              keyOf={({ fund }) => fund.code}
              columns={[
                ...remittanceColumns(monthEnd.funds, 'To pay'),
                today.startsWith(month) && remitting(court, banks),
              ]}
              empty="Nothing has been collected for any fund."
            />
          </>
        )}
      </Loaded>
    </Panel>
  );
}

export function MonthEndTab(): ReactNode {
  const { code: court, today } = useCourt();
  const asked = useSearchParams()[0].get('month') ?? '';
  return (
    <Loaded read={useRead(LAST_CLOSED, { court })}>
      {({
        closedMonths: {
          nodes: [last],
        },
      }) => {
        const firstOpen = last && addMonths(last.month, 1);
        const isOpen = isDay(`${asked}-01`) && asked >= (firstOpen ?? '');
        const month = isOpen ? asked : (firstOpen ?? addMonths(today.slice(0, 7), -1));
        return (
          <Stack gap="sm">
            <OpenMonth month={month} firstOpen={firstOpen} />
            <ClosedMonths />
          </Stack>
        );
      }}
    </Loaded>
  );
}
