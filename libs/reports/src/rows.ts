import {
  allOf,
  BadSortKey,
  findPage,
  groupPage,
  type Collection,
  type Document,
  type Filter,
  type Measure,
  type Page,
  type PageRequest,
  type Total,
} from '@courtroll/document-store';
import { sumOf } from '@courtroll/kernel';
import type { Rows, Run, Totals } from './report';

/* The ways of making a report's rows. Each keeps to the run's court. */

type Condition = Filter | false | undefined | '';
type Measures = Readonly<Record<string, Measure>>;
type Field<Doc> = keyof Doc & string;
type Measured<Its extends Measures> = {
  readonly [Key in keyof Its]: Its[Key] extends { sum: string } | { count: true }
    ? number
    : string | undefined;
};

const READ_AT_ONCE = 2000;

export const equal = (field: string, equals: string | number | boolean): Filter => ({
  field,
  equals,
});
export const among = (field: string, ...oneOf: readonly string[]): Filter => ({ field, oneOf });
export const above = (field: string, to: string | number): Filter => ({ field, compare: '>', to });
export const below = (field: string, to: string | number): Filter => ({ field, compare: '<', to });

export function between(
  field: string,
  { from, to }: { from?: string | number; to?: string | number },
): Filter {
  return allOf(
    from !== undefined && { field, compare: '>=', to: from },
    to !== undefined && { field, compare: '<=', to },
  );
}

export function anyNonZero(...fields: readonly string[]): Filter {
  return { any: fields.map((field) => ({ not: equal(field, 0) })) };
}

/** Measures that add up fields under their own names. */
export function sums<const Name extends string>(...names: Name[]): Record<Name, { sum: string }> {
  return Object.fromEntries(names.map((sum) => [sum, { sum }])) as never;
}

export async function described<From, To>(
  page: Page<From>,
  rowOf: (item: From) => To | Promise<To>,
): Promise<Page<To>> {
  const items = page.items.map(async ({ item, key }) => ({ key, item: await rowOf(item) }));
  return { ...page, items: await Promise.all(items) };
}

/** A row for each document. `totals` are named as the columns are. */
export function listed<Doc extends Document, Item>(
  { reader, profile }: Run,
  collection: Collection<Doc>,
  query: { where: readonly Condition[]; by: readonly Field<Doc>[]; totals: Measures },
  rowOf: (document: Doc) => Item | Promise<Item>,
): Rows<Item> {
  const where = allOf(equal('court', profile.code), ...query.where);
  return {
    page: async (request) =>
      described(
        await findPage(reader, collection, { where, order: { by: query.by } }, request),
        rowOf,
      ),
    totals: async () =>
      Object.keys(query.totals).length === 0
        ? {}
        : (await reader.total(collection, { where, by: [], measures: query.totals })).sums,
  };
}

/** A row for each group. Measures are named as the columns are, and so give the totals. */
export function grouped<
  Doc extends Document,
  const By extends Field<Doc>,
  const Its extends Measures,
  Item,
>(
  { reader, profile }: Run,
  collection: Collection<Doc>,
  query: { where: readonly Condition[]; by: readonly By[]; measures: Its; having?: Filter },
  rowOf: (group: Required<Pick<Doc, By>> & Measured<Its>) => Item | Promise<Item>,
): Rows<Item> {
  const grouping = { ...query, where: allOf(equal('court', profile.code), ...query.where) };
  // One query gives both the count and the totals.
  let total: Promise<Total> | undefined;
  const overall = (): Promise<Total> => (total ??= reader.total(collection, grouping));
  return {
    async page(request) {
      const page = await groupPage(reader, collection, grouping, request);
      const count = async (): Promise<number> => (await overall()).groups;
      return described({ ...page, count }, (group) => rowOf(group as never));
    },
    totals: async () => (await overall()).sums,
  };
}

/** The rows of each part in turn. A cursor starts with the key of the part that it is in. */
export function chained<Item>(
  parts: readonly { readonly key: string; readonly rows: Rows<Item> }[],
): Rows<Item> {
  async function count(): Promise<number> {
    const counts = parts.map(async ({ rows }) => (await rows.page({ first: 0 })).count());
    return sumOf(await Promise.all(counts), Number);
  }
  return {
    async page({ first, after }) {
      const [afterPart, ...afterKey] = after ?? [];
      const start = after ? parts.findIndex(({ key }) => key === afterPart) : 0;
      if (start < 0) throw new BadSortKey();
      const items: Page<Item>['items'][number][] = [];
      for (const { key: part, rows } of parts.slice(start)) {
        if (items.length > first) break;
        const page = await rows.page({
          first: first + 1 - items.length,
          after: part === afterPart ? afterKey : undefined,
        });
        items.push(...page.items.map(({ item, key }) => ({ item, key: [part, ...key] })));
      }
      return { items: items.slice(0, first), hasMore: items.length > first, count };
    },
    totals: async () => addedUp(await Promise.all(parts.map(({ rows }) => rows.totals()))),
  };
}

/** Every page in turn, so that no more than one is in memory. */
export async function* streamed<Item>(rows: Pick<Rows<Item>, 'page'>): AsyncGenerator<Item[]> {
  let request: PageRequest | undefined = { first: READ_AT_ONCE };
  while (request) {
    const { items, hasMore }: Page<Item> = await rows.page(request);
    yield items.map(({ item }) => item);
    request = hasMore ? { first: READ_AT_ONCE, after: items.at(-1)?.key } : undefined;
  }
}

/** Only for rows that the court's tables bound, such as one for each account. */
export async function gathered<Item>(rows: Pick<Rows<Item>, 'page'>): Promise<Item[]> {
  const all: Item[] = [];
  for await (const items of streamed(rows)) all.push(...items);
  return all;
}

export function addedUp(rows: readonly object[]): Totals {
  const totals: Record<string, number> = {};
  for (const [key, value] of rows.flatMap((row) => Object.entries(row)))
    if (typeof value === 'number') totals[key] = (totals[key] ?? 0) + value;
  return totals;
}

/** Rows that have been `gathered`, to be put in an order or split in a way that the store cannot. */
export function inMemory<Item extends object>(all: readonly Item[]): Rows<Item> {
  return {
    async page({ first, after: [start] = [0] }) {
      if (typeof start !== 'number' || start < 0) throw new BadSortKey();
      return {
        items: all.slice(start, start + first).map((item, at) => ({ item, key: [start + at + 1] })),
        hasMore: all.length > start + first,
        count: async () => all.length,
      };
    },
    totals: async () => addedUp(all),
  };
}
