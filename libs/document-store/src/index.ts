export * from './document-store';
export * from './paging';
export { openSqliteDocumentStore } from './sqlite/sqlite-document-store';
export { openMongoDocumentStore } from './mongo/mongo-document-store';
