import type { FileRoom } from '@courtroll/file-room';
import type { Timer } from '@courtroll/kernel';

export function paperTimers(files: FileRoom): Timer[] {
  return files ? [] : [];
}
