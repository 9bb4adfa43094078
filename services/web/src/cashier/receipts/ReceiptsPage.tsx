import { Button, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Outlet, useNavigate, useSearchParams } from 'react-router';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { DayField, FieldRow, MoneyField, NumberField, TextField } from '../../forms/fields';
import { Form } from '../../forms/Form';
import { CaseField } from '../../forms/RecordFields';
import { withoutBlanks } from '../../forms/values';
import { useCourt } from '../../session/session';
import { NotFoundPage } from '../../shell/ProblemPages';
import { Loading } from '../../ui/Loaded';
import { Page, Panel } from '../../ui/Page';
import { TabBar } from '../../ui/TabBar';
import { useSeesReceipts } from './links';
import { ReceiptList, type ReceiptCriteria } from './ReceiptList';

const COUNTS = graphql(`
  query ReceiptCounts($court: String!) {
    waiting: receipts(court: $court, isWaiting: true, first: 1) {
      totalCount
    }
    unapplied: heldSums(court: $court, purpose: UNAPPLIED, first: 1) {
      totalCount
    }
  }
`);

const CASE_NAME = graphql(`
  query CaseName($id: ID!) {
    case(id: $id) {
      number
      caption
    }
  }
`);

export function ReceiptsPage(): ReactNode {
  const maySee = useSeesReceipts();
  const { data } = useRead(COUNTS, { court: useCourt().code }, { pause: !maySee });
  if (!maySee) return <NotFoundPage />;
  const tabs = [
    { to: '/receipts', label: 'All receipts' },
    { to: '/receipts/waiting', label: 'Waiting for approval', count: data?.waiting.totalCount },
    { to: '/receipts/unapplied', label: 'Unidentified money', count: data?.unapplied.totalCount },
  ];
  return (
    <Page title="Receipts">
      <TabBar label="Lists of receipts" tabs={tabs} />
      <Outlet />
    </Page>
  );
}

function criteriaIn(address: URLSearchParams): ReceiptCriteria {
  const [from, to, caseId, manualNumber, total] = [
    ...['from', 'to', 'caseId', 'manualNumber', 'totalCents'].map((key) => address.get(key)),
  ];
  return { from, to, caseId, manualNumber, totalCents: total ? Number(total) : null };
}

function CriteriaForm({ criteria }: { criteria: ReceiptCriteria }): ReactNode {
  const navigate = useNavigate();
  const named = useRead(CASE_NAME, { id: criteria.caseId ?? '' }, { pause: !criteria.caseId });
  if (named.fetching && !named.data) return <Loading />;
  const { number, caption } = named.data?.case ?? {};
  const clear = Object.values(criteria).some(Boolean) && (
    <Button component={Link} to="/receipts" variant="default">
      Clear
    </Button>
  );
  return (
    <Form<object, Record<string, string>>
      initial={{ ...criteria, _caseIdName: number && `${number} ${caption}` }}
      submitLabel="Find"
      buttons={clear}
      send={async (values) => ({ result: (withoutBlanks(values) ?? {}) as Record<string, string> })}
      onDone={({ number: wanted, ...others }) =>
        void navigate(wanted ? `/receipts/${wanted}` : `/receipts?${new URLSearchParams(others)}`)
      }
    >
      <FieldRow>
        <NumberField path="number" label="Receipt number" autoFocus w={120} />
        <CaseField path="caseId" label="Case" flex="1 1 220px" />
        <MoneyField path="totalCents" label="Amount" w={110} />
        <TextField path="manualNumber" label="Handwritten no." w={130} />
        <DayField path="from" label="From" />
        <DayField path="to" label="To" />
      </FieldRow>
    </Form>
  );
}

export function AllReceipts(): ReactNode {
  const [address] = useSearchParams();
  const criteria = criteriaIn(address);
  return (
    <Stack gap="sm">
      <Panel padded>
        <CriteriaForm key={address.toString()} criteria={criteria} />
      </Panel>
      <Panel>
        <ReceiptList
          of={criteria}
          empty={address.size > 0 ? 'No receipt fits.' : 'No receipt has been issued yet.'}
        />
      </Panel>
    </Stack>
  );
}

export function WaitingReversals(): ReactNode {
  return (
    <Panel title="Reversals waiting for a second person">
      <ReceiptList of={{ isWaiting: true }} empty="Nothing waits for approval." />
    </Panel>
  );
}
