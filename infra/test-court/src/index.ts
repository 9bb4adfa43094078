export * from './api';
export * from './commands';
export * from './money-profile';
export * from './profile';
export * from './rebuilding';
export * from './test-case';
export * from './test-court';
export * from './test-office';
export { ALL_EVENTS } from '@courtroll/installation';
