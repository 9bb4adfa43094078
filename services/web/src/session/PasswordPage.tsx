import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { client, explain } from '../api/client';
import { REFUSAL, unanswered, type Answer } from '../api/commands';
import { graphql } from '../api/graphql';
import { TextField } from '../forms/fields';
import { Form } from '../forms/Form';
import { announce } from '../ui/announce';
import { Page, Panel } from '../ui/Page';

const CHANGE_PASSWORD = graphql(
  `
    mutation ChangePassword($currentPassword: String!, $newPassword: String!) {
      changePassword(currentPassword: $currentPassword, newPassword: $newPassword) {
        __typename
        ...RefusalFields
      }
    }
  `,
  [REFUSAL],
);

async function changePassword({
  again,
  ...passwords
}: {
  currentPassword: string;
  newPassword: string;
  again: string;
}): Promise<Answer<object>> {
  if (again !== passwords.newPassword) {
    const message = 'This is not the same as the new password.';
    return {
      refusal: {
        kind: 'INVALID',
        code: 'PASSWORDS_DIFFER',
        message,
        problems: [{ field: 'again', message }],
      },
    };
  }
  const { data, error } = await client.mutation(CHANGE_PASSWORD, passwords).toPromise();
  if (error || !data) return unanswered(error ? explain(error) : 'The server sent no answer.');
  return data.changePassword.__typename === 'Refusal'
    ? { refusal: data.changePassword }
    : { result: {} };
}

export function PasswordForm({
  isOneTime = false,
  onDone,
}: {
  isOneTime?: boolean;
  onDone: () => void;
}): ReactNode {
  return (
    <Form send={changePassword} submitLabel="Change password" onDone={onDone}>
      <TextField
        path="currentPassword"
        label={isOneTime ? 'One-time password' : 'Present password'}
        type="password"
        required
        autoComplete="current-password"
        autoFocus
      />
      <TextField
        path="newPassword"
        label="New password"
        description="At least 12 characters. A few unrelated words work well."
        type="password"
        required
        autoComplete="new-password"
      />
      <TextField
        path="again"
        label="New password again"
        type="password"
        required
        autoComplete="new-password"
      />
    </Form>
  );
}

export function PasswordPage(): ReactNode {
  const navigate = useNavigate();
  const finish = (): void => {
    announce('Password changed. Your other sessions have ended.');
    void navigate('/');
  };
  return (
    <Page title="Change password">
      <Box maw={420}>
        <Panel padded>
          <PasswordForm onDone={finish} />
        </Panel>
      </Box>
    </Page>
  );
}
