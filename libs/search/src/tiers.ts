import {
  allOf,
  BadSortKey,
  findPage,
  type Collection,
  type Document,
  type DocumentReader,
  type Filter,
  type Order,
  type Page,
  type PageRequest,
} from '@courtroll/document-store';
import type { Closeness } from './names';

export interface Hit<Doc> {
  readonly doc: Doc;
  readonly closeness: Closeness;
}

export interface TieredQuery {
  /** From the closest to the loosest. Each must match all that those before it match. */
  readonly tiers: readonly (readonly [Closeness, Filter])[];
  readonly where: Filter;
  readonly order: Order;
}

/** Pages through the closest matches, then the next closest, each sorted by the database. */
export async function findByCloseness<Doc extends Document>(
  reader: DocumentReader,
  collection: Collection<Doc>,
  { tiers, where, order }: TieredQuery,
  { first, after }: PageRequest,
): Promise<Page<Hit<Doc>>> {
  const [startTier = 0, ...startKey] = after ?? [];
  if (typeof startTier !== 'number' || !tiers[startTier]) throw new BadSortKey();
  const items: Page<Hit<Doc>>['items'][number][] = [];
  for (const [tier, [closeness, matches]] of tiers.entries()) {
    if (tier < startTier || items.length > first) continue;
    const closer = tiers[tier - 1]?.[1];
    const query = { where: allOf(matches, closer && { not: closer }, where), order };
    const request = {
      first: first + 1 - items.length,
      after: after && tier === startTier ? startKey : undefined,
    };
    const page = await findPage(reader, collection, query, request);
    items.push(
      ...page.items.map(({ item, key }) => ({
        item: { doc: item, closeness },
        key: [tier, ...key],
      })),
    );
  }
  return {
    items: items.slice(0, first),
    hasMore: items.length > first,
    count: () => reader.count(collection, allOf(tiers.at(-1)?.[1], where)),
  };
}
