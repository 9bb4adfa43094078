import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useNavigate } from 'react-router';
import { graphql } from '../../api/graphql';
import { useRead } from '../../api/read';
import { useCourt, useMay } from '../../session/session';
import { NotFoundPage } from '../../shell/ProblemPages';
import { ActionButton } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { Tag } from '../../ui/Notice';
import { Page, Panel } from '../../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../../ui/paging';
import { AddUserDialog, VisitorDialog } from './dialogs';
import { rolesIn, USER } from './user';

const USERS = graphql(
  `
    query Users($first: Int, $after: String) {
      courts {
        code
      }
      users(first: $first, after: $after) {
        totalCount
        nodes {
          ...UserFields
        }
        pageInfo {
          ...PageFields
        }
      }
    }
  `,
  [USER, PAGE_INFO],
);

export function UsersPage(): ReactNode {
  const { code: court } = useCourt();
  const may = useMay();
  const navigate = useNavigate();
  const paging = usePaging(court);
  const read = useRead(USERS, paging.variables);
  if (!may('MANAGE_USERS')) return <NotFoundPage />;
  const hasOtherCourts = (read.data?.courts.length ?? 0) > 1;
  const actions = (
    <>
      <ActionButton
        size="sm"
        action={{
          label: 'Another court’s user',
          needs: 'MANAGE_USERS',
          when: hasOtherCourts,
          dialog: <VisitorDialog />,
        }}
      />
      <ActionButton
        size="sm"
        variant="filled"
        action={{
          label: 'Add user',
          needs: 'MANAGE_USERS',
          dialog: <AddUserDialog onProgramAdded={(id) => void navigate(`/users/${id}`)} />,
        }}
      />
    </>
  );
  return (
    <Page title="Users" actions={actions}>
      <Panel>
        <Loaded read={read}>
          {({ users }) => (
            <>
              <DataTable
                label="Users"
                rows={users.nodes}
                keyOf={({ id }) => id}
                empty="There are no users."
                columns={[
                  {
                    heading: 'User name',
                    cell: ({ id, username }) => (
                      <Anchor component={Link} to={`/users/${id}`} fw={550}>
                        {username}
                      </Anchor>
                    ),
                  },
                  { heading: 'Name', cell: ({ name }) => name },
                  {
                    heading: 'Roles in this court',
                    cell: (user) =>
                      rolesIn(user, court)
                        .map(({ name }) => name)
                        .join(', ') || <Text c="dimmed">None</Text>,
                  },
                  hasOtherCourts && {
                    heading: 'Other courts',
                    cell: ({ memberships }) =>
                      memberships
                        .map((one) => one.court)
                        .filter(({ code }) => code !== court)
                        .map(({ name }) => name)
                        .join(', '),
                  },
                  {
                    heading: 'Account',
                    cell: ({ kind, enabled }) =>
                      enabled ? (
                        { PERSON: 'Person', PROGRAM: 'Program' }[kind]
                      ) : (
                        <Tag tone="warning">Disabled</Tag>
                      ),
                  },
                ]}
              />
              <Pager paging={paging} of={users} />
            </>
          )}
        </Loaded>
      </Panel>
    </Page>
  );
}
