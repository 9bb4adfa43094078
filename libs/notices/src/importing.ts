import { EntryDocketed, type CaseFile } from '@courtroll/cases';
import { is, type RecordedEvent } from '@courtroll/kernel';

/** What an import records is history, and calls for no notice. Its command ends with this entry. */
export function isByImport(file: CaseFile, { revision }: RecordedEvent): boolean {
  return file.stream
    .eventsAfter(revision)
    .some((event) => is(event, EntryDocketed) && event.data.code === 'CASE_CONVERTED');
}
