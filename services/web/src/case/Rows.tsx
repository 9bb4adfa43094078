import { Button, CloseButton, Group, Stack, Text } from '@mantine/core';
import { useRef, type ReactNode } from 'react';
import { useFieldArray } from 'react-hook-form';
import { FieldRow } from '../forms/fields';
import { inWords } from '../format/words';

interface RowsProps {
  readonly path: string;
  readonly legend: string;
  /** What one row is, such as "term". */
  readonly noun: string;
  /** A new row. It gives every field as null, or the row would take up the form's initial values. */
  readonly blank: object;
  /** Whether the list may be left as one empty row. */
  readonly optional?: boolean;
  children(rowPath: string, isRequired: boolean): ReactNode;
}

/** A list in a form, to which rows are added and from which they are removed. */
export function Rows({
  path,
  legend,
  noun,
  blank,
  optional = false,
  children,
}: RowsProps): ReactNode {
  const { fields, append, remove } = useFieldArray({ name: path });
  const list = useRef<HTMLDivElement>(null);
  function focusLastRow(): void {
    requestAnimationFrame(() =>
      list.current?.lastElementChild?.querySelector<HTMLElement>('select, input')?.focus(),
    );
  }
  return (
    <Stack gap={6} role="group" aria-label={legend}>
      <Text fw={600}>{legend}</Text>
      <Stack gap="xs" ref={list}>
        {fields.map(({ id }, at) => (
          <Group
            key={id}
            role="group"
            aria-label={`${inWords(noun)} ${at + 1}`}
            gap={4}
            align="start"
            wrap="nowrap"
          >
            <Stack flex={1}>
              <FieldRow>{children(`${path}.${at}`, !optional || fields.length > 1)}</FieldRow>
            </Stack>
            {fields.length > 1 && (
              <CloseButton
                mt={25}
                aria-label={`Remove ${noun} ${at + 1}`}
                onClick={() => {
                  remove(at);
                  focusLastRow();
                }}
              />
            )}
          </Group>
        ))}
      </Stack>
      <Group>
        <Button
          variant="subtle"
          size="compact-sm"
          onClick={() => {
            append(blank, { shouldFocus: false });
            focusLastRow();
          }}
        >
          Add another {noun}
        </Button>
      </Group>
    </Stack>
  );
}
