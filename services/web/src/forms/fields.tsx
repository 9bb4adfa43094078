import {
  Checkbox,
  Group,
  NativeSelect,
  Stack,
  Textarea,
  TextInput,
  type NativeSelectProps,
  type TextareaProps,
  type TextInputProps,
} from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { formatDay, isDay, parseDay, parseTime, type Direction } from '../format/days';
import { formatMoney, parseMoney } from '../format/money';
import { inWords } from '../format/words';
import { useCourt } from '../session/session';
import { useField, type FieldProps } from './field';

export type InputProps = FieldProps & Omit<TextInputProps, 'value' | 'onChange' | 'label'>;

/** Fields side by side, wrapping on a narrow screen. Give each a `w` or a `flex`. */
export function FieldRow({ children }: { children: ReactNode }): ReactNode {
  return (
    <Group align="start" gap="sm">
      {children}
    </Group>
  );
}

export function TextField({ path, label, required, ...input }: InputProps): ReactNode {
  const { value = '', set, props } = useField<string>({ path, label, required });
  return (
    <TextInput {...props} {...input} value={value} onChange={(event) => set(event.target.value)} />
  );
}

export function ProseField({
  path,
  label,
  required,
  ...input
}: FieldProps & Omit<TextareaProps, 'label'>): ReactNode {
  const { value = '', set, props } = useField<string>({ path, label, required });
  return (
    <Textarea
      autosize
      minRows={2}
      maxRows={14}
      {...props}
      {...input}
      value={value}
      onChange={(event) => set(event.target.value)}
    />
  );
}

interface Notation<Value> {
  parse(text: string): Value | undefined;
  format(value: Value): string;
  isValue(held: unknown): held is Value;
  readonly advice: string;
}

/** Text that stands for a value. Text that cannot be read is kept as typed, and stops the form. */
function ParsedField<Value>({
  notation,
  path,
  label,
  required,
  ...input
}: InputProps & { notation: Notation<Value> }): ReactNode {
  const { value, set, props } = useField<Value | string>({ path, label, required }, (held) =>
    notation.isValue(held) ? undefined : notation.advice,
  );
  const [typing, setTyping] = useState<{ text: string; value: Value | string }>();
  const settled = notation.isValue(value) ? notation.format(value) : String(value ?? '');
  return (
    <TextInput
      {...props}
      {...input}
      value={typing && typing.value === value ? typing.text : settled}
      onChange={({ target: { value: text } }) => {
        const read = notation.parse(text) ?? text;
        setTyping({ text, value: read });
        set(read);
      }}
      onBlur={() => setTyping(undefined)}
    />
  );
}

const isNumber = (held: unknown): held is number => typeof held === 'number';

export function DayField({
  direction,
  ...input
}: InputProps & { direction?: Direction }): ReactNode {
  const { today } = useCourt();
  const notation: Notation<string> = {
    parse: (text) => parseDay(text, today, direction),
    format: formatDay,
    isValue: (held): held is string => typeof held === 'string' && isDay(held),
    advice: 'Type a date as MM/DD/YYYY.',
  };
  return <ParsedField w={130} placeholder="MM/DD/YYYY" {...input} notation={notation} />;
}

const TIME: Notation<string> = {
  parse: parseTime,
  format: (time) => time,
  isValue: (held): held is string => typeof held === 'string' && parseTime(held) === held,
  advice: 'Type a time such as 14:30 or 2:30p.',
};

export function TimeField(input: InputProps): ReactNode {
  return <ParsedField w={90} placeholder="HH:MM" {...input} notation={TIME} />;
}

export function MoneyField(input: InputProps): ReactNode {
  const { currency } = useCourt();
  const notation: Notation<number> = {
    parse: (text) => parseMoney(text, currency),
    format: (cents) => formatMoney(cents, currency),
    isValue: isNumber,
    advice: 'Type an amount such as 125.50.',
  };
  return <ParsedField w={130} inputMode="decimal" {...input} notation={notation} />;
}

export function NumberField({
  decimal = false,
  ...input
}: InputProps & { decimal?: boolean }): ReactNode {
  const notation: Notation<number> = {
    parse: (text) =>
      (decimal ? /^\d*\.?\d+$/ : /^\d{1,9}$/).test(text.trim()) ? Number(text) : undefined,
    format: String,
    isValue: isNumber,
    advice: decimal ? 'Type a number.' : 'Type a whole number.',
  };
  return (
    <ParsedField
      w={90}
      inputMode={decimal ? 'decimal' : 'numeric'}
      {...input}
      notation={notation}
    />
  );
}

/** Unticked is absent, so a group that holds only an unticked box still counts as empty. */
export function CheckField({
  description,
  ...field
}: FieldProps & { description?: string }): ReactNode {
  const { value = false, set, props } = useField<boolean>(field);
  return (
    <Checkbox
      {...props}
      description={description}
      checked={value}
      onChange={(event) => set(event.target.checked || undefined)}
    />
  );
}

export interface Choice<Value> {
  readonly value: Value;
  readonly label: string;
}

/** Choices from enumeration values, labelled in words. */
export function choicesOf<Value extends string>(...values: Value[]): Choice<Value>[] {
  return values.map((value) => ({ value, label: inWords(value) }));
}

type ChoiceFieldProps<Value> = FieldProps &
  Omit<NativeSelectProps, 'label' | 'data'> & { choices: readonly Choice<Value>[]; blank?: string };

/** One of a short, fixed list. The browser's own control, which takes typed initials. */
export function ChoiceField<Value extends string | number | boolean>({
  path,
  label,
  required,
  choices,
  blank = '',
  ...input
}: ChoiceFieldProps<Value>): ReactNode {
  const { value, set, props } = useField<Value>({ path, label, required });
  const options = choices.map((choice) => ({ value: String(choice.value), label: choice.label }));
  return (
    <NativeSelect
      {...props}
      {...input}
      data={required && value !== undefined ? options : [{ value: '', label: blank }, ...options]}
      value={String(value ?? '')}
      onChange={(event) =>
        set(choices.find((choice) => String(choice.value) === event.target.value)?.value)
      }
    />
  );
}

/** Any number of a short list. */
export function ChoicesField({
  choices,
  description,
  ...field
}: FieldProps & { choices: readonly Choice<string>[]; description?: string }): ReactNode {
  const { value = [], set, props } = useField<string[]>(field);
  return (
    <Checkbox.Group {...props} description={description} value={value} onChange={set}>
      <Stack gap={6} my={4}>
        {choices.map((choice) => (
          <Checkbox
            key={choice.value}
            value={choice.value}
            label={choice.label}
            aria-invalid={Boolean(props.error)}
          />
        ))}
      </Stack>
    </Checkbox.Group>
  );
}
