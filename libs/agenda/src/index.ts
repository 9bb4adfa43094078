export * from './status';
export * from './worker';
