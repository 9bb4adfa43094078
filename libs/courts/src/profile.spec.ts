import { courtDay, type Actor, type CourtDay } from '@courtroll/kernel';
import { faultOf, TestCourt, testProfile } from '@courtroll/test-court';
import { changeCourtSettings, loadCourtProfile, tableCommands } from './commands';
import type { ProfileFile } from './profile-file';

const day = (text: string): CourtDay => courtDay.parse(text);
const { offences, judges, caseTypes, roles } = tableCommands;
const offence = { name: 'Littering', severity: 'INF' };
const local: ProfileFile = {
  formatVersion: 1,
  code: 'OAK',
  name: 'Oak Court',
  timeZone: 'America/Denver',
  currency: 'USD',
  sharesTablesOf: 'ELM',
};

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open([testProfile('ELM', { delegatedTables: ['offences'] }), local]);
});

describe('a profile file', () => {
  it('changes nothing when it is loaded again, and keeps what the court has edited', async () => {
    await court.run(loadCourtProfile, testProfile('ASH'));
    await court.run(tableCommands.pleas, {
      court: 'ASH',
      row: { code: 'GUILTY', name: 'Responsible' },
    });
    expect(await court.events(loadCourtProfile, testProfile('ASH'))).toEqual([]);
    expect((await court.profile('ASH')).nameOf('pleas', 'GUILTY')).toBe('Responsible');
  });

  it.each<[Partial<ProfileFile>, string]>([
    [
      { tables: { offences: [{ code: 'A', ...offence, severity: 'NONE' }] } },
      'UNKNOWN_CODE at tables.offences.0.severity',
    ],
    [
      {
        tables: {
          offences: [
            { code: 'A', ...offence },
            { code: 'a', ...offence },
          ],
        },
      },
      'INVALID_INPUT at tables.offences.1.code',
    ],
    [{ timeZone: 'Central' }, 'INVALID_INPUT at timeZone'],
    [{ sharesTablesOf: 'NONE' }, 'UNKNOWN_COURT at sharesTablesOf'],
    [{ sharesTablesOf: 'OAK' }, 'SHARED_TWICE at sharesTablesOf'],
    [{ code: 'ELM', currency: 'EUR' }, 'SETTING_IS_FIXED at currency'],
  ])('is refused whole with %j', async (change, fault) => {
    expect(await faultOf(court.refused(loadCourtProfile, testProfile('FIR', change)))).toBe(fault);
  });
});

describe('a table', () => {
  it('gives the version in force on a day, and none before the first or after the last', async () => {
    await court.run(offences, {
      court: 'ELM',
      row: {
        code: 'LITTER',
        name: 'Second',
        severity: 'M2',
        effectiveFrom: '2025-01-01',
        effectiveTo: '2025-12-31',
      },
    });
    await court.run(offences, {
      court: 'ELM',
      row: { code: 'litter', name: 'First', severity: 'INF', effectiveFrom: '2020-01-01' },
    });
    const profile = await court.profile();
    const days = [
      '2019-12-31',
      '2020-01-01',
      '2024-12-31',
      '2025-01-01',
      '2025-12-31',
      '2026-01-01',
    ];
    expect(days.map((on) => profile.find('offences', 'LITTER', day(on))?.name)).toEqual([
      undefined,
      'First',
      'First',
      'Second',
      'Second',
      undefined,
    ]);
    expect(() => profile.require('offences', 'LITTER', { field: 'offence' })).toThrow(
      'The offense LITTER was not in force on 2026-03-09.',
    );
  });

  it('offers only the codes that suit a case type', async () => {
    expect((await court.profile()).rowsFor('pleas', 'JUV').map(({ code }) => code)).toEqual([
      'ADMIT',
      'DENY',
    ]);
  });

  it('refuses a row that ends before it starts, names an unknown role or changes an access level', async () => {
    const juvenile = (await court.profile()).require('caseTypes', 'JUV', { field: 'code' });
    const faultWith = (change: object): Promise<string> =>
      faultOf(court.refused(caseTypes, { court: 'ELM', row: { ...juvenile, ...change } }));
    expect(await faultWith({ effectiveFrom: '2026-02-02', effectiveTo: '2026-02-01' })).toBe(
      'ENDS_BEFORE_START at row.effectiveTo',
    );
    expect(await faultWith({ captionPattern: 'In re {INFANT}' })).toBe(
      'UNKNOWN_CODE at row.captionPattern',
    );
    expect(await faultWith({ level: 'PUBLIC' })).toBe('LEVEL_IS_FIXED at row.level');
  });

  it('refuses a stale form for the same row only', async () => {
    const seen = { court: 'ELM', seenRevision: (await court.profile()).revision };
    await court.run(judges, { ...seen, row: { code: 'ONE', name: 'Judge One' } });
    await court.run(judges, { ...seen, row: { code: 'TWO', name: 'Judge Two' } });
    expect(
      await faultOf(court.refused(judges, { ...seen, row: { code: 'one', name: 'Judge Uno' } })),
    ).toBe('CHANGED_SINCE_SHOWN');
  });

  it('lets only those who manage users redefine a role', async () => {
    const editor: Actor = {
      id: 'editor',
      grants: [{ court: 'ELM', caseTypes: [], permissions: ['EDIT_PROFILE'] }],
    };
    await court.run(
      judges,
      { court: 'ELM', row: { code: 'THREE', name: 'Judge Three' } },
      { as: editor },
    );
    const row = { code: 'CLERK', name: 'Clerk', permissions: [] };
    expect(await faultOf(court.refused(roles, { court: 'ELM', row }, { as: editor }))).toBe(
      'NOT_PERMITTED',
    );
  });
});

describe('a court that shares another’s tables', () => {
  it('sees changes to them, and cannot edit one that is not delegated', async () => {
    const row = { code: 'SHARED', name: 'Judge Shared' };
    await court.run(judges, { court: 'ELM', row });
    expect((await court.profile('OAK')).find('judges', 'SHARED')).toEqual(row);
    expect(await faultOf(court.refused(judges, { court: 'OAK', row }))).toBe('TABLE_NOT_DELEGATED');
  });

  it('overrides a delegated row from its own first day, until the delegation is withdrawn', async () => {
    await court.run(offences, {
      court: 'OAK',
      row: { code: 'SPEED', name: 'Local speeding', severity: 'ORD', effectiveFrom: '2026-01-01' },
    });
    const nameOn = async (code: string, on: string): Promise<string | undefined> =>
      (await court.profile(code)).find('offences', 'SPEED', day(on))?.name;
    expect(await nameOn('OAK', '2025-12-31')).toBe('Speeding');
    expect(await nameOn('OAK', '2026-01-01')).toBe('Local speeding');
    expect(await nameOn('ELM', '2026-01-01')).toBe('Speeding');

    await court.run(changeCourtSettings, {
      court: 'ELM',
      name: 'Elm',
      timeZone: 'America/Chicago',
      delegatedTables: [],
    });
    expect(await nameOn('OAK', '2026-01-01')).toBe('Speeding');
  });
});
