import { courtCode, identifierKey, loadProfile } from '@courtroll/courts';
import {
  defineCommand,
  id,
  is,
  isAnyOf,
  refuse,
  refuseIfStale,
  seenRevision,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import { admission, partyChoice, type Admission } from './details';
import { AttorneyListed } from './events';
import { displayName } from './names';
import { chosenParty, loadParty, survivorOf, type PartyRecord } from './party-record';

function barKey({ barNumber, barState = '' }: Admission): string | undefined {
  return barNumber && `${identifierKey(barState)}/${identifierKey(barNumber)}`;
}

export const listAttorney = defineCommand({
  name: 'listAttorney',
  description:
    'Adds an attorney or law office to the directory, which all staff can see, or updates the entry.',
  permission: 'EDIT_PARTIES',
  input: z.object({
    court: courtCode,
    ...partyChoice,
    admission: admission.describe('The directory entry.'),
    seenRevision,
  }),
  result: z.object({ partyId: id.describe('The attorney’s party record.') }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide(input, profile, tx) {
    const { id: partyId, party, stream } = await chosenParty(tx, profile, input);
    refuseIfStale(stream, input.seenRevision, 'this entry', isAnyOf(AttorneyListed));
    if (party.kind === 'VEHICLE')
      refuse('INVALID', 'WRONG_KIND_OF_PARTY', 'A vehicle cannot be counsel.', 'partyId');
    const key = barKey(input.admission);
    const wasTheirs = stream
      .eventsAfter(-1)
      .some((event) => is(event, AttorneyListed) && barKey(event.data.admission) === key);
    if (key && !wasTheirs && !(await tx.claim('bar-number', '', key))) {
      refuse(
        'DUPLICATE',
        'BAR_NUMBER_USED',
        'Another attorney has this bar number.',
        'admission.barNumber',
      );
    }
    stream.record(AttorneyListed, input);
    return { partyId };
  },
});

/** An attorney who may appear today. */
export async function loadCounsel(
  tx: Transaction,
  attorneyId: string,
  field: string,
): Promise<PartyRecord> {
  const record = await survivorOf(tx, await loadParty(tx, attorneyId, field));
  const { party } = record;
  if (!party.admission) {
    refuse(
      'INVALID',
      'NOT_AN_ATTORNEY',
      `${displayName(party)} is not in the attorney directory.`,
      field,
    );
  }
  if (party.admission.standing !== 'ACTIVE') {
    const standing = party.admission.standing.toLowerCase();
    refuse(
      'BLOCKED',
      'ATTORNEY_MAY_NOT_APPEAR',
      `${displayName(party)} is ${standing} and may not appear.`,
      field,
    );
  }
  return record;
}
