import {
  confirmed,
  defineCommand,
  id,
  reason,
  refuse,
  requireConfirmation,
} from '@courtroll/kernel';
import { z } from 'zod';
import { PartyMerged, PartyUnmerged } from './events';
import { displayName } from './names';
import { loadParty, loadPartyFor, partyOnRecord } from './party-record';

const duplicateId = id.describe('The duplicate record.');

export const mergeParties = defineCommand({
  name: 'mergeParties',
  description:
    'Makes one record stand for its duplicate. Nothing is moved or lost, so it can be undone.',
  permission: 'MERGE_PARTIES',
  input: z.object({
    survivorId: id.describe('The record that stays.'),
    duplicateId,
    reason,
    confirmed,
  }),
  result: z.object({}),
  load: ({ survivorId }, tx) => loadPartyFor(tx, 'MERGE_PARTIES', survivorId, 'survivorId'),
  async decide(input, { record: survivor }, tx) {
    const duplicate = await loadParty(tx, input.duplicateId, 'duplicateId');
    if (duplicate.id === survivor.id)
      refuse('INVALID', 'SAME_PARTY', 'Pick a different record.', 'duplicateId');
    if (
      duplicate.party.kind !== survivor.party.kind ||
      !duplicate.party.admission !== !survivor.party.admission
    ) {
      const message =
        'Only records of one kind can be merged, and an attorney only with an attorney.';
      refuse('INVALID', 'WRONG_KIND_OF_PARTY', message, 'duplicateId');
    }
    // Both streams are written, so two clerks merging in opposite directions cannot make a ring.
    for (const [field, { party }] of Object.entries({
      survivorId: survivor,
      duplicateId: duplicate,
    })) {
      if (party.mergedInto)
        refuse('BLOCKED', 'ALREADY_MERGED', 'This record is already merged into another.', field);
    }
    requireConfirmation(
      input.confirmed,
      'MERGE_CHANGES_RECORDS',
      `Every case, name, identifier and address of ${displayName(duplicate.party)} will show under ${displayName(survivor.party)}, in every court.`,
    );
    for (const { stream } of [duplicate, survivor]) stream.record(PartyMerged, input);
    // A record with no case of its own becomes as hidden as the one it is merged with.
    await tx.restrict();
    return {};
  },
});

export const unmergeParties = defineCommand({
  name: 'unmergeParties',
  description: 'Undoes a merge. Each record again has the cases and details that were its own.',
  permission: 'MERGE_PARTIES',
  input: z.object({ duplicateId, reason, confirmed }),
  result: z.object({}),
  load: (input, tx) => loadPartyFor(tx, 'MERGE_PARTIES', input.duplicateId, 'duplicateId'),
  async decide(input, { record: duplicate }, tx) {
    const survivorId = duplicate.party.mergedInto;
    if (!survivorId) refuse('BLOCKED', 'NOT_MERGED', 'This record is not merged into another.');
    const survivor = await partyOnRecord(tx, survivorId);
    requireConfirmation(
      input.confirmed,
      'UNMERGE_CHANGES_RECORDS',
      `${displayName(duplicate.party)} gets back the cases and details it had before the merge. Any added since stay with ${displayName(survivor.party)}.`,
    );
    for (const { stream } of [duplicate, survivor])
      stream.record(PartyUnmerged, { ...input, survivorId });
    // The survivor's audience loses whatever only the duplicate's cases gave it.
    await tx.restrict();
    return {};
  },
});
