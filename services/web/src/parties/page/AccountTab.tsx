import type { ReactNode } from 'react';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { AgreePlanDialog } from '../../case/account/plans/AgreePlanDialog';
import { PlanPanel } from '../../case/account/plans/PlanPanel';
import { PLAN } from '../../case/account/plans/query';
import { TakePaymentButton } from '../../cashier/TakePaymentButton';
import { formatDay } from '../../format/days';
import { formatMoney } from '../../format/money';
import { useCourt } from '../../session/session';
import { ActionButton } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { moneyColumn } from '../../ui/money';
import { Panel } from '../../ui/Page';
import { caseColumn } from '../../work/FlaggedCases';
import { useParty } from './record';

const PARTY_ACCOUNT = graphql(
  `
    query PartyAccount($id: ID!) {
      party(id: $id) {
        balances {
          owingCents
          case {
            id
            number
            caption
            level
            court {
              code
              name
              currency
            }
            account {
              nextDueOn
              plans {
                id
              }
            }
          }
        }
        plans {
          ...PlanFields
        }
      }
    }
  `,
  [PLAN],
);

type Owed = NonNullable<ResultOf<typeof PARTY_ACCOUNT>['party']>['balances'][number];

const isOnPlan = (owed: Owed): boolean => owed.case.account.plans.length > 0;
const idsOf = (balances: readonly Owed[]): string[] => balances.map((owed) => owed.case.id);

function OwedHere({ partyId, balances }: { partyId: string; balances: Owed[] }): ReactNode {
  const unplanned = idsOf(balances.filter((owed) => !isOnPlan(owed)));
  const plan = {
    label: 'Payment plan',
    needs: 'ASSESS_FEES',
    when: unplanned.length,
    dialog: <AgreePlanDialog partyId={partyId} caseIds={unplanned} />,
  } as const;
  const actions = balances.length > 0 && (
    <>
      <ActionButton action={plan} />
      <TakePaymentButton caseIds={idsOf(balances)} />
    </>
  );
  return (
    <Panel title="Owing" actions={actions}>
      <DataTable
        label="Owing"
        rows={balances}
        keyOf={(owed) => owed.case.id}
        empty="They owe this court nothing."
        columns={[
          { ...caseColumn, width: undefined },
          {
            heading: 'Due',
            cell: (owed) =>
              isOnPlan(owed)
                ? 'Under a plan'
                : formatDay(owed.case.account.nextDueOn) || 'Deferred',
          },
          moneyColumn('Owing', 'owingCents', { totalled: true }),
        ]}
      />
    </Panel>
  );
}

/** Each court takes its own money, and may count in another currency. */
function OwedElsewhere({ balances }: { balances: Owed[] }): ReactNode {
  return (
    balances.length > 0 && (
      <Panel title="Owing to other courts">
        <DataTable
          label="Owing to other courts"
          rows={balances}
          keyOf={(owed) => owed.case.id}
          empty="Nothing."
          columns={[
            { ...caseColumn, width: undefined },
            { heading: 'Court', cell: (owed) => owed.case.court.name },
            {
              heading: 'Owing',
              align: 'right',
              cell: (owed) => formatMoney(owed.owingCents, owed.case.court.currency),
            },
          ]}
        />
      </Panel>
    )
  );
}

export function AccountTab(): ReactNode {
  const [{ id }, { code }] = [useParty(), useCourt()];
  const { data, ...read } = useRead(PARTY_ACCOUNT, { id });
  if (!data?.party) return <Loaded read={{ data, ...read }}>{() => null}</Loaded>;
  const { balances, plans } = data.party;
  return (
    <>
      <OwedHere partyId={id} balances={balances.filter((one) => one.case.court.code === code)} />
      {plans
        .filter(({ cases }) => cases[0]?.court.code === code)
        .map((plan) => (
          <PlanPanel key={plan.id} plan={plan} />
        ))}
      <OwedElsewhere balances={balances.filter((one) => one.case.court.code !== code)} />
    </>
  );
}
