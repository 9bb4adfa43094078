import { Button, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { ReceiptLink } from '../../cashier/receipts/links';
import { formatDay } from '../../format/days';
import { useCourt } from '../../session/session';
import { NotFoundPage } from '../../shell/ProblemPages';
import { DataTable } from '../../ui/DataTable';
import { KeyFacts } from '../../ui/KeyFacts';
import { Loaded } from '../../ui/Loaded';
import { Money, moneyColumn } from '../../ui/money';
import { Page, Panel } from '../../ui/Page';
import { OverShort, REVIEWED_TILL, TILL_COLUMNS } from './tills';

const DEPOSIT = graphql(
  `
    query DepositSlip($id: ID!) {
      deposit(id: $id) {
        on
        madeBy
        totalCents
        overCents
        bank {
          name
        }
        tenders {
          amountCents
          tender {
            code
            name
          }
        }
        cheques {
          amountCents
          receiptNumber
          tender {
            name
          }
        }
        tills {
          ...ReviewedTill
        }
      }
    }
  `,
  [REVIEWED_TILL],
);

function Slip({
  deposit,
}: {
  deposit: NonNullable<ResultOf<typeof DEPOSIT>['deposit']>;
}): ReactNode {
  const { name } = useCourt();
  const { on, bank, madeBy, totalCents, overCents, tenders, cheques, tills } = deposit;
  const amount = moneyColumn<{ amountCents: number }>('Amount', (line) => line.amountCents, {
    totalled: true,
  });
  const actions = (
    <>
      <Button variant="default" component={Link} to="/books/deposits">
        All deposits
      </Button>
      <Button onClick={() => window.print()}>Print</Button>
    </>
  );
  return (
    <Page title={`Deposit slip of ${formatDay(on)}`} subtitle={name} actions={actions}>
      <KeyFacts
        of={{
          Deposited: <Money cents={totalCents} />,
          Account: bank.name,
          'Against receipts': <OverShort cents={overCents} />,
          'Reviewed by': madeBy,
        }}
      />
      <SimpleGrid cols={{ base: 1, xs: 2 }} spacing="sm" style={{ alignItems: 'start' }}>
        <Panel title="By tender">
          <DataTable
            label="By tender"
            rows={tenders.filter(({ amountCents }) => amountCents !== 0)}
            keyOf={({ tender }) => tender.code}
            columns={[{ heading: 'Tender', cell: ({ tender }) => tender.name }, amount]}
            empty="Nothing was taken."
          />
        </Panel>
        <Panel title="Checks and money orders">
          <DataTable
            label="Checks and money orders"
            rows={cheques}
            keyOf={(cheque) => cheques.indexOf(cheque)}
            columns={[
              { heading: 'Tender', cell: ({ tender }) => tender.name },
              {
                heading: 'Receipt',
                cell: ({ receiptNumber }) =>
                  receiptNumber && <ReceiptLink number={receiptNumber} />,
              },
              amount,
            ]}
            empty="None."
          />
        </Panel>
      </SimpleGrid>
      <Panel title="Tills">
        <DataTable
          label="Tills"
          rows={tills}
          keyOf={({ id }) => id}
          columns={TILL_COLUMNS}
          empty="None."
        />
      </Panel>
    </Page>
  );
}

export function DepositSlipPage(): ReactNode {
  const { id = '' } = useParams();
  return (
    <Loaded read={useRead(DEPOSIT, { id })}>
      {({ deposit }) => (deposit ? <Slip deposit={deposit} /> : <NotFoundPage what="deposit" />)}
    </Loaded>
  );
}
