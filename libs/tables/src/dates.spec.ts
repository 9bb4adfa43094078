import fc from 'fast-check';
import { readDate, type DateStyle } from './dates';
import { UnreadableValue } from './table';

const SEEDED = { seed: 20190131, numRuns: 300 };
const days = (from: string, to: string): fc.Arbitrary<Date> =>
  fc.date({ min: new Date(from), max: new Date(to), noInvalidDate: true });
const iso = (date: Date): string => date.toISOString().slice(0, 10);
const spelt = (date: Date, locale: string, options: Intl.DateTimeFormatOptions): string =>
  date.toLocaleString(locale, { timeZone: 'UTC', ...options });

describe('readDate', () => {
  it.each<[string, DateStyle]>([
    ['2019-03-04', {}],
    ['2019/3/4', { dateOrder: 'DMY' }],
    ['20190304', { dateOrder: 'MDY' }],
    ['03042019', { dateOrder: 'MDY' }],
    ['3/4/2019', { dateOrder: 'MDY' }],
    ['04.03.2019', { dateOrder: 'DMY' }],
    ['19-03-04', { dateOrder: 'YMD', twoDigitYearsFrom: 1930 }],
    ['4-Mar-19', { twoDigitYearsFrom: 1930 }],
    ['Monday, March 4th, 2019', {}],
    ['4th of March 2019', {}],
    ['04MAR2019:00:00:00', {}],
    ['3/4/2019 11:59:59 PM', { dateOrder: 'MDY' }],
    ['03/04/2019 09:43A', { dateOrder: 'MDY' }],
    ['2019-03-04T23:30:00.000', {}],
    ['2019-03-04T00:00:00Z', {}],
  ])('reads %s', (text, style) => expect(readDate(text, style)).toBe('2019-03-04'));

  it.each<[string, DateStyle, RegExp]>([
    ['03/04/2019', {}, /Set dateOrder/],
    ['25/12/2019', {}, /Set dateOrder/],
    ['25/12/2019', { dateOrder: 'MDY' }, /not a real date when read as month, day, year/],
    ['02/29/2019', { dateOrder: 'MDY' }, /not a real date/],
    ['3/4/19', { dateOrder: 'MDY' }, /two-digit year/],
    ['43528', { dateOrder: 'MDY' }, /spreadsheet’s day number/],
    ['2019-03-04T03:00:00Z', {}, /has a time zone/],
    ['9999-12-31', {}, /between the years/],
    ['Ma 4 2019', {}, /not a real date/],
    ['March 2019', {}, /is not a date/],
  ])('refuses %s', (text, style, cause) => expect(() => readDate(text, style)).toThrow(cause));

  it('reads any day as American and British software spells it', () => {
    const dateStyle = fc.constantFrom('medium', 'long', 'full' as const);
    fc.assert(
      fc.property(days('1800-01-01', '2199-12-31'), dateStyle, (date, style) => {
        for (const [locale, dateOrder] of [
          ['en-US', 'MDY'],
          ['en-GB', 'DMY'],
        ] as const) {
          expect(readDate(spelt(date, locale, {}), { dateOrder })).toBe(iso(date));
          expect(readDate(spelt(date, locale, { dateStyle: style }))).toBe(iso(date));
        }
      }),
      SEEDED,
    );
  });

  it('reads eight digits as the same day whichever way round they are declared', () => {
    fc.assert(
      fc.property(days('1800-01-01', '2199-12-31'), (date) => {
        const [y, m, d] = iso(date).split('-');
        expect(readDate(`${y}${m}${d}`, { dateOrder: 'DMY' })).toBe(iso(date));
        expect(readDate(`${d}${m}${y}`, { dateOrder: 'DMY' })).toBe(iso(date));
        expect(readDate(`${m}${d}${y}`, { dateOrder: 'MDY' })).toBe(iso(date));
      }),
      SEEDED,
    );
  });

  it('puts a two-digit year in the hundred years declared', () => {
    fc.assert(
      fc.property(days('1930-01-01', '2029-12-31'), (date) => {
        const text = spelt(date, 'en-US', { dateStyle: 'short' });
        expect(readDate(text, { dateOrder: 'MDY', twoDigitYearsFrom: 1930 })).toBe(iso(date));
      }),
      SEEDED,
    );
  });

  it('gives a real day or a refusal for any text', () => {
    fc.assert(
      fc.property(fc.stringMatching(/^[0-9]{1,4}[/ .-][0-9a-z]{1,3}[/ .-][0-9]{1,4}$/), (text) => {
        try {
          const day = readDate(text, { dateOrder: 'MDY', twoDigitYearsFrom: 1930 });
          return iso(new Date(day)) === day;
        } catch (error) {
          return error instanceof UnreadableValue;
        }
      }),
      SEEDED,
    );
  });
});
