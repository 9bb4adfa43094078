import Database from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import {
  checkedName,
  WriteConflict,
  type Collection,
  type Document,
  type DocumentStore,
  type Filter,
  type Group,
  type Grouping,
  type Query,
  type Total,
  type Write,
} from '../document-store';
import { checkedValue } from '../values';
import { groupsOf, totalOf } from './grouping';
import { conditionOf, listSchemaOf, listTableOf, schemaOf, selectionOf, tableOf } from './sql';

function itemsOf(document: Document | undefined, field: string): Set<string> {
  return new Set((document as Record<string, string[] | undefined> | undefined)?.[field]);
}

class SqliteDocumentStore implements DocumentStore {
  private readonly statements = new LRUCache<string, Database.Statement>({ max: 500 });

  constructor(
    private readonly database: Database.Database,
    private readonly isDurable: boolean,
  ) {}

  private prepared(text: string): Database.Statement {
    const statement = this.statements.get(text) ?? this.database.prepare(text);
    this.statements.set(text, statement);
    return statement;
  }

  private select<Doc extends Document>(collection: Collection<Doc>, query: Query): Doc[] {
    const { text, values } = selectionOf(collection, query);
    const rows = this.prepared(text).pluck().all(values) as string[];
    return rows.map((json) => JSON.parse(json) as Doc);
  }

  /** Asked of the file, which may hold lists that this release no longer declares. */
  private listTablesOf({ name }: Collection): string[] {
    const tables = `SELECT '"' || name || '"' FROM sqlite_schema WHERE type = 'table' AND name GLOB ?`;
    return this.prepared(tables)
      .pluck()
      .all(`${checkedName(name)}:*`) as string[];
  }

  private inTransaction(work: () => void): void {
    this.database.transaction(work).immediate();
  }

  async ensure(collection: Collection): Promise<void> {
    this.inTransaction(() => {
      this.database.exec(schemaOf(collection));
      const existing = this.listTablesOf(collection);
      for (const field of collection.listIndexes ?? []) {
        if (existing.includes(listTableOf(collection, field))) continue;
        this.database.exec(listSchemaOf(collection, field));
      }
    });
  }

  async drop(collection: Collection): Promise<void> {
    this.inTransaction(() => {
      for (const table of [tableOf(collection), ...this.listTablesOf(collection)]) {
        this.database.exec(`DROP TABLE IF EXISTS ${table}`);
      }
    });
  }

  async getMany<Doc extends Document>(
    collection: Collection<Doc>,
    ids: readonly string[],
  ): Promise<Doc[]> {
    return this.select(collection, { where: { field: 'id', oneOf: ids }, limit: ids.length });
  }

  async find<Doc extends Document>(collection: Collection<Doc>, query: Query): Promise<Doc[]> {
    return this.select(collection, query);
  }

  async count(collection: Collection, where: Filter): Promise<number> {
    const { text, values } = conditionOf(collection, where);
    const statement = this.prepared(`SELECT count(*) FROM ${tableOf(collection)} WHERE ${text}`);
    return statement.pluck().get(values) as number;
  }

  async group(collection: Collection, grouping: Grouping, limit: number): Promise<Group[]> {
    const { text, values } = groupsOf(collection, grouping, limit);
    const rows = this.prepared(text).all(values) as Record<string, string | number | null>[];
    return rows.map(
      (row) =>
        Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null)) as Group,
    );
  }

  async total(collection: Collection, grouping: Grouping): Promise<Total> {
    const { text, values } = totalOf(collection, grouping);
    const { _groups, ...sums } = this.prepared(text).get(values) as { _groups: number };
    return { groups: _groups, sums };
  }

  async commit(writes: readonly Write[]): Promise<void> {
    this.inTransaction(() => writes.forEach((write) => this.apply(write)));
    // secure_delete clears the database's pages, but not their earlier copies in the WAL file.
    const mayErase = writes.some((write) => 'remove' in write || write.expect !== 'absent');
    if (this.isDurable && mayErase) this.database.pragma('wal_checkpoint(TRUNCATE)');
  }

  private apply(write: Write): void {
    const { collection } = write;
    const table = tableOf(collection);
    if ('remove' in write) {
      this.indexLists(collection, write.remove, undefined);
      this.prepared(`DELETE FROM ${table} WHERE id = ?`).run(checkedValue(write.remove));
      return;
    }
    const { put, expect } = write;
    if (expect) {
      const itself: Filter = { field: 'id', equals: put.id };
      const where = expect === 'absent' ? itself : { all: [itself, expect] };
      const isFound = this.select(collection, { where, limit: 1 }).length > 0;
      if (isFound === (expect === 'absent')) throw new WriteConflict(collection.name, put.id);
    }
    this.indexLists(collection, put.id, put);
    this.prepared(
      `INSERT INTO ${table} (id, doc) VALUES (?, ?) ON CONFLICT (id) DO UPDATE SET doc = excluded.doc`,
    ).run(checkedValue(put.id), JSON.stringify(put));
  }

  /** Writes only the items that differ: most changes to a document leave its lists alone. */
  private indexLists(collection: Collection, id: string, next: Document | undefined): void {
    if (!collection.listIndexes) return;
    const [stored] = this.select(collection, { where: { field: 'id', equals: id }, limit: 1 });
    for (const field of collection.listIndexes) {
      const table = listTableOf(collection, field);
      const [before, after] = [itemsOf(stored, field), itemsOf(next, field)];
      const remove = this.prepared(`DELETE FROM ${table} WHERE value = ? AND id = ?`);
      const insert = this.prepared(`INSERT OR IGNORE INTO ${table} (value, id) VALUES (?, ?)`);
      for (const item of before) if (!after.has(item)) remove.run(item, id);
      for (const item of after) if (!before.has(item)) insert.run(item, id);
    }
  }

  async close(): Promise<void> {
    this.database.close();
  }
}

/**
 * `durable` syncs every commit, and leaves no copy on disk of what it removes. Read models do
 * without, since they can be rebuilt.
 */
export function openSqliteDocumentStore(path: string, { durable = false } = {}): DocumentStore {
  const database = new Database(path, { timeout: 10_000 });
  database.pragma('journal_mode = WAL');
  database.pragma(`synchronous = ${durable ? 'FULL' : 'NORMAL'}`);
  // What is removed, a key above all, must not linger in free pages.
  database.pragma('secure_delete = ON');
  return new SqliteDocumentStore(database, durable);
}
