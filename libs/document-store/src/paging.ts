import {
  allOf,
  type Collection,
  type Document,
  type DocumentReader,
  type Filter,
  type Group,
  type Grouping,
  type Order,
} from './document-store';

/** A document's place in an order: its sort values, then its id. */
export type SortKey = readonly (string | number)[];

export interface PageRequest {
  readonly first: number;
  readonly after?: SortKey;
}

export interface Page<Item> {
  readonly items: readonly { readonly item: Item; readonly key: SortKey }[];
  readonly hasMore: boolean;
  count(): Promise<number>;
}

export class BadSortKey extends Error {
  constructor() {
    super('The cursor does not come from this list.');
    this.name = 'BadSortKey';
  }
}

function beyond(fields: readonly string[], key: SortKey, descending: boolean): Filter {
  const [field, ...laterFields] = fields;
  const [to, ...laterKey] = key;
  if (field === undefined || to === undefined || fields.length !== key.length)
    throw new BadSortKey();
  const past: Filter = { field, compare: descending ? '<' : '>', to };
  if (laterFields.length === 0) return past;
  // The inclusive bound is implied by the rest, but it is what lets an index seek to the page.
  return allOf(
    { field, compare: descending ? '<=' : '>=', to },
    { any: [past, beyond(laterFields, laterKey, descending)] },
  );
}

/** Keyset paging: a page costs the same however deep it is, and inserts do not shift it. */
export async function findPage<Doc extends Document>(
  store: DocumentReader,
  collection: Collection<Doc>,
  { where, order }: { where: Filter; order: Order },
  { first, after }: PageRequest,
): Promise<Page<Doc>> {
  const fields = [...order.by, 'id'];
  const found = await store.find(collection, {
    where: allOf(where, after && beyond(fields, after, order.descending ?? false)),
    order,
    limit: first + 1,
  });
  return {
    items: found.slice(0, first).map((item) => ({
      item,
      key: fields.map((field) => item[field as keyof Doc] as string | number),
    })),
    hasMore: found.length > first,
    count: () => store.count(collection, where),
  };
}

/** Groups are paged by their `by` fields, so a deep page adds up only its own documents. */
export async function groupPage(
  store: DocumentReader,
  collection: Collection,
  grouping: Grouping,
  { first, after }: PageRequest,
): Promise<Page<Group>> {
  const where = allOf(grouping.where, after && beyond(grouping.by, after, false));
  const found = await store.group(collection, { ...grouping, where }, first + 1);
  return {
    items: found.slice(0, first).map((item) => ({
      item,
      key: grouping.by.map((field) => item[field] as string | number),
    })),
    hasMore: found.length > first,
    count: async () => (await store.total(collection, grouping)).groups,
  };
}

const SCAN_PAGE = 500;

/** Every match, a page at a time. */
export async function findEvery<Doc extends Document>(
  store: DocumentReader,
  collection: Collection<Doc>,
  where: Filter,
): Promise<Doc[]> {
  const found: Doc[] = [];
  let after: SortKey | undefined;
  do {
    const query = { where, order: { by: [] } };
    const page = await findPage(store, collection, query, { first: SCAN_PAGE, after });
    found.push(...page.items.map(({ item }) => item));
    after = page.hasMore ? page.items.at(-1)?.key : undefined;
  } while (after);
  return found;
}
