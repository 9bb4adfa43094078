import { Anchor, Box, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Aside } from '../case/marks';
import { Tag } from '../ui/Notice';
import type { Copy, Wording } from './query';

const LINE = '1px solid var(--field-line)';

const LOOKS = {
  TEXT: {},
  HEADING: { fw: 700 },
  BOX: { fw: 600, p: 'xs', bd: LINE },
  SIGNATURE: { size: 'xs', mt: 'lg', w: '60%', style: { borderTop: LINE } },
} as const;

/** The body of a paper, set roughly as it prints. */
export function WordingView({ wording, label }: { wording: Wording; label?: string }): ReactNode {
  return (
    <Box
      component="article"
      aria-label={label ?? wording.title}
      lang={wording.language === 'SPANISH' ? 'es' : 'en'}
      bd="1px solid var(--line)"
      bg="var(--page)"
      p="sm"
    >
      <Stack gap="xs">
        {!label && (
          <Text fw={700} size="lg">
            {wording.title}
          </Text>
        )}
        {wording.passages.map(({ style, text }, at) => (
          <Text key={at} className="as-typed" {...LOOKS[style]}>
            {text}
          </Text>
        ))}
      </Stack>
    </Box>
  );
}

export function AddressOf({ of }: { of: Pick<Copy, 'address' | 'delivery'> }): ReactNode {
  if (of.delivery === 'WITHHELD') return <Tag tone="warning">Address protected</Tag>;
  if (of.delivery === 'NO_ADDRESS') return <Tag tone="warning">No address</Tag>;
  return <Aside>{of.address?.replaceAll('\n', ', ')}</Aside>;
}

/** Opens in a tab of its own, so that the work on this one stays as it is. */
export function FileLink({
  path,
  label,
  children,
}: {
  path: string;
  label?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <Anchor href={path} target="_blank" aria-label={label} fz="inherit">
      {children}
    </Anchor>
  );
}
