import type { Actor } from '@courtroll/kernel';
import { addAttorney, faultOf, reason, TestCourt } from '@courtroll/test-court';
import type { z } from 'zod';
import { listAttorney } from './attorneys';
import { newParty } from './details';
import {
  addPartyDetails,
  describeParty,
  endPartyDetail,
  registerParty,
  relateParties,
  renameParty,
  withdrawPartyDetail,
} from './editing';
import { partyStream } from './events';
import { mergeParties, unmergeParties } from './merging';
import { displayName, initialsOf } from './names';
import { partySlice, type Party } from './party';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

type Keyed = z.input<typeof newParty>;
const name = { first: 'Ada', last: 'Quill' };

async function add(party: Keyed = { name }): Promise<string> {
  return (await court.run(registerParty, { court: 'ELM', party })).partyId;
}

async function recordOf(partyId: string): Promise<Party> {
  return (await court.installation.journal.read(partyStream(partyId))).state(partySlice)!;
}

describe('registering a party', () => {
  it.each<[Keyed, string, string, string]>([
    [
      { name: { first: 'Émile', middle: 'Ray', last: 'Saint-Cyr', suffix: 'Jr.' } },
      'PERSON',
      'Émile Ray Saint-Cyr Jr.',
      'É.R.S.',
    ],
    [{ name: { last: 'Suryadi' } }, 'PERSON', 'Suryadi', 'S.'],
    [
      { name: { organisation: 'Harbor House Shelter' } },
      'ORGANISATION',
      'Harbor House Shelter',
      'H.H.S.',
    ],
    [{ vehicle: { plate: 'ABC-123', plateState: 'ZZ' } }, 'VEHICLE', 'ZZ ABC-123', 'Vehicle'],
  ])('takes %j', async (keyed, ...expected) => {
    const party = await recordOf(await add(keyed));
    expect([party.kind, displayName(party), initialsOf(party)]).toEqual(expected);
  });

  it.each<[Keyed, string]>([
    [{}, 'INVALID_INPUT at party.name'],
    [{ name: { first: 'Ada' } }, 'INVALID_INPUT at party.name.last'],
    [{ vehicle: { make: 'Ford' } }, 'INVALID_INPUT at party.vehicle.plate'],
    [
      { name, contacts: [{ kind: 'EMAIL', value: 'ada' }] },
      'INVALID_INPUT at party.contacts.0.value',
    ],
    [{ name, birthDates: ['2026-03-10'] }, 'DATE_IN_FUTURE at party.birthDates.0'],
    [
      { name, identifiers: [{ type: 'SSN', value: '12' }] },
      'WRONG_FORMAT at party.identifiers.0.value',
    ],
    [
      { name, identifiers: [{ type: 'FOO', value: '12' }] },
      'UNKNOWN_CODE at party.identifiers.0.type',
    ],
    [
      { name, addresses: [{ line1: '1 Elm', from: '2020-02-02', to: '2020-02-01' }] },
      'ENDS_BEFORE_START at party.addresses.0.to',
    ],
  ])('refuses %j', async (party, fault) => {
    expect(await faultOf(court.refused(registerParty, { court: 'ELM', party }))).toBe(fault);
  });

  it('is refused to a juvenile clerk, whose party would be visible to all but themselves', async () => {
    const as = await court.staff('JUVENILE_CLERK');
    expect(
      await faultOf(court.refused(registerParty, { court: 'ELM', party: { name } }, { as })),
    ).toBe('NOT_PERMITTED');
  });
});

