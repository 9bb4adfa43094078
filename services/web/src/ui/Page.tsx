import { Box, Group, Paper, Stack, Text, Title } from '@mantine/core';
import { Fragment, useId, type ReactNode } from 'react';
import classes from './Page.module.css';

interface PageProps {
  readonly title: string;
  /** For the browser's tab and history, where a person's name should not be left. */
  readonly windowTitle?: string;
  readonly subtitle?: ReactNode;
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

export function Page({
  title,
  windowTitle = title,
  subtitle,
  actions,
  children,
}: PageProps): ReactNode {
  return (
    <Stack gap="sm">
      <title>{`${windowTitle} · Courtroll`}</title>
      <Group justify="space-between" align="start">
        <Box flex="1 1 320px" miw={0}>
          <Title order={1} className="as-typed">
            {title}
          </Title>
          {subtitle && (
            <Text component="div" c="dimmed" mt={2}>
              {subtitle}
            </Text>
          )}
        </Box>
        <Group gap="xs" className="no-print">
          {actions}
        </Group>
      </Group>
      {children}
    </Stack>
  );
}

interface PanelProps {
  readonly title?: string;
  readonly actions?: ReactNode;
  /** Leave it off for a table, which runs to the edges. */
  readonly padded?: boolean;
  readonly children: ReactNode;
}

export function Panel({ title, actions, padded = false, children }: PanelProps): ReactNode {
  const titleId = useId();
  return (
    <Paper component="section" withBorder aria-labelledby={title && titleId} miw={0}>
      {title && (
        <Group justify="space-between" gap="xs" className={classes.panelHeader}>
          <Title order={2} id={titleId}>
            {title}
          </Title>
          <Group gap={6} className="no-print">
            {actions}
          </Group>
        </Group>
      )}
      <Box p={padded ? 'sm' : 0}>{children}</Box>
    </Paper>
  );
}

/** Labelled values. Those with nothing to show are left out. */
export function Facts({ of }: { of: Record<string, ReactNode> }): ReactNode {
  return (
    <dl className={classes.facts}>
      {Object.entries(of)
        .filter(([, value]) => Boolean(value) || value === 0)
        .map(([label, value]) => (
          <Fragment key={label}>
            <dt>{label}</dt>
            <dd>{value}</dd>
          </Fragment>
        ))}
    </dl>
  );
}
