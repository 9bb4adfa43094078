import { EVERYTHING, getOne, WriteConflict, type Filter, type Write } from '../document-store';
import {
  idsOf,
  idsWhere,
  items,
  others,
  putAll,
  type Connections,
  type Item,
} from './fixtures.contract';

const ranked = (rank: number): Filter => ({ field: 'rank', equals: rank });
const tagged = (tag: string): Filter => ({ field: 'tags', hasAny: [tag] });

function put(item: Item, expected?: 'absent' | Filter, collection = items): Write {
  return { collection, put: item, expect: expected };
}

export function writing(on: Connections): void {
  it('gives back any JSON, and nothing that was undefined', async () => {
    const kept = {
      id: '$id.é😀',
      name: "'; DROP TABLE items; --",
      nested: { $set: { 'a.b': [1.5, null, '', false] }, cents: 2 ** 53 - 1 },
    };
    const sent = { ...kept, rank: undefined, nested: { ...kept.nested, gone: undefined } };
    await putAll(on.store, [sent]);
    const found = await getOne(on.other, items, kept.id);
    expect(found).toEqual(kept);
    expect(Object.keys(found!).sort()).toEqual(['id', 'name', 'nested']);
    expect((found as typeof kept).nested).not.toHaveProperty('gone');
  });

  it('replaces the whole of a document', async () => {
    await putAll(on.store, [{ id: 'a', name: 'old', rank: 1 }]);
    await putAll(on.store, [{ id: 'a', rank: 2 }]);
    expect(await on.store.getMany(items, ['a'])).toEqual([{ id: 'a', rank: 2 }]);
  });

  it('gets the documents that exist, each once', async () => {
    await putAll(on.store, [{ id: 'a' }, { id: 'A' }, { id: 'b' }]);
    expect(idsOf(await on.store.getMany(items, ['b', 'x', 'a', 'b'])).sort()).toEqual(['a', 'b']);
    expect(await on.store.getMany(items, [])).toEqual([]);
  });

  it('applies writes in order, across collections', async () => {
    await on.store.commit([]);
    await on.store.commit([
      put({ id: 'a' }),
      put({ id: 'a' }, 'absent', others),
      { collection: items, remove: 'a' },
      { collection: items, remove: 'b' },
      put({ id: 'b', rank: 1 }),
      put({ id: 'b', rank: 2 }),
    ]);
    expect(await on.other.getMany(items, ['a', 'b'])).toEqual([{ id: 'b', rank: 2 }]);
    expect(await idsWhere(on.other, EVERYTHING, others)).toEqual(['a']);
  });

  it('keeps a list index in step as documents change and go', async () => {
    const holders = (): Promise<string[][]> =>
      Promise.all(['x', 'y', 'z'].map((tag) => idsWhere(on.store, tagged(tag))));
    await putAll(on.store, [
      { id: 'a', tags: ['x', 'y', 'x'] },
      { id: 'b', tags: ['y'] },
    ]);
    expect(await holders()).toEqual([['a'], ['a', 'b'], []]);
    await putAll(on.store, [{ id: 'a', tags: ['y', 'z'] }, { id: 'b' }]);
    expect(await holders()).toEqual([[], ['a'], ['a']]);
    await on.store.commit([{ collection: items, remove: 'a' }, put({ id: 'a' })]);
    expect(await holders()).toEqual([[], [], []]);
  });

  it('takes list items that hold half a character', async () => {
    await putAll(on.store, [{ id: 'a', tags: ['x\ud83d', 'x\ud83e'] }]);
    expect(await idsWhere(on.store, { field: 'tags', hasPrefix: 'x' })).toEqual(['a']);
  });
}

