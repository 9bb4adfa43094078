import { Box, Flex, NavLink, Paper, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useParams } from 'react-router';
import type { TableName } from '../../forms/CodeField';
import { useCourt } from '../../session/session';
import { NotFoundPage } from '../../shell/ProblemPages';
import { Page } from '../../ui/Page';
import { SettingsPanel } from './SettingsPanel';
import { TablePanel } from './TablePanel';
import { TABLE_GROUPS, TABLES } from './tables';

function Section({
  to,
  label,
  isShown,
}: {
  to: string;
  label: string;
  isShown: boolean;
}): ReactNode {
  return (
    <NavLink
      component={Link}
      to={to}
      label={label}
      active={isShown}
      aria-current={isShown ? 'page' : undefined}
      py={3}
    />
  );
}

export function ProfilePage(): ReactNode {
  const { name } = useCourt();
  const { table } = useParams() as { table?: TableName };
  if (table && !Object.hasOwn(TABLES, table)) return <NotFoundPage />;
  return (
    <Page title="Court profile" subtitle={name}>
      <Flex gap="sm" align="start">
        <Paper component="nav" aria-label="Profile" withBorder w={184} flex="none" py={6}>
          <Section to="/profile" label="Settings" isShown={!table} />
          {Object.entries(TABLE_GROUPS).map(([heading, tables]) => (
            <div key={heading}>
              <Text size="xs" fw={600} c="dimmed" px="sm" pt="xs" pb={2}>
                {heading}
              </Text>
              {tables.map((one) => (
                <Section
                  key={one}
                  to={`/profile/${one}`}
                  label={TABLES[one].title}
                  isShown={one === table}
                />
              ))}
            </div>
          ))}
        </Paper>
        <Box flex={1} miw={0}>
          {table ? <TablePanel key={table} table={table} /> : <SettingsPanel />}
        </Box>
      </Flex>
    </Page>
  );
}
