export * from './cipher';
export * from './vault';
