export { partyDocuments, type PartyDocument } from './documents';
export * from './fold';
export * from './matching';
export * from './queries';
export * from './directory';
