import { EVERYTHING, type Filter, type Order } from '../document-store';
import { BadSortKey, findEvery, findPage, type SortKey } from '../paging';
import { idsOf, idsWhere, items, putAll, type Connections, type Item } from './fixtures.contract';

const TIED: Item[] = [
  { id: 'e', rank: 2, name: 'x', open: true },
  { id: 'a', rank: 10, name: 'x', open: true },
  { id: 'd', rank: 2, name: 'y', open: false },
  { id: 'c', rank: 2, name: 'x', open: true },
  { id: 'b', rank: 0, name: 'y', open: true },
  { id: 'f', rank: 10, name: '', open: true },
];

export function paging(on: Connections): void {
  async function pagesOf(where: Filter, order: Order, first: number): Promise<string[]> {
    const pages: string[] = [];
    let after: SortKey | undefined;
    do {
      const page = await findPage(on.store, items, { where, order }, { first, after });
      pages.push(page.items.map(({ item }) => item.id).join(''));
      after = page.hasMore ? page.items.at(-1)?.key : undefined;
    } while (after && pages.length <= TIED.length);
    return pages;
  }

  it.each<[Order, string]>([
    [{ by: [] }, 'abcdef'],
    [{ by: ['id'], descending: true }, 'fedcba'],
    [{ by: ['rank'] }, 'bcdeaf'],
    [{ by: ['rank'], descending: true }, 'faedcb'],
    [{ by: ['name', 'rank'] }, 'fceabd'],
    [{ by: ['name', 'rank'], descending: true }, 'dbaecf'],
  ])('in the order %j, gives %s at every page size', async (order, ids) => {
    await putAll(on.store, TIED);
    for (const first of [1, 2, 4, 6, 7]) {
      const expected = ids.match(new RegExp(`.{1,${first}}`, 'g'));
      expect(await pagesOf(EVERYTHING, order, first)).toEqual(expected);
    }
  });

  it('orders text by code point', async () => {
    const ids = ['10', '9', 'Z', 'a', 'é', '\uffff', '😀'];
    await putAll(on.store, ids.map((id) => ({ id })).reverse());
    expect(await idsWhere(on.store, EVERYTHING)).toEqual(ids);
  });

  it('counts every match, and is not shifted by a document put before the cursor', async () => {
    await putAll(on.store, TIED);
    const query = { where: { field: 'open', equals: true }, order: { by: ['rank'] } };
    const first = await findPage(on.store, items, query, { first: 2 });
    await putAll(on.other, [{ id: 'new', rank: 1, open: true }]);
    const next = await findPage(on.store, items, query, { first: 2, after: first.items[1]?.key });
    expect(next.items.map(({ item }) => item.id)).toEqual(['e', 'a']);
    expect(await next.count()).toBe(6);
  });

  it('keeps to the limit, even one of 0', async () => {
    await putAll(on.store, TIED);
    expect(await on.store.find(items, { where: EVERYTHING, limit: 4 })).toHaveLength(4);
    expect(await on.store.find(items, { where: EVERYTHING, limit: 0 })).toEqual([]);
  });

  it('refuses a cursor from another order', async () => {
    const query = { where: EVERYTHING, order: { by: ['rank'] } };
    const attempt = findPage(on.store, items, query, { first: 1, after: ['a'] });
    await expect(attempt).rejects.toThrow(BadSortKey);
  });

  it('finds every match, over several pages', async () => {
    const many = Array.from({ length: 1300 }, (_none, n) => ({ id: `${n}`, open: n % 10 > 0 }));
    await putAll(on.store, many);
    const found = await findEvery(on.store, items, { field: 'open', equals: true });
    expect(idsOf(found)).toEqual(idsOf(many.filter(({ open }) => open)).sort());
  });
}
