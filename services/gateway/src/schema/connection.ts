import { BadSortKey, type Page, type PageRequest, type SortKey } from '@courtroll/document-store';
import type { FieldRef, ObjectRef } from '@pothos/core';
import { z } from 'zod';
import type { Context } from '../context';
import { MAX_PAGE, QUERY_COST } from '../limits';
import { builder, type Types } from './builder';
import { argumentsOf } from './derive';

const DEFAULT_PAGE = 50;

const paging = {
  first: z
    .int()
    .min(1)
    .max(MAX_PAGE)
    .default(DEFAULT_PAGE)
    .describe(`How many to return, at most ${MAX_PAGE}.`),
  after: z.string().max(4000).optional().describe('The `endCursor` of the page before.'),
};

const sortKey = z
  .array(z.union([z.string(), z.number()]))
  .min(1)
  .max(10);

const cursorOf = (key: SortKey): string => Buffer.from(JSON.stringify(key)).toString('base64url');

function keyIn(cursor: string): SortKey {
  try {
    return sortKey.parse(JSON.parse(Buffer.from(cursor, 'base64url').toString()));
  } catch {
    throw new BadSortKey();
  }
}

const PageInfo = builder.objectRef<Page<unknown>>('PageInfo').implement({
  description: 'Where a page ends.',
  fields: (t) => ({
    hasNextPage: t.exposeBoolean('hasMore', { description: 'Whether more follow.' }),
    endCursor: t.string({
      description:
        'Pass it as `after` for the next page. It can hold a name, so keep it out of logs.',
      nullable: true,
      resolve: ({ items }) => items.slice(-1).map(({ key }) => cursorOf(key))[0],
    }),
  }),
});

const connections = new Map<string, unknown>();

function connectionOf<Item>(node: ObjectRef<Types, Item>): ObjectRef<Types, Page<Item>> {
  const name = `${node.name}Connection`;
  const connection =
    connections.get(name) ??
    builder.objectRef<Page<Item>>(name).implement({
      description: `One page of a list of ${node.name}.`,
      fields: (t) => ({
        nodes: t.field({
          type: [node],
          description: 'The items.',
          resolve: ({ items }) => items.map(({ item }) => item) as never,
        }),
        pageInfo: t.field({
          type: PageInfo,
          description: 'Where the page ends.',
          resolve: (page) => page,
        }),
        totalCount: t.int({
          description: 'How many the whole list holds. It is counted only if asked for.',
          resolve(page, _, { context }) {
            context.budget.spend(QUERY_COST);
            return page.count();
          },
        }),
      }),
    });
  connections.set(name, connection);
  return connection as ObjectRef<Types, Page<Item>>;
}

export function mapPage<From, To>(page: Page<From>, change: (item: From) => To): Page<To> {
  return { ...page, items: page.items.map(({ item, key }) => ({ item: change(item), key })) };
}

/** Pages a list that is already in memory, as a court's tables are. */
export function pageOf<Item>(
  all: readonly Item[],
  { first, after = [0] }: PageRequest,
): Page<Item> {
  const [start] = after;
  if (typeof start !== 'number' || start < 0) throw new BadSortKey();
  return {
    items: all.slice(start, start + first).map((item, at) => ({ item, key: [start + at + 1] })),
    hasMore: all.length > start + first,
    count: async () => all.length,
  };
}

/** A paged field. Its own arguments are a zod shape, and it gains `first` and `after`. */
export function connection<
  Source,
  Item,
  Shape extends z.ZodRawShape,
  Kind extends 'Object' | 'Query',
>(
  t: PothosSchemaTypes.RootFieldBuilder<Types, Source, Kind>,
  field: {
    of: ObjectRef<Types, Item>;
    description: string;
    args: Shape;
    resolve(
      source: Source,
      args: z.output<z.ZodObject<Shape>>,
      page: PageRequest,
      context: Context,
    ): Promise<Page<Item>> | Page<Item>;
  },
): FieldRef<Types, unknown, Kind> {
  const [own, common] = [argumentsOf(field.args), argumentsOf(paging)];
  const resolve = async (
    source: Source,
    given: object,
    { context }: Types['Context'],
  ): Promise<Page<Item>> => {
    const { first, after } = common.parse(given);
    const page = { first, after: after === undefined ? undefined : keyIn(after) };
    return context.budget.page(() => field.resolve(source, own.parse(given), page, context));
  };
  const args = { ...own.args, ...common.args };
  return t.field({
    type: connectionOf(field.of),
    description: field.description,
    args,
    resolve,
  } as never) as never;
}
