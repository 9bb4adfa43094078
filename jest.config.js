import { SHARED_SPECS } from './infra/together/plan.js';
import preset from './jest.preset.js';

const exactly = (path) => `^${path.replace(/[^\w/]/g, '\\$&')}$`;

export default {
  ...preset,
  roots: ['libs', 'projections', 'services', 'infra'],
  testPathIgnorePatterns: process.env.COURTROLL_TEST_TOGETHER
    ? SHARED_SPECS.map(exactly)
    : ['[/\\\\]together[/\\\\]part-'],
  maxWorkers: 2,
  // Node never frees the modules of a finished spec, and a large heap is slow to collect.
  workerIdleMemoryLimit: '1GB',
};
