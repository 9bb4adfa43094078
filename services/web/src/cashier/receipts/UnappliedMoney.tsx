import type { ReactNode } from 'react';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { canBeRefunded, HeldSumFields, HeldTable, PayeeField } from '../../case/account/held';
import { HELD_SUM, type HeldSum } from '../../case/account/query';
import { CommandDialog } from '../../forms/CommandForm';
import { CaseField } from '../../forms/RecordFields';
import { useCourt } from '../../session/session';
import type { Action } from '../../ui/actions';
import { Loaded } from '../../ui/Loaded';
import { Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';

const UNAPPLIED = graphql(
  `
    query Unapplied($court: String!, $first: Int, $after: String) {
      heldSums(court: $court, purpose: UNAPPLIED, first: $first, after: $after) {
        totalCount
        pageInfo {
          ...PageFields
        }
        nodes {
          ...HeldFields
        }
      }
    }
  `,
  [HELD_SUM, PAGE_INFO],
);

function AssignDialog({ sum }: { sum: HeldSum }): ReactNode {
  return (
    <CommandDialog
      command="assignMoney"
      title="Assign to a case"
      fixed={{ court: useCourt().code, receiptNumber: sum.receiptNumber, parcelId: sum.id }}
      done="Money assigned."
    >
      <HeldSumFields sum={sum} effect="What the case does not owe yet waits on it as a prepayment.">
        <CaseField path="caseId" label="Case" required />
      </HeldSumFields>
    </CommandDialog>
  );
}

function RefundDialog({ sum }: { sum: HeldSum }): ReactNode {
  return (
    <CommandDialog
      command="refundUnapplied"
      title="Refund to the payer"
      fixed={{ court: useCourt().code, receiptNumber: sum.receiptNumber, parcelId: sum.id }}
      done="The refund is in line to be paid."
    >
      <HeldSumFields sum={sum} effect="It is paid with the next checks, once it has cleared.">
        <PayeeField sum={sum} />
      </HeldSumFields>
    </CommandDialog>
  );
}

/** For money that is on a receipt and in no case. */
export function unappliedActions(sum: HeldSum): Action[] {
  return [
    {
      label: 'Assign to a case',
      needs: sum.purpose === 'REFUND' ? 'PAY_OUT' : 'TAKE_PAYMENTS',
      dialog: <AssignDialog sum={sum} />,
    },
    {
      label: 'Refund',
      needs: 'PAY_OUT',
      when: canBeRefunded(sum),
      dialog: <RefundDialog sum={sum} />,
    },
  ];
}

export function UnappliedMoney(): ReactNode {
  const { code: court } = useCourt();
  const paging = usePaging(court);
  const read = useRead(UNAPPLIED, { court, ...paging.variables });
  return (
    <Panel title="Money that belongs to no case yet">
      <Loaded read={read}>
        {({ heldSums }) => (
          <>
            <HeldTable
              sums={heldSums.nodes}
              actionsFor={unappliedActions}
              empty="Every payment has been placed."
            />
            <Pager paging={paging} of={heldSums} />
          </>
        )}
      </Loaded>
    </Panel>
  );
}
