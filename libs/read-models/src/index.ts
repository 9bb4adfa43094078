export * from './projection';
export * from './projector';
export * from './read-models';
export { rebuild, type Progress } from './rebuild';
