import { ActionIcon, Button, Menu, type ButtonProps } from '@mantine/core';
import { IconChevronDown, IconDots } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useMay, type Permission } from '../session/session';
import { useDialog } from './dialogs';

/** Something a user can do, in a dialog. It is offered only where their role allows it. */
export interface Action {
  readonly label: string;
  readonly needs: Permission;
  /** False where the record's state rules it out. */
  readonly when?: unknown;
  readonly dialog: ReactNode;
}

function useOffered(actions: readonly Action[]): Action[] {
  const may = useMay();
  return actions.filter((action) => may(action.needs) && (!('when' in action) || action.when));
}

export function ActionButton({ action, ...look }: { action: Action } & ButtonProps): ReactNode {
  const { open } = useDialog();
  return useOffered([action]).map(({ label, dialog }) => (
    <Button
      key={label}
      variant="default"
      size="compact-sm"
      fw={500}
      {...look}
      onClick={() => open(dialog)}
    >
      {label}
    </Button>
  ));
}

/** With `compact`, it is a row's three dots, and `label` is only read aloud. */
export function ActionMenu({
  label,
  compact = false,
  size,
  actions,
}: {
  label: string;
  compact?: boolean;
  size?: ButtonProps['size'];
  actions: readonly Action[];
}): ReactNode {
  const { open } = useDialog();
  const offered = useOffered(actions);
  if (offered.length === 0) return null;
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        {compact ? (
          <ActionIcon variant="subtle" size={24} aria-label={label} className="no-print">
            <IconDots size={16} aria-hidden />
          </ActionIcon>
        ) : (
          <Button
            variant="default"
            size={size}
            fw={size && 500}
            rightSection={<IconChevronDown size={14} aria-hidden />}
          >
            {label}
          </Button>
        )}
      </Menu.Target>
      <Menu.Dropdown>
        {offered.map((action) => (
          <Menu.Item key={action.label} onClick={() => open(action.dialog)}>
            {action.label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}
