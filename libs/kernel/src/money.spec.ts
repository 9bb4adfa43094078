import fc from 'fast-check';
import { apportion, cents, fillInTurn, scaled, signedCents, someCents, sumOf } from './money';
import { validated } from './refusal';

const seeded = { seed: 20260309 };
const amount = fc.integer({ min: 0, max: 1e13 });
const weights = fc
  .array(fc.integer({ min: 0, max: 1e12 }), { minLength: 1, maxLength: 12 })
  .filter((all) => all.some(Boolean));

describe('an amount', () => {
  it.each([
    [-1, 'NEGATIVE_AMOUNT'],
    [10.5, 'FRACTIONAL_CENTS'],
    [1e13 + 1, 'AMOUNT_TOO_LARGE'],
    [1e300, 'AMOUNT_TOO_LARGE'],
    [Number.NaN, 'INVALID_INPUT'],
    ['10', 'INVALID_INPUT'],
  ])('of %p is refused as %s, for that one reason', (given, code) => {
    for (const schema of [cents, someCents]) {
      const refusal = expect.objectContaining({ code, problems: [expect.anything()] });
      expect(() => validated(schema, given)).toThrow(expect.objectContaining({ refusal }));
    }
  });

  it('may be negative only where it is a change', () => {
    expect(validated(signedCents, -500)).toBe(-500);
  });
});

describe('apportioning', () => {
  it('gives odd cents to the largest remainders, then to the first', () => {
    expect(apportion(100, [1, 1, 1])).toEqual([34, 33, 33]);
    expect(apportion(1, [30, 70])).toEqual([0, 1]);
  });

  it('loses no cent, and leaves each part within a cent of exact', () => {
    fc.assert(
      fc.property(amount, weights, (total, by) => {
        const parts = apportion(total, by);
        const whole = BigInt(sumOf(by, Number));
        expect(sumOf(parts, Number)).toBe(total);
        for (const [at, part] of parts.entries()) {
          const error = BigInt(part) * whole - BigInt(total) * BigInt(by[at]);
          expect(error > -whole && error < whole).toBe(true);
        }
      }),
      seeded,
    );
  });
});

it('scales to the nearest cent, a half going up, however large the product', () => {
  expect([scaled(5, 1, 10), scaled(4, 1, 10), scaled(15, 1, 10)]).toEqual([1, 0, 2]);
  fc.assert(
    fc.property(amount, fc.nat(1e6), fc.integer({ min: 1e6, max: 365e6 }), (total, by, over) => {
      const error = BigInt(scaled(total, by, over)) * BigInt(over) - BigInt(total) * BigInt(by);
      expect(2n * error > -BigInt(over) && 2n * error <= BigInt(over)).toBe(true);
    }),
    seeded,
  );
});

it('fills limits in turn, starting none until the one before is full', () => {
  fc.assert(
    fc.property(amount, weights, (total, limits) => {
      const parts = fillInTurn(total, limits);
      const firstShort = parts.findIndex((part, at) => part !== limits[at]);
      expect(sumOf(parts, Number)).toBe(Math.min(total, sumOf(limits, Number)));
      expect(firstShort < 0 || parts.slice(firstShort + 1).every((part) => part === 0)).toBe(true);
    }),
    seeded,
  );
});
