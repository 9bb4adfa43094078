export * from './event-store';
export * from './position';
export { openSqliteEventStore } from './sqlite/sqlite-event-store';
export { openKurrentEventStore } from './kurrent/kurrent-event-store';
