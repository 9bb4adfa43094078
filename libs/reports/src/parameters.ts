import type { TableName } from '@courtroll/courts';
import { cents, choice, id, line, plainCode } from '@courtroll/kernel';
import { z } from 'zod';

export const parameterKind = choice('ReportParameterKind', 'What a report’s parameter takes.', {
  TEXT: 'Text.',
  NUMBER: 'A whole number.',
  MONEY: 'A whole number of cents.',
  CHOICE: 'One of its `choices`, of which the first is the default.',
  CODE: 'A code from its `table` in the court’s profile.',
  PARTY: 'The id of a party.',
});

/** Something that narrows a report. It arrives as text, from a flag or an address, and is never required. */
export interface Parameter<Value = unknown> {
  readonly label: string;
  readonly description: string;
  readonly kind: z.output<typeof parameterKind>;
  readonly schema: z.ZodType<Value>;
  readonly choices?: Readonly<Record<string, string>>;
  readonly table?: TableName;
}

const digits = (advice: string): z.ZodType<number, string> =>
  z
    .string()
    .regex(/^\d{1,15}$/, advice)
    .transform(Number);

export function textParameter(label: string, description: string): Parameter<string> {
  return { label, description, kind: 'TEXT', schema: line(200) };
}

export function numberParameter(label: string, description: string): Parameter<number> {
  return { label, description, kind: 'NUMBER', schema: digits('must be a whole number') };
}

export function daysParameter(label: string, description: string): Parameter<number> {
  const schema = digits('must be a whole number of days').pipe(
    z.number().max(36_500, 'cannot be more than 36,500'),
  );
  return { label, description, kind: 'NUMBER', schema };
}

export function moneyParameter(label: string, description: string): Parameter<number> {
  return {
    label,
    description,
    kind: 'MONEY',
    schema: digits('must be a whole number of cents').pipe(cents),
  };
}

export function partyParameter(label: string, description: string): Parameter<string> {
  return { label, description, kind: 'PARTY', schema: id };
}

export function codeParameter(
  label: string,
  description: string,
  table: Parameter['table'],
): Parameter<string> {
  return { label, description, table, kind: 'CODE', schema: plainCode };
}

/** With no value given, the report must do as for the first choice. */
export function choiceParameter<Value extends string>(
  label: string,
  description: string,
  choices: Record<Value, string>,
): Parameter<Value> {
  const values = Object.keys(choices) as [Value];
  return {
    label,
    description,
    choices,
    kind: 'CHOICE',
    schema: z.enum(values, `must be one of ${values.join(', ')}`),
  };
}
