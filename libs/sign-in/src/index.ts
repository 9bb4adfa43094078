export * from './callers';
export * from './passwords';
export * from './sign-in';
