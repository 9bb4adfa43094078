export { benchWork } from './bench-work';
export * from './documents';
export * from './fold';
export * from './queries';
