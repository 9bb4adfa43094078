import { Button, Group, Text } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql';

export const PAGE_INFO = graphql(`
  fragment PageFields on PageInfo {
    hasNextPage
    endCursor
  }
`);

export interface Paging {
  /** Spread these into the query's variables. */
  readonly variables: { readonly first: number; readonly after: string | undefined };
  readonly skipped: number;
  forward(cursor: string): void;
  back(): void;
}

/**
 * A place in a list, which goes back to the start when the list's criteria change. Cursors can
 * hold names, so they stay out of the address.
 */
export function usePaging(criteria: unknown, first = 50): Paging {
  const list = JSON.stringify(criteria);
  const [place, setPlace] = useState({ list, cursors: [] as string[] });
  const cursors = place.list === list ? place.cursors : [];
  return {
    variables: { first, after: cursors.at(-1) },
    skipped: cursors.length * first,
    forward: (cursor) => setPlace({ list, cursors: [...cursors, cursor] }),
    back: () => setPlace({ list, cursors: cursors.slice(0, -1) }),
  };
}

export interface Connection {
  readonly nodes: readonly unknown[];
  readonly pageInfo: ResultOf<typeof PAGE_INFO>;
  readonly totalCount?: number;
}

export function Pager({
  paging,
  of: { nodes, pageInfo, totalCount },
}: {
  paging: Paging;
  of: Connection;
}): ReactNode {
  const { skipped } = paging;
  if (skipped === 0 && !pageInfo.hasNextPage) return null;
  const [from, to, total] = [skipped + 1, skipped + nodes.length, totalCount].map((count) =>
    count?.toLocaleString('en-US'),
  );
  return (
    <Group justify="end" gap="xs" p="xs" style={{ borderTop: '1px solid var(--line)' }}>
      <Text c="dimmed" role="status">
        {from}–{to} {total && `of ${total}`}
      </Text>
      <Button
        className="no-print"
        variant="default"
        size="xs"
        disabled={skipped === 0}
        onClick={paging.back}
      >
        Previous
      </Button>
      <Button
        className="no-print"
        variant="default"
        size="xs"
        disabled={!pageInfo.hasNextPage}
        onClick={() => paging.forward(pageInfo.endCursor ?? '')}
      >
        Next
      </Button>
    </Group>
  );
}
