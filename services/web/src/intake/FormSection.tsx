import { Stack, Title } from '@mantine/core';
import { useId, type ReactNode } from 'react';
import classes from './FormSection.module.css';

/** A part of a long form, titled in the margin so that the whole form fits one screen. */
export function FormSection({
  title,
  children,
}: {
  title: string;
  children: ReactNode;
}): ReactNode {
  const titleId = useId();
  return (
    <div role="group" aria-labelledby={titleId} className={classes.section}>
      <Title order={2} id={titleId}>
        {title}
      </Title>
      <Stack gap={6}>{children}</Stack>
    </div>
  );
}
