export * from './document-store';
export * from './paging';
export { openSqliteDocumentStore } from './sqlite/sqlite-document-store';
export { connect, databaseNameOf } from './mongo/connect';
export { openMongoDocumentStore } from './mongo/mongo-document-store';
