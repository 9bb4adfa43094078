export * from './file-room';
export { checkSize, MAX_FILE_BYTES } from './inspection';
export type { Claims } from './recognising';
