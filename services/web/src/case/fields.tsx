import { Text } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { CodeField, type TableRow } from '../forms/CodeField';
import { DayField, FieldRow, TextField } from '../forms/fields';
import { useCase } from './record';

/** What a dialog acts on, or what will follow from it. */
export function Preamble({ children }: { children: ReactNode }): ReactNode {
  return <Text className="as-typed">{children}</Text>;
}

/** Left blank, it is whatever day it is at the court when the form is sent. */
export function OnField({
  label = 'Date',
  path = 'on',
}: {
  label?: string;
  path?: string;
}): ReactNode {
  return <DayField path={path} label={label} placeholder="Today" />;
}

export function ReasonField({
  label = 'Reason',
  required = true,
}: {
  label?: string;
  required?: boolean;
}): ReactNode {
  return <TextField path="reason" label={label} required={required} flex="1 1 auto" />;
}

export function ReasonAndDay({ required }: { required?: boolean }): ReactNode {
  return (
    <FieldRow>
      <ReasonField required={required} />
      <OnField />
    </FieldRow>
  );
}

/** A code valid for this case's type, on the day that the form gives at `dayPath`. */
export function CaseCodeField<Row extends TableRow = TableRow>({
  dayPath = 'on',
  ...field
}: ComponentProps<typeof CodeField<Row>> & { dayPath?: string }): ReactNode {
  const { caseType } = useCase();
  const day = useWatch({ name: dayPath }) as string | null | undefined;
  return (
    <CodeField<Row> caseType={caseType.code} on={day ?? undefined} flex="1 1 auto" {...field} />
  );
}

/** With one thing to choose from, it is chosen already. */
export function soleId(choices: readonly { id: string }[]): string | undefined {
  return choices.length === 1 ? choices[0]?.id : undefined;
}
