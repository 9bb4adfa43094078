import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { chargesSlice } from '@courtroll/charges';
import { tableCommands } from '@courtroll/courts';
import { settingsFrom } from '@courtroll/installation';
import { TestCourt } from '@courtroll/test-court';
import { temporaryFolder } from '@courtroll/test-engines';
import Database from 'better-sqlite3';
import { importFiles, type ImportRequest } from './import-files';
import { parseMapping, readMapping } from './mapping';
import { withRehearsalInstallation } from './rehearsal';
import type { ImportReport } from './report';

const example = (name: string): string =>
  fileURLToPath(new URL(`../../../docs/examples/${name}`, import.meta.url));
const MAPPING = JSON.parse(readFileSync(example('juniper.mapping.json'), 'utf8'));
const [, , HEADER = '', ...ROWS] = readFileSync(example('juniper.csv'), 'utf8').trim().split('\n');
const [SPEEDING, INSURANCE, TRESPASS, DISORDER] = ROWS as [string, string, string, string];

let court: TestCourt;
let rejectsPath: string;
beforeEach(async () => {
  court = await TestCourt.open([]);
  rejectsPath = join(temporaryFolder(), 'rejects.csv');
});

function saved(rows: readonly string[], header = HEADER): string {
  const path = join(temporaryFolder(), 'cases.csv');
  writeFileSync(path, [header, ...rows].join('\n'));
  return path;
}

function load(rows: readonly string[], more: Partial<ImportRequest> = {}): Promise<ImportReport> {
  const request = { files: [saved(rows)], mapping: parseMapping(MAPPING), rejectsPath };
  return importFiles(court.installation, { ...request, ...more });
}

const head = (): Promise<string> => court.installation.journal.log.head();

async function peopleNamed(text: string): Promise<string[]> {
  const { parties } = await court.queries();
  return (await parties.named({ text }, 20)).items.map(({ item }) => item.id);
}

describe('importing', () => {
  it('loads the documented example into an empty installation', async () => {
    const report = await importFiles(court.installation, {
      files: [example('juniper.csv')],
      mapping: await readMapping(example('juniper.mapping.json')),
    });
    expect(report).toMatchObject({
      rows: 4,
      rejected: 0,
      cases: 3,
      charges: 4,
      docketEntries: 22,
      assessedCents: 30_500,
      paidCents: 23_000,
    });
    expect(report.warnings).toMatchObject([{ code: 'NO_SENTENCE', places: [{ line: 4 }] }]);
    expect(await peopleNamed('Quillfeather')).toHaveLength(1);
    const profile = await court.profile('JUNIPER');
    expect(profile.nameOf('judges', 'INES MARROW')).toBe('Inés Marrow');
    expect(profile.find('offences', '7-201')).toMatchObject({ name: 'Speeding', severity: 'ORD' });
    expect(readdirSync(court.installation.settings.dataFolder).join()).not.toContain('import');
  });

  it('adds its court beside those that are there, or loads into one of them', async () => {
    court = await TestCourt.open();
    expect(await load(ROWS)).toMatchObject({ court: 'JUNIPER', cases: 3 });
    const mapping = parseMapping({ ...MAPPING, profile: undefined, court: 'ELM' });
    expect(await load(ROWS, { mapping })).toMatchObject({ court: 'ELM', cases: 3 });
  });

  it('gathers a case from rows far apart, in several files, and counts a repeated row once', async () => {
    const files = [
      saved([SPEEDING, TRESPASS, SPEEDING]),
      saved([`x,${INSURANCE}`], `Extra,${HEADER}`),
    ];
    expect(await load([], { files })).toMatchObject({ rows: 4, rejected: 0, cases: 2, charges: 3 });
  });

  it('groups by a compound key, and numbers counts where the file does not', async () => {
    const number = { join: ['Type', { column: 'Filed', as: 'date' }], with: '/' };
    const mapping = parseMapping({
      ...MAPPING,
      case: { ...MAPPING.case, key: ['Type', 'Filed'], number },
      charges: { ...MAPPING.charges, number: undefined },
    });
    await load([SPEEDING, INSURANCE, SPEEDING], { mapping });
    const { items } = await (
      await court.queries()
    ).dockets.casesNumbered('T/2023-03-06', { first: 5 });
    const { charges } = (await court.file(items[0]!.item.doc.id)).state(chargesSlice);
    expect(charges.map(({ count, versions }) => [count, versions[0].offence])).toEqual([
      [1, '7-201'],
      [2, '7-340'],
    ]);
  });

  it('keeps apart people of one name whose birth date is not known', async () => {
    await load([SPEEDING, INSURANCE, DISORDER].map((row) => row.replace('07/19/1988', '')));
    expect(await peopleNamed('Quillfeather')).toHaveLength(2);
  });

  it('takes co-defendants from the rows of one case', async () => {
    const other = TRESPASS.replace('Emmett Jr', 'Lila');
    expect(await load([TRESPASS, other])).toMatchObject({ rejected: 0, cases: 1, charges: 2 });
    expect(await peopleNamed('Harrowgate')).toHaveLength(2);
  });
});

