import { courtCode, loadProfile } from '@courtroll/courts';
import {
  courtDay,
  defineCommand,
  id,
  isAnyOf,
  plainCode,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  within,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import { detailLists, newParty, particulars, partyName } from './details';
import {
  PartyDescribed,
  PartyDetailEnded,
  PartyDetailsAdded,
  PartyDetailWithdrawn,
  PartyRelated,
  PartyRenamed,
} from './events';
import type { Detail } from './party';
import {
  checkedDetails,
  familyOf,
  loadParty,
  loadPartyFor,
  partyOnRecord,
  register,
  type PartyInCourt,
  type PartyRecord,
} from './party-record';

const partyId = id.describe('The party.');
const detailId = id.describe('The name, birth date, identifier, address, contact or relationship.');

const editing = {
  permission: 'EDIT_PARTIES',
  result: z.object({}),
  load: (input: { partyId: string }, tx: Transaction): Promise<PartyInCourt> =>
    loadPartyFor(tx, 'EDIT_PARTIES', input.partyId),
} as const;

export const registerParty = defineCommand({
  name: 'registerParty',
  description:
    'Puts a party on record ahead of any case. Until it has a case, all the court’s staff can find it, so key a child or a victim with the case instead.',
  permission: 'EDIT_PARTIES',
  input: z.object({ court: courtCode, party: newParty.describe('The party.') }),
  result: z.object({ partyId }),
  load: ({ court }, tx) => loadProfile(tx, court),
  async decide({ party }, profile, tx) {
    if (!tx.sees(profile.scope)) {
      const message =
        'Your roles cover only some case types, so key the party with their case. Without one, all staff could find them.';
      refuse('FORBIDDEN', 'NOT_PERMITTED', message);
    }
    return { partyId: (await within('party', () => register(tx, profile, party))).id };
  },
});

export const renameParty = defineCommand({
  ...editing,
  name: 'renameParty',
  description: 'Changes a legal name. Captions stay as filed until a case is captioned again.',
  input: z.object({
    partyId,
    name: partyName.describe('The name from now on.'),
    changedOn: courtDay
      .optional()
      .describe(
        'The day of a legal change, which keeps the old name as a former one. Absent for a typing mistake.',
      ),
    reason,
    seenRevision,
  }),
  decide(input, { record, profile }, tx) {
    const { party, stream } = record;
    refuseIfStale(stream, input.seenRevision, 'this name', isAnyOf(PartyRenamed));
    if (!party.name || !party.name.organisation !== !input.name.organisation) {
      const message =
        'A person keeps a person’s name and an organization an organization’s; a vehicle has none.';
      refuse('INVALID', 'WRONG_KIND_OF_PARTY', message, 'name');
    }
    if (input.changedOn) {
      const former = {
        kind: 'FORMER',
        name: party.name,
        to: profile.pastDay(input.changedOn, 'changedOn'),
      } as const;
      const lists = z.object(detailLists).parse({ otherNames: [former] });
      stream.record(PartyDetailsAdded, { details: checkedDetails(tx, profile, lists) });
    }
    stream.record(PartyRenamed, input, { effectiveOn: input.changedOn });
    return {};
  },
});

export const describeParty = defineCommand({
  ...editing,
  name: 'describeParty',
  description:
    'Replaces a person’s description, an organisation’s contact or a vehicle’s particulars.',
  input: z.object({ partyId, ...particulars, seenRevision }),
  decide(input, { record: { party, stream } }) {
    refuseIfStale(stream, input.seenRevision, 'this description', isAnyOf(PartyDescribed));
    if ((party.kind === 'VEHICLE') !== (input.vehicle !== undefined)) {
      refuse(
        'INVALID',
        'WRONG_KIND_OF_PARTY',
        'A vehicle, and only a vehicle, has these particulars.',
        'vehicle',
      );
    }
    stream.record(PartyDescribed, input);
    return {};
  },
});

export const addPartyDetails = defineCommand({
  ...editing,
  name: 'addPartyDetails',
  description:
    'Adds names, birth dates, identifiers, addresses or contacts beside those on record.',
  input: z.object({ partyId, ...detailLists }),
  decide(input, { record, profile }, tx) {
    const details = checkedDetails(tx, profile, input);
    if (Object.values(details).flat().length === 0) {
      refuse('INVALID', 'NOTHING_GIVEN', 'Give at least one detail to add.');
    }
    record.stream.record(PartyDetailsAdded, { details });
    return {};
  },
});

/** The detail, and the streams that hold it: a relationship is on both parties. */
async function findDetail(
  tx: Transaction,
  record: PartyRecord,
  wanted: string,
): Promise<{ detail: Detail; streams: Stream[] }> {
  // A party shows the details of the records merged into it as its own.
  for (const owner of await familyOf(tx, record)) {
    const details: readonly Detail[] = Object.values(owner.party.details).flat();
    const detail = details.find((item) => item.id === wanted);
    if (!detail) continue;
    const others = 'otherId' in detail ? [await partyOnRecord(tx, detail.otherId)] : [];
    return { detail, streams: [owner, ...others].map(({ stream }) => stream) };
  }
  return refuse('NOT_FOUND', 'UNKNOWN_DETAIL', 'This party has no such detail.', 'detailId');
}

export const endPartyDetail = defineCommand({
  ...editing,
  name: 'endPartyDetail',
  description: 'Gives a detail or relationship its last day. It stays in the history.',
  input: z.object({
    partyId,
    detailId,
    to: courtDay.optional().describe('The last day. Absent: today.'),
  }),
  async decide(input, { record, profile }, tx) {
    const { detail, streams } = await findDetail(tx, record, input.detailId);
    const to = input.to ?? profile.today;
    if ('date' in detail)
      refuse('BLOCKED', 'CANNOT_END', 'A birth date does not end. Withdraw a wrong one.');
    if (detail.to) refuse('BLOCKED', 'ALREADY_ENDED', `This already ended on ${detail.to}.`);
    if (detail.from && to < detail.from) {
      refuse('INVALID', 'ENDS_BEFORE_START', `It only began on ${detail.from}.`, 'to');
    }
    for (const stream of streams)
      stream.record(PartyDetailEnded, { detailId: detail.id, to }, { effectiveOn: to });
    return {};
  },
});

export const withdrawPartyDetail = defineCommand({
  ...editing,
  name: 'withdrawPartyDetail',
  description: 'Takes back a detail or relationship entered by mistake, so that it finds nobody.',
  input: z.object({ partyId, detailId, reason }),
  async decide(input, { record }, tx) {
    const { streams } = await findDetail(tx, record, input.detailId);
    for (const stream of streams) stream.record(PartyDetailWithdrawn, input);
    return {};
  },
});

export const relateParties = defineCommand({
  ...editing,
  name: 'relateParties',
  description: 'Records that another party is this one’s parent, spouse, owner or the like.',
  input: z.object({
    partyId,
    otherId: id.describe('The other party.'),
    type: plainCode.describe('What the other party is to this one: a relationship type.'),
    from: courtDay.optional().describe('When the relationship began, if known.'),
  }),
  async decide({ otherId, type, from }, { record, profile }, tx) {
    const { name, inverse } = profile.require('relationships', type, { field: 'type' });
    const other = await loadParty(tx, otherId, 'otherId');
    if (other.id === record.id)
      refuse('INVALID', 'SAME_PARTY', 'Pick a different party.', 'otherId');
    if (
      record.party.details.relationships.some(
        (link) => link.otherId === otherId && link.label === name && !link.to,
      )
    ) {
      refuse('DUPLICATE', 'ALREADY_RELATED', 'This relationship is already on record.', 'otherId');
    }
    const link = { detailId: tx.newId(), type, from };
    record.stream.record(PartyRelated, { ...link, otherId, label: name });
    other.stream.record(PartyRelated, { ...link, otherId: record.id, label: inverse });
    return {};
  },
});
