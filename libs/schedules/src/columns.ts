import { TABLES, type TableName } from '@courtroll/courts';
import {
  headingKey,
  readAmount,
  readDate,
  UnreadableValue,
  writeAmount,
  type AmountStyle,
  type DateStyle,
} from '@courtroll/tables';
import { z } from 'zod';

export type Style = AmountStyle & DateStyle;

/** How one kind of value is written in a cell, and read back. */
interface Notation {
  write(value: unknown, style: Style): string;
  read(text: string, style: Style): unknown;
}

export interface Column extends Notation {
  readonly key: string;
  readonly heading: string;
}

const ITEM_MARK = '|';

function fail(text: string, cause: string): never {
  throw new UnreadableValue(`"${text.slice(0, 80)}" ${cause}.`);
}

const TEXT: Notation = { write: String, read: (text) => text };
const DAY: Notation = { write: String, read: readDate };
const AMOUNT: Notation = {
  write: (cents, style) => writeAmount(cents as number, style),
  read: readAmount,
};

const NUMBER: Notation = {
  write: String,
  read(text) {
    const [, figure] = /^(\d+(?:[.,]\d+)?) ?%?$/.exec(text) ?? fail(text, 'is not a number');
    return Number(figure?.replace(',', '.'));
  },
};

const FLAG: Notation = {
  write: (value) => (value ? 'yes' : 'no'),
  read: (text) =>
    /^(y|yes|true|1|x)$/i.test(text) ||
    (!/^(n|no|false|0)$/i.test(text) && fail(text, 'is neither yes nor no')),
};

function oneOf(options: readonly unknown[]): Notation {
  return {
    write: String,
    read: (text) =>
      options.find((option) => headingKey(String(option)) === headingKey(text)) ??
      fail(text, `is not one of ${options.join(', ')}`),
  };
}

function listOf(item: Notation): Notation {
  return {
    write: (items, style) =>
      (items as unknown[]).map((one) => item.write(one, style)).join(` ${ITEM_MARK} `),
    read: (text, style) =>
      text
        .split(ITEM_MARK)
        .map((part) => part.trim())
        .filter(Boolean)
        .map((part) => item.read(part, style)),
  };
}

/** Such as `fund=STATE percent=80`. */
function partsOf(columns: readonly Column[]): Notation {
  const names = columns.map(({ heading }) => heading).join(', ');
  return {
    write: (value, style) =>
      columns
        .map((column) => [column, (value as Record<string, unknown>)[column.key]] as const)
        .filter(([, part]) => part !== undefined && part !== false)
        .map(([column, part]) => `${column.heading}=${column.write(part, style)}`)
        .join(' '),
    read(text, style) {
      const parts = text.replace(/ ?= ?/g, '=').split(/ +(?=\w+=)/);
      const entries = parts.map((part) => {
        const [name = '', given, ...more] = part.split('=');
        const column = columnNamed(columns, name);
        if (!column || !given || more.length > 0) {
          fail(part, `is not name=value, where the name is one of ${names}`);
        }
        return [column.key, column.read(given, style)] as const;
      });
      const read = Object.fromEntries(entries);
      return Object.keys(read).length === entries.length ? read : fail(text, 'repeats a name');
    },
  };
}

function notationOf(schema: z.ZodType): Notation {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) {
    return notationOf(schema.unwrap() as z.ZodType);
  }
  const scalar = schema.meta()?.scalar;
  if (scalar === 'Cents') return AMOUNT;
  if (scalar === 'Day') return DAY;
  if (schema instanceof z.ZodArray) return listOf(notationOf(schema.element as z.ZodType));
  if (schema instanceof z.ZodObject) return partsOf(columnsIn(schema));
  if (schema instanceof z.ZodEnum) return oneOf(schema.options);
  if (schema instanceof z.ZodNumber) return NUMBER;
  return schema instanceof z.ZodBoolean ? FLAG : TEXT;
}

/** Amounts are written in whole currency, so their headings must not say cents. */
function columnsIn({ shape }: z.ZodObject): Column[] {
  return Object.entries(shape).map(([key, schema]) => ({
    key,
    heading: key.replace(/Cents$/, ''),
    ...notationOf(schema as z.ZodType),
  }));
}

export function columnsOf(table: TableName): Column[] {
  return columnsIn(TABLES[table]);
}

export function columnNamed(columns: readonly Column[], name: string): Column | undefined {
  return columns.find(({ heading }) => headingKey(heading) === headingKey(name));
}