describe('running again', () => {
  it('writes nothing, and leaves staff’s edits to the tables alone', async () => {
    const tables = { judges: [{ code: 'INES MARROW', name: 'Judge Marrow' }] };
    const mapping = parseMapping({ ...MAPPING, profile: { ...MAPPING.profile, tables } });
    await load(ROWS, { mapping });
    const row = { code: 'INES MARROW', name: 'Chief Judge Marrow' };
    await court.run(tableCommands.judges, { court: 'JUNIPER', row });
    const before = await head();
    expect(await load(ROWS, { mapping })).toMatchObject({
      cases: 0,
      charges: 0,
      docketEntries: 0,
      casesSkipped: 3,
    });
    expect(await head()).toBe(before);
  });

  it('finishes a run that was stopped part way', async () => {
    const rows = Array.from({ length: 70 }, (_, at) => TRESPASS.replace('000007', `1000${at}`));
    const onProgress = (): never => {
      throw new Error('Stopped.');
    };
    await expect(load(rows, { onProgress })).rejects.toThrow('Stopped.');
    expect(await load(rows)).toMatchObject({ casesSkipped: 64, cases: 6, rejected: 0 });
    expect(await peopleNamed('Harrowgate')).toHaveLength(1);
  });

  it('adds a count that the stored case lacks', async () => {
    await load([SPEEDING]);
    expect(await load([SPEEDING, INSURANCE])).toMatchObject({
      cases: 0,
      casesExtended: 1,
      charges: 1,
      docketEntries: 3,
    });
  });
});

describe('a bad row', () => {
  it.each([
    ['03/02/2023', '02/30/2023', 'Offense date', /not a real date/],
    ['03/02/2023', '03/02/2033', 'Offense date', /in the future/],
    ['03/02/2023', '', 'Offense date', /required/],
    [',D,', ',X,', 'Outcome', /no code for "X"/],
    ['03/06/2023', '03/07/2023', 'Filed', /line 2 has "2023-03-06" for this case/],
    [',2,7-340', ',1,7-340', 'Section', /line 2 has "7-201" for this count/],
    ['7-340', '', 'Section', /required/],
    ['"Quillfeather, Odalys M"', '', 'Defendant', /whom it is against/],
    ['No proof', 'No, proof', undefined, /21 columns, and the header has 20/],
  ])(
    'with %s changed to "%s" rejects its whole case and no other',
    async (from, to, column, cause) => {
      const report = await load([SPEEDING, TRESPASS, INSURANCE.replace(from, to)]);
      expect(report).toMatchObject({
        rows: 3,
        rejected: 2,
        cases: 1,
        casesRejected: 1,
        charges: 1,
      });
      expect(report.rejects.map((reject) => [reject.line, reject.column, reject.cause])).toEqual([
        [2, undefined, 'Its case was rejected because of line 4.'],
        [4, column, expect.stringMatching(cause)],
      ]);
      expect(await peopleNamed('Quillfeather')).toEqual([]);
    },
  );

  it('names a code that the court lacks and the mapping may not add', async () => {
    const mapping = parseMapping({ ...MAPPING, addCodes: { judges: {} } });
    expect((await load([TRESPASS], { mapping })).rejects).toMatchObject([
      { line: 2, column: 'Section', cause: 'This court has no offense 9-114.' },
    ]);
  });

  it('goes to a rejects file that is safe to open, and that can be mended and imported', async () => {
    const bad = INSURANCE.replace(',D,', ',X,').replace('No proof', '=No proof');
    await load([SPEEDING, bad, TRESPASS.replace('2023-CM-000007', '')]);
    const written = readFileSync(rejectsPath, 'utf8');
    expect(written).toMatch(
      /,3,Outcome,"The mapping has no code for ""X""\.",2023-TR.*,'=No proof/,
    );
    expect(written).toContain(',4,Docket,The row does not say which case it is of.');

    const mended = saved([], written.replace(',X,', ',D,'));
    expect(await load([], { files: [mended] })).toMatchObject({
      cases: 1,
      charges: 2,
      rejected: 1,
    });
    expect((await court.profile('JUNIPER')).nameOf('offences', '7-340')).toBe(
      '=No proof of insurance',
    );
    expect(readFileSync(rejectsPath, 'utf8').match(/Rejected line/g)).toHaveLength(1);
  });
});

