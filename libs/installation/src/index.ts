export * from './installation';
export * from './logger';
export * from './operator';
export * from './settings';
