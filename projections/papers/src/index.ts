export type { UnsentCopy, WaitingOrder } from './documents';
export { paperTrays } from './fold';
export * from './queries';
