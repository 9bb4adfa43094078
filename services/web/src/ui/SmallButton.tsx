import { Button, type ButtonProps, type ElementProps } from '@mantine/core';
import type { ReactNode } from 'react';

/** A lesser choice within a form, such as adding a row. */
export function SmallButton(button: ButtonProps & ElementProps<'button'>): ReactNode {
  return <Button variant="subtle" size="compact-sm" {...button} />;
}
