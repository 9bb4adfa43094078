import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { formatInstant } from '../../format/days';
import { joined } from '../../format/words';
import { useCourt, useSession } from '../../session/session';
import { NotFoundPage } from '../../shell/ProblemPages';
import { ActionButton, type Action } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Empty, Loaded } from '../../ui/Loaded';
import { Notice, Tag } from '../../ui/Notice';
import { Facts, Page, Panel } from '../../ui/Page';
import {
  AccessDialog,
  IssueTokenDialog,
  RenameDialog,
  ResetPasswordDialog,
  RevokeTokenDialog,
  RolesDialog,
} from './dialogs';
import { USER, type User } from './user';

const ONE_USER = graphql(
  `
    query User($id: ID!) {
      user(id: $id) {
        ...UserFields
      }
    }
  `,
  [USER],
);

const managing = (label: string, dialog: ReactNode, when = true): Action => ({
  label,
  dialog,
  when,
  needs: 'MANAGE_USERS',
});

function Tokens({ user }: { user: User }): ReactNode {
  const { timeZone } = useCourt();
  return (
    <Panel
      title="API tokens"
      actions={<ActionButton action={managing('Issue token', <IssueTokenDialog user={user} />)} />}
    >
      <DataTable
        label="API tokens"
        rows={user.tokens}
        keyOf={({ id }) => id}
        empty="No token has been issued."
        columns={[
          { heading: 'For', cell: ({ label }) => label },
          {
            heading: 'Issued',
            nowrap: true,
            cell: ({ issuedAt }) => formatInstant(issuedAt, timeZone),
          },
          {
            heading: 'Expires',
            nowrap: true,
            cell: ({ expiresAt }) => (expiresAt ? formatInstant(expiresAt, timeZone) : 'Never'),
          },
          {
            heading: 'State',
            cell: ({ isUsable, revokedAt }) =>
              isUsable ? (
                <Tag tone="good">In use</Tag>
              ) : (
                <Tag>{revokedAt ? 'Revoked' : 'Expired'}</Tag>
              ),
          },
          {
            heading: 'Actions',
            hideHeading: true,
            align: 'right',
            cell: (token) => (
              <ActionButton
                action={managing(
                  'Revoke',
                  <RevokeTokenDialog user={user} token={token} />,
                  token.isUsable,
                )}
              />
            ),
          },
        ]}
      />
    </Panel>
  );
}

function Account({ user }: { user: User }): ReactNode {
  const { viewer } = useSession();
  const isOther = user.id !== viewer.id;
  const actions = [
    managing('Change name', <RenameDialog user={user} />),
    managing(
      'Reset password',
      <ResetPasswordDialog user={user} />,
      user.kind === 'PERSON' && isOther,
    ),
    managing(user.enabled ? 'Disable' : 'Enable', <AccessDialog user={user} />, isOther),
  ];
  const roles = user.memberships.map(({ court, roles: held }) => [
    court.name,
    held.map(({ name }) => name).join(', '),
  ]);
  return (
    <Page
      title={user.name}
      windowTitle="User"
      subtitle={joined([user.username, user.kind === 'PROGRAM' && 'a program’s account'])}
      actions={actions.map((action) => (
        <ActionButton key={action.label} size="sm" action={action} />
      ))}
    >
      {!user.enabled && <Notice tone="warning">This account is disabled.</Notice>}
      <Panel
        title="Roles"
        padded={roles.length > 0}
        actions={<ActionButton action={managing('Change roles', <RolesDialog user={user} />)} />}
      >
        {roles.length > 0 ? (
          <Facts of={Object.fromEntries(roles) as Record<string, string>} />
        ) : (
          <Empty>With no role, this account can see and do nothing.</Empty>
        )}
      </Panel>
      {user.kind === 'PROGRAM' && <Tokens user={user} />}
    </Page>
  );
}

export function UserPage(): ReactNode {
  const { id = '' } = useParams();
  return (
    <Loaded key={id} read={useRead(ONE_USER, { id })}>
      {({ user }) => (user ? <Account user={user} /> : <NotFoundPage what="user" />)}
    </Loaded>
  );
}
