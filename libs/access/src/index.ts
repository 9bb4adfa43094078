export * from './permissions';
export * from './visibility';
