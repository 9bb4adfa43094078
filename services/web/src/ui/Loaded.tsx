import { Box, Button, Group, Loader, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Read } from '../api/read';
import { Notice } from './Notice';

export function Loading(): ReactNode {
  return (
    <Group role="status" justify="center" gap="xs" p="xl" aria-busy>
      <Loader size="xs" />
      <Text c="dimmed">Loading…</Text>
    </Group>
  );
}

export function Failure({ message, onRetry }: { message: string; onRetry: () => void }): ReactNode {
  return (
    <Stack p="sm" gap="xs" align="start">
      <Notice tone="critical" role="alert">
        {message}
      </Notice>
      <Button variant="default" size="xs" onClick={onRetry}>
        Try again
      </Button>
    </Stack>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return (
    <Text c="dimmed" p="sm">
      {children}
    </Text>
  );
}

/** The loading and error states of a query, around what it shows once answered. */
export function Loaded<Data>({
  read,
  children,
}: {
  read: Read<Data>;
  children: (data: Data) => ReactNode;
}): ReactNode {
  if (read.error) return <Failure message={read.error} onRetry={read.retry} />;
  if (!read.data) return <Loading />;
  return <Box aria-busy={read.fetching}>{children(read.data)}</Box>;
}