describe('editing a party', () => {
  it('keeps the old name after a legal change, and not after a typing mistake', async () => {
    const partyId = await add({ name: { first: 'Ada', last: 'Qiull' } });
    await court.run(renameParty, { partyId, name, reason });
    await court.run(renameParty, {
      partyId,
      name: { ...name, last: 'Rook' },
      changedOn: '2026-01-05',
      reason,
    });
    expect(await recordOf(partyId)).toMatchObject({
      name: { last: 'Rook' },
      details: { otherNames: [{ kind: 'FORMER', name, to: '2026-01-05' }] },
    });
    expect(
      await faultOf(
        court.refused(renameParty, { partyId, name: { organisation: 'Rook Inc.' }, reason }),
      ),
    ).toBe('WRONG_KIND_OF_PARTY at name');
  });

  it('refuses a stale form for the same thing only', async () => {
    const seen = { partyId: await add(), seenRevision: 0 };
    await court.run(describeParty, { ...seen, description: { eyes: 'Gray' } });
    await court.run(renameParty, { ...seen, name, reason });
    expect(await faultOf(court.refused(describeParty, seen))).toBe('CHANGED_SINCE_SHOWN');
    expect(await faultOf(court.refused(describeParty, { ...seen, seenRevision: 99 }))).toBe(
      'UNKNOWN_REVISION at seenRevision',
    );
  });

  it('adds an address beside the old one, which can end or be withdrawn', async () => {
    const partyId = await add({ name, addresses: [{ line1: '1 Old Road', from: '2020-01-01' }] });
    await court.run(addPartyDetails, {
      partyId,
      addresses: [{ line1: '2 New Road', source: 'VERIFIED' }, { line1: 'A slip' }],
    });
    const [old, , slip] = (await recordOf(partyId)).details.addresses.map(({ id }) => ({
      partyId,
      detailId: id,
    }));
    expect(await faultOf(court.refused(endPartyDetail, { ...old, to: '2019-01-01' }))).toBe(
      'ENDS_BEFORE_START at to',
    );
    await court.run(endPartyDetail, old);
    await court.run(withdrawPartyDetail, { ...slip, reason });

    expect((await recordOf(partyId)).details.addresses.map(({ line1, to }) => [line1, to])).toEqual(
      [
        ['1 Old Road', '2026-03-09'],
        ['2 New Road', undefined],
      ],
    );
    expect(await faultOf(court.refused(endPartyDetail, old))).toBe('ALREADY_ENDED');
    expect(await faultOf(court.refused(endPartyDetail, slip))).toBe('UNKNOWN_DETAIL at detailId');
    expect(await faultOf(court.refused(addPartyDetails, { partyId }))).toBe('NOTHING_GIVEN');
  });

  it('records a relationship once, on both parties, and ends it on both', async () => {
    const [child, parent] = [await add(), await add()];
    await court.run(relateParties, { partyId: child, otherId: parent, type: 'PARENT' });
    expect(
      await faultOf(
        court.refused(relateParties, { partyId: parent, otherId: child, type: 'CHILD' }),
      ),
    ).toBe('ALREADY_RELATED at otherId');
    const [{ id: detailId }] = (await recordOf(child)).details.relationships;
    await court.run(endPartyDetail, { partyId: child, detailId });
    expect((await recordOf(parent)).details.relationships).toMatchObject([
      { otherId: child, label: 'Child', to: '2026-03-09' },
    ]);
  });
});

describe('merging', () => {
  it('warns first, and refuses a ring, a mixture of kinds and a clerk', async () => {
    const [survivorId, duplicateId] = [await add(), await add()];
    const merge = { survivorId, duplicateId, reason, confirmed: true };
    const faultWith = (change: object, as?: Actor): Promise<string> =>
      faultOf(court.refused(mergeParties, { ...merge, ...change }, { as }));
    expect(await faultWith({ confirmed: false })).toBe('MERGE_CHANGES_RECORDS');
    expect(await faultWith({}, await court.staff('CLERK'))).toBe('NOT_PERMITTED');
    expect(await faultWith({ duplicateId: survivorId })).toBe('SAME_PARTY at duplicateId');
    expect(await faultWith({ duplicateId: await add({ vehicle: { plate: 'X1' } }) })).toBe(
      'WRONG_KIND_OF_PARTY at duplicateId',
    );
    await court.run(mergeParties, merge);
    expect(await faultWith({ survivorId: duplicateId, duplicateId: survivorId })).toBe(
      'ALREADY_MERGED at survivorId',
    );
    expect(await faultOf(court.refused(unmergeParties, { duplicateId, reason }))).toBe(
      'UNMERGE_CHANGES_RECORDS',
    );
    expect(await faultOf(court.refused(unmergeParties, { duplicateId: survivorId, reason }))).toBe(
      'NOT_MERGED',
    );
  });

  it('lets a duplicate’s detail be ended from the record that shows it', async () => {
    const [survivorId, duplicateId] = [
      await add(),
      await add({ name, addresses: [{ line1: '3 Mill Lane' }] }),
    ];
    await court.run(mergeParties, { survivorId, duplicateId, reason, confirmed: true });
    const [{ id: detailId }] = (await recordOf(duplicateId)).details.addresses;
    await court.run(endPartyDetail, { partyId: survivorId, detailId });
    expect((await recordOf(duplicateId)).details.addresses).toMatchObject([{ to: '2026-03-09' }]);
  });
});

describe('the attorney directory', () => {
  it('gives a bar number to one attorney of each state', async () => {
    const admission = { barNumber: '12-345', barState: 'ZZ' };
    const partyId = await addAttorney(court, 'Marlowe', admission);
    await court.run(listAttorney, {
      court: 'ELM',
      partyId,
      admission: { ...admission, firm: 'Marlowe LLP' },
    });
    await addAttorney(court, 'Tench', { ...admission, barState: 'YY' });
    expect((await recordOf(partyId)).admission?.firm).toBe('Marlowe LLP');
    const another = {
      court: 'ELM',
      newParty: { name },
      admission: { barNumber: '12345', barState: 'zz' },
    };
    expect(await faultOf(court.refused(listAttorney, another))).toBe(
      'BAR_NUMBER_USED at admission.barNumber',
    );
  });
});
