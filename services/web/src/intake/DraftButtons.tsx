import { Button, Kbd, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { useFormContext } from 'react-hook-form';

export function DraftButtons({
  blank,
  onCleared,
}: {
  blank: object;
  onCleared: () => void;
}): ReactNode {
  const { reset } = useFormContext();
  function clear(): void {
    // Resetting replaces the saved draft; the caller then starts the form afresh.
    reset(blank);
    onCleared();
  }
  return (
    <>
      <Button variant="default" onClick={clear}>
        Clear the form
      </Button>
      <Text size="xs" c="dimmed">
        <Kbd size="xs">Ctrl+Enter</Kbd> saves. If you leave to look something up, what you typed
        will be here when you return.
      </Text>
    </>
  );
}
