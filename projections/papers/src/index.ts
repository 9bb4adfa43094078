import type { Projection } from '@courtroll/read-models';

export const paperTrays: Projection = {
  name: 'papers',
  version: 1,
  collections: [],
  streamKinds: [],
  async apply() {},
};
