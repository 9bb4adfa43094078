import fc from 'fast-check';
import { EVERYTHING, type Filter, type Scalar } from '../document-store';
import { idsOf, idsWhere, items, putAll, type Connections, type Item } from './fixtures.contract';

const SAMPLE: Item[] = [
  { id: 'a', name: 'Abe', rank: 2, open: true, tags: ['smith', 'jo'], notes: ['smith', 'jo'] },
  { id: 'b', name: 'abe', rank: 10, open: false, tags: ['smyth'], notes: ['smyth'] },
  { id: 'c', name: '', rank: 0, tags: [], notes: [] },
  { id: 'd' },
];

const LOOKS_LIKE_SYNTAX = [
  "' OR 1=1 --",
  '%',
  '_',
  '.*',
  '^a',
  '[a-z]',
  '\\',
  '$name',
  '{"$ne":1}',
];

export function filtering(on: Connections): void {
  const onLists = ['tags', 'notes'].flatMap((field): [Filter, string][] => [
    [{ field, hasAny: ['jo', 'smith', 'smyth'] }, 'ab'],
    [{ field, hasAny: ['sm'] }, ''],
    [{ field, hasAny: [] }, ''],
    [{ field, hasPrefix: 'sm' }, 'ab'],
    [{ field, hasPrefix: 'smith' }, 'a'],
    [{ field, hasPrefix: 'Sm' }, ''],
    [{ field, hasPrefix: '' }, 'ab'],
    // "jo" lies below this range and "smith" above it, so no one item is inside.
    [{ field, hasPrefix: 'm' }, ''],
    [{ not: { field, hasPrefix: 'j' } }, 'bcd'],
  ]);

  it.each<[Filter, string]>([
    [{ field: 'id', equals: 'b' }, 'b'],
    [{ field: 'name', equals: 'abe' }, 'b'],
    [{ field: 'name', equals: '' }, 'c'],
    [{ field: 'rank', equals: 0 }, 'c'],
    [{ field: 'open', equals: false }, 'b'],
    [{ field: 'open', oneOf: [true, false] }, 'ab'],
    [{ field: 'rank', oneOf: [0, 10, 11] }, 'bc'],
    [{ field: 'rank', oneOf: [] }, ''],
    [{ field: 'rank', compare: '<', to: 10 }, 'ac'],
    [{ field: 'rank', compare: '<=', to: 10 }, 'abc'],
    [{ field: 'rank', compare: '>', to: 2 }, 'b'],
    [{ field: 'rank', compare: '>=', to: 2 }, 'ab'],
    [{ field: 'name', compare: '<', to: 'a' }, 'ac'],
    [{ not: { field: 'open', equals: true } }, 'bcd'],
    [{ not: { field: 'rank', compare: '<', to: 10 } }, 'bd'],
    [{ not: { not: { field: 'open', equals: true } } }, 'a'],
    [{ not: { field: 'rank', oneOf: [] } }, 'abcd'],
    [{ all: [] }, 'abcd'],
    [{ any: [] }, ''],
    [{ not: { all: [] } }, ''],
    [{ not: { any: [] } }, 'abcd'],
    [{ any: [{ all: [] }, { any: [] }] }, 'abcd'],
    ...onLists,
  ])('%j matches "%s"', async (where, ids) => {
    await putAll(on.store, SAMPLE);
    expect(await idsWhere(on.store, where)).toEqual([...ids]);
    expect(await on.store.count(items, where)).toBe(ids.length);
  });

  it('takes text that looks like SQL, a pattern or an operator as text', async () => {
    const asItem = (id: string): Item => ({ id, name: id, tags: [id], notes: [id] });
    await putAll(on.store, [...SAMPLE, ...LOOKS_LIKE_SYNTAX.map(asItem)]);
    for (const text of LOOKS_LIKE_SYNTAX) {
      const filters: Filter[] = [
        { field: 'name', equals: text },
        { field: 'id', oneOf: [text] },
        { field: 'tags', hasAny: [text] },
        { field: 'tags', hasPrefix: text },
        { field: 'notes', hasPrefix: text },
      ];
      for (const where of filters) expect(await idsWhere(on.store, where)).toEqual([text]);
    }
  });

  it.each([{ $ne: '' }, /./, null, undefined])('refuses %p as a value', async (value) => {
    const bad = value as unknown as string;
    const filters: Filter[] = [
      { field: 'name', equals: bad },
      { field: 'name', oneOf: [bad] },
      { field: 'name', compare: '>', to: bad },
      { field: 'tags', hasAny: [bad] },
      { field: 'tags', hasPrefix: bad },
    ];
    const attempts = [
      ...filters.map((where) => () => on.store.count(items, where)),
      () => on.store.commit([{ collection: items, remove: bad }]),
      () => putAll(on.store, [{ id: bad }]),
    ];
    for (const attempt of attempts) await expect(attempt()).rejects.toThrow('takes only text');
  });
}

