import preset from './jest.preset.js';

export default {
  ...preset,
  roots: ['libs', 'projections', 'services', 'infra'],
  maxWorkers: 2,
};
