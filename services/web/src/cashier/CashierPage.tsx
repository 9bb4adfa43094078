import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Outlet } from 'react-router';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { formatDay } from '../format/days';
import { joined } from '../format/words';
import { useCourt, useMay } from '../session/session';
import { NotFoundPage } from '../shell/ProblemPages';
import { ActionButton } from '../ui/actions';
import { Loaded } from '../ui/Loaded';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { TabBar } from '../ui/TabBar';
import { WINDOW_TABLES, type Desk } from './tables';
import { OpenTill, ResumeTill, SuspendDialog } from './till/opening';
import { pathToTill, TILL, type Till } from './till/query';

const DESK = graphql(
  `
    query Desk($court: String!) {
      myTill(court: $court) {
        ...TillFields
      }
      court(code: $court) {
        ...WindowTables
      }
    }
  `,
  [TILL, WINDOW_TABLES],
);

const TABS = [
  { to: '/cashier', label: 'Window' },
  { to: '/cashier/batch', label: 'Mail and handwritten receipts' },
];

function TillActions({ till }: { till: Till }): ReactNode {
  const suspend = {
    label: 'Suspend till',
    needs: 'TAKE_PAYMENTS',
    when: till.status === 'OPEN',
    dialog: <SuspendDialog tillId={till.id} />,
  } as const;
  return (
    <>
      <ActionButton action={suspend} size="sm" fw={600} />
      <Button component={Link} to={pathToTill(till.id)} variant="default">
        Count and close
      </Button>
    </>
  );
}

function AtTill({ till, tables }: Desk): ReactNode {
  const { today } = useCourt();
  if (till.businessOn < today) {
    return (
      <Notice tone="warning">
        Your till of {formatDay(till.businessOn)} is still open. Count and close it, then open
        today’s.
      </Notice>
    );
  }
  if (till.status === 'SUSPENDED') return <ResumeTill tillId={till.id} />;
  return (
    <Stack gap="sm">
      <TabBar label="Ways of taking money" tabs={TABS} />
      <Outlet context={{ till, tables } satisfies Desk} />
    </Stack>
  );
}

export function CashierPage(): ReactNode {
  const mayTake = useMay()('TAKE_PAYMENTS');
  const read = useRead(DESK, { court: useCourt().code }, { pause: !mayTake });
  const till = read.data?.myTill;
  if (!mayTake) return <NotFoundPage />;
  return (
    <Page
      title="Cashier"
      subtitle={till && joined([`Your till of ${formatDay(till.businessOn)}`, till.register])}
      actions={till && <TillActions till={till} />}
    >
      <Loaded read={read}>
        {({ court: tables }) =>
          tables && (till ? <AtTill till={till} tables={tables} /> : <OpenTill tables={tables} />)
        }
      </Loaded>
    </Page>
  );
}
