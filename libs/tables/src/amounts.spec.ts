import fc from 'fast-check';
import { readAmount } from './amounts';

describe('reading an amount', () => {
  it.each([
    ['50', 5000],
    ['50.0000', 5000],
    ['50,0000', 5000],
    ['0.07', 7],
    ['.5', 50],
    ['19.99', 1999],
    ['1234.500', 123_450],
    ['$1,250', 125_000],
    [' $ 1,234.50 ', 123_450],
    ['1.234,50', 123_450],
    ['1\u00a0234,50 $', 123_450],
    ["1'234.50", 123_450],
    ['1,234,567', 123_456_700],
    ['1,23,456.00', 12_345_600],
    ['usd 12', 1200],
    ['12.00USD', 1200],
    ['$ -', 0],
    ['-0.00', 0],
  ])('reads %j', (text, cents) => expect(readAmount(text, {})).toBe(cents));

  it.each([
    ['-5', 'is negative'],
    ['($5.00)', 'is negative'],
    ['5.00-', 'is negative'],
    ['5.00 CR', 'is negative'],
    ['49.9999', 'has a fraction of a cent'],
    ['€5,00', 'is not in USD'],
    ['1,250', 'or set decimalMark'],
    ['1.250', 'or set decimalMark'],
    ['12,34,5', 'is not an amount'],
    ['1 2', 'is not an amount'],
    ['1.2.3', 'is not an amount'],
    ['1.25E+03', 'may have lost digits'],
    ['GBP 5', 'is not an amount'],
    ['$', 'is not an amount'],
    ['paid', 'is not an amount'],
    ['9'.repeat(20), 'is too large'],
  ])('refuses %j', (text, cause) => expect(() => readAmount(text, {})).toThrow(cause));

  it('goes by the decimal mark only where there is doubt, and by the currency’s own decimals', () => {
    expect(readAmount('1,250', { decimalMark: '.' })).toBe(125_000);
    expect(readAmount('1,250', { decimalMark: ',' })).toBe(125);
    expect(readAmount('1,25', { decimalMark: '.' })).toBe(125);
    expect(readAmount('¥1,250', { currency: 'JPY', decimalMark: '.' })).toBe(1250);
  });

  it('reads back whatever a locale writes', () => {
    const locale = fc.constantFrom('en-US', 'de-DE', 'fr-FR', 'de-CH', 'en-IN');
    const written = fc.property(fc.nat(2e9), locale, fc.boolean(), (cents, tag, useGrouping) => {
      const format = new Intl.NumberFormat(tag, { minimumFractionDigits: 2, useGrouping });
      expect(readAmount(format.format(cents / 100), {})).toBe(cents);
    });
    fc.assert(written, { seed: 4, numRuns: 300 });
  });
});
