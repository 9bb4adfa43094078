import {
  appealsSlice,
  defineCaseCommand,
  happenedOn,
  isClosed,
  isUndecided,
  type CaseFile,
  type Minute,
} from '@courtroll/cases';
import {
  confirmed,
  is,
  joined,
  latest,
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
import { custodyOf, exhibitsSlice } from './exhibits';
import { dayAfter, exhibitId, usesOf, type Use } from './finding';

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

/** Adds a link to the chain in each case that it serves, and returns the exhibit as it was before. */
async function extendChain(
  file: CaseFile,
  input: z.output<z.ZodObject<typeof link>>,
  status: CustodyStatus,
): Promise<{ uses: [Use, ...Use[]]; on: CourtDay }> {
  const uses = await usesOf(file, input.exhibitId);
  const [{ exhibit }] = uses;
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
  const lastOn = latest(last.on, ...uses.map((use) => custodyOf(use.exhibit).on));
  const on = dayAfter(file, lastOn, input.on);
  for (const use of uses) {
    const moves = sumOf(use.file.state(exhibitsSlice), ({ chain }) => chain.length - 1);
    if (status === 'HELD' && moves >= MAX_MOVES)
      refuse('BLOCKED', 'TOO_MANY_MOVES', `A case can record at most ${MAX_MOVES} moves.`);
    use.file.record(ExhibitMoved, { ...input, status, on }, on);
  }
  return { uses, on };
}

function docketEach(uses: readonly Use[], minute: Minute, afterNumber: string): void {
  for (const { file, exhibit } of uses)
    file.docket({ ...minute, text: `Exhibit ${exhibit.number}${afterNumber}` });
}

const isOnAppeal = ({ file }: Use): boolean => file.state(appealsSlice).some(isUndecided);
const isOpen = ({ file }: Use): boolean => !isClosed(file.case);

function caseThatIs(uses: readonly Use[], test: (use: Use) => boolean, what: string): string {
  const at = uses.findIndex(test);
  return at < 0 ? '' : `${at === 0 ? 'The case' : 'Another case that it serves'} is ${what}`;
}

export const moveExhibit = defineCaseCommand({
  name: 'moveExhibit',
  description: 'Records that an exhibit changed hands or place, or came back after its return.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  input: { ...link, holder: link.holder.describe('Where it now is, or who has it.') },
  async decide(input, file) {
    const { uses, on } = await extendChain(file, input, 'HELD');
    const [{ exhibit }] = uses;
    const last = custodyOf(exhibit);
    if (last.status === 'HELD') return;
    const warning = `Exhibit ${exhibit.number} was returned to ${last.holder}. This takes it back into the court’s custody.`;
    requireConfirmation(input.confirmed, 'EXHIBIT_WAS_RETURNED', warning);
    const minute = { code: 'EXHIBIT_TAKEN_BACK', title: 'Exhibit taken back', on };
    docketEach(uses, minute, `. ${input.reason}`);
  },
});

export const returnExhibit = defineCaseCommand({
  name: 'returnExhibit',
  description: 'Records that an exhibit was given back, and dockets that.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: { ...link, holder: link.holder.describe('Who it was given to.') },
  async decide(input, file) {
    const { uses, on } = await extendChain(file, input, 'RETURNED');
    const need =
      caseThatIs(uses, isOnAppeal, 'on appeal') || caseThatIs(uses, isOpen, 'still open');
    if (need) {
      const warning = `${need}, so the exhibit may yet be needed.`;
      requireConfirmation(input.confirmed, 'EXHIBIT_MAY_BE_NEEDED', warning);
    }
    // Whoever takes it may be a victim, and the register gets printed, so it names nobody.
    docketEach(
      uses,
      { code: 'EXHIBIT_RETURNED', title: 'Exhibit returned', on },
      `. ${input.reason}`,
    );
  },
});

export const destroyExhibit = defineCaseCommand({
  name: 'destroyExhibit',
  description: 'Records that an exhibit was destroyed, which ends its chain, and dockets that.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: { ...link, holder: link.holder.describe('Who destroyed it.') },
  async decide(input, file) {
    const { uses, on } = await extendChain(file, input, 'DESTROYED');
    if (uses.some(isOnAppeal))
      refuse('BLOCKED', 'APPEAL_IS_UNDECIDED', 'Exhibits are kept until the appeal is decided.');
    for (const { reclaimBy } of uses.map(({ exhibit }) => exhibit)) {
      if (reclaimBy && on <= reclaimBy)
        refuse('BLOCKED', 'MAY_STILL_BE_RECLAIMED', `It may be reclaimed through ${reclaimBy}.`);
    }
    const warning = joined([
      caseThatIs(uses, isOpen, 'still open.'),
      'Destruction cannot be undone.',
    ]);
    requireConfirmation(input.confirmed, 'DESTRUCTION_IS_FINAL', warning);
    const minute = { code: 'EXHIBIT_DESTROYED', title: 'Exhibit destroyed', on };
    docketEach(uses, minute, `, by ${input.holder}. ${input.reason}`);
  },
});
