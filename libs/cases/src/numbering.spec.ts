import { tableCommands } from '@courtroll/courts';
import { CIVIL_SUIT, faultOf, reason, TestCase, TestCourt } from '@courtroll/test-court';
import { renumberCases } from './corrections';
import { addCaseIdentifier, removeCaseIdentifier } from './identifiers';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

async function numberOf(filing: Parameters<typeof TestCase.open>[1]): Promise<string> {
  return (await (await TestCase.open(court, { ...CIVIL_SUIT, ...filing })).case()).number;
}

async function addType(
  code: string,
  numberFormat: string,
): Promise<{ caseType: string; participants: [] }> {
  await court.run(tableCommands.caseTypes, {
    court: 'ELM',
    row: { code, name: code, kind: 'CIVIL', numberFormat, captionPattern: 'In re' },
  });
  return { caseType: code, participants: [] };
}

describe('case numbers', () => {
  it('run in a series for each format and filing year', async () => {
    const numbers: string[] = [];
    for (const [caseType, filedOn] of [
      ['CIV', '2025-12-31'],
      ['CIV', '2026-01-01'],
      ['SMC', '2026-01-01'],
      ['CIV', '2025-06-01'],
    ]) {
      numbers.push(await numberOf({ caseType, filedOn }));
    }
    expect(numbers).toEqual([
      '2025-CV-000001',
      '2026-CV-000001',
      '2026-SC-000001',
      '2025-CV-000002',
    ]);
  });

  it('are shared by types with one format, and never restart if it has no year', async () => {
    const [one, other] = [await addType('ONE', 'X{seq:3}'), await addType('OTHER', 'x{seq:3}')];
    expect([await numberOf({ ...one, filedOn: '2024-05-05' }), await numberOf(other)]).toEqual([
      'X001',
      'X002',
    ]);
  });

  it('have no gap after a refusal or a dry run', async () => {
    const type = await addType('GAPLESS', 'G{seq:1}');
    await expect(numberOf({ ...type, judge: 'NOBODY' })).rejects.toThrow('no judge NOBODY');
    await court.openCase({ ...CIVIL_SUIT, ...type }, { dryRun: true });
    expect(await numberOf(type)).toBe('G1');
  });

  it('are consecutive when many cases are opened at once', async () => {
    const type = await addType('RUSH', 'R{seq:2}');
    const numbers = await Promise.all(Array.from({ length: 12 }, () => numberOf(type)));
    expect(numbers.sort()).toEqual(
      Array.from({ length: 12 }, (_, at) => `R${String(at + 1).padStart(2, '0')}`),
    );
  });
});

describe('renumbering', () => {
  it('corrects a run after a warning, never reuses a number, and is passed over by the series', async () => {
    const type = await addType('FIX', 'F{seq:2}');
    const open = (): Promise<TestCase> => TestCase.open(court, { ...CIVIL_SUIT, ...type });
    const [first, second] = [await open(), await open()];
    const run = { caseIds: [first.id, second.id], firstNumber: 'f03', reason };
    expect((await court.refused(renumberCases, run)).message).toBe(
      'F01 becomes F03; F02 becomes F04.',
    );
    await court.run(renumberCases, { ...run, confirmed: true });

    expect(await second.case()).toMatchObject({ number: 'F04', formerNumbers: ['F02'] });
    expect(await numberOf(type)).toBe('F05');
    const back = { firstNumber: 'F01', reason, confirmed: true };
    expect(await faultOf(court.refused(renumberCases, { ...back, caseIds: [second.id] }))).toBe(
      'CASE_NUMBER_USED at firstNumber',
    );
    await court.run(renumberCases, { ...back, caseIds: [first.id] });
    expect(await first.case()).toMatchObject({ number: 'F01', formerNumbers: ['F03'] });
  });
});

describe('outside identifiers', () => {
  it('may repeat across cases unless their type is unique', async () => {
    const [one, other] = [await TestCase.open(court), await TestCase.open(court)];
    for (const file of [one, other])
      await file.run(addCaseIdentifier, { type: 'BOOKING', value: 'B-1' });
    const { identifierId } = await one.run(addCaseIdentifier, { type: 'CITATION', value: 'C-1' });
    expect(await one.fault(addCaseIdentifier, { type: 'BOOKING', value: 'b1' })).toBe(
      'IDENTIFIER_USED at value',
    );
    expect(await one.fault(addCaseIdentifier, { type: 'ORI', value: '123' })).toBe(
      'WRONG_FORMAT at value',
    );

    await one.run(removeCaseIdentifier, { identifierId, reason });
    expect(await one.fault(removeCaseIdentifier, { identifierId, reason })).toBe(
      'UNKNOWN_IDENTIFIER at identifierId',
    );
    expect(await other.fault(addCaseIdentifier, { type: 'CITATION', value: 'c 1' })).toBe(
      'IDENTIFIER_USED at value',
    );
    await one.run(addCaseIdentifier, { type: 'CITATION', value: 'C-1' });
    expect((await one.case()).identifiers.map(({ value }) => value)).toEqual(['B-1', 'C-1']);
  });
});
