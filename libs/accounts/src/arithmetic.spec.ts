import { addDays, courtDay, sumOf } from '@courtroll/kernel';
import fc from 'fast-check';
import { byPriority } from './allocation';
import { interestAccrued } from './interest';

const seeded = { seed: 20260309 };
const debts = fc.array(fc.record({ priority: fc.nat(3), owingCents: fc.nat(100_000) }));
const dueOn = courtDay.parse('2026-01-01');

it('divides a payment so that no debt is overpaid, and none is paid ahead of its betters', () => {
  fc.assert(
    fc.property(debts, fc.nat(500_000), fc.boolean(), (all, cents, proRata) => {
      const parts = byPriority(all, cents, proRata);
      const owing = sumOf(all, ({ owingCents }) => owingCents);
      expect(sumOf(parts, Number)).toBe(Math.min(cents, owing));
      const unpaid = all.filter((debt, at) => parts[at] < debt.owingCents);
      for (const [at, { priority, owingCents }] of all.entries()) {
        expect(parts[at]).toBeLessThanOrEqual(owingCents);
        if (unpaid.some((other) => other.priority < priority)) expect(parts[at]).toBe(0);
      }
    }),
    seeded,
  );
});

it('shares among equals oldest first, or pro rata', () => {
  const equals = [3000, 1000].map((owingCents) => ({ priority: 1, owingCents }));
  expect(byPriority(equals, 2000, false)).toEqual([2000, 0]);
  expect(byPriority(equals, 2000, true)).toEqual([1500, 500]);
});

describe('interest', () => {
  it('is simple, on a year of 365 days, and nothing until the debt is due', () => {
    const debt = { dueOn, owingCents: 100_000, interestPercent: 7.5 };
    const after = (days: number) => interestAccrued(debt, addDays(dueOn, days));
    expect([-5, 0, 1, 365, 730].map(after)).toEqual([0, 0, 21, 7500, 15_000]);
  });

  it('comes to the same within a cent, whichever day it is posted on', () => {
    fc.assert(
      fc.property(
        fc.nat(1e8),
        fc.nat(2500),
        fc.nat(2000),
        fc.nat(2000),
        (owingCents, rate, a, b) => {
          const debt = { dueOn, owingCents, interestPercent: rate / 100 };
          const [first, last] = [addDays(dueOn, a), addDays(dueOn, a + b)];
          const inTwo =
            interestAccrued(debt, first) +
            interestAccrued({ ...debt, interestThrough: first }, last);
          expect(Math.abs(inTwo - interestAccrued(debt, last))).toBeLessThanOrEqual(1);
        },
      ),
      seeded,
    );
  });
});
