export * from './events';
export * from './pipeline';
export type { Directory } from './transaction';
export { Turns } from './turns';
