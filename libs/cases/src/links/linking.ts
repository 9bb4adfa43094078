import { defineCommand, distinct, id, reason, refuse } from '@courtroll/kernel';
import { z } from 'zod';
import { defineCaseCommand, loadSeveralCases } from '../case-command';
import { loadCase, type CaseFile } from '../case-file';
import { CaseLinked, CaseUnlinked, chosenLinkKind, type LinkKind } from './events';
import { linksSlice } from './links';

/** Every member is linked to every other, so the work grows with the square of this. */
export const MAX_GROUP = 50;

function isLinked(file: CaseFile, otherId: string, kind: LinkKind): boolean {
  return file.state(linksSlice).all.some((link) => link.otherId === otherId && link.kind === kind);
}

/** `kind` is what `other` is to `file`, and `inverse` what `file` is to `other`. */
export function link(file: CaseFile, other: CaseFile, kind: LinkKind, inverse = kind): void {
  if (isLinked(file, other.id, kind)) return;
  file.record(CaseLinked, { otherId: other.id, kind });
  other.record(CaseLinked, { otherId: file.id, kind: inverse });
}

export function linkAll(files: readonly CaseFile[], kind: LinkKind): void {
  files.forEach((file, at) => files.slice(at + 1).forEach((other) => link(file, other, kind)));
}

// A link is not docketed: a public register would then name a case its reader may not know of.
export const linkCases = defineCommand({
  name: 'linkCases',
  description: 'Makes cases a group by linking each to the others. They stay separate cases.',
  permission: 'EDIT_CASES',
  input: z.object({
    caseIds: distinct(id, MAX_GROUP).min(2, 'needs at least two cases').describe('The cases.'),
    kind: chosenLinkKind.describe('How they are related.'),
  }),
  result: z.object({}),
  load: loadSeveralCases,
  decide({ kind }, { files }) {
    linkAll(files, kind);
    return {};
  },
});

export const unlinkCases = defineCaseCommand({
  name: 'unlinkCases',
  description: 'Ends a link between two cases.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: {
    otherId: id.describe('The other case.'),
    kind: chosenLinkKind.describe('The link to end.'),
    reason,
  },
  async decide(input, file) {
    const other = await loadCase(file.tx, input.otherId, 'otherId');
    if (!isLinked(file, other.id, input.kind)) {
      refuse('NOT_FOUND', 'NOT_LINKED', 'These cases are not linked in that way.', 'otherId');
    }
    file.record(CaseUnlinked, input);
    other.record(CaseUnlinked, { ...input, otherId: file.id });
  },
});
