export * from './fold';
export * from './queries';
