import { declineFiling } from '@courtroll/caseflow';
import {
  addParticipant,
  enterAppearance,
  fileAppeal,
  fileDocketEntry,
  identifyParticipant,
  linkCases,
  reclassifyCase,
} from '@courtroll/cases';
import type { Page } from '@courtroll/document-store';
import { courtDay, type Actor, type Refusal } from '@courtroll/kernel';
import { addPartyDetails, mergeParties, registerParty } from '@courtroll/parties';
import { addAttorney, named, reason, TestCase, TestCourt } from '@courtroll/test-court';

const PAGE = { first: 50 };
const birthDate = courtDay.parse('2011-04-05');
const secrets = {
  birthDates: [birthDate],
  identifiers: [{ type: 'DL', value: 'SECRET-77' }],
  addresses: [{ line1: '9 Hidden Lane' }],
};

let court: TestCourt;
let clerk: Actor;
let juvenile: TestCase;
let theft: TestCase;
let hiddenIds: string[];

beforeAll(async () => {
  court = await TestCourt.open();
  clerk = await court.staff('CLERK');
  const counsel = { kind: 'APPOINTED', attorneyId: await addAttorney(court, 'Marlowe') } as const;
  juvenile = await TestCase.open(court, {
    caseType: 'JUV',
    judge: 'OKAFOR',
    identifiers: [{ type: 'BOOKING', value: 'JUV-BOOK-1' }],
    participants: [
      {
        role: 'CHILD',
        newParty: { name: { first: 'Kit', last: 'Youngblood' }, ...secrets },
        counsel,
      },
      named('PARENT', 'Gail Youngblood'),
    ],
  });
  theft = await TestCase.open(court);
  const victim = await theft.run(
    addParticipant,
    { role: 'VICTIM', newParty: { name: { first: 'Vi', last: 'Vireo' }, ...secrets } },
    clerk,
  );
  await theft.run(enterAppearance, { ...victim, ...counsel });
  await theft.docket('MOTION', { filerId: victim.participantId });
  await theft.run(fileAppeal, { appellantId: victim.participantId, appellateCourt: 'Appeals' });
  const hidden = [
    juvenile.participant('C-1'),
    juvenile.participant('G-1'),
    theft.participant('V-1'),
  ];
  hiddenIds = (await Promise.all(hidden)).map(({ partyId }) => partyId);
});

type Queries = Awaited<ReturnType<TestCourt['queries']>>;
type Ask = (queries: Queries) => Promise<readonly unknown[] | Page<unknown>>;

async function sizeOf(ask: Ask, as: Actor): Promise<number> {
  const answer = await ask(await court.queries(as));
  return 'items' in answer ? Math.max(answer.items.length, await answer.count()) : answer.length;
}

const searching =
  (text: string): Ask =>
  ({ parties }) =>
    parties.search({ text }, PAGE);

describe('juvenile cases, children and victims', () => {
  it.each<[string, Ask]>([
    ['case id', ({ dockets }) => dockets.casesById([juvenile.id])],
    ['case type', ({ dockets }) => dockets.cases({ caseType: 'JUV' }, PAGE)],
    ['judge', ({ dockets }) => dockets.cases({ judge: 'OKAFOR' }, PAGE)],
    ['case number', ({ dockets }) => dockets.casesNumbered('2026-JV', PAGE)],
    ['booking number', ({ dockets }) => dockets.casesNumbered('JUV-BOOK-1', PAGE)],
    ['the cases of a party', ({ dockets }) => dockets.cases({ partyIds: hiddenIds }, PAGE)],
    [
      'the role of victim',
      ({ dockets }) => dockets.cases({ partyIds: hiddenIds, role: 'VICTIM' }, PAGE),
    ],
    ['party id', ({ parties }) => parties.partiesById(hiddenIds)],
    ['a family’s name', searching('youngblood')],
    ['a victim’s name, misspelt', searching('virio')],
    ['licence', searching('SECRET-77')],
    ['part of a name', ({ parties }) => parties.named({ text: 'young' }, 9)],
    ['birth date', ({ parties }) => parties.search({ birthDate }, PAGE)],
    [
      'likely match',
      ({ parties }) =>
        parties.likelyMatches({
          name: { first: 'Vi', last: 'Vireo' },
          birthDate,
          identifiers: ['SECRET-77'],
        }),
    ],
  ])('are found and counted by %s for a supervisor, and not for a clerk', async (_, ask) => {
    expect(await sizeOf(ask, await court.staff('SUPERVISOR'))).toBeGreaterThan(0);
    expect(await sizeOf(ask, clerk)).toBe(0);
  });

  it('are shown to a juvenile clerk only in juvenile cases', async () => {
    const as = await court.staff('JUVENILE_CLERK');
    expect([
      await sizeOf(searching('youngblood'), as),
      await sizeOf(searching('vireo'), as),
    ]).toEqual([2, 0]);
  });

  it('are named in no docket entry of a public case', async () => {
    const text = JSON.stringify(await theft.entries());
    expect(text).toContain('V-1');
    expect(text).not.toMatch(/Vireo|Hidden/);
  });

  it('are refused to a clerk in the same words as records that do not exist', async () => {
    const answersAbout = async (caseId: string, partyId: string): Promise<Refusal[]> => [
      await court.refused(fileDocketEntry, { caseId, code: 'NOPE' }, { as: clerk }),
      await court.refused(
        linkCases,
        { caseIds: [theft.id, caseId], kind: 'RELATED' },
        { as: clerk },
      ),
      await court.refused(
        addParticipant,
        { caseId: theft.id, role: 'WITNESS', partyId },
        { as: clerk },
      ),
      await court.refused(
        enterAppearance,
        { caseId: theft.id, kind: 'PROSECUTOR', attorneyId: partyId },
        { as: clerk },
      ),
      await court.refused(addPartyDetails, { partyId }, { as: clerk }),
    ];
    const absent = '00000000-0000-4000-8000-000000000000';
    for (const partyId of hiddenIds) {
      expect(await answersAbout(juvenile.id, partyId)).toEqual(await answersAbout(absent, absent));
    }
  });

  it('are not listed among declined filings', async () => {
    await court.run(declineFiling, {
      court: 'ELM',
      caseType: 'JUV',
      title: 'In re Kit',
      filer: 'State',
      reason,
    });
    const ask: Ask = ({ dockets }) => dockets.declinedFilings('ELM', PAGE);
    expect([
      await sizeOf(ask, await court.staff('JUVENILE_CLERK')),
      await sizeOf(ask, clerk),
    ]).toEqual([1, 0]);
  });
});

