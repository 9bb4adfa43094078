import { Text } from '@mantine/core';
import type { ReactNode } from 'react';

/** Lesser detail, on a line of its own. */
export function Aside({ children }: { children: ReactNode }): ReactNode {
  if (!children) return null;
  return (
    <Text size="xs" c="dimmed" className="as-typed">
      {children}
    </Text>
  );
}

/** What was struck or set aside stays on the record, with a line through it. */
export function Void({ when, children }: { when: unknown; children: ReactNode }): ReactNode {
  return when ? (
    <Text component="s" c="dimmed">
      {children}
    </Text>
  ) : (
    children
  );
}
