import { value } from './values';

const CELLS: Record<string, string> = {
  Year: '2020',
  Seq: '17',
  Empty: '',
  Outcome: 'nolle  pros',
  Filler: 'n/a',
  Level: '0.0000',
  Statute: 'Sec. 7-201 (speed)',
  Damaged: 'Mu\ufffdoz',
};
const row = { row: 1, line: 9, cell: (column: string) => CELLS[column] ?? '' };
const read = (recipe: unknown): unknown =>
  value.parse(recipe).read(row, { fillers: ['N/A'] }).value;

describe('a value of the mapping', () => {
  it.each<[unknown, unknown]>([
    ['Year', '2020'],
    ['Filler', undefined],
    [{ constant: 'N/A' }, 'N/A'],
    [{ join: ['Year', 'Empty', { constant: 'TR' }, 'Seq'], with: '-' }, '2020-TR-17'],
    [{ first: ['Empty', 'Filler', 'Seq'] }, '17'],
    [{ column: 'Outcome', codes: { 'Nolle Pros': 'NOLLE' } }, 'NOLLE'],
    [{ column: 'Outcome', codes: { G: 'GUILTY' }, otherwise: null }, undefined],
    [{ column: 'Filler', codes: { 'N/A': 'SELF' } }, 'SELF'],
    [{ column: 'Empty', codes: { G: 'GUILTY' }, default: 'OPEN' }, 'OPEN'],
    [{ column: 'Statute', pattern: '(\\d+-\\d+)' }, '7-201'],
    [{ column: 'Level', as: 'number', fillers: ['0'] }, undefined],
    [{ column: 'Seq', as: 'number' }, 17],
  ])('%j reads as %j', (recipe, expected) => expect(read(recipe)).toBe(expected));

  it.each<[unknown, string, string]>([
    [
      { first: ['Empty', 'Outcome'], codes: {} },
      'Outcome',
      'The mapping has no code for "nolle  pros".',
    ],
    [{ column: 'Statute', as: 'number' }, 'Statute', '"Sec. 7-201 (speed)" is not a number.'],
    ['Damaged', 'Damaged', 'This holds a character that was damaged in saving.'],
  ])('%j names the column and the cause', (recipe, column, message) => {
    expect(() => read(recipe)).toThrow(
      expect.objectContaining({ message, origin: { row: 1, line: 9, column } }),
    );
  });
});
