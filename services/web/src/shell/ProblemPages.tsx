import { Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { Empty, Failure } from '../ui/Loaded';
import { Page, Panel } from '../ui/Page';

export function NotFoundPage({ what = 'page' }: { what?: string }): ReactNode {
  return (
    <Page title="Not found">
      <Panel>
        <Empty>There is no such {what}, or your role does not let you see it.</Empty>
      </Panel>
    </Page>
  );
}

export function CrashPage(): ReactNode {
  return (
    <Box p="md">
      <Page title="This page could not be shown">
        <Failure
          message="Nothing already saved is lost. If loading it again does not help, tell your administrator."
          onRetry={() => location.reload()}
        />
      </Page>
    </Box>
  );
}