export function expectations(on: Connections): void {
  it.each<[string, string, 'absent' | Filter]>([
    ['is there but must not be', 'a', 'absent'],
    ['does not match', 'a', ranked(2)],
    ['is not there, though another matches', 'b', ranked(1)],
    ['is not there, though absence would match', 'b', { not: ranked(1) }],
  ])('refuses the whole commit when a document %s', async (_what, id, expected) => {
    await putAll(on.store, [{ id: 'a', rank: 1 }, { id: 'kept' }]);
    const attempt = on.store.commit([
      put({ id: 'elsewhere' }, undefined, others),
      put({ id: 'before', tags: ['x'] }),
      { collection: items, remove: 'kept' },
      put({ id, rank: 9 }, expected),
      put({ id: 'after' }),
    ]);
    await expect(attempt).rejects.toThrow(WriteConflict);
    await expect(attempt).rejects.toThrow(`Document ${id} in items`);
    const all = await on.store.find(items, { where: EVERYTHING, order: { by: [] }, limit: 9 });
    expect(all).toEqual([{ id: 'a', rank: 1 }, { id: 'kept' }]);
    expect(await on.store.count(others, EVERYTHING)).toBe(0);
    expect(await on.store.count(items, tagged('x'))).toBe(0);
  });

  it('checks each against the writes before it in the same commit', async () => {
    await on.store.commit([
      put({ id: 'a', rank: 1 }, 'absent'),
      put({ id: 'a', rank: 2 }, ranked(1)),
      { collection: items, remove: 'a' },
      put({ id: 'a', rank: 3 }, 'absent'),
      put({ id: 'a', rank: 3 }, ranked(3)),
    ]);
    expect(await getOne(on.store, items, 'a')).toEqual({ id: 'a', rank: 3 });
  });

  it.each<[string, Item[], 'absent' | Filter]>([
    ['create', [], 'absent'],
    ['change', [{ id: 'lease', rank: 0 }], ranked(0)],
  ])('lets one of many racing writers %s a document', async (_what, before, expected) => {
    await putAll(on.store, before);
    const outcomes = await Promise.allSettled(
      [1, 2, 3, 4, 5, 6].map((rank) =>
        (rank % 2 ? on.store : on.other).commit([
          put({ id: `${rank}` }, undefined, others),
          put({ id: 'lease', rank }, expected),
        ]),
      ),
    );
    const reasons = outcomes.flatMap((outcome) => ('reason' in outcome ? [outcome.reason] : []));
    expect(reasons).toEqual(Array(5).fill(expect.any(WriteConflict)));
    const winner = await getOne(on.store, items, 'lease');
    expect(await idsWhere(on.store, EVERYTHING, others)).toEqual([`${winner?.rank}`]);
  });

  it('lets racing writers without expectations all succeed, one after another', async () => {
    await Promise.all(
      [1, 2, 3, 4].map((rank) =>
        (rank % 2 ? on.store : on.other).commit([
          put({ id: 'a', rank }),
          put({ id: 'a', rank }, undefined, others),
        ]),
      ),
    );
    const last = await getOne(on.store, items, 'a');
    expect(await getOne(on.store, others, 'a')).toEqual({ id: 'a', rank: last?.rank });
  });
}

export function collections(on: Connections): void {
  it('can be ensured by two connections at once, and again without loss', async () => {
    await on.store.drop(items);
    await Promise.all([on.store, on.other, on.store, on.other].map((one) => one.ensure(items)));
    await putAll(on.store, [{ id: 'a', tags: ['x'] }]);
    await on.other.ensure(items);
    expect(await idsWhere(on.other, tagged('x'))).toEqual(['a']);
  });

  it('are dropped whole, and alone', async () => {
    await on.store.commit([put({ id: 'a', tags: ['x'] }), put({ id: 'b' }, undefined, others)]);
    await on.store.drop({ name: items.name });
    await on.store.drop({ name: 'never_ensured' });
    await on.other.ensure(items);
    await putAll(on.store, [{ id: 'a' }]);
    expect(await idsWhere(on.store, tagged('x'))).toEqual([]);
    expect(await idsWhere(on.store, EVERYTHING, others)).toEqual(['b']);
  });

  it('index the documents they already hold when a list index is added', async () => {
    await on.store.commit([put({ id: 'a', tags: ['x', 'x'] }, undefined, others)]);
    const indexed = { ...others, listIndexes: ['tags'] };
    await on.store.ensure(indexed);
    expect(await idsWhere(on.store, tagged('x'), indexed)).toEqual(['a']);
  });

  it('refuse names that could be read as a query', async () => {
    await expect(on.store.ensure({ name: 'a"; --' })).rejects.toThrow('cannot name');
    await expect(on.store.count(items, { field: '$where', equals: 1 })).rejects.toThrow(
      'cannot name',
    );
  });
}
