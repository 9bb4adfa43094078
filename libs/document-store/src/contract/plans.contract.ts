import type { DocumentStore, Grouping, Query } from '../document-store';
import { findPage } from '../paging';
import { items, type Item } from './fixtures.contract';

export const MANY: Item[] = Array.from({ length: 600 }, (_none, n) => ({
  id: `item-${n}`,
  name: `name-${n}`,
  open: n % 2 === 0,
  rank: n,
  tags: [`tag-${n}`, 'aaa', 'zzz'],
}));

async function deepPage(descending: boolean): Promise<Query> {
  const queries: Query[] = [];
  const recorder = {
    async find(_collection: unknown, query: Query): Promise<never[]> {
      queries.push(query);
      return [];
    },
  } as unknown as DocumentStore;
  const list = { where: { field: 'open', equals: true }, order: { by: ['rank'], descending } };
  await findPage(recorder, items, list, { first: 5, after: [300, 'item-300'] });
  return queries[0]!;
}

/** Adds up five of `MANY`, which the index on `open` and `rank` must find and put in order. */
export const INDEXED_GROUPING: Grouping = {
  where: {
    all: [
      { field: 'open', equals: true },
      { field: 'rank', compare: '>=', to: 590 },
    ],
  },
  by: ['rank'],
  measures: { ranks: { sum: 'rank' } },
};

/** Queries on `MANY` that the declared indexes must serve, each with the fields of its index. */
export const INDEXED_QUERIES: [string, Query, string[]][] = [
  ['a value', { where: { field: 'name', equals: 'name-7' }, limit: 5 }, ['name']],
  ['several values', { where: { field: 'name', oneOf: ['name-7', 'x'] }, limit: 5 }, ['name']],
  ['a list item', { where: { field: 'tags', hasAny: ['tag-7'] }, limit: 5 }, ['tags']],
  ['a prefix', { where: { field: 'tags', hasPrefix: 'tag-59' }, limit: 50 }, ['tags']],
  ['a deep page', await deepPage(false), ['open', 'rank']],
  ['a deep page, descending', await deepPage(true), ['open', 'rank']],
];
