import { faultOf, TestCourt, testProfile } from '@courtroll/test-court';
import fc from 'fast-check';
import { loadCourtProfile, tableCommands } from './commands';
import { paperPurpose } from './paper-purposes';
import { standardRows } from './profile-file';
import { merge } from './wording';

const paragraphs = (code: string) => ({ HELP: '# Help\n\nAsk about {{caseNumber}}.' })[code];

describe('merging', () => {
  it('sets each paragraph, takes in standard ones, and leaves out what has nothing to say', () => {
    const source = '! {{#bail}}Bail: {{bail}}{{/bail}}\r\n\r\n{{> HELP}}\n \n_ {{name}}';
    expect(merge(source, { caseNumber: '7', name: 'Zoë' }, paragraphs)).toEqual([
      { style: 'HEADING', text: 'Help' },
      { style: 'TEXT', text: 'Ask about 7.' },
      { style: 'SIGNATURE', text: 'Zoë' },
    ]);
  });

  it('never reads a value as markup', () => {
    const pieces = fc.constantFrom(
      '# ',
      '! ',
      '\n\n',
      '{{court}}',
      '{{> HELP}}',
      '<b>&',
      '$&',
      'ñ',
    );
    const isKeptAsTyped = fc.property(fc.array(pieces), (parts) => {
      const name = `${parts.join('')}.`.trim();
      expect(merge('{{name}}', { name, court: 'X' }, paragraphs)).toEqual([
        { style: 'TEXT', text: name },
      ]);
    });
    fc.assert(isKeptAsTyped, { seed: 5 });
  });

  it('has a standard template in both languages for every purpose', () => {
    const rows = standardRows('templates') as { purpose: string; spanish?: string }[];
    const purposes = rows.filter(({ spanish }) => spanish).map(({ purpose }) => purpose);
    expect(purposes.sort()).toEqual([...paperPurpose.options].sort());
  });
});

describe('a template that cannot be merged', () => {
  let court: TestCourt;
  beforeAll(async () => {
    court = await TestCourt.open();
  });
  const row = { code: 'MINE', name: 'Mine', purpose: 'SUMMONS', english: 'Come.' } as const;

  it.each([
    ['Dear {{defendnat}}', 'There is no field {{defendnat}} for this paper.'],
    ['{{#name}}{{{bail}}}{{/name}}', 'There is no field {{bail}} for this paper.'],
    ['{{constructor}}', 'There is no field {{constructor}}'],
    ['{{> NONE}}', 'There is no standard paragraph NONE.'],
    ['See {{> HELP}}', 'must stand alone'],
    ['{{#name}}One\n\nTwo{{/name}}', 'not closed within the paragraph that begins “{{#name}}One”'],
    ['{{=< >=}}', 'cannot be changed'],
  ])('is refused when saved: %s', async (spanish, cause) => {
    const saving = { court: 'ELM', row: { ...row, spanish } };
    expect((await court.refused(tableCommands.templates, saving)).problems).toEqual([
      { field: 'row.spanish', message: expect.stringContaining(cause) },
    ]);
  });

  it('is refused in a profile file, as is a paragraph that needs an occasion', async () => {
    const load = (tables: object) =>
      faultOf(court.refused(loadCourtProfile, { ...testProfile('OAK'), tables }));
    expect(await load({ templates: [{ ...row, english: '{{nope}}' }] })).toBe(
      'BAD_TEMPLATE at tables.templates.0.english',
    );
    expect(await load({ paragraphs: [{ code: 'P', name: 'P', english: '{{hearings}}' }] })).toBe(
      'BAD_TEMPLATE at tables.paragraphs.0.english',
    );
  });
});
