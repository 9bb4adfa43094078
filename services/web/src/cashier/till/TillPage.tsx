import { Box, Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { formatDay } from '../../format/days';
import { inWords } from '../../format/words';
import { useCourt, useMay } from '../../session/session';
import { NotFoundPage } from '../../shell/ProblemPages';
import { DataTable } from '../../ui/DataTable';
import { KeyFacts } from '../../ui/KeyFacts';
import { Loaded } from '../../ui/Loaded';
import { Money, moneyColumn } from '../../ui/money';
import { Page, Panel } from '../../ui/Page';
import { ReceiptList } from '../receipts/ReceiptList';
import { WINDOW_TABLES, type Desk } from '../tables';
import { Count, Difference } from './Count';
import { TILL, type Till } from './query';

const TILL_PAGE = graphql(
  `
    query TillPage($id: ID!, $court: String!) {
      till(id: $id) {
        ...TillFields
      }
      court(code: $court) {
        ...WindowTables
      }
    }
  `,
  [TILL, WINDOW_TABLES],
);

function Tallies({ till }: { till: Till }): ReactNode {
  const totalled = true;
  return (
    <Panel title="By tender">
      <DataTable
        label="By tender"
        rows={till.tallies}
        keyOf={({ tender }) => tender.code}
        empty="It has taken nothing."
        columns={[
          { heading: 'Tender', cell: ({ tender }) => tender.name },
          moneyColumn('Receipted', 'takenCents', { totalled }),
          moneyColumn('Expected', 'expectedCents', { totalled }),
          moneyColumn('Counted', 'countedCents', { totalled }),
          {
            heading: 'Difference',
            width: 160,
            cell: ({ countedCents, expectedCents }) =>
              countedCents !== null && <Difference overCents={countedCents - expectedCents} />,
          },
        ]}
      />
    </Panel>
  );
}

function CloseOut({ till, tables }: Desk): ReactNode {
  const mayTake = useMay()('TAKE_PAYMENTS');
  const isOpen = till.overCents === null;
  const actions = (
    <>
      {!isOpen && <Button onClick={() => window.print()}>Print</Button>}
      {mayTake && (
        <Button component={Link} to="/cashier" variant="default">
          Back to the window
        </Button>
      )}
    </>
  );
  return (
    <Page title={`Till of ${formatDay(till.businessOn)}`} actions={actions}>
      <KeyFacts
        of={{
          Cashier: till.cashier,
          Window: till.register,
          Status: inWords(till.status),
          'Starting cash': <Money cents={till.floatCents} />,
          Receipted: <Money cents={till.takenCents} />,
          Count: till.overCents !== null && <Difference overCents={till.overCents} />,
          Note: till.note,
        }}
      />
      <Stack gap="sm">
        <Box maw={820}>
          {isOpen && mayTake ? <Count till={till} tables={tables} /> : <Tallies till={till} />}
        </Box>
        <Panel title="Its receipts, voids and corrections">
          <ReceiptList of={{ tillId: till.id }} first={500} empty="It has issued no receipt." />
        </Panel>
      </Stack>
    </Page>
  );
}

/** The count of an open till, and afterwards its close-out sheet. */
export function TillPage(): ReactNode {
  const { id = '' } = useParams();
  const read = useRead(TILL_PAGE, { id, court: useCourt().code });
  return (
    <Loaded read={read}>
      {({ till, court }) =>
        till && court ? (
          <CloseOut key={till.id} till={till} tables={court} />
        ) : (
          <NotFoundPage what="till" />
        )
      }
    </Loaded>
  );
}
