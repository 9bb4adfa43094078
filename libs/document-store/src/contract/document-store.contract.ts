import { EVERYTHING, type DocumentStore } from '../document-store';
import { againstModel, filtering } from './filters.contract';
import { items, others, type Connections } from './fixtures.contract';
import { grouping } from './grouping.contract';
import { paging } from './paging.contract';
import { collections, expectations, writing } from './writes.contract';

/** Every call of `open` must connect to the same store. */
export function documentStoreContract(open: () => DocumentStore | Promise<DocumentStore>): void {
  describe('as a document store', () => {
    const on = {} as Connections;

    beforeAll(async () => {
      [on.store, on.other] = [await open(), await open()];
    });
    // Emptied and not dropped, because MongoDB is slow to make a collection.
    beforeEach(async () => {
      for (const collection of [items, others]) {
        await on.store.ensure(collection);
        const left = await on.store.find(collection, { where: EVERYTHING, limit: 10_000 });
        await on.store.commit(left.map(({ id }) => ({ collection, remove: id })));
      }
    });
    afterAll(() => Promise.all([on.store.close(), on.other.close()]));

    describe('writing', () => writing(on));
    describe('expectations', () => expectations(on));
    describe('filters', () => filtering(on));
    describe('a model', () => againstModel(on));
    describe('paging', () => paging(on));
    describe('grouping', () => grouping(on));
    describe('collections', () => collections(on));
  });
}
