export * from './cipher';
export * from './stream-cipher';
export * from './vault';
