export type * from './paper';
export * from './print';
export * from './words';
