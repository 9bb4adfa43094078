import { accounts } from '@courtroll/accounts';
import { banking } from '@courtroll/banking';
import { cashiering } from '@courtroll/cashiering';
import { validated } from '@courtroll/kernel';
import { plans } from '@courtroll/plans';
import { z } from 'zod';

interface Field {
  readonly path: string;
  readonly schema: z.ZodType;
}

function fieldsOf(schema: unknown, path: string): Field[] {
  if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) {
    return fieldsOf(schema.unwrap(), path);
  }
  if (schema instanceof z.ZodArray) return fieldsOf(schema.element, path);
  if (!(schema instanceof z.ZodObject)) return [{ path, schema: schema as z.ZodType }];
  return Object.entries(schema.shape).flatMap(([name, inner]) =>
    fieldsOf(inner, `${path}.${name}`),
  );
}

/* Every field of every money command, so that one added later is checked without being named. */
const FIELDS = [accounts, plans, cashiering, banking]
  .flatMap(({ commands }) => commands)
  .flatMap(({ name, input }) => fieldsOf(input, name));

function refusalOf({ schema }: Field, value: unknown): string {
  try {
    validated(schema, value);
    return 'accepted';
  } catch (error) {
    return (error as { refusal: { code: string } }).refusal.code;
  }
}

const pathsWhereNot = (fields: readonly Field[], value: unknown, code: string): string[] =>
  fields.filter((field) => refusalOf(field, value) !== code).map(({ path }) => path);

it('refuses a card number in all free text of all money commands', () => {
  const freeText = FIELDS.filter((field) => refusalOf(field, 'Any words.') === 'accepted');
  expect(freeText.length).toBeGreaterThan(30);
  expect(pathsWhereNot(freeText, 'Visa 4111 1111 1111 1111', 'CARD_NUMBER')).toEqual([]);
});

it('refuses a fractional, absurd or negative amount in all of them, by name', () => {
  const amounts = FIELDS.filter(({ path }) => path.endsWith('Cents'));
  expect(amounts.length).toBeGreaterThan(25);
  expect(pathsWhereNot(amounts, 10.5, 'FRACTIONAL_CENTS')).toEqual([]);
  expect(pathsWhereNot(amounts, 1e15, 'AMOUNT_TOO_LARGE')).toEqual([]);
  expect(pathsWhereNot(amounts, -100, 'NEGATIVE_AMOUNT')).toEqual([
    'reconcileBank.statementCents',
    'reconcileBank.entries.amountCents',
  ]);
});
