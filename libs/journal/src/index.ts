export * from './codec';
export * from './envelope';
export * from './journal';
export * from './snapshot';
export * from './verify';
