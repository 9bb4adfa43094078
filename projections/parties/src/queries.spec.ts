import { BadSortKey, type SortKey } from '@courtroll/document-store';
import { courtDay, type Actor } from '@courtroll/kernel';
import {
  addPartyDetails,
  displayName,
  mergeParties,
  newParty,
  registerParty,
  unmergeParties,
} from '@courtroll/parties';
import {
  addAttorney,
  named,
  reason,
  TestCase,
  TestCourt,
  testProfile,
} from '@courtroll/test-court';
import type { z } from 'zod';
import { familyIds, type PartyCriteria } from './queries';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open([testProfile(), testProfile('OAK')]);
});

async function add(party: z.input<typeof newParty>): Promise<string> {
  return (await court.run(registerParty, { court: 'ELM', party })).partyId;
}

async function found(criteria: PartyCriteria, as?: Actor): Promise<string[]> {
  const { parties } = await court.queries(as ?? (await court.staff('CLERK')));
  return (await parties.search(criteria, { first: 20 })).items.map(({ item }) =>
    displayName(item.doc.party),
  );
}

describe('searching', () => {
  it('pages from the closest names to the loosest, whatever the page size', async () => {
    for (const last of ['Mayor', 'Meyers', 'Meier', 'Meyer', 'Obermeyer', 'Méyer', 'Plover'])
      await add({ name: { last } });
    const { parties } = await court.queries();
    for (const first of [1, 2, 4, 9]) {
      const seen: string[] = [];
      let after: SortKey | undefined;
      do {
        const page = await parties.search({ text: 'meyer' }, { first, after });
        seen.push(...page.items.map(({ item }) => `${item.closeness} ${item.doc.sortName}`));
        after = page.hasMore ? page.items.at(-1)?.key : undefined;
        expect(await page.count()).toBe(6);
      } while (after);
      expect(seen).toEqual([
        'EXACT meyer',
        'EXACT meyer',
        'PARTIAL meyers',
        'PARTIAL obermeyer',
        'NEAR_SPELLING meier',
        'SOUNDS_LIKE mayor',
      ]);
    }
    await expect(
      parties.search({ text: 'meyer' }, { first: 1, after: [9, 'a', 'b'] }),
    ).rejects.toThrow(BadSortKey);
  });

  it('finds by alias, birth date, licence, plate and firm, and by nothing finds nobody', async () => {
    await add({
      name: { first: 'Inés', last: 'Quintero' },
      otherNames: [{ name: { last: 'Zabala' } }],
      birthDates: ['1980-01-02', '1981-01-02'],
      identifiers: [{ type: 'DL', value: 'Q123-4567' }],
    });
    await add({ vehicle: { plate: 'KLM-4821' } });
    await addAttorney(court, 'Tench', { firm: 'Ashgrove Law' });
    const birthDate = courtDay.parse('1981-01-02');
    for (const criteria of [
      { text: 'quintero, ines' },
      { text: 'zabala' },
      { birthDate },
      { text: 'q1234567' },
      { identifier: 'Q123 4567' },
    ]) {
      expect(await found(criteria)).toEqual(['Inés Quintero']);
    }
    expect([await found({ text: 'klm 4821' }), await found({ text: 'KLM4' })]).toEqual([
      ['KLM-4821'],
      ['KLM-4821'],
    ]);
    expect(
      await found({ text: 'ashgrove', attorneysOnly: true }, await court.staff('CASHIER', 'OAK')),
    ).toEqual(['Tench']);
    expect([await found({}), await found({ text: 'tench', birthDate })]).toEqual([[], []]);
  });

  it('finds by a sensitive number only for those who may see it in the court that recorded it', async () => {
    await add({ name: { last: 'Sable' }, identifiers: [{ type: 'SSN', value: '000-12-3456' }] });
    const [clerk, elsewhere] = [await court.staff('CLERK'), await court.staff('SUPERVISOR', 'OAK')];
    const both = { id: 'both', grants: [...clerk.grants, ...elsewhere.grants] };
    expect(await found({ text: '000123456' }, await court.staff('SUPERVISOR'))).toEqual(['Sable']);
    for (const as of [clerk, both]) {
      expect(await found({ text: '000123456' }, as)).toEqual([]);
      expect(
        await (await court.queries(as)).parties.likelyMatches({ identifiers: ['000123456'] }),
      ).toEqual([]);
    }
  });
});

describe('likely matches', () => {
  it('come best first, with their reasons, and not for a surname alone', async () => {
    const birthDate = courtDay.parse('1990-05-06');
    await add({ name: { first: 'Katherine', last: 'Villaseñor' }, birthDates: ['1970-01-01'] });
    await add({ name: { first: 'Kathryn', last: 'Villasenor' }, birthDates: [birthDate] });
    await add({ name: { first: 'Hugo', last: 'Villaseñor' } });
    const matches = await (
      await court.queries()
    ).parties.likelyMatches({ name: { first: 'Katherine', last: 'Villasenor' }, birthDate });
    expect(matches.map(({ evidence }) => evidence.map((one) => one.reason))).toEqual([
      ['Same surname', 'Similar first name', 'Same birth date'],
      ['Same surname', 'Same first name', 'Different birth date'],
    ]);
  });
});

describe('merged records', () => {
  async function casesOf(partyId: string): Promise<string[]> {
    const { parties, dockets } = await court.queries();
    const partyIds = familyIds((await parties.partiesById([partyId]))[0]);
    return (await dockets.cases({ partyIds }, { first: 9 })).items
      .map(({ item }) => item.id)
      .sort();
  }

  it('are found as one through any depth, and an unmerge gives each branch back its own', async () => {
    const files: TestCase[] = [];
    for (const name of ['Rootham', 'Branchley', 'Leafwick'])
      files.push(await TestCase.open(court, { participants: [named('DEFENDANT', name)] }));
    const [root, branch, leaf] = await Promise.all(
      files.map(async (file) => (await file.participant('D-1')).partyId),
    );
    const agreed = { reason, confirmed: true };
    await court.run(mergeParties, { survivorId: branch, duplicateId: leaf, ...agreed });
    await court.run(mergeParties, { survivorId: root, duplicateId: branch, ...agreed });
    await court.run(addPartyDetails, { partyId: leaf, otherNames: [{ name: { last: 'Twiggs' } }] });
    const later = await court.openCase({ participants: [{ role: 'DEFENDANT', partyId: leaf }] });
    expect(await found({ text: 'twiggs' })).toEqual(['Rootham']);
    expect(await casesOf(root)).toHaveLength(4);

    await court.run(unmergeParties, { duplicateId: branch, ...agreed });
    expect(await found({ text: 'twiggs' })).toEqual(['Branchley']);
    expect(await casesOf(root)).toEqual([files[0].id, later].sort());
    expect(await casesOf(branch)).toEqual([files[1].id, files[2].id].sort());
  });
});
