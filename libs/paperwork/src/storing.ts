import { Readable } from 'node:stream';
import { defineCaseTimer } from '@courtroll/cases';
import type { FileRoom } from '@courtroll/file-room';
import type { Timer } from '@courtroll/kernel';
import { issueOf, papersSlice, storeCopy, type Issue, type IssuedCopy } from '@courtroll/papers';
import { printPaper } from '@courtroll/printing';
import { layOut } from './layout';

export interface Unstored {
  readonly caseId: string;
  readonly issue: Issue;
  readonly copy: IssuedCopy;
}

/**
 * Renders a copy and offers the file to the log. Of two that race, one is refused, and its file is
 * discarded. `send` throws where the answer is not known, since the file may then be in use.
 */
export async function storePdf(
  files: FileRoom,
  { caseId, issue, copy }: Unstored,
  send: (input: Record<string, unknown>) => Promise<boolean>,
): Promise<void> {
  const pdf = await printPaper(...layOut(issue, copy));
  const name = `${issue.heading.caseNumber}-entry-${issue.entry}`.replace(/[^\w-]/g, '-');
  const stored = await files.keep(Readable.from([pdf]), { fileName: `${name}.pdf` });
  if (!(await send({ caseId, copyId: copy.id, ...stored }))) await files.discard(stored.documentId);
}

/** A copy that was withdrawn unsent is stored only if someone asks to see it. */
export function paperTimers(files: FileRoom): Timer[] {
  const timer = defineCaseTimer({
    name: 'store-papers',
    command: storeCopy,
    tasks: (file) =>
      file.state(papersSlice).flatMap(({ paperId, copies }) =>
        copies
          .filter(({ documentId, withdrawnFor }) => !documentId && !withdrawnFor)
          .map((copy) => ({
            key: copy.id,
            // The rest of the command's input is known only once the file is stored.
            input: { copy, issue: issueOf(file.stream, paperId) } as never,
          })),
      ),
  });
  return [{ ...timer, perform: (input, send) => storePdf(files, input as never, send) }];
}
