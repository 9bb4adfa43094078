import { Box, Checkbox, SimpleGrid, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { Rows } from '../../case/Rows';
import { CodeField } from '../../forms/CodeField';
import { useField, type FieldProps } from '../../forms/field';
import {
  CheckField,
  ChoiceField,
  DayField,
  MoneyField,
  NumberField,
  TextField,
  TimeField,
} from '../../forms/fields';
import { TemplateText } from '../../papers/TemplateText';
import type { ColumnDesign } from './design';
import type { Vocabulary } from './vocabulary';

function ListField({ description, ...field }: FieldProps & { description?: string }): ReactNode {
  const { value = [], set, props } = useField<string[]>(field);
  const [text, setText] = useState(value.join(', '));
  function change(typed: string): void {
    setText(typed);
    set(
      typed
        .split(',')
        .map((item) => item.trim())
        .filter(Boolean),
    );
  }
  return (
    <TextInput
      {...props}
      description={description}
      value={text}
      onChange={({ target }) => change(target.value)}
    />
  );
}

function TicksField({
  choices,
  description,
  explained,
  ...field
}: FieldProps & {
  choices: Vocabulary[string];
  description?: string;
  explained?: boolean;
}): ReactNode {
  const { value = [], set, props } = useField<string[]>(field);
  return (
    <Checkbox.Group {...props} description={description} value={value} onChange={set}>
      <SimpleGrid cols={explained ? 2 : 3} spacing="sm" verticalSpacing={6} my={4}>
        {choices.map((choice) => (
          <Checkbox
            key={choice.value}
            size="xs"
            value={choice.value}
            label={choice.label}
            description={explained && choice.description}
          />
        ))}
      </SimpleGrid>
    </Checkbox.Group>
  );
}

/** A row of a list with nothing typed in it yet. */
export function blankPart(parts: readonly ColumnDesign[]): object {
  return Object.fromEntries(parts.map(({ key }) => [key, null]));
}

export function ColumnField({
  column,
  vocabulary,
  within = 'row',
}: {
  column: ColumnDesign;
  vocabulary: Vocabulary;
  within?: string;
}): ReactNode {
  const { key, label, required, help: description } = column;
  const field = { path: `${within}.${key}`, label, required, description };
  const choices = vocabulary[key] ?? [];
  switch (column.type) {
    case 'text':
      return <TextField {...field} />;
    case 'wording':
      return <TemplateText {...field} />;
    case 'number':
      return <NumberField {...field} w="100%" />;
    case 'percent':
      return <NumberField {...field} decimal rightSection="%" w="100%" />;
    case 'money':
      return <MoneyField {...field} w="100%" />;
    case 'day':
      return <DayField {...field} direction="future" w="100%" />;
    case 'time':
      return <TimeField {...field} w="100%" />;
    case 'flag':
      return <CheckField {...field} />;
    case 'list':
      return <ListField {...field} />;
    case 'choice':
      return <ChoiceField {...field} choices={choices} />;
    case 'code':
      return <CodeField {...field} table={column.table} />;
    case 'choices':
    case 'codes':
      return <TicksField {...field} choices={choices} explained={column.wide} />;
    case 'parts':
      return (
        <Rows path={field.path} legend={label} noun={column.noun} blank={blankPart(column.parts)}>
          {(path) =>
            column.parts.map((part) => (
              <Box
                key={part.key}
                flex={part.type === 'flag' ? 'none' : part.type === 'code' || part.wide ? 2 : 1}
                mt={part.type === 'flag' ? 29 : 0}
              >
                <ColumnField column={part} vocabulary={vocabulary} within={path} />
              </Box>
            ))
          }
        </Rows>
      );
  }
}
