import { EVERYTHING, type Filter, type Grouping } from '../document-store';
import { groupPage } from '../paging';
import { items, putAll, type Connections } from './fixtures.contract';

const OPEN: Filter = { field: 'open', equals: true };

const BY_NAME: Grouping = {
  where: EVERYTHING,
  by: ['name'],
  measures: {
    ranks: { sum: 'rank' },
    against: { sum: 'rank', negated: true, where: OPEN },
    opened: { count: true, where: OPEN },
    lowest: { least: 'rank', where: OPEN },
    last: { greatest: 'id' },
  },
};

export function grouping(on: Connections): void {
  beforeEach(() =>
    putAll(on.store, [
      { id: 'a', name: 'elm', rank: 2_000_000_000, open: true, tags: ['red'] },
      { id: 'b', name: 'elm', rank: 2_000_000_001, open: true },
      { id: 'c', name: 'elm', rank: -1, open: false, notes: ['$rank'] },
      { id: 'd', name: '$name', rank: 7, tags: ['blue', 'rose'] },
      { id: 'e', name: 'Oak', open: true },
    ]),
  );

  it('measures each group, in order, beyond 32 bits', async () => {
    expect(await on.store.group(items, BY_NAME, 10)).toStrictEqual([
      { name: '$name', ranks: 7, against: 0, opened: 0, last: 'd' },
      { name: 'Oak', ranks: 0, against: 0, opened: 1, last: 'e' },
      { name: 'elm', ranks: 4e9, against: -4_000_000_001, opened: 2, lowest: 2e9, last: 'c' },
    ]);
  });

  it('keeps and totals only the groups that meet `having`', async () => {
    const some = { ...BY_NAME, having: { field: 'ranks', compare: '>', to: 0 } } as const;
    expect((await on.store.group(items, some, 10)).map(({ name }) => name)).toEqual([
      '$name',
      'elm',
    ]);
    expect(await on.store.total(items, some)).toEqual({
      groups: 2,
      sums: { ranks: 4_000_000_007, against: -4_000_000_001, opened: 2 },
    });
  });

  it.each([[[]], [['name']]])('makes no group of no documents, by %j', async (by) => {
    const none = { ...BY_NAME, by, where: { any: [] } };
    expect(await on.store.group(items, none, 10)).toEqual([]);
    expect(await on.store.total(items, none)).toEqual({
      groups: 0,
      sums: { ranks: 0, against: 0, opened: 0 },
    });
  });

  it.each<Filter>([
    { field: 'name', equals: '$name' },
    { field: 'name', oneOf: ['$name', 'Oak'] },
    { field: 'rank', compare: '<', to: 8 },
    { not: { field: 'rank', compare: '>=', to: 7 } },
    { not: OPEN },
    { field: 'tags', hasAny: ['red', 'blue'] },
    { field: 'notes', hasAny: ['$rank'] },
    { field: 'tags', hasPrefix: 'ro' },
    { any: [] },
  ])('reads %j in a measure as it does in a query', async (where) => {
    const { sums } = await on.store.total(items, {
      where: EVERYTHING,
      by: [],
      measures: { found: { count: true, where } },
    });
    expect(sums.found).toBe(await on.store.count(items, where));
  });

  it('pages groups of several fields', async () => {
    const ranked: Grouping = {
      where: { field: 'rank', compare: '>', to: -5 },
      by: ['name', 'rank'],
      measures: { found: { count: true } },
    };
    const first = await groupPage(on.store, items, ranked, { first: 2 });
    const rest = await groupPage(on.store, items, ranked, { first: 2, after: first.items[1]!.key });
    expect([...first.items, ...rest.items].map(({ item }) => item.rank)).toEqual([
      7, -1, 2e9, 2_000_000_001,
    ]);
    expect([first.hasMore, rest.hasMore, await rest.count()]).toEqual([true, false, 4]);
  });
}
