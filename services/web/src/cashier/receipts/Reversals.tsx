import type { ReactNode } from 'react';
import { ActionButtons } from '../../case/actionLists';
import { Preamble, ReasonField } from '../../case/fields';
import { Aside } from '../../case/marks';
import { formatInstant } from '../../format/days';
import { joined } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { useCourt } from '../../session/session';
import type { Action } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { moneyColumn, useMoney } from '../../ui/money';
import { Facts, Panel } from '../../ui/Page';
import { REVERSAL_NAMES, type Receipt, type Reversal } from './query';

function describe({ kind, case: from, toCase }: Reversal): string {
  const source = from && `${kind === 'TRANSFER' ? 'from' : 'of the share in'} ${from.number}`;
  return joined([REVERSAL_NAMES[kind], source, toCase && `to ${toCase.number}`], ' ');
}

interface Request {
  readonly receipt: Receipt;
  readonly waiting: Reversal;
}

function ApproveDialog({ receipt, waiting }: Request): ReactNode {
  const { code: court } = useCourt();
  return (
    <CommandDialog
      command="approveReversal"
      title="Approve the reversal"
      submitLabel="Approve"
      fixed={{ court, receiptNumber: receipt.number, seenRevision: receipt.revision }}
      done="Approved and carried out."
    >
      <Preamble>
        <b>{describe(waiting)}</b>, asked for by {waiting.requestedBy}: {waiting.reason}
      </Preamble>
    </CommandDialog>
  );
}

function DeclineDialog({ receipt, waiting }: Request): ReactNode {
  return (
    <CommandDialog
      command="declineReversal"
      title={waiting.isOwn ? 'Withdraw the request' : 'Decline the reversal'}
      fixed={{ court: useCourt().code, receiptNumber: receipt.number }}
      done="The receipt stands."
    >
      <ReasonField />
    </CommandDialog>
  );
}

export function WaitingPanel(request: Request): ReactNode {
  const [money, { timeZone }] = [useMoney(), useCourt()];
  const { isOwn, amountCents, reason, requestedBy, at } = request.waiting;
  const decline = <DeclineDialog {...request} />;
  const approve = <ApproveDialog {...request} />;
  const actions: Action[] = [
    { label: 'Approve', needs: 'REVERSE_PAYMENTS', when: !isOwn, dialog: approve },
    { label: 'Decline', needs: 'REVERSE_PAYMENTS', when: !isOwn, dialog: decline },
    { label: 'Withdraw', needs: 'TAKE_PAYMENTS', when: isOwn, dialog: decline },
  ];
  return (
    <Panel title="Waiting for a second person" actions={<ActionButtons actions={actions} />} padded>
      <Facts
        of={{
          What: joined([describe(request.waiting), amountCents && money(amountCents)]),
          Why: reason,
          'Asked for': joined([requestedBy, formatInstant(at, timeZone)]),
        }}
      />
    </Panel>
  );
}

export function ReversalsPanel({ reversals }: Receipt): ReactNode {
  const { timeZone } = useCourt();
  if (reversals.length === 0) return null;
  return (
    <Panel title="Reversals">
      <DataTable
        label="Reversals"
        rows={reversals}
        keyOf={(one) => reversals.indexOf(one)}
        empty="None."
        columns={[
          { heading: 'When', nowrap: true, cell: ({ at }) => formatInstant(at, timeZone) },
          {
            heading: 'What',
            cell: (one) => (
              <>
                {describe(one)}
                <Aside>{one.reason}</Aside>
              </>
            ),
          },
          { heading: 'Asked for by', cell: ({ requestedBy }) => requestedBy },
          { heading: 'Carried out by', cell: ({ approvedBy }) => approvedBy },
          moneyColumn('Amount', 'amountCents'),
        ]}
      />
    </Panel>
  );
}
