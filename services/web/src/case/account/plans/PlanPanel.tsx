import { Box, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { CaseLink } from '../../../cases/summary';
import { formatDay } from '../../../format/days';
import { counted, joined } from '../../../format/words';
import { CommandDialog } from '../../../forms/CommandForm';
import { ActionMenu, type Action } from '../../../ui/actions';
import { useMoney } from '../../../ui/money';
import { Tag } from '../../../ui/Notice';
import { Facts, Panel } from '../../../ui/Page';
import { PaperLink } from '../../../ui/PaperLink';
import { Preamble, ReasonField } from '../../fields';
import { AgreePlanDialog } from './AgreePlanDialog';
import { OwedCasesField } from './OwedCasesField';
import { FREQUENCIES, type Plan } from './query';
import { Schedule } from './Schedule';

interface OfPlan {
  readonly plan: Plan;
}

function ChangeCasesDialog({ plan }: OfPlan): ReactNode {
  return (
    <CommandDialog
      command="changePlanCases"
      title="Add or remove cases"
      submitLabel="Change plan"
      fixed={{ planId: plan.id }}
      initial={{ caseIds: plan.cases.map(({ id }) => id) }}
      done="Plan changed."
    >
      <Preamble>The plan gets longer or shorter. Its installments and any arrears stay.</Preamble>
      <OwedCasesField partyId={plan.partyId ?? ''} planId={plan.id} />
    </CommandDialog>
  );
}

function LateNoticeDialog({ plan }: OfPlan): ReactNode {
  const money = useMoney();
  return (
    <CommandDialog
      command="noticePlanLate"
      title="Docket a late notice"
      size="md"
      fixed={{ planId: plan.id }}
      done="Notice docketed. It is ready to print."
    >
      <Preamble>
        <b>{money(plan.arrearsCents)}</b> is past due. The notice is docketed in each of the plan’s
        cases.
      </Preamble>
    </CommandDialog>
  );
}

function EndDialog({ plan }: OfPlan): ReactNode {
  return (
    <CommandDialog
      command="endPlan"
      title="End the plan"
      fixed={{ planId: plan.id }}
      done="Plan ended."
    >
      <Preamble>Its debts are again due on their own dates.</Preamble>
      <ReasonField />
    </CommandDialog>
  );
}

function planActions(plan: Plan): Action[] {
  const { ended, partyId, arrearsCents, balanceCents, cases } = plan;
  if (ended) return [];
  const needs = 'ASSESS_FEES';
  const caseIds = cases.filter(({ account }) => account.balanceCents > 0).map(({ id }) => id);
  return [
    {
      label: 'Docket a late notice',
      needs,
      when: arrearsCents,
      dialog: <LateNoticeDialog plan={plan} />,
    },
    {
      label: 'Add or remove cases',
      needs,
      when: partyId,
      dialog: <ChangeCasesDialog plan={plan} />,
    },
    {
      label: 'Replace with new terms',
      needs,
      when: partyId && balanceCents,
      dialog: <AgreePlanDialog partyId={partyId ?? ''} caseIds={caseIds} replacing={plan} />,
    },
    { label: 'End the plan', needs, dialog: <EndDialog plan={plan} /> },
  ];
}

export function PlanStanding({
  arrearsCents,
  balanceCents,
  daysOverdue,
  isDelinquent,
}: Pick<Plan, 'arrearsCents' | 'balanceCents' | 'daysOverdue' | 'isDelinquent'>): ReactNode {
  const money = useMoney();
  if (arrearsCents === 0) return <Tag tone="good">{balanceCents ? 'Up to date' : 'Paid off'}</Tag>;
  return (
    <>
      <Tag tone="warning">{isDelinquent ? 'Delinquent' : 'In arrears'}</Tag> {money(arrearsCents)},
      for {counted(daysOverdue, 'day')}
    </>
  );
}

function PlanFacts({ plan }: OfPlan): ReactNode {
  const money = useMoney();
  const { ended, means, nextCents, nextDueOn } = plan;
  const amount = (label: string, cents: number | null | undefined): string | false =>
    typeof cents === 'number' && `${label} ${money(cents)}`;
  return (
    <Facts
      of={{
        Status: ended ? (
          `Ended ${formatDay(ended.on)}: ${ended.reason}`
        ) : (
          <PlanStanding {...plan} />
        ),
        Payer: plan.debtor,
        Terms: `${money(plan.instalmentCents)} ${FREQUENCIES[plan.frequency].toLowerCase()}`,
        Next: !ended && nextCents && `${money(nextCents)}, due ${formatDay(nextDueOn)}`,
        'Left to pay': !ended && money(plan.balanceCents),
        Cases: plan.cases.map(({ id, number }) => (
          <div key={id}>
            <CaseLink id={id} number={number} />
          </div>
        )),
        Signed: formatDay(plan.signedOn),
        'Late notices': plan.lateNoticesOn.map(formatDay).join(', '),
        Means: joined([
          amount('Monthly income', means?.monthlyIncomeCents),
          amount('Monthly expenses', means?.monthlyExpensesCents),
          amount('Assets', means?.assetsCents),
          means?.dependants && counted(means.dependants, 'dependent'),
          means?.note,
        ]),
      }}
    />
  );
}

export function PlanPanel({ plan }: OfPlan): ReactNode {
  const actions = (
    <>
      <PaperLink path={`plans/${plan.id}/agreement`} size="compact-sm">
        Agreement
      </PaperLink>
      {plan.lateNoticesOn.length > 0 && !plan.ended && (
        <PaperLink path={`plans/${plan.id}/late-notice`} size="compact-sm">
          Late notice
        </PaperLink>
      )}
      <ActionMenu label="Change plan" size="compact-sm" actions={planActions(plan)} />
    </>
  );
  return (
    <Panel title={`Payment plan of ${formatDay(plan.agreedOn)}`} actions={actions}>
      <SimpleGrid cols={{ base: 1, md: plan.ended ? 1 : 2 }} spacing={0}>
        <Box p="sm">
          <PlanFacts plan={plan} />
        </Box>
        {!plan.ended && <Schedule instalments={plan.instalments} />}
      </SimpleGrid>
    </Panel>
  );
}
