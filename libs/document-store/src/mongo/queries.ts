import type { Document as Bson } from 'mongodb';
import { checkedName, type Collection, type Filter, type Order } from '../document-store';
import { checkedValue, endOfPrefix } from '../values';

export const OPERATORS = { '<': '$lt', '<=': '$lte', '>': '$gt', '>=': '$gte' } as const;

export function pathOf(field: string): string {
  return field === 'id' ? '_id' : checkedName(field);
}

function keysOf(fields: readonly string[], direction: 1 | -1): Record<string, 1 | -1> {
  return Object.fromEntries(fields.map((field) => [pathOf(field), direction]));
}

export function indexesOf({ indexes = [], listIndexes = [] }: Collection): { key: Bson }[] {
  return [...indexes.map((fields) => [...fields, 'id']), ...listIndexes.map((list) => [list])].map(
    (fields) => ({ key: keysOf(fields, 1) }),
  );
}

export function sortOf({ by, descending }: Order): Record<string, 1 | -1> {
  return keysOf([...by, 'id'], descending ? -1 : 1);
}

function testOf(filter: Extract<Filter, { field: string }>): Bson {
  if ('equals' in filter) return { $eq: checkedValue(filter.equals) };
  if ('oneOf' in filter) return { $in: filter.oneOf.map(checkedValue) };
  if ('compare' in filter) return { [OPERATORS[filter.compare]]: checkedValue(filter.to) };
  if ('hasAny' in filter) return { $in: filter.hasAny.map(checkedValue) };
  const end = endOfPrefix(checkedValue(filter.hasPrefix));
  // Without $elemMatch, one item could meet the lower bound and another the upper.
  return { $elemMatch: { $gte: filter.hasPrefix, ...(end !== undefined && { $lt: end }) } };
}

export function conditionOf(filter: Filter): Bson {
  // MongoDB refuses an empty $and or $or.
  if ('all' in filter) return filter.all.length > 0 ? { $and: filter.all.map(conditionOf) } : {};
  if ('any' in filter) {
    return filter.any.length > 0 ? { $or: filter.any.map(conditionOf) } : { _id: { $in: [] } };
  }
  if ('not' in filter) return { $nor: [conditionOf(filter.not)] };
  return { [pathOf(filter.field)]: testOf(filter) };
}
