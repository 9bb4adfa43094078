export type { AttachmentCorrection, AttachmentDocument } from './attachments';
export * from './documents';
export type { DueItem, OutOfTimeDocument } from './due';
export * from './due-queries';
export * from './fold';
export * from './queries';
export { caseFlag, type CaseFlag } from './terms';
