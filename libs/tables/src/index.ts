export * from './amounts';
export * from './csv';
export * from './csv-output';
export * from './dates';
export { isEncoding } from './encoding';
export { headingKey } from './header';
export * from './table';
export * from './json-file';
