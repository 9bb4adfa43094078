import { Box, Text } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import { Tag } from '../../ui/Notice';
import type { CaseSummary } from '../summary';

type Listed = Pick<CaseSummary, 'id' | 'number' | 'caption' | 'level'>;

/** The cases that a dialog will change, to be read before it is sent. */
export function CaseRoll({
  heading,
  cases,
}: {
  heading: string;
  cases: readonly Listed[];
}): ReactNode {
  const headingId = useId();
  return (
    <Box>
      <Text id={headingId} fw={600} mb={4}>
        {heading}
      </Text>
      {cases.length > 0 && (
        <Box
          component="ul"
          aria-labelledby={headingId}
          tabIndex={0}
          m={0}
          px="xs"
          py={6}
          mah={180}
          bg="var(--page)"
          style={{ overflowY: 'auto', listStyle: 'none' }}
        >
          {cases.map(({ id, number, caption, level }) => (
            <li key={id}>
              <b>{number}</b> {caption}{' '}
              {level !== 'PUBLIC' && <Tag tone="critical">Non-public</Tag>}
            </li>
          ))}
        </Box>
      )}
    </Box>
  );
}
