import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@courtroll/test-engines';
import Database from 'better-sqlite3';
import { documentStoreContract } from '../contract/document-store.contract';
import { items, putAll } from '../contract/fixtures.contract';
import { INDEXED_GROUPING, INDEXED_QUERIES, MANY } from '../contract/plans.contract';
import type { Write } from '../document-store';
import { groupsOf } from './grouping';
import { selectionOf } from './sql';
import { openSqliteDocumentStore } from './sqlite-document-store';

describe('the SQLite document store', () => {
  const path = join(temporaryFolder(), 'documents.sqlite');
  documentStoreContract(() => openSqliteDocumentStore(path));

  it.each<[string, Write]>([
    ['removed', { collection: items, remove: 'key' }],
    ['replaced', { collection: items, put: { id: 'key' } }],
  ])('when durable, leaves no trace on disk of what was %s', async (_what, write) => {
    const folder = temporaryFolder();
    const isOnDisk = (): boolean =>
      readdirSync(folder).some((file) => readFileSync(join(folder, file)).includes('made-up key'));
    const store = openSqliteDocumentStore(join(folder, 'vault.sqlite'), { durable: true });
    await store.ensure(items);
    await putAll(store, [{ id: 'key', name: 'made-up key' }]);
    expect(isOnDisk()).toBe(true);
    await store.commit([write]);
    expect(isOnDisk()).toBe(false);
    await store.close();
  });
});

describe('SQLite query plans', () => {
  let file: Database.Database;

  beforeAll(async () => {
    const path = join(temporaryFolder(), 'documents.sqlite');
    const store = openSqliteDocumentStore(path);
    await store.ensure(items);
    await putAll(store, MANY);
    await store.close();
    file = new Database(path);
  });
  afterAll(() => file.close());

  it('group along an index', () => {
    const { text, values } = groupsOf(items, INDEXED_GROUPING, 50);
    const steps = file.prepare(`EXPLAIN QUERY PLAN ${text}`).all(values) as { detail: string }[];
    expect(steps.map(({ detail }) => detail)).toEqual([
      expect.stringMatching(/^SEARCH items USING (COVERING )?INDEX items by open rank/),
    ]);
  });

  it.each(INDEXED_QUERIES)('seek %s in its index', (_what, query, fields) => {
    const { text, values } = selectionOf(items, query);
    const steps = file.prepare(`EXPLAIN QUERY PLAN ${text}`).all(values) as { detail: string }[];
    const plan = steps.map(({ detail }) => detail).join('\n');
    expect(plan).toMatch(new RegExp(`SEARCH items(:| USING INDEX items by )${fields.join(' ')}`));
    expect(plan).not.toMatch(/SCAN items|TEMP B-TREE/);
    if (query.order) expect(plan).toMatch(/=\? AND <expr>[<>]\?/);
  });
});
