import { Checkbox, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useSearchParams } from 'react-router';
import { graphql, type ResultOf } from '../../api/graphql';
import { useRead } from '../../api/read';
import { CaseLink } from '../../cases/summary';
import { formatDay } from '../../format/days';
import { inWords } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { DayField, ProseField } from '../../forms/fields';
import { useCourt } from '../../session/session';
import { ActionMenu, type Action } from '../../ui/actions';
import { DataTable, type Column } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { Money, moneyColumn } from '../../ui/money';
import { Tag, type Tone } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';

const PAYOUTS = graphql(
  `
    query ChequeRegister($court: String!, $isOutstanding: Boolean, $first: Int, $after: String) {
      payouts(court: $court, isOutstanding: $isOutstanding, first: $first, after: $after) {
        pageInfo {
          ...PageFields
        }
        nodes {
          id
          chequeNumber
          issuedOn
          amountCents
          payee
          isOutstanding
          lastStep
          lastStepOn
          fund {
            name
          }
          items {
            label
            amountCents
            case {
              id
              number
            }
          }
        }
      }
    }
  `,
  [PAGE_INFO],
);
type Payout = ResultOf<typeof PAYOUTS>['payouts']['nodes'][number];

const STEPS = {
  MAILED: 'Record mailing',
  RETURNED: 'Record return in the mail',
  STOPPED: 'Stop payment',
  VOIDED: 'Void',
} as const;

const TONES: Record<NonNullable<Payout['lastStep']>, Tone> = {
  MAILED: 'info',
  RETURNED: 'warning',
  STOPPED: 'neutral',
  VOIDED: 'neutral',
  CLEARED: 'good',
};

function nameOf({ chequeNumber, issuedOn }: Payout): string {
  return chequeNumber ? `check ${chequeNumber}` : `transfer of ${formatDay(issuedOn)}`;
}

function marking(payout: Payout, step: keyof typeof STEPS): Action {
  const cancels = step === 'STOPPED' || step === 'VOIDED';
  return {
    label: STEPS[step],
    needs: 'PAY_OUT',
    when: payout.isOutstanding && (cancels || payout.chequeNumber),
    dialog: (
      <CommandDialog
        command="markPayout"
        title={`${STEPS[step]}: ${nameOf(payout)}`}
        submitLabel={STEPS[step]}
        size="md"
        fixed={{ payoutId: payout.id, step }}
        done={`The ${nameOf(payout)} is marked as ${step.toLowerCase()}.`}
      >
        {cancels ? (
          <Text>It keeps its place in the register, and its money becomes payable again.</Text>
        ) : (
          <DayField path="on" label="Date" placeholder="Today" />
        )}
        {step !== 'MAILED' && <ProseField path="reason" label="Reason" required={cancels} />}
      </CommandDialog>
    ),
  };
}

function purposeOf({ fund, items }: Payout): ReactNode {
  if (fund) return fund.name;
  return items.map((item, at) => (
    <div key={at}>
      {item.label} {item.case && <CaseLink {...item.case} />}{' '}
      {items.length > 1 && <Money cents={item.amountCents} />}
    </div>
  ));
}

const COLUMNS: Column<Payout>[] = [
  {
    heading: 'Check',
    cell: ({ chequeNumber }) => <Text fw={550}>{chequeNumber ?? 'Transfer'}</Text>,
  },
  { heading: 'Issued', nowrap: true, cell: ({ issuedOn }) => formatDay(issuedOn) },
  { heading: 'Payee', cell: ({ payee }) => payee ?? <Text c="dimmed">Withheld</Text> },
  { heading: 'For', cell: purposeOf },
  {
    heading: 'Status',
    nowrap: true,
    cell: ({ lastStep, lastStepOn }) => (
      <>
        <Tag tone={lastStep ? TONES[lastStep] : 'info'}>{inWords(lastStep ?? 'ISSUED')}</Tag>{' '}
        {formatDay(lastStepOn)}
      </>
    ),
  },
  moneyColumn('Amount', ({ amountCents }) => amountCents),
  {
    heading: 'Actions',
    hideHeading: true,
    width: 44,
    cell: (payout) => (
      <ActionMenu
        compact
        label={`Change ${nameOf(payout)}`}
        actions={(Object.keys(STEPS) as (keyof typeof STEPS)[]).map((step) =>
          marking(payout, step),
        )}
      />
    ),
  },
];

export function ChequesTab(): ReactNode {
  const { code: court } = useCourt();
  const [parameters, setParameters] = useSearchParams();
  const criteria = { court, isOutstanding: parameters.has('outstanding') || undefined };
  const paging = usePaging(criteria, 25);
  const read = useRead(PAYOUTS, { ...criteria, ...paging.variables });
  const filter = (
    <Checkbox
      size="xs"
      label="Outstanding only"
      checked={criteria.isOutstanding ?? false}
      onChange={({ target }) =>
        setParameters(target.checked ? { outstanding: 'yes' } : {}, { replace: true })
      }
    />
  );
  return (
    <Panel title="Checks and transfers" actions={filter}>
      <Loaded read={read}>
        {({ payouts }) => (
          <>
            <DataTable
              label="Checks and transfers"
              rows={payouts.nodes}
              keyOf={({ id }) => id}
              columns={COLUMNS}
              empty={
                criteria.isOutstanding ? 'Nothing is outstanding.' : 'Nothing has been paid out.'
              }
            />
            <Pager paging={paging} of={payouts} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
