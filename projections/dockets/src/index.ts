export type { AttachmentCorrection, AttachmentDocument } from './attachments';
export * from './documents';
export * from './fold';
export * from './queries';
export { caseFlag, type CaseFlag } from './terms';
