import preset from './jest.preset.js';

export default {
  ...preset,
  roots: ['libs', 'projections', 'services', 'infra'],
  maxWorkers: 2,
  // Node never frees the modules of a finished spec, and a large heap is slow to collect.
  workerIdleMemoryLimit: '1GB',
};
