export type * from './paper';
export * from './print';
export * from './word-file';
export * from './words';
