export { importFiles, type ImportRequest } from './import-files';
export { parseMapping, readMapping, type Mapping } from './mapping';
export { withRehearsalInstallation } from './rehearsal';
export type { ImportProgress, ImportReport, Reject, Warning } from './report';
