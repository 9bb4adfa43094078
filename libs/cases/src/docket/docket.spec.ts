import { tableCommands } from '@courtroll/courts';
import { CIVIL_SUIT, faultOf, reason, TestCase, TestCourt } from '@courtroll/test-court';
import type { z } from 'zod';
import { fileDocketEntries, fileDocketEntry } from './filing';
import { registerSlice, undecidedMotions, type UndecidedMotion } from './register';
import { restoreDocketEntry, strikeDocketEntry } from './striking';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

async function undecided(file: TestCase): Promise<UndecidedMotion[]> {
  return undecidedMotions(await file.state(registerSlice));
}

describe('filing an entry', () => {
  it('records its filer, those it concerns and the day on its stamp', async () => {
    const file = await TestCase.open(court, CIVIL_SUIT);
    const entry = {
      filerId: await file.idOf('P-1'),
      concerns: [await file.idOf('D-1')],
      filedOn: '2026-03-02',
      electronic: true,
    };
    await file.docket('AFFIDAVIT', entry);
    expect(await file.entry('AFFIDAVIT')).toMatchObject({
      ...entry,
      number: 2,
      filerName: 'Pia Plover (P-1)',
      automatic: false,
    });
  });

  it('numbers entries that are filed at once consecutively', async () => {
    const file = await TestCase.open(court, CIVIL_SUIT);
    const numbers = await Promise.all(Array.from({ length: 8 }, () => file.docket('NOTE')));
    expect(numbers.sort()).toEqual([2, 3, 4, 5, 6, 7, 8, 9]);
  });

  it.each<[Omit<z.input<typeof fileDocketEntry.input>, 'caseId'>, string]>([
    [{ code: 'NOPE' }, 'UNKNOWN_CODE at code'],
    [{ code: 'SUPPRESS' }, 'CODE_NOT_FOR_CASE_TYPE at code'],
    [{ code: 'NOTE', filedOn: '2026-03-10' }, 'DATE_IN_FUTURE at filedOn'],
    [{ code: 'NOTE', filedTime: '10:01' }, 'DATE_IN_FUTURE at filedTime'],
    [{ code: 'NOTE', filedOn: '2026-02-01' }, 'DATE_BEFORE_FILING at filedOn'],
    [{ code: 'MOTION' }, 'FILER_REQUIRED at filerId'],
    [{ code: 'ANSWER', filerName: 'Dunlin' }, 'EARLIER_ENTRY_REQUIRED at filedOn'],
    [{ code: 'RULING' }, 'MOTION_REQUIRED at answers'],
    [{ code: 'RULING', answers: 1 }, 'UNKNOWN_MOTION at answers'],
  ])('refuses %j', async (entry, fault) => {
    expect(await (await TestCase.open(court, CIVIL_SUIT)).fault(fileDocketEntry, entry)).toBe(
      fault,
    );
  });

  it('follows a motion through advisement to its ruling', async () => {
    const file = await TestCase.open(court);
    const answers = await file.docket('MOTION', { filedOn: '2026-02-10' });
    expect(
      await file.fault(fileDocketEntry, { code: 'RESPONSE', answers, filedOn: '2026-02-09' }),
    ).toBe('DATE_OUT_OF_ORDER at filedOn');
    await file.docket('ADVISEMENT', { answers, filedOn: '2026-02-20' });
    expect(await undecided(file)).toMatchObject([
      { number: answers, filerName: 'A filer', underAdvisementSince: '2026-02-20' },
    ]);
    await file.docket('RULING', { answers, result: 'Denied' });
    expect(await undecided(file)).toEqual([]);
    await file.strike('RULING');
    expect(await undecided(file)).toHaveLength(1);
  });
});

describe('filing in several cases', () => {
  it('writes a group’s entries and then the others, in each', async () => {
    const files = [await TestCase.open(court), await TestCase.open(court)];
    await court.run(fileDocketEntries, {
      caseIds: files.map(({ id }) => id),
      group: 'ARRAIGNMENT',
      entries: [{ code: 'ORDER' }],
    });
    for (const file of files) {
      expect((await file.entries()).slice(2).map(({ code }) => code)).toEqual([
        'HEARING',
        'RIGHTS',
        'ORDER',
      ]);
    }
  });

  it('names fields that its own input has', async () => {
    const caseIds = [await court.openCase()];
    await court.run(tableCommands.entryGroups, {
      court: 'ELM',
      row: { code: 'ODD', name: 'Odd', entryCodes: ['PETITION'] },
    });
    const faultWith = (input: object): Promise<string> =>
      faultOf(court.refused(fileDocketEntries, { caseIds, ...input }));
    expect(await faultWith({})).toBe('NOTHING_GIVEN at entries');
    expect(await faultWith({ group: 'ODD' })).toBe('CODE_NOT_FOR_CASE_TYPE at group');
    expect(await faultWith({ entries: [{ code: 'NOTE' }, { code: 'MOTION' }] })).toBe(
      'FILER_REQUIRED at entries.1.filerName',
    );
    expect(await faultWith({ entries: [{ code: 'NOTE' }], filedOn: '2026-01-01' })).toBe(
      'DATE_BEFORE_FILING at filedOn',
    );
  });
});

describe('striking an entry', () => {
  it('takes a motion’s answers with it, and restoring brings back only what it took', async () => {
    const file = await TestCase.open(court);
    const answers = await file.docket('MOTION');
    const response = await file.docket('RESPONSE', { answers });
    const ruling = await file.docket('RULING', { answers });
    await file.strike('RESPONSE');
    await file.strike('MOTION');
    expect(await file.struck()).toEqual(['MOTION', 'RESPONSE', 'RULING']);
    for (const number of [response, ruling]) {
      expect(await file.fault(restoreDocketEntry, { number, reason })).toBe(
        'DEPENDS_ON_STRUCK_ENTRY',
      );
    }
    await file.restore(answers);
    expect(await file.struck()).toEqual(['RESPONSE']);
  });

  it('needs a supervisor and an entry that can be struck', async () => {
    const file = await TestCase.open(court);
    const strike = { number: await file.docket('NOTE'), reason };
    expect(await file.fault(strikeDocketEntry, strike, await court.staff('CLERK'))).toBe(
      'NOT_PERMITTED',
    );
    expect(await file.fault(restoreDocketEntry, strike)).toBe('NOT_STRUCK');
    expect(await file.fault(strikeDocketEntry, { number: 1, reason })).toBe('CANNOT_BE_STRUCK');
    expect(await file.fault(strikeDocketEntry, { number: 99, reason })).toBe(
      'UNKNOWN_ENTRY at number',
    );
    await file.run(strikeDocketEntry, strike, await court.staff('SUPERVISOR'));
    expect(await file.fault(strikeDocketEntry, strike)).toBe('ALREADY_STRUCK');
    expect(await file.docket('NOTE')).toBe(strike.number + 1);
  });
});
