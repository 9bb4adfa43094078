export * from './api';
export * from './profile';
export * from './rebuilding';
export * from './test-case';
export * from './test-court';
