import { addDays, courtDay, sumOf, totalOf } from '@courtroll/kernel';
import fc from 'fast-check';
import { frequency, progressOf, scheduleNow, scheduleOf } from './schedule';

const seeded = { seed: 20260309 };
const start = courtDay.parse('2026-01-31');
const terms = fc.record({
  firstDueOn: fc.nat(400).map((days) => addDays(start, days)),
  frequency: fc.constantFrom(...frequency.options),
  instalmentCents: fc.integer({ min: 2000, max: 50_000 }),
});
const total = fc.integer({ min: 1, max: 60_000 });

it('keeps to the day of the month after a shorter one', () => {
  expect(
    scheduleOf({ firstDueOn: start, frequency: 'MONTHLY', instalmentCents: 100 }, 250),
  ).toEqual([
    { dueOn: '2026-01-31', cents: 100 },
    { dueOn: '2026-02-28', cents: 100 },
    { dueOn: '2026-03-31', cents: 50 },
  ]);
});

it('adds up to what is owed, on rising dates, and ends no later than agreed', () => {
  fc.assert(
    fc.property(terms, total, total, (agreed, agreedCents, nowCents) => {
      const schedule = scheduleNow(agreed, agreedCents, nowCents);
      const days = schedule.map(({ dueOn }) => dueOn);
      expect(totalOf(schedule)).toBe(nowCents);
      expect(days).toEqual([...new Set(days)].sort());
      expect(days.length).toBeLessThanOrEqual(Math.ceil(agreedCents / agreed.instalmentCents));
      for (const { cents } of schedule.slice(0, -1)) expect(cents).toBe(agreed.instalmentCents);
    }),
    seeded,
  );
});

it('is in arrears by what has fallen due, less what has been paid', () => {
  fc.assert(
    fc.property(terms, total, fc.nat(), fc.nat(900), (agreed, totalCents, any, days) => {
      const [paid, today] = [any % (totalCents + 1), addDays(start, days)];
      const schedule = scheduleOf(agreed, totalCents);
      const { arrearsCents, instalments } = progressOf(schedule, totalCents - paid, today);
      const fallenDue = totalOf(schedule.filter(({ dueOn }) => dueOn < today));
      expect(arrearsCents).toBe(Math.max(0, fallenDue - paid));
      expect(sumOf(instalments, ({ owingCents }) => owingCents)).toBe(totalCents - paid);
    }),
    seeded,
  );
});
