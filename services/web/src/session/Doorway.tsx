import { Group, Paper, Stack, Text, Title } from '@mantine/core';
import type { ReactNode } from 'react';

/** The frame of the pages that come before the application itself. */
export function Doorway({ title, children }: { title: string; children: ReactNode }): ReactNode {
  return (
    <Stack component="main" maw={400} mx="auto" pt="14vh" px="md" gap="lg">
      <title>{`${title} · Courtroll`}</title>
      <Group gap="xs" justify="center">
        <img src="/favicon.svg" alt="" width={30} height={30} />
        <Text fz={22} fw={650} c="navy.8">
          Courtroll
        </Text>
      </Group>
      <Paper withBorder p="xl">
        <Title order={1} mb="md">
          {title}
        </Title>
        {children}
      </Paper>
      <Text size="xs" c="dimmed" ta="center">
        For authorized court use only. Every change is recorded under your name.
      </Text>
    </Stack>
  );
}
