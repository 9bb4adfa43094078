import { Button, type ButtonProps } from '@mantine/core';
import { IconPrinter } from '@tabler/icons-react';
import type { ReactNode, Ref } from 'react';

/** Opens a PDF in a tab of its own, so that the work on this one stays as it is. */
export function PaperLink({
  path,
  ...button
}: ButtonProps & { path: string; ref?: Ref<HTMLAnchorElement> }): ReactNode {
  return (
    <Button
      component="a"
      href={`/papers/${path}.pdf`}
      target="_blank"
      variant="default"
      fw={500}
      leftSection={<IconPrinter size={15} aria-hidden />}
      {...button}
    />
  );
}
