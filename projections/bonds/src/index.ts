import type { Projection } from '@courtroll/read-models';

export const bondRegister: Projection = {
  name: 'bonds',
  version: 1,
  collections: [],
  streamKinds: [],
  async apply() {},
};
