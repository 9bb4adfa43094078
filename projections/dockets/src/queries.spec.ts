import { assignJudge, endRepresentation, enterAppearance, renumberCases } from '@courtroll/cases';
import { enterCitation } from '@courtroll/citations';
import { enterJudgment } from '@courtroll/judgments';
import { courtDay, type Actor } from '@courtroll/kernel';
import {
  addAttorney,
  CIVIL_SUIT,
  reason,
  TEST_NOW,
  TestCase,
  TestCourt,
  testProfile,
} from '@courtroll/test-court';
import { CaseView } from './documents';
import type { CaseCriteria, RegisterCriteria } from './queries';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open([testProfile(), testProfile('OAK')]);
});

const PAGE = { first: 50 };

async function idsOf(criteria: CaseCriteria, as?: Actor): Promise<string[]> {
  return (await (await court.queries(as)).dockets.cases(criteria, PAGE)).items.map(
    ({ item }) => item.id,
  );
}

describe('finding a case by number', () => {
  let caseId: string;
  beforeAll(async () => {
    const { cases } = await court.run(enterCitation, {
      court: 'ELM',
      number: 'E7654321',
      policeCaseNumber: 'IR-88-12',
      officer: 'PD-12',
      offenceOn: '2026-03-01',
      defendant: { newParty: { name: { last: 'Dunlin' } } },
      violations: [{ offence: 'SPEED' }],
    });
    caseId = cases[0].id;
    await court.run(renumberCases, {
      caseIds: [caseId],
      firstNumber: '2026-TR-000480',
      reason,
      confirmed: true,
    });
  });

  it.each<(string | undefined)[]>([
    ...['2026-TR-000480', '2026tr000480', '2026 tr 480', '26-TR-480', 'TR480', '480'].map(
      (text) => [text, 'EXACT'],
    ),
    ['2026-TR-000001', 'EXACT'],
    ['e765-4321', 'EXACT'],
    ['IR 8812', 'EXACT'],
    ['2026-TR-0004', 'PARTIAL'],
    ['E7654', 'PARTIAL'],
    ['2025-TR-480', undefined],
    ['E7', undefined],
    ['--', undefined],
  ])('takes "%s": %s', async (text = '', tier) => {
    const { items } = await (await court.queries()).dockets.casesNumbered(text, PAGE);
    expect(items.find(({ item }) => item.doc.id === caseId)?.item.closeness).toBe(tier);
  });

  it('also finds it by officer and offence date', async () => {
    expect(await idsOf({ officer: 'pd-12', offenceOn: courtDay.parse('2026-03-01') })).toEqual([
      caseId,
    ]);
  });
});

describe('listing cases', () => {
  it('narrows by party and role, present judge, present counsel and judgment', async () => {
    const file = await TestCase.open(court, { ...CIVIL_SUIT, judge: 'OKAFOR' });
    const [plaintiff, defendant] = [await file.participant('P-1'), await file.participant('D-1')];
    const attorneyId = await addAttorney(court, 'Marlowe');
    const appearance = await file.run(enterAppearance, {
      kind: 'PRIVATE',
      attorneyId,
      participantId: plaintiff.id,
    });
    await file.run(enterJudgment, {
      creditorIds: [plaintiff.id],
      debtorIds: [defendant.id],
      awards: [{ kind: 'COSTS', amountCents: 100 }],
    });
    const partyIds = [plaintiff.partyId];
    const changing = [
      { judge: 'OKAFOR' },
      { attorneyIds: [attorneyId] },
      { judgmentPartyIds: [defendant.partyId] },
      { flag: 'OPEN_JUDGMENT' as const },
    ];
    for (const criteria of [{ partyIds, role: 'PLAINTIFF' }, ...changing])
      expect(await idsOf(criteria)).toEqual([file.id]);

    await file.run(assignJudge, { judge: 'LINDQVIST' });
    await file.run(endRepresentation, { ...appearance, reason });
    await file.strike('JUDGMENT');
    for (const criteria of [{ partyIds, role: 'DEFENDANT' }, ...changing])
      expect(await idsOf(criteria)).toEqual([]);
  });

  it('puts a case on a work list, and takes it off', async () => {
    const file = await TestCase.open(court);
    const answers = await file.docket('MOTION');
    await file.docket('ADVISEMENT', { answers });
    expect(await idsOf({ flag: 'UNDER_ADVISEMENT' })).toEqual([file.id]);
    await file.docket('RULING', { answers });
    expect(await idsOf({ flag: 'UNDECIDED_MOTION' })).toEqual([]);
  });

  it('shows staff their own court’s cases, newest first', async () => {
    const [later, earlier] = [
      await court.openCase({ court: 'OAK', filedOn: '2026-03-01' }),
      await court.openCase({ court: 'OAK' }),
    ];
    const clerk = await court.staff('CLERK', 'OAK');
    expect(await idsOf({}, clerk)).toEqual([later, earlier]);
    expect(await idsOf({ filedTo: courtDay.parse('2026-02-28') }, clerk)).toEqual([earlier]);
    expect(await idsOf({}, await court.staff('FILER', 'OAK'))).toEqual([]);
  });
});

describe('the register', () => {
  it('places a late entry by the day it was filed, and keeps a struck one with its reason', async () => {
    const file = await TestCase.open(court, CIVIL_SUIT);
    await file.docket('NOTE');
    await file.docket('FEE_WAIVER', { filedOn: '2026-02-10' });
    await file.strike('NOTE');
    const { dockets } = await court.queries();
    const view = new CaseView((await dockets.casesById([file.id]))[0]);
    const numbers = async (criteria: RegisterCriteria): Promise<number[]> =>
      (await dockets.register([view], criteria, PAGE)).items.map(({ item }) => item.number);

    expect(await numbers({})).toEqual([1, 3, 2]);
    expect(await numbers({ newestFirst: true, from: courtDay.parse('2026-02-10') })).toEqual([
      2, 3,
    ]);
    expect(await numbers({ includeStruck: false })).toEqual([1, 3]);
    expect(await numbers({ financialOnly: true })).toEqual([3]);
    expect(await dockets.entry(view, 3)).toMatchObject({
      filedOn: '2026-02-10',
      enteredAt: TEST_NOW,
    });
    expect(await dockets.entry(view, 2)).toMatchObject({
      struck: true,
      corrections: [{ isStrike: true, reason }],
    });
  });
});
