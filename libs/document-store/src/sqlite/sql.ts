import {
  checkedName,
  type Collection,
  type Filter,
  type Query,
  type Scalar,
} from '../document-store';
import { checkedValue, endOfPrefix } from '../values';

export interface Sql {
  readonly text: string;
  readonly values: readonly (string | number)[];
}

export function tableOf(collection: Collection): string {
  return `"${checkedName(collection.name)}"`;
}

/** SQLite cannot index the items of a JSON array, so each indexed list has a table of its own. */
export function listTableOf(collection: Collection, field: string): string {
  return `"${checkedName(collection.name)}:${checkedName(field)}"`;
}

export function columnOf(field: string): string {
  return field === 'id' ? 'id' : `json_extract(doc, '$.${checkedName(field)}')`;
}

function bound(value: Scalar): string | number {
  return typeof value === 'boolean' ? Number(value) : checkedValue(value);
}

function boundList(values: readonly Scalar[]): string {
  return JSON.stringify(values.map(checkedValue));
}

export function schemaOf(collection: Collection): string {
  const table = tableOf(collection);
  const indexes = (collection.indexes ?? []).map((fields) => {
    const columns = [...fields, 'id'].map(columnOf).join(', ');
    return `CREATE INDEX IF NOT EXISTS "${collection.name} by ${fields.join(' ')}" ON ${table} (${columns});`;
  });
  const documents = `CREATE TABLE IF NOT EXISTS ${table} (id TEXT PRIMARY KEY, doc TEXT NOT NULL);`;
  return [documents, ...indexes].join('\n');
}

/** Makes a list's table, and fills it from the documents that are already there. */
export function listSchemaOf(collection: Collection, field: string): string {
  const list = listTableOf(collection, field);
  return `
    CREATE TABLE ${list}
      (value TEXT NOT NULL, id TEXT NOT NULL, PRIMARY KEY (value, id)) WITHOUT ROWID;
    INSERT OR IGNORE INTO ${list} (value, id) SELECT item.value, owner.id
      FROM ${tableOf(collection)} AS owner, json_each(doc, '$.${checkedName(field)}') AS item;`;
}

function someItem(collection: Collection, field: string, test: string): string {
  return collection.listIndexes?.includes(field)
    ? `id IN (SELECT id FROM ${listTableOf(collection, field)} WHERE ${test})`
    : `EXISTS (SELECT 1 FROM json_each(doc, '$.${checkedName(field)}') WHERE ${test})`;
}

function combined(parts: readonly Sql[], operator: 'AND' | 'OR'): Sql {
  if (parts.length === 0) return { text: operator === 'AND' ? 'TRUE' : 'FALSE', values: [] };
  return {
    text: `(${parts.map(({ text }) => text).join(` ${operator} `)})`,
    values: parts.flatMap(({ values }) => values),
  };
}

// Lists travel as one JSON parameter, so a statement's text does not depend on their length.
const LISTED = 'IN (SELECT listed.value FROM json_each(?) AS listed)';

export function conditionOf(collection: Collection, filter: Filter, column = columnOf): Sql {
  const each = (filters: readonly Filter[]): Sql[] =>
    filters.map((part) => conditionOf(collection, part, column));
  if ('all' in filter) return combined(each(filter.all), 'AND');
  if ('any' in filter) return combined(each(filter.any), 'OR');
  if ('not' in filter) {
    const { text, values } = conditionOf(collection, filter.not, column);
    return { text: `(${text}) IS NOT TRUE`, values };
  }
  const { field } = filter;
  if ('equals' in filter) return { text: `${column(field)} = ?`, values: [bound(filter.equals)] };
  if ('oneOf' in filter) {
    return { text: `${column(field)} ${LISTED}`, values: [boundList(filter.oneOf)] };
  }
  if ('compare' in filter) {
    return { text: `${column(field)} ${filter.compare} ?`, values: [bound(filter.to)] };
  }
  if ('hasAny' in filter) {
    const text = someItem(collection, field, `value ${LISTED}`);
    return { text, values: [boundList(filter.hasAny)] };
  }
  const start = checkedValue(filter.hasPrefix);
  const end = endOfPrefix(start);
  return end === undefined
    ? { text: someItem(collection, field, 'value >= ?'), values: [start] }
    : { text: someItem(collection, field, 'value >= ? AND value < ?'), values: [start, end] };
}

export function selectionOf(collection: Collection, { where, order, limit }: Query): Sql {
  const condition = conditionOf(collection, where);
  const direction = order?.descending ? ' DESC' : '';
  const columns = order && [...order.by, 'id'].map((field) => columnOf(field) + direction);
  const ordering = columns ? ` ORDER BY ${columns.join(', ')}` : '';
  return {
    text: `SELECT doc FROM ${tableOf(collection)} WHERE ${condition.text}${ordering} LIMIT ?`,
    values: [...condition.values, limit],
  };
}
