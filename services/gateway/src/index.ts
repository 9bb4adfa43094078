export { schema } from './schema';
export * from './server';
