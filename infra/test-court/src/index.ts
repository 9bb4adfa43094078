export * from './profile';
export * from './test-court';
