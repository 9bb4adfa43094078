export * from './documents';
export * from './fold';
export * from './queries';
