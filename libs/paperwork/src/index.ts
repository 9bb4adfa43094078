export * from './layout';
export * from './storing';
