export type Scalar = string | number | boolean;

/** A JSON object. A field that is `undefined` is not stored. */
export interface Document {
  readonly id: string;
}

/** Fields that queries name are top-level, and hold one type of scalar or a list of strings. */
export interface Collection<Doc extends Document = Document> {
  /** Letters, digits and underscores. */
  readonly name: string;
  /** Each lists scalar fields. `id` is added at the end of each, as it is to every sort. */
  readonly indexes?: readonly (readonly string[])[];
  /** List fields whose items are indexed. */
  readonly listIndexes?: readonly string[];
  /** Never set: it only carries the document's type. */
  readonly document?: Doc;
}

/** Text compares by code point. A document that lacks the field matches no condition on it. */
export type Filter =
  | { readonly field: string; readonly equals: Scalar }
  | { readonly field: string; readonly oneOf: readonly Scalar[] }
  | {
      readonly field: string;
      readonly compare: '<' | '<=' | '>' | '>=';
      readonly to: string | number;
    }
  | { readonly field: string; readonly hasAny: readonly string[] }
  | { readonly field: string; readonly hasPrefix: string }
  | { readonly all: readonly Filter[] }
  | { readonly any: readonly Filter[] }
  | { readonly not: Filter };

export interface Order {
  /** Every document must have each of these. Ties are broken by `id`. */
  readonly by: readonly string[];
  readonly descending?: boolean;
}

export interface Query {
  readonly where: Filter;
  readonly order?: Order;
  readonly limit: number;
}

/** A figure of a group, taken over those of its documents that meet `where`. */
export type Measure = { readonly where?: Filter } & (
  | { readonly sum: string; readonly negated?: boolean }
  | { readonly count: true }
  | { readonly least: string }
  | { readonly greatest: string }
);

export interface Grouping {
  readonly where: Filter;
  /** Fields of text or numbers that every document has. Groups come in their order. */
  readonly by: readonly string[];
  readonly measures: Readonly<Record<string, Measure>>;
  /** A condition on the measures. */
  readonly having?: Filter;
}

/** The `by` fields and the measures. A least or greatest of nothing is absent; a sum of it is 0. */
export type Group = Readonly<Record<string, string | number | undefined>>;

export interface Total {
  readonly groups: number;
  /** Each sum and count, over all the groups. */
  readonly sums: Readonly<Record<string, number>>;
}

export type Write =
  | {
      readonly collection: Collection;
      readonly put: Document;
      /** What must hold of the stored document, or the whole commit is refused. */
      readonly expect?: 'absent' | Filter;
    }
  | { readonly collection: Collection; readonly remove: string };

export interface DocumentStore {
  /** Creates the collection and its indexes if they are not there. */
  ensure(collection: Collection): Promise<void>;
  drop(collection: Collection): Promise<void>;
  /** The documents that exist, in no promised order. */
  getMany<Doc extends Document>(
    collection: Collection<Doc>,
    ids: readonly string[],
  ): Promise<Doc[]>;
  find<Doc extends Document>(collection: Collection<Doc>, query: Query): Promise<Doc[]>;
  count(collection: Collection, where: Filter): Promise<number>;
  group(collection: Collection, grouping: Grouping, limit: number): Promise<Group[]>;
  total(collection: Collection, grouping: Grouping): Promise<Total>;
  /** Applies every write, in order, or none. Throws `WriteConflict` if an expectation fails. */
  commit(writes: readonly Write[]): Promise<void>;
  close(): Promise<void>;
}

export type DocumentReader = Pick<DocumentStore, 'getMany' | 'find' | 'count' | 'group' | 'total'>;

export class WriteConflict extends Error {
  constructor(collection: string, id: string) {
    super(`Document ${id} in ${collection} was changed by someone else.`);
    this.name = 'WriteConflict';
  }
}

export const EVERYTHING: Filter = { all: [] };

/** All of the conditions that are there, so that optional ones can be written inline. */
export function allOf(...filters: readonly (Filter | false | undefined | '')[]): Filter {
  return { all: filters.filter((filter) => typeof filter === 'object') };
}

/** The names of the measures that can be added up across groups. */
export function additiveIn({ measures }: Grouping): string[] {
  return Object.entries(measures).flatMap(([name, measure]) =>
    'sum' in measure || 'count' in measure ? checkedName(name) : [],
  );
}

export async function getOne<Doc extends Document>(
  store: DocumentReader,
  collection: Collection<Doc>,
  id: string,
): Promise<Doc | undefined> {
  return (await store.getMany(collection, [id]))[0];
}

/** Names come from our own code, but they are written into SQL and query paths, so check anyway. */
export function checkedName(name: string): string {
  if (!/^[A-Za-z]\w*$/.test(name)) throw new Error(`"${name}" cannot name a collection or field.`);
  return name;
}
