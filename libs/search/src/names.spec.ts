import type { Filter } from '@courtroll/document-store';
import fc from 'fast-check';
import { closeness, nameFilters, nameTerms, type Closeness } from './names';

function matches(filter: Filter, terms: readonly string[]): boolean {
  if ('all' in filter) return filter.all.every((part) => matches(part, terms));
  if ('any' in filter) return filter.any.some((part) => matches(part, terms));
  if ('hasAny' in filter) return filter.hasAny.some((term) => terms.includes(term));
  if ('hasPrefix' in filter) return terms.some((term) => term.startsWith(filter.hasPrefix));
  throw new Error('A name filter should need no other condition.');
}

/** The tiers in which what was typed finds a name. */
function tiersOf(typed: string, ...parts: string[]): Closeness[] {
  const filters = nameFilters('terms', typed);
  return closeness.options.filter((level) => matches(filters[level], nameTerms(parts)));
}

const SEEDED = { seed: 1887, numRuns: 200 };

describe('finding a name', () => {
  it.each([
    ['MUNOZ', 'Muñoz', 'EXACT'],
    ['sorensen', 'Sørensen', 'EXACT'],
    ['nguyen', 'Nguyễn', 'EXACT'],
    ["o'connell", 'O’Connell', 'EXACT'],
    ['reyes', 'García-Reyes', 'EXACT'],
    ['delacruz', 'De La Cruz', 'EXACT'],
    ['de la cruz', 'Delacruz', 'EXACT'],
    ['王', '王', 'EXACT'],
    ['whit', 'Whitlock', 'PARTIAL'],
    ['loc', 'Whitlock', 'PARTIAL'],
    ['witlock', 'Whitlock', 'NEAR_SPELLING'],
    ['shaffer', 'Schaefer', 'SOUNDS_LIKE'],
    ['lo', 'Whitlock', undefined],
    ['dana plover', 'Dana Whitlock', undefined],
    ['%', 'Whitlock', undefined],
  ])('"%s" finds %s: %s', (typed, name, tier) => {
    expect(tiersOf(typed, name)[0]).toBe(tier);
  });

  it('forgives any one slip', () => {
    const slips = fc.tuple(
      fc.stringMatching(/^[a-z]{5,12}$/),
      fc.nat(),
      fc.stringMatching(/^[a-z]$/),
    );
    fc.assert(
      fc.property(slips, ([name, place, letter]) => {
        const [letters, at] = [[...name], place % (name.length - 1)];
        for (const typed of [
          letters.toSpliced(at + 1, 1),
          letters.toSpliced(at, 0, letter),
          [...letters, letter],
          letters.with(at + 1, letter),
          letters.toSpliced(at, 2, letters[at + 1], letters[at]),
        ]) {
          expect(tiersOf(typed.join(''), name)).toContain('NEAR_SPELLING');
        }
      }),
      SEEDED,
    );
  });

  it('matches in every looser tier what it matches in a closer one, which paging relies on', () => {
    const names = fc.stringMatching(/^[abk]{1,5}( [abk]{1,3}){0,2}$/);
    fc.assert(
      fc.property(names, names, (typed, name) => {
        const tiers = tiersOf(typed, name);
        expect(tiers).toEqual(closeness.options.slice(closeness.options.length - tiers.length));
      }),
      { ...SEEDED, numRuns: 600 },
    );
  });
});
