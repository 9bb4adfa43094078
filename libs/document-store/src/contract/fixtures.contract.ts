import type { Collection, Document, DocumentStore, Filter } from '../document-store';

export interface Item extends Document {
  readonly name?: string;
  readonly rank?: number;
  readonly open?: boolean;
  /** Indexed. */
  readonly tags?: readonly string[];
  /** Not indexed. */
  readonly notes?: readonly string[];
}

export const items: Collection<Item> = {
  name: 'items',
  indexes: [['name'], ['open', 'rank']],
  listIndexes: ['tags'],
};

export const others: Collection<Item> = { name: 'others' };

/** Two connections to one store, in which `items` and `others` are empty as each test begins. */
export interface Connections {
  store: DocumentStore;
  other: DocumentStore;
}

export async function putAll(store: DocumentStore, documents: readonly Item[]): Promise<void> {
  await store.commit(documents.map((put) => ({ collection: items, put })));
}

export function idsOf(documents: readonly Document[]): string[] {
  return documents.map(({ id }) => id);
}

export async function idsWhere(
  store: DocumentStore,
  where: Filter,
  collection = items,
): Promise<string[]> {
  return idsOf(await store.find(collection, { where, order: { by: [] }, limit: 1000 }));
}
