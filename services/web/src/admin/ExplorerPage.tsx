import 'graphiql/setup-workers/vite';
import 'graphiql/style.css';
import { createTransport } from '@graphiql/toolkit';
import { Paper } from '@mantine/core';
import { GraphiQL } from 'graphiql';
import type { ReactNode } from 'react';
import { Page } from '../ui/Page';

const EXAMPLE = `{
  cases(first: 5, statuses: [PENDING]) {
    totalCount
    nodes {
      number
      caption
      filedOn
    }
  }
}
`;

const transport = createTransport({ url: '/graphql', enableIncrementalDelivery: false });

export function ExplorerPage(): ReactNode {
  return (
    <Page
      title="API explorer"
      subtitle="Requests run as you, against the live record. Mutations are real."
    >
      <Paper withBorder h="calc(100vh - 170px)" mih={420} style={{ overflow: 'hidden' }}>
        {/* Its history can hold names, so it is kept only until sign-out. */}
        <GraphiQL
          transport={transport}
          defaultQuery={EXAMPLE}
          storage={sessionStorage}
          forcedTheme="light"
          isHeadersEditorEnabled={false}
        />
      </Paper>
    </Page>
  );
}