describe('a victim who also has a public case', () => {
  it('is not given away by their cases, their address or a refusal', async () => {
    const file = await TestCase.open(court, {
      participants: [
        named('DEFENDANT', 'Dunlin'),
        { role: 'VICTIM', newParty: { name: { last: 'Twofold' }, ...secrets } },
      ],
    });
    const { partyId } = await file.participant('V-1');
    const own = await court.openCase({ participants: [{ role: 'DEFENDANT', partyId }] });
    const { dockets, parties } = await court.queries(clerk);

    expect(
      (await dockets.cases({ partyIds: [partyId] }, PAGE)).items.map(({ item }) => item.id),
    ).toEqual([own]);
    expect((await parties.partiesById([partyId]))[0].party.details.addresses).toMatchObject([
      { confidential: true },
    ]);
    const guess = await court.send(
      addParticipant,
      { caseId: file.id, role: 'VICTIM', partyId },
      { as: clerk },
    );
    expect(guess.accepted).toBe(true);
  });
});

describe('a child', () => {
  const child = async (name: string): Promise<{ file: TestCase; partyId: string }> => {
    const file = await TestCase.open(court, {
      caseType: 'JUV',
      participants: [named('CHILD', name)],
    });
    return { file, partyId: (await file.participant('C-1')).partyId };
  };

  it('is hidden once their case proves to be a juvenile one', async () => {
    const file = await TestCase.open(court, { participants: [named('DEFENDANT', 'Underage')] });
    expect(await sizeOf(searching('underage'), clerk)).toBe(1);
    await file.run(reclassifyCase, { caseType: 'JUV', reason });
    expect(await sizeOf(searching('underage'), clerk)).toBe(0);
  });

  it('stays hidden after being taken off the wrong case', async () => {
    const { file } = await child('Mistaken');
    await file.run(identifyParticipant, {
      participantId: await file.idOf('C-1'),
      newParty: { name: { last: 'Other' } },
      reason,
    });
    expect([
      await sizeOf(searching('mistaken'), await court.staff('SUPERVISOR')),
      await sizeOf(searching('mistaken'), clerk),
    ]).toEqual([1, 0]);
  });

  it.each(['survivor', 'duplicate'])(
    'stays hidden as the %s in a merge with a record that has no case',
    async (part) => {
      const { partyId } = await child('Fledgling');
      const { partyId: caseless } = await court.run(registerParty, {
        court: 'ELM',
        party: { name: { last: 'Spare' } },
      });
      const [survivorId, duplicateId] =
        part === 'survivor' ? [partyId, caseless] : [caseless, partyId];
      await court.run(mergeParties, { survivorId, duplicateId, reason, confirmed: true });

      expect(await sizeOf(searching('fledgling'), clerk)).toBe(0);
      expect(await theft.fault(addParticipant, { role: 'WITNESS', partyId: caseless }, clerk)).toBe(
        'UNKNOWN_PARTY at partyId',
      );
    },
  );
});
