import { readFileSync } from 'node:fs';
import { buildSchema, getNamedType, isInputObjectType, type GraphQLInputObjectType } from 'graphql';
import type { ColumnDesign } from '../design';
import { TABLES } from '.';

const schema = buildSchema(readFileSync('docs/schema.graphql', 'utf8'));

const pathsInApi = (type): string[] =>
  Object.values<{ name: string; type }>(type.getFields()).flatMap(({ name, type: of }) =>
    isInputObjectType(getNamedType(of))
      ? pathsInApi(getNamedType(of)).map((part) => `${name}.${part}`)
      : name,
  );

const pathsInForm = (columns: readonly ColumnDesign[]): string[] =>
  columns.flatMap((column) =>
    'parts' in column
      ? pathsInForm(column.parts).map((part) => `${column.key}.${part}`)
      : column.key,
  );

// A row is saved whole, so a column that its form lacked would be wiped by any edit.
it.each(Object.entries(TABLES))('has a field for every column of %s', (_, { command, columns }) => {
  const input = schema.getType(`${command.replace(/^s/, 'S')}Input`) as GraphQLInputObjectType;
  const row = getNamedType(input.getFields().row!.type);
  const common = ['code', 'name', 'effectiveFrom', 'effectiveTo'];
  expect([...common, ...pathsInForm(columns)].sort()).toEqual(pathsInApi(row).sort());
});