/** UTF-8 sorts by code point, which JavaScript's own comparison of text does not. */
function compare(one: string | number, other: string | number): number {
  if (typeof one === 'number') return one - Number(other);
  return Buffer.compare(Buffer.from(one), Buffer.from(String(other)));
}

function matches(item: Item, filter: Filter): boolean {
  if ('all' in filter) return filter.all.every((part) => matches(item, part));
  if ('any' in filter) return filter.any.some((part) => matches(item, part));
  if ('not' in filter) return !matches(item, filter.not);
  const value = item[filter.field as keyof Item];
  if (value === undefined) return false;
  if ('equals' in filter) return value === filter.equals;
  if ('oneOf' in filter) return filter.oneOf.includes(value as Scalar);
  if ('compare' in filter) {
    const sign = compare(value as string | number, filter.to);
    return { '<': sign < 0, '<=': sign <= 0, '>': sign > 0, '>=': sign >= 0 }[filter.compare];
  }
  return (value as string[]).some((one) =>
    'hasAny' in filter ? filter.hasAny.includes(one) : one.startsWith(filter.hasPrefix),
  );
}

const CHARACTERS = [...'ab1$"é\u0000\ud7ff\ue000\uffff😀\u{10ffff}'];
const text = fc.string({ unit: fc.constantFrom(...CHARACTERS), maxLength: 2 });
const number = fc.constantFrom(-1, 0, 0.5, 2, 10, 2 ** 31, 2 ** 53 - 1);
const few = <Value>(value: fc.Arbitrary<Value>): fc.Arbitrary<Value[]> =>
  fc.array(value, { maxLength: 3 });

function conditionsOn(name: string, value: fc.Arbitrary<Scalar>): fc.Arbitrary<Filter>[] {
  const field = fc.constant(name);
  return [fc.record({ field, equals: value }), fc.record({ field, oneOf: few(value) })];
}

function comparisonsOn(name: string, to: fc.Arbitrary<string | number>): fc.Arbitrary<Filter>[] {
  const operator = fc.constantFrom('<', '<=', '>', '>=');
  return [
    fc.record({ field: fc.constant(name), compare: operator, to }),
    ...conditionsOn(name, to),
  ];
}

const list = fc.constantFrom('tags', 'notes');
const condition = fc.oneof<fc.Arbitrary<Filter>[]>(
  ...comparisonsOn('id', text),
  ...comparisonsOn('name', text),
  ...comparisonsOn('rank', number),
  ...conditionsOn('open', fc.boolean()),
  ...Array(2).fill(fc.record({ field: list, hasAny: few(text) })),
  ...Array(4).fill(fc.record({ field: list, hasPrefix: text })),
);

const anyFilter: fc.Memo<Filter> = fc.memo((depth) => {
  if (depth <= 1) return condition;
  const part = anyFilter(depth - 1);
  return fc.oneof(
    condition,
    fc.record({ all: few(part) }),
    fc.record({ any: few(part) }),
    fc.record({ not: part }),
  );
});

const anyItem: fc.Arbitrary<Item> = fc.record(
  { id: text, name: text, rank: number, open: fc.boolean(), tags: few(text), notes: few(text) },
  { requiredKeys: ['id'] },
);

export function againstModel(on: Connections): void {
  it('agrees with plain JavaScript on any filter, after any run of puts', async () => {
    const puts = fc.sample(anyItem, { seed: 1, numRuns: 200 });
    await putAll(on.store, puts);
    const held = [...new Map(puts.map((item) => [item.id, item])).values()];
    held.sort((one, other) => compare(one.id, other.id));
    expect(await idsWhere(on.store, EVERYTHING)).toEqual(idsOf(held));
    await fc.assert(
      fc.asyncProperty(anyFilter(3), async (where) => {
        const expected = idsOf(held.filter((item) => matches(item, where)));
        expect(await idsWhere(on.store, where)).toEqual(expected);
      }),
      { seed: 2, numRuns: 800 },
    );
  });
}
