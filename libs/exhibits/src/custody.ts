import {
  appealsSlice,
  defineCaseCommand,
  happenedOn,
  isClosed,
  isUndecided,
  type CaseFile,
} from '@courtroll/cases';
import {
  confirmed,
  is,
  line,
  refuse,
  refuseIfStale,
  requireConfirmation,
  seenRevision,
  sumOf,
  type CourtDay,
} from '@courtroll/kernel';
import type { z } from 'zod';
import { ExhibitMoved, type CustodyStatus } from './events';
import { custodyOf, exhibitsSlice, type Exhibit } from './exhibits';
import { dayAfter, exhibitId, exhibitIn } from './finding';

/** In one case, since the chains are part of its read model, which has an upper size. */
export const MAX_MOVES = 3000;

const link = {
  exhibitId,
  holder: line(200),
  reason: line(300).describe('Why, or under what order.'),
  on: happenedOn,
  seenRevision,
  confirmed,
};

/** Adds a link to the chain, and returns the exhibit as it was before. */
function extendChain(
  file: CaseFile,
  input: z.output<z.ZodObject<typeof link>>,
  status: CustodyStatus,
): { exhibit: Exhibit; on: CourtDay } {
  const exhibit = exhibitIn(file, input.exhibitId);
  refuseIfStale(
    file.stream,
    input.seenRevision,
    'this exhibit’s custody',
    (event) => is(event, ExhibitMoved) && event.data.exhibitId === exhibit.id,
  );
  const last = custodyOf(exhibit);
  if (last.status === 'DESTROYED' || (last.status === 'RETURNED' && status !== 'HELD')) {
    const message = `Exhibit ${exhibit.number} was ${last.status.toLowerCase()} on ${last.on}.`;
    refuse('BLOCKED', 'EXHIBIT_NOT_HELD', message);
  }
  const moves = sumOf(file.state(exhibitsSlice), ({ chain }) => chain.length - 1);
  if (status === 'HELD' && moves >= MAX_MOVES)
    refuse('BLOCKED', 'TOO_MANY_MOVES', `A case can record at most ${MAX_MOVES} moves.`);
  const on = dayAfter(file, last.on, input.on);
  file.record(ExhibitMoved, { ...input, status, on }, on);
  return { exhibit, on };
}

const isOnAppeal = (file: CaseFile): boolean => file.state(appealsSlice).some(isUndecided);

export const moveExhibit = defineCaseCommand({
  name: 'moveExhibit',
  description: 'Records that an exhibit changed hands or place, or came back after its return.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: { ...link, holder: link.holder.describe('Where it now is, or who has it.') },
  decide(input, file) {
    const { exhibit, on } = extendChain(file, input, 'HELD');
    const last = custodyOf(exhibit);
    if (last.status === 'HELD') return;
    const warning = `Exhibit ${exhibit.number} was returned to ${last.holder}. This takes it back into the court’s custody.`;
    requireConfirmation(input.confirmed, 'EXHIBIT_WAS_RETURNED', warning);
    const text = `Exhibit ${exhibit.number}. ${input.reason}`;
    file.docket({ code: 'EXHIBIT_TAKEN_BACK', title: 'Exhibit taken back', text, on });
  },
});

export const returnExhibit = defineCaseCommand({
  name: 'returnExhibit',
  description: 'Records that an exhibit was given back, and dockets that.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: { ...link, holder: link.holder.describe('Who it was given to.') },
  decide(input, file) {
    const { exhibit, on } = extendChain(file, input, 'RETURNED');
    if (isOnAppeal(file) || !isClosed(file.case)) {
      const warning = `The case is ${isOnAppeal(file) ? 'on appeal' : 'still open'}, so the exhibit may yet be needed.`;
      requireConfirmation(input.confirmed, 'EXHIBIT_MAY_BE_NEEDED', warning);
    }
    // Whoever takes it may be a victim, and the register gets printed, so it names nobody.
    const text = `Exhibit ${exhibit.number}. ${input.reason}`;
    file.docket({ code: 'EXHIBIT_RETURNED', title: 'Exhibit returned', text, on });
  },
});

export const destroyExhibit = defineCaseCommand({
  name: 'destroyExhibit',
  description: 'Records that an exhibit was destroyed, which ends its chain, and dockets that.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: { ...link, holder: link.holder.describe('Who destroyed it.') },
  decide(input, file) {
    const { exhibit, on } = extendChain(file, input, 'DESTROYED');
    if (isOnAppeal(file))
      refuse('BLOCKED', 'APPEAL_IS_UNDECIDED', 'Exhibits are kept until the appeal is decided.');
    const warning = `${isClosed(file.case) ? '' : 'The case is still open. '}Destruction cannot be undone.`;
    requireConfirmation(input.confirmed, 'DESTRUCTION_IS_FINAL', warning);
    const text = `Exhibit ${exhibit.number}, by ${input.holder}. ${input.reason}`;
    file.docket({ code: 'EXHIBIT_DESTROYED', title: 'Exhibit destroyed', text, on });
  },
});
