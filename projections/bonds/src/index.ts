export * from './documents';
export { bondRegister } from './fold';
export * from './queries';
