export * from './profile';
export * from './test-court';
export * from './rebuilding';
export * from './api';
