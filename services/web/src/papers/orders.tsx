import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { actionsColumn } from '../case/actionLists';
import { OnField, Preamble, ReasonField } from '../case/fields';
import { Aside } from '../case/marks';
import { CaseLink } from '../cases/summary';
import { formatDay } from '../format/days';
import { counted, inWords, joined } from '../format/words';
import { CodeField } from '../forms/CodeField';
import { CommandDialog } from '../forms/CommandForm';
import { FieldRow, TextField } from '../forms/fields';
import { useSession } from '../session/session';
import { ActionButton, type Action } from '../ui/actions';
import { DataTable } from '../ui/DataTable';
import { Tag } from '../ui/Notice';
import { FileLink, WordingView } from './parts';
import type { DraftOrder, Wording } from './query';
import { withoutEmptyPassages, WordingsEditor } from './WordingsEditor';

interface Props {
  readonly order: DraftOrder;
}

const which = ({ id, case: { id: caseId, revision } }: DraftOrder): object => ({
  caseId,
  paperId: id,
  seenRevision: revision,
});

function Which({ order }: Props): ReactNode {
  return (
    <Preamble>
      <b>{order.title}</b> in {order.case.number}, {order.case.caption}.
    </Preamble>
  );
}

/** It takes the focus, so that a stray Enter signs nothing. */
function Words({ order }: Props): ReactNode {
  const [english, spanish] = order.wordings;
  return (
    <Stack gap="xs" tabIndex={-1} data-autofocus style={{ outline: 'none' }}>
      {english && <WordingView wording={english} />}
      {spanish && (
        <details>
          <summary>The Spanish, for those who get papers in it</summary>
          <WordingView wording={spanish} />
        </details>
      )}
    </Stack>
  );
}

function SignDialog({ order }: Props): ReactNode {
  const { viewer } = useSession();
  const [revise, decline] = [reviseAction(order), declineAction(order)];
  return (
    <CommandDialog
      command="signOrder"
      title="Review and sign"
      submitLabel={`Sign as ${viewer.name}`}
      size={760}
      fixed={which(order)}
      done="Signed and docketed."
    >
      <Which order={order} />
      <Words order={order} />
      <Group gap="xs">
        <ActionButton action={revise} />
        <ActionButton action={decline} />
        <Aside>
          Signing dockets it
          {order.recipientCount > 0 &&
            ` and issues ${counted(order.recipientCount, 'copy', 'copies')}`}
          .
        </Aside>
      </Group>
    </CommandDialog>
  );
}

function reviseAction(order: DraftOrder): Action {
  const dialog = (
    <CommandDialog
      command="reviseOrder"
      title="Edit the text"
      submitLabel="Save draft"
      size={760}
      enterSubmits={false}
      fixed={which(order)}
      initial={{ wordings: order.wordings }}
      prepare={({ wordings }) => ({ wordings: withoutEmptyPassages(wordings as Wording[]) })}
      done="Draft saved."
    >
      <Which order={order} />
      <WordingsEditor caseId={order.case.id} />
    </CommandDialog>
  );
  return { label: 'Edit the text', needs: 'FILE_ENTRIES', dialog };
}

function endingDialog(
  command: 'declineOrder' | 'withdrawOrder',
  verb: string,
  order: DraftOrder,
): ReactNode {
  return (
    <CommandDialog
      command={command}
      title={`${verb} a draft`}
      submitLabel={verb}
      fixed={which(order)}
      done="It no longer waits for a signature."
    >
      <Which order={order} />
      <ReasonField />
    </CommandDialog>
  );
}

function declineAction(order: DraftOrder): Action {
  return {
    label: 'Decline',
    needs: 'SIGN_ORDERS',
    dialog: endingDialog('declineOrder', 'Decline', order),
  };
}

function otherActions(order: DraftOrder): Action[] {
  if (order.status !== 'WAITING') return [];
  const onPaper = (
    <CommandDialog
      command="recordOrderSigned"
      title="Record a signature on paper"
      submitLabel="Docket and issue"
      fixed={which(order)}
      initial={{ judge: order.judge?.code }}
      done="Docketed. Attach the signed original to its entry."
    >
      <Which order={order} />
      <FieldRow>
        <CodeField path="judge" label="Signed by" table="judges" required flex={1} />
        <OnField label="Signed on" />
      </FieldRow>
    </CommandDialog>
  );
  const bySubject = (
    <CommandDialog
      command="acknowledgeForm"
      title="Defendant’s signature"
      submitLabel="Sign"
      size={760}
      fixed={which(order)}
      done="Their signature is recorded."
    >
      {order.wordings.toReversed().map((one) => (
        <WordingView key={one.language} wording={one} />
      ))}
      <TextField path="name" label="Type your full name to sign" required />
    </CommandDialog>
  );
  const hasLine = order.wordings[0]?.passages.some(({ style }) => style === 'SIGNATURE');
  return [
    reviseAction(order),
    { label: 'Have the defendant sign', needs: 'FILE_ENTRIES', when: hasLine, dialog: bySubject },
    { label: 'Record a signature on paper', needs: 'RECORD_OUTCOMES', dialog: onPaper },
    declineAction(order),
    {
      label: 'Withdraw',
      needs: 'FILE_ENTRIES',
      dialog: endingDialog('withdrawOrder', 'Withdraw', order),
    },
  ];
}

function Draft({ order }: Props): ReactNode {
  if (order.status !== 'WAITING') {
    return (
      <>
        {order.title} <Tag tone="warning">{inWords(order.status)}</Tag>
        <Aside>{order.reason}</Aside>
      </>
    );
  }
  const notes = [
    order.acknowledgedBy && `Signed by ${order.acknowledgedBy}`,
    order.isFiledAtDaysEnd && 'Filed as unsigned if its day ends first',
  ];
  return (
    <>
      <FileLink path={order.path}>{order.title}</FileLink>
      <Aside>{joined(notes)}</Aside>
    </>
  );
}

export function OrderTable({
  orders,
  showsCase,
}: {
  orders: readonly DraftOrder[];
  showsCase?: true;
}): ReactNode {
  const review = (order: DraftOrder): Action => ({
    label: 'Review and sign',
    needs: 'SIGN_ORDERS',
    when: order.status === 'WAITING',
    dialog: <SignDialog order={order} />,
  });
  return (
    <DataTable
      label="Drafts"
      rows={orders}
      keyOf={({ id }) => id}
      empty="Nothing is waiting for a signature."
      columns={[
        showsCase && {
          heading: 'Case',
          cell: (order) => (
            <>
              <CaseLink {...order.case} />
              <Aside>{order.case.caption}</Aside>
            </>
          ),
        },
        { heading: 'Draft', cell: (order) => <Draft order={order} /> },
        { heading: 'For', cell: ({ judge }) => judge?.name ?? 'Any judge' },
        {
          heading: 'Drafted',
          cell: ({ draftedOn, draftedBy }) => (
            <>
              {formatDay(draftedOn)}
              <Aside>{draftedBy}</Aside>
            </>
          ),
        },
        {
          heading: 'Sign',
          hideHeading: true,
          align: 'right',
          cell: (order) => <ActionButton action={review(order)} />,
        },
        actionsColumn(({ title }) => `the draft ${title}`, otherActions),
      ]}
    />
  );
}
