import { confirmed, reason, refuse, requireConfirmation } from '@courtroll/kernel';
import { caseIds, defineCaseCommand, happenedOn, inEachCase } from '../case-command';
import { loadCase, loadCases, type CaseFile } from '../case-file';
import { CaseUnlinked } from './events';
import { link } from './linking';
import { linksSlice } from './links';

function checkChild(parent: CaseFile, child: CaseFile): void {
  const { parentId, childIds } = child.state(linksSlice);
  child.requireOpen();
  if (child.id === parent.id)
    refuse('INVALID', 'SAME_CASE', 'A case cannot be consolidated under itself.', 'childIds');
  if (parentId ?? childIds.length > 0) {
    refuse('BLOCKED', 'CASE_IS_CONSOLIDATED', 'It is already part of a consolidation.', 'childIds');
  }
  // The parent's entries are copied to the child, so they must be no more visible there.
  if (child.case.court !== parent.case.court || child.case.level !== parent.case.level) {
    const message = 'Only cases of one court and one access level can be consolidated.';
    refuse('BLOCKED', 'CANNOT_CONSOLIDATE', message, 'childIds');
  }
}

export const consolidateCases = defineCaseCommand({
  name: 'consolidateCases',
  description:
    'Consolidates other cases under this one. From then on, entries filed in it are carried to each.',
  permission: 'CORRECT_CASES',
  input: {
    childIds: caseIds.describe('The cases that will follow this one.'),
    reason,
    on: happenedOn,
    confirmed,
  },
  async decide(input, parent) {
    if (parent.state(linksSlice).parentId) {
      refuse('BLOCKED', 'CASE_IS_CONSOLIDATED', 'This case is itself consolidated under another.');
    }
    const children = await loadCases(parent.tx, input.childIds, 'childIds');
    const minute = {
      code: 'CASE_CONSOLIDATED',
      title: 'Cases consolidated',
      on: parent.day(input.on),
    };
    await inEachCase(children, (child) => {
      checkChild(parent, child);
      link(parent, child, 'CHILD', 'PARENT');
      child.docket({
        ...minute,
        on: child.day(input.on),
        text: `Under ${parent.case.number}. ${input.reason}`,
      });
    });
    const numbers = children.map((child) => child.case.number).join(', ');
    parent.docket({ ...minute, text: `${numbers} under this case. ${input.reason}` });
    const warning = `This changes ${children.length + 1} cases. Entries filed in ${parent.case.number} will also be made in ${numbers}.`;
    requireConfirmation(input.confirmed, 'CONSOLIDATION_CHANGES_CASES', warning);
  },
});

export const undoConsolidation = defineCaseCommand({
  name: 'undoConsolidation',
  description: 'Takes this case out from under its parent. Entries already carried to it stay.',
  permission: 'CORRECT_CASES',
  evenIfClosed: true,
  input: { reason, on: happenedOn, confirmed },
  async decide(input, child) {
    const { parentId } = child.state(linksSlice);
    if (!parentId)
      refuse('BLOCKED', 'NOT_CONSOLIDATED', 'This case is not consolidated under another.');
    const parent = await loadCase(child.tx, parentId);
    const text = `${child.case.number} no longer follows ${parent.case.number}. ${input.reason}`;
    child.record(CaseUnlinked, { otherId: parent.id, kind: 'PARENT', reason: input.reason });
    parent.record(CaseUnlinked, { otherId: child.id, kind: 'CHILD', reason: input.reason });
    for (const file of [child, parent]) {
      file.docket({
        code: 'CONSOLIDATION_UNDONE',
        title: 'Consolidation undone',
        text,
        on: file.day(input.on),
      });
    }
    const warning = `This changes 2 cases. ${child.case.number} will stop receiving the entries of ${parent.case.number}.`;
    requireConfirmation(input.confirmed, 'CONSOLIDATION_CHANGES_CASES', warning);
  },
});
