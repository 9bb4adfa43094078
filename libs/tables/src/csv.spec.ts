import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryFolder } from '@courtroll/test-engines';
import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { openCsv, type CsvOptions } from './csv';
import { writeCsv } from './csv-output';
import { MAX_COLUMNS, MAX_ROW_CHARACTERS, type TableRow } from './table';

const SEEDED = { seed: 4180, numRuns: 150 };
const path = join(temporaryFolder(), 'table.csv');
const HEADER = 'Case No,Name,Town,Note';
const PLAIN = `${HEADER}\n1,Zoë Núñez,Elm,“late”\n2,O’Hare,Ash,none\n`;
const CELLS = [
  ['1', 'Zoë Núñez', 'Elm', '“late”'],
  ['2', 'O’Hare', 'Ash', 'none'],
];

async function read(
  content?: string | Buffer,
  options: Partial<CsvOptions> = {},
): Promise<TableRow[]> {
  if (content !== undefined) writeFileSync(path, content);
  const rows: TableRow[] = [];
  for await (const row of (await openCsv(path, { columns: ['Case No', 'Name'], ...options }))
    .rows) {
    rows.push(row);
  }
  return rows;
}

const cellsOf = (rows: readonly TableRow[]): unknown[] =>
  rows.map(({ cells, fault }) => fault ?? cells);

describe('a CSV file as people save it', () => {
  it.each<[string, string | Buffer]>([
    ['a byte-order mark', `\ufeff${PLAIN}`],
    ['UTF-16LE', iconv.encode(PLAIN, 'utf-16le', { addBOM: true })],
    ['UTF-16BE with no mark', iconv.encode(PLAIN, 'utf-16be')],
    ['Windows-1252', iconv.encode(PLAIN, 'windows-1252')],
    ['decomposed accents', PLAIN.normalize('NFD')],
    ['CRLF', PLAIN.replaceAll('\n', '\r\n')],
    ['CR', PLAIN.replaceAll('\n', '\r')],
    ['semicolons', PLAIN.replaceAll(',', ';')],
    ['tabs', PLAIN.replaceAll(',', '\t')],
    ['bars', PLAIN.replaceAll(',', '|')],
    ['a sep= line', `sep=~\n${PLAIN.replaceAll(',', '~')}`],
    ['other headings', PLAIN.replace('Case No,Name', ' CASE_NO , name')],
    ['a title', `Report "of, cases\nName: all,,,\n\n${PLAIN}`],
    ['empty rows', `${PLAIN.replaceAll('\n', '\n\n,,,\n')}\x1a`],
    ['a repeated header', PLAIN.replace('\n2', `\n${HEADER}\n2`)],
    ['spaces round quoted cells', PLAIN.replace(',Elm,', ', "Elm" ,')],
    ['numbers guarded for Excel', PLAIN.replace('\n1', '\n="1"')],
  ])('reads the same with %s', async (_, content) => {
    expect(cellsOf(await read(content))).toEqual(CELLS);
  });

  it('asks for the code page where Windows-1252 would be a guess', async () => {
    const content = iconv.encode(`${HEADER}\n1,José Muñoz,Elm,\n`, 'macintosh');
    await expect(read(content)).rejects.toThrow(/line 2 does not look like Windows-1252/);
    expect((await read(content, { encoding: 'macintosh' }))[0]?.cells[1]).toBe('José Muñoz');
  });

  it('does not take Chinese for a run of Western signs', async () => {
    const content = iconv.encode(`${HEADER}\n1,彬基玲,Elm,\n`, 'gbk');
    await expect(read(content)).rejects.toThrow(/does not look like Windows-1252/);
  });

  it('reads Unicode as Unicode even when a code page is named', async () => {
    expect(cellsOf(await read(PLAIN, { encoding: 'macintosh' }))).toEqual(CELLS);
  });

  it('numbers rows by the physical line on which they begin', async () => {
    const rows = await read(`Title\r\n${HEADER}\r\n1,"two\r\nlines",a,b\r\n\r\n2,x,a,b`);
    expect(rows.map(({ line, cells }) => [line, cells[1]])).toEqual([
      [3, 'two\nlines'],
      [6, 'x'],
    ]);
  });

  it('keeps a CRLF and a letter whole where the file’s chunks divide them', async () => {
    const filler = (bytes: number): string => 'x'.repeat(bytes);
    const first = `${HEADER}\r\n1,a,b,`;
    const content = `${first}${filler(65_535 - first.length)}\r\n2,${filler(65_532)}é,c,d\r\n`;
    const [, second] = await read(content);
    expect([second?.line, second?.cells[1]?.slice(-2)]).toEqual([3, 'xé']);
  });
});

