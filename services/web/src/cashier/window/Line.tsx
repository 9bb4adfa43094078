import { CloseButton, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { FIND, focusOn } from './lines';
import classes from './Window.module.css';

interface LineProps {
  /** Read aloud, as in "Remove 2026-TR-000012". */
  readonly name: string;
  readonly children: ReactNode;
  onRemove(): void;
}

/** One thing that a payment is for. */
export function Line({ name, children, onRemove }: LineProps): ReactNode {
  return (
    <div role="group" aria-label={name} className={classes.line}>
      <Stack gap={8} flex={1} miw={0}>
        {children}
      </Stack>
      <CloseButton
        size="sm"
        aria-label={`Remove ${name}`}
        onClick={() => {
          onRemove();
          focusOn(FIND);
        }}
      />
    </div>
  );
}
