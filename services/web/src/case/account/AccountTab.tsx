import { Group, SimpleGrid, Text, Title } from '@mantine/core';
import { Fragment, type ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { useSeesReceipts } from '../../cashier/receipts/links';
import { ReceiptList } from '../../cashier/receipts/ReceiptList';
import { TakePaymentButton } from '../../cashier/TakePaymentButton';
import { ActionButton, ActionMenu, type Action } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Failure } from '../../ui/Loaded';
import { Money, moneyColumn } from '../../ui/money';
import { Notice } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { nameOf } from '../participants/query';
import { useCase, type CaseRecord } from '../record';
import { accountActions, assessAction } from './actions';
import { DebtTable } from './DebtTable';
import { Delinquency } from './Delinquency';
import { HeldPanel } from './HeldPanel';
import { HistoryPanel } from './HistoryPanel';
import { accruedOn } from './interest';
import { AgreePlanDialog } from './plans/AgreePlanDialog';
import { PlanPanel } from './plans/PlanPanel';
import { PLAN } from './plans/query';

const CASE_PLANS = graphql(
  `
    query CasePlans($id: ID!) {
      case(id: $id) {
        account {
          plans {
            ...PlanFields
          }
        }
      }
    }
  `,
  [PLAN],
);

function planActions({ id, account }: CaseRecord): Action[] {
  return account.debtors.map((debtor) => ({
    label: account.debtors.length > 1 ? `Payment plan for ${nameOf(debtor)}` : 'Payment plan',
    needs: 'ASSESS_FEES',
    when:
      debtor.party &&
      account.debts.some(
        (debt) => debt.debtor?.id === debtor.id && debt.owingCents && !debt.isOnPlan,
      ),
    dialog: debtor.party && <AgreePlanDialog partyId={debtor.party.id} caseIds={[id]} />,
  }));
}

function DebtsByDebtor(): ReactNode {
  const { debts, debtors } = useCase().account;
  const debtorIds = [...new Set(debts.map(({ debtor }) => debtor?.id))];
  if (debtorIds.length < 2) return <DebtTable label="Debts" debts={debts} />;
  return debtorIds.map((id) => {
    const debtor = debtors.find((one) => one.id === id);
    const label = debtor ? `Owed by ${nameOf(debtor)}` : 'Owed by nobody yet named';
    return (
      <Fragment key={label}>
        <Title order={3} px="sm" pt="sm">
          {label}
        </Title>
        <DebtTable label={label} debts={debts.filter((debt) => debt.debtor?.id === id)} />
      </Fragment>
    );
  });
}

function DebtsPanel(): ReactNode {
  const record = useCase();
  const { account } = record;
  const [plan, ...otherPlans] = planActions(record);
  const actions = (
    <>
      <ActionButton action={assessAction} />
      {plan && otherPlans.length === 0 && <ActionButton action={plan} />}
      <ActionMenu
        label="Adjust"
        size="compact-sm"
        actions={[...accountActions(record), ...(otherPlans.length ? planActions(record) : [])]}
      />
      <TakePaymentButton caseIds={[record.id]} />
    </>
  );
  return (
    <Panel title="Debts" actions={actions}>
      <DebtsByDebtor />
      {accruedOn(account) > 0 && (
        <Group justify="end" p="sm">
          <Text>
            With <Money cents={accruedOn(account)} /> of interest to today,{' '}
            <b>
              <Money cents={account.balanceCents} />
            </b>{' '}
            pays it off.
          </Text>
        </Group>
      )}
    </Panel>
  );
}

function FundsPanel(): ReactNode {
  const { funds } = useCase().account;
  return (
    funds.length > 0 && (
      <Panel title="By fund">
        <DataTable
          label="By fund"
          rows={funds}
          keyOf={({ fund }) => fund.code}
          empty="Nothing."
          columns={[
            { heading: 'Fund', cell: ({ fund }) => fund.name },
            moneyColumn('Paid', 'paidCents', { totalled: true }),
            moneyColumn('Owing', 'owingCents', { totalled: true }),
          ]}
        />
      </Panel>
    )
  );
}

export function AccountTab(): ReactNode {
  const { id, account } = useCase();
  const read = useRead(CASE_PLANS, { id }, { pause: !account.debts.some((one) => one.isOnPlan) });
  const plans = read.data?.case?.account.plans ?? [];
  return (
    <>
      <Delinquency isInArrears={plans.some(({ arrearsCents }) => arrearsCents > 0)} />
      {account.hold && <Notice tone="warning">Payouts are held: {account.hold}</Notice>}
      <DebtsPanel />
      {read.error && <Failure message={read.error} onRetry={read.retry} />}
      {plans.map((plan) => (
        <PlanPanel key={plan.id} plan={plan} />
      ))}
      <HeldPanel />
      {useSeesReceipts() && (
        <Panel title="Receipts">
          <ReceiptList of={{ caseId: id }} first={10} empty="Nothing has been receipted." />
        </Panel>
      )}
      <HistoryPanel />
      <SimpleGrid cols={{ base: 1, lg: 2 }}>
        <FundsPanel />
      </SimpleGrid>
    </>
  );
}
