import { Button, Code, CopyButton, Group, Stack, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { newCommandId, sendCommand, unanswered, type Answer } from '../../api/commands';
import { graphql } from '../../api/graphql';
import { readOnce, useRead } from '../../api/read';
import { CommandDialog } from '../../forms/CommandForm';

import { ChoiceField, ChoicesField, FieldRow, TextField } from '../../forms/fields';
import { Form } from '../../forms/Form';
import { useCourt } from '../../session/session';
import { Dialog, useDialog } from '../../ui/dialogs';
import { Loaded } from '../../ui/Loaded';
import { Notice } from '../../ui/Notice';
import { rolesIn, type User } from './user';

const ROLES = graphql(`
  query StaffRoles($court: String!) {
    court(code: $court) {
      roles(first: 500) {
        nodes {
          code
          name
        }
      }
    }
  }
`);

const USER_ID = graphql(`
  query UserId($username: String!) {
    userId(username: $username)
  }
`);

function RolesField({ required }: { required?: boolean }): ReactNode {
  const { code: court, name } = useCourt();
  return (
    <Loaded read={useRead(ROLES, { court })}>
      {(data) => (
        <ChoicesField
          path="roles"
          label={`Roles in ${name}`}
          required={required}
          choices={
            data.court?.roles.nodes.map((role) => ({ value: role.code, label: role.name })) ?? []
          }
        />
      )}
    </Loaded>
  );
}

function SecretDialog({
  title,
  secret,
  children,
}: {
  title: string;
  secret: string | null;
  children: ReactNode;
}): ReactNode {
  const { close } = useDialog();
  return (
    <Dialog title={title} size="md">
      <Stack gap="sm">
        {secret ? (
          <Text>{children} It is not shown again.</Text>
        ) : (
          <Notice tone="warning">
            It was made, but the answer that held it was lost. Make another.
          </Notice>
        )}
        {secret && (
          <Code block fz="md" className="as-typed">
            {secret}
          </Code>
        )}
        <Group gap="xs">
          <Button data-autofocus onClick={close}>
            Done
          </Button>
          {secret && window.isSecureContext && (
            <CopyButton value={secret}>
              {({ copy, copied }) => (
                <Button variant="default" onClick={copy}>
                  {copied ? 'Copied' : 'Copy'}
                </Button>
              )}
            </CopyButton>
          )}
        </Group>
      </Stack>
    </Dialog>
  );
}

const passwordDialog = (password: string | null): ReactNode => (
  <SecretDialog title="One-time password" secret={password}>
    Give this to the user in person or by telephone. They choose their own at first sign-in.
  </SecretDialog>
);

const KINDS = [
  { value: 'PERSON', label: 'A person, with a password' },
  { value: 'PROGRAM', label: 'A program, with API tokens' },
];

export function AddUserDialog({
  onProgramAdded,
}: {
  onProgramAdded: (userId: string) => void;
}): ReactNode {
  const { code: court } = useCourt();
  const { open } = useDialog();
  return (
    <CommandDialog
      command="addUser"
      title="Add user"
      size="md"
      fixed={{ court }}
      initial={{ kind: 'PERSON' }}
      onDone={({ userId, oneTimePassword }) =>
        oneTimePassword ? open(passwordDialog(oneTimePassword)) : onProgramAdded(userId)
      }
    >
      <FieldRow>
        <TextField path="name" label="Full name" required flex={3} />
        <TextField path="username" label="User name" required flex={2} autoCapitalize="none" />
      </FieldRow>
      <ChoiceField path="kind" label="Used by" required choices={KINDS} />
      <RolesField required />
    </CommandDialog>
  );
}

/** Another court's user is not listed here until they have a role, so they are found by user name. */
export function VisitorDialog(): ReactNode {
  const { code: court } = useCourt();
  const { close } = useDialog();
  async function grant({
    username,
    roles,
  }: {
    username: string;
    roles: string[];
  }): Promise<Answer<object>> {
    try {
      const { userId } = await readOnce(USER_ID, { username });
      if (userId)
        return await sendCommand(
          'setUserRoles',
          { userId, court, roles },
          { commandId: newCommandId() },
        );
      const message = 'No account has this user name.';
      return {
        refusal: {
          kind: 'NOT_FOUND',
          code: 'UNKNOWN_USER',
          message,
          problems: [{ field: 'username', message }],
        },
      };
    } catch (error) {
      return unanswered((error as Error).message);
    }
  }
  return (
    <Dialog title="Give a role to another court’s user" size="md">
      <Form send={grant} submitLabel="Give role" onDone={close}>
        <TextField
          path="username"
          label="User name"
          required
          autoCapitalize="none"
          data-autofocus
        />
        <RolesField required />
      </Form>
    </Dialog>
  );
}

export function RolesDialog({ user }: { user: User }): ReactNode {
  const { code: court } = useCourt();
  return (
    <CommandDialog
      command="setUserRoles"
      title={`Roles of ${user.name}`}
      submitLabel="Save"
      size="md"
      fixed={{ userId: user.id, court, seenRevision: user.revision }}
      initial={{ roles: rolesIn(user, court).map(({ code }) => code) }}
      done="The roles are saved."
    >
      <RolesField />
    </CommandDialog>
  );
}

export function RenameDialog({ user }: { user: User }): ReactNode {
  return (
    <CommandDialog
      command="renameUser"
      title="Change name"
      size="md"
      fixed={{ userId: user.id }}
      initial={{ name: user.name }}
      done="The name is changed."
    >
      <TextField
        path="name"
        label="Full name"
        description="It also changes on the entries they have already made."
        required
      />
    </CommandDialog>
  );
}

export function AccessDialog({ user: { id, name, enabled } }: { user: User }): ReactNode {
  return (
    <CommandDialog
      command="setUserAccess"
      title={enabled ? 'Disable account' : 'Enable account'}
      size="md"
      fixed={{ userId: id, enabled: !enabled }}
      done={`${name} is ${enabled ? 'disabled' : 'enabled'}.`}
    >
      <Text>
        {enabled
          ? `${name} is signed out at once, and any tokens stop working. Their entries stay in the record.`
          : `${name} gets back the roles, password and tokens that they had.`}
      </Text>
    </CommandDialog>
  );
}

export function ResetPasswordDialog({ user }: { user: User }): ReactNode {
  const { open } = useDialog();
  return (
    <CommandDialog
      command="resetPassword"
      title="Reset password"
      size="md"
      fixed={{ userId: user.id }}
      onDone={({ oneTimePassword }) => open(passwordDialog(oneTimePassword))}
    >
      <Text>
        {user.name} is signed out, and gets a one-time password in place of the present one.
      </Text>
    </CommandDialog>
  );
}

const LIFETIMES = { '30 days': 30, '90 days': 90, 'A year': 365 };

export function IssueTokenDialog({ user }: { user: User }): ReactNode {
  const { open } = useDialog();
  const [lifetimes] = useState(() =>
    Object.entries(LIFETIMES).map(([label, days]) => ({
      label,
      value: new Date(Date.now() + days * 86_400_000).toISOString(),
    })),
  );
  const show = (token: string | null): void =>
    open(
      <SecretDialog title="API token" secret={token}>
        The program sends this as its bearer token.
      </SecretDialog>,
    );
  return (
    <CommandDialog
      command="issueApiToken"
      title="Issue token"
      size="md"
      fixed={{ userId: user.id }}
      onDone={({ token }) => show(token)}
    >
      <TextField path="label" label="What it is for" required />
      <ChoiceField path="expiresAt" label="Expires after" blank="Never" choices={lifetimes} />
    </CommandDialog>
  );
}

export function RevokeTokenDialog({
  user,
  token,
}: {
  user: User;
  token: User['tokens'][number];
}): ReactNode {
  return (
    <CommandDialog
      command="revokeApiToken"
      title="Revoke token"
      size="md"
      fixed={{ userId: user.id, tokenId: token.id }}
      done="The token is revoked."
    >
      <Text>“{token.label}” stops working at once. This cannot be undone.</Text>
    </CommandDialog>
  );
}