describe('a run that cannot be made', () => {
  const dayFirst = ROWS.map((row) => row.replace(/(\d\d)\/(\d\d)\//g, '$2/$1/'));

  it.each<[() => Partial<ImportRequest>, RegExp]>([
    [
      () => ({ files: [saved(ROWS), 'absent.csv'] }),
      /absent.csv cannot be imported. There is no such file/,
    ],
    [() => ({ files: [saved(ROWS, HEADER.replace('Born', 'DOB'))] }), /has no column "Born"/],
    [
      () => ({ files: [saved(dayFirst)] }),
      /not in the order MDY .* "19\/07\/1988" in Born on line 2/,
    ],
    [
      () => ({ rejectsPath: join(temporaryFolder(), 'absent', 'rejects.csv') }),
      /folder does not exist/,
    ],
    [
      () => ({ files: [example('juniper.csv')], rejectsPath: example('juniper.csv') }),
      /one of the files/,
    ],
    [
      () => ({ mapping: parseMapping({ ...MAPPING, profile: undefined, court: 'OAK' }) }),
      /no court OAK/,
    ],
  ])('says why, and writes nothing (%#)', async (request, cause) => {
    const before = await head();
    await expect(load(ROWS, request())).rejects.toThrow(cause);
    expect(await head()).toBe(before);
  });

  it.each([
    [{ formatVersion: 2 }, /^formatVersion: must be 1/],
    [{ court: 'ELM' }, /^court: give either/],
    [{ source: { encoding: 'runic' } }, /^source.encoding: is not a known/],
    [{ case: { ...MAPPING.case, filedOn: undefined } }, /^case.filedOn: is required/],
    [{ case: { ...MAPPING.case, judge: { colum: 'Judge' } } }, /^case.judge: .*"colum"/],
    [
      { case: { ...MAPPING.case, judge: { first: [{ column: 'A', pattern: '(' }] } } },
      /^case.judge.first.0.pattern/,
    ],
    [{ parties: [] }, /^charges.against: must be a place/],
  ])('names the path of a fault in the mapping (%#)', (changes, cause) => {
    expect(() => parseMapping({ ...MAPPING, ...changes })).toThrow(cause);
  });
});

describe('a dry run', () => {
  // Only a run that remembers its own writes can see that two cases want one number.
  const rows = [...ROWS, TRESPASS.replace('2023-CM-000007', '2023 CM 000007')];

  function keyCount(): unknown {
    const vault = new Database(join(court.installation.settings.dataFolder, 'vault.sqlite'));
    const count = vault.prepare('SELECT count(*) FROM keys').pluck().get();
    vault.close();
    return count;
  }

  it.each([[[]], [[SPEEDING]]])(
    'reports what a real run then does, and records nothing (%#)',
    async (loaded) => {
      if (loaded.length > 0) await load(loaded);
      const [files, before] = [[saved(rows)], [await head(), keyCount()]];
      const rehearsed = await load([], { files, dryRun: true });
      expect([await head(), keyCount()]).toEqual(before);
      expect(rehearsed.rejects).toMatchObject([
        { column: 'Docket', cause: expect.stringMatching(/already been used/) },
      ]);
      expect(await load([], { files })).toEqual({ ...rehearsed, dryRun: false });
    },
  );

  it('does not make the data folder', async () => {
    const dataFolder = join(temporaryFolder(), 'data');
    const report = await withRehearsalInstallation(
      settingsFrom({ COURTROLL_DATA: dataFolder }),
      (installation) =>
        importFiles(installation, {
          files: [saved(ROWS)],
          mapping: parseMapping(MAPPING),
          dryRun: true,
        }),
    );
    expect([report.cases, existsSync(dataFolder)]).toEqual([3, false]);
  });
});
