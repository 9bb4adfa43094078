import { splitName } from './names';

describe('splitName', () => {
  it.each([
    ['Ada Thorne', { first: 'Ada', last: 'Thorne' }],
    ['ADA B C THORNE JR', { first: 'ADA', middle: 'B C', last: 'THORNE', suffix: 'JR' }],
    ['Thorne, Ada B', { first: 'Ada', middle: 'B', last: 'Thorne' }],
    ['Thorne Lee III, Ada', { first: 'Ada', last: 'Thorne Lee', suffix: 'III' }],
    ['Ada Thorne, Jr.', { first: 'Ada', last: 'Thorne', suffix: 'Jr.' }],
    ['Ines de la Roca', { first: 'Ines', last: 'de la Roca' }],
    ['Van Thorne', { first: 'Van', last: 'Thorne' }],
    ['Thorne', { last: 'Thorne' }],
  ])('splits %s', (full, parts) => expect(splitName(full)).toEqual(parts));
});