describe('stray quotation marks', () => {
  it.each([
    ['""THEFT OVER $5 000""', 'THEFT OVER $5 000'],
    ['""THEFT, GRAND""', 'THEFT, GRAND'],
    ['"said "stop" twice"', 'said "stop" twice'],
    ['"blade of 6""', 'blade of 6"'],
    ['5\'10" tall', '5\'10" tall'],
    ['"never closed', '"never closed'],
  ])('reads %s and leaves its neighbours alone', async (given, meant) => {
    const rows = await read(`${HEADER}\n1,"a, b",c,d\n2,${given},c,d\n3,"a, b",c,""\n`);
    expect(rows.map(({ line, cells, hasStrayQuotes }) => [line, cells[1], hasStrayQuotes])).toEqual(
      [
        [2, 'a, b', undefined],
        [3, meant, true],
        [4, 'a, b', undefined],
      ],
    );
  });

  it('does not join the rows between two stray marks into one cell', async () => {
    const rows = await read(`${HEADER}\n1,"Red,c,d\n2,b,c,d\n3,6",c,d\n`);
    expect(rows.map(({ cells }) => cells[1])).toEqual(['"Red', 'b', '6"']);
  });

  it('never loses or alters another row, wherever a mark is put', async () => {
    const lines = ['1,"a, b",c,"d"', '2,"e",f g,"h"', '3,"i",j,"k ""l"""'];
    const sound = cellsOf(await read([HEADER, ...lines].join('\n')));
    await fc.assert(
      fc.asyncProperty(fc.nat(2), fc.nat(20), async (damaged, at) => {
        const changed = lines.with(
          damaged,
          `${lines[damaged]!.slice(0, at)}"${lines[damaged]!.slice(at)}`,
        );
        const rows = cellsOf(await read([HEADER, ...changed].join('\n')));
        expect(rows.toSpliced(damaged, 1)).toEqual(sound.toSpliced(damaged, 1));
      }),
      SEEDED,
    );
  });
});

describe('rows and files that cannot be read', () => {
  it('rejects only the row that has the wrong number of columns', async () => {
    expect(cellsOf(await read(`${HEADER}\n1,a,b\n2,a,b,c\n3,a,b,c,\n`))).toEqual([
      'The row has 3 columns, and the header has 4.',
      ['2', 'a', 'b', 'c'],
      'The row has 5 columns, and the header has 4.',
    ]);
  });

  it('rejects a row over the limit and goes on', async () => {
    const rows = await read(`${HEADER}\n1,${'x'.repeat(MAX_ROW_CHARACTERS)},b,c\n2,a,b,c\n`);
    expect(cellsOf(rows)).toEqual([
      expect.stringMatching(/longer than 1,000,000/),
      ['2', 'a', 'b', 'c'],
    ]);
  });

  it('rejects a last row that was cut short', async () => {
    expect((await read(`${HEADER}\n1,a,b,"half of`))[0]?.fault).toMatch(/cut short/);
  });

  it.each<[string | Buffer, RegExp]>([
    ['', /is empty/],
    ['Case No,Town\n1,Elm\n', /header on line 1 has no column "Name"/],
    ['1,Ada\n2,Bo\n', /No header was found/],
    ['Case No,Name,NAME\n', /more than one column "Name"/],
    [`Case No,Name${',x'.repeat(MAX_COLUMNS)}`, /more than 1000 columns/],
    [Buffer.from('PK\x03\x04'), /not a text file/],
  ])('says why a file cannot be used (%#)', (content, cause) =>
    expect(read(content)).rejects.toThrow(cause),
  );
});

describe('writing and reading back', () => {
  const cell = fc
    .string({ unit: fc.constantFrom(...'ab é",;\t|\n'), maxLength: 8 })
    .map((text) => `x${text}x`);
  const table = fc.array(fc.tuple(cell, cell, cell), { maxLength: 6 });

  it('reads any table that keeps the rules, in any separator, line end and encoding', () =>
    fc.assert(
      fc.asyncProperty(
        table,
        fc.constantFrom(',', ';', '\t', '|'),
        fc.constantFrom('\n', '\r\n', '\r'),
        fc.constantFrom('utf-8', 'utf-16le', 'utf-16be' as const),
        async (rows, delimiter, end, encoding) => {
          const text = stringify([['Case No', 'Name', 'Note'], ...rows], { delimiter });
          expect(cellsOf(await read(iconv.encode(text.replaceAll('\n', end), encoding)))).toEqual(
            rows,
          );
        },
      ),
      SEEDED,
    ));

  it('keeps text that starts like a formula from running, and gives it back unchanged', async () => {
    const rows = [
      ['=1+1', '@SUM(A1)'],
      ['-5', '+1'],
      ["'=quoted", "'tis"],
    ];
    await writeCsv(path, [['Case No', 'Name'], ...rows]);
    expect(readFileSync(path, 'utf8')).toBe(
      "\ufeffCase No,Name\r\n'=1+1,'@SUM(A1)\r\n'-5,'+1\r\n''=quoted,'tis\r\n",
    );
    expect(cellsOf(await read())).toEqual(rows);
  });
});
