import { Button, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { useMay } from '../../session/session';
import { useDialog } from '../../ui/dialogs';
import { FileEntryDialog } from './FileEntryDialog';

export function FileEntryButton(): ReactNode {
  const mayFile = useMay()('FILE_ENTRIES');
  const { open } = useDialog();
  function begin(): void {
    // The key must not throw away a form that is half filled in.
    if (mayFile && !document.querySelector('[role=dialog]')) open(<FileEntryDialog />);
  }
  useHotkeys([['alt+E', begin, { usePhysicalKeys: true, preventDefault: true }]], []);
  if (!mayFile) return null;
  return (
    <Button
      aria-keyshortcuts="Alt+E"
      rightSection={
        <Text span size="xs" opacity={0.85} aria-hidden>
          Alt+E
        </Text>
      }
      onClick={begin}
    >
      File an entry
    </Button>
  );
}
