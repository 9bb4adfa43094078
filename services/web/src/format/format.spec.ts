import fc from 'fast-check';
import { addDays, formatDay, formatInstant, parseDay, parseTime, withReadableDays } from './days';
import { formatMoney, parseMoney } from './money';

const TODAY = '2026-03-09';
const seeded = { seed: 20260309 };

describe('a typed date', () => {
  it.each([
    ['3/9/26', TODAY],
    ['030926', TODAY],
    ['03092026', TODAY],
    ['3-9', TODAY],
    [' T ', TODAY],
    ['-9', '2026-02-28'],
    ['12/30', '2025-12-30'],
    ['4/12/90', '1990-04-12'],
    ['3/10/26', '1926-03-10'],
    ['2/30/26', undefined],
    ['13/1/2026', undefined],
    ['3/9/202', undefined],
  ])('reads %j as %s', (typed, day) => expect(parseDay(typed, TODAY)).toBe(day));

  it('looks forward for a due date', () => {
    expect(['1/5', '3/10/26'].map((typed) => parseDay(typed, TODAY, 'future'))).toEqual([
      '2027-01-05',
      '2026-03-10',
    ]);
  });

  it('reads back every date that it shows', () => {
    fc.assert(
      fc.property(fc.integer({ min: -45_000, max: 20_000 }), (days) => {
        const day = addDays(TODAY, days);
        expect(parseDay(formatDay(day), TODAY)).toBe(day);
      }),
      seeded,
    );
  });

  it('rewrites days in a sentence, but not a case number that looks like one', () => {
    expect(withReadableDays('Case 2026-03-091234 was filed on 2026-03-09.')).toBe(
      'Case 2026-03-091234 was filed on 03/09/2026.',
    );
  });
});

describe('a time', () => {
  it.each([
    ['930', '09:30'],
    ['14:05', '14:05'],
    ['2:30 PM', '14:30'],
    ['12a', '00:00'],
    ['12p', '12:00'],
    ['13p', undefined],
    ['2460', undefined],
  ])('reads %j as %s', (typed, time) => expect(parseTime(typed)).toBe(time));

  it('is shown by the court’s clock', () => {
    expect(formatInstant('2026-03-10T04:30:00.000Z', 'America/Chicago')).toBe('03/09/2026 23:30');
  });
});

describe('a typed amount', () => {
  it('reads back every amount that it shows, to the cent', () => {
    fc.assert(
      fc.property(
        fc.integer({ min: 0, max: 1e13 }),
        fc.constantFrom('USD', 'GBP', 'JPY'),
        (cents, currency) => {
          expect(parseMoney(formatMoney(cents, currency), currency)).toBe(cents);
        },
      ),
      seeded,
    );
  });

  it.each(['1.005', '-5', '12,50', '1e3', '.', ''])('does not guess at %j', (typed) =>
    expect(parseMoney(typed, 'USD')).toBeUndefined(),
  );
});
