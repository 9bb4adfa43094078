import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { client, explain } from '../../api/client';
import { REFUSAL, unanswered, type Answer } from '../../api/commands';
import { graphql } from '../../api/graphql';
import { TextField } from '../../forms/fields';
import { Form } from '../../forms/Form';
import { useCourt } from '../../session/session';
import type { Action } from '../../ui/actions';
import { announce } from '../../ui/announce';
import { Dialog, useDialog } from '../../ui/dialogs';
import type { Receipt } from './query';

const EMAIL_RECEIPT = graphql(
  `
    mutation EmailReceipt($court: String!, $receiptNumber: Int!, $to: String!) {
      emailReceipt(court: $court, receiptNumber: $receiptNumber, to: $to) {
        ... on EmailSent {
          to
        }
        ...RefusalFields
      }
    }
  `,
  [REFUSAL],
);

function EmailDialog({ receiptNumber }: { receiptNumber: number }): ReactNode {
  const [{ code: court }, { close }] = [useCourt(), useDialog()];

  async function send({ to }: { to: string }): Promise<Answer<{ to: string }>> {
    const { data, error } = await client.mutation(EMAIL_RECEIPT, { court, receiptNumber, to });
    if (!data) return unanswered(error ? explain(error) : 'The server sent no answer.');
    return 'to' in data.emailReceipt
      ? { result: data.emailReceipt }
      : { refusal: data.emailReceipt };
  }

  const cancel = (
    <Button variant="default" onClick={close}>
      Cancel
    </Button>
  );
  return (
    <Dialog title={`Email receipt ${receiptNumber}`} size="md">
      <Form
        send={send}
        submitLabel="Send"
        buttons={cancel}
        onDone={({ to }) => (close(), announce(`Sent to ${to}.`))}
      >
        <TextField
          path="to"
          label="Email address"
          inputMode="email"
          description="Read it back to the payer. It is not kept."
          required
          data-autofocus
        />
      </Form>
    </Dialog>
  );
}

export function emailAction(receipt: Pick<Receipt, 'number' | 'canBeEmailed'>): Action {
  return {
    label: 'Email',
    needs: 'TAKE_PAYMENTS',
    when: receipt.canBeEmailed,
    dialog: <EmailDialog receiptNumber={receipt.number} />,
  };
}
