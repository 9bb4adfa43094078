import fc from 'fast-check';
import {
  addDays,
  ageOn,
  courtDay,
  courtDayOf,
  courtTimeOf,
  daysBetween,
  instantAt,
  instantOf,
  timeZone,
  type CourtDay,
} from './time';

const SEEDED = { seed: 1887, numRuns: 300 };
const zones = fc.constantFrom(
  'America/Chicago',
  'America/St_Johns',
  'Pacific/Honolulu',
  'Pacific/Kiritimati',
  'Australia/Lord_Howe',
  'Asia/Kathmandu',
  'UTC',
);
const moments = fc.integer({ min: Date.UTC(2000, 0), max: Date.UTC(2040, 0) });
const days = moments.map((ms) => courtDayOf(instantOf(ms), 'UTC'));
const day = (text: string): CourtDay => courtDay.parse(text);

describe('the court’s clock', () => {
  it('agrees with the platform’s own calendar in every zone', () => {
    fc.assert(
      fc.property(moments, zones, (ms, zone) => {
        const shown = new Date(ms).toLocaleString('sv-SE', { timeZone: zone }).slice(0, 16);
        expect(`${courtDayOf(instantOf(ms), zone)} ${courtTimeOf(instantOf(ms), zone)}`).toBe(
          shown,
        );
      }),
      SEEDED,
    );
  });

  it('keeps 23:30 on its own day in every zone', () => {
    fc.assert(
      fc.property(days, zones, (on, zone) => {
        // Newfoundland once changed its clocks at a minute past midnight, which repeated 23:30.
        fc.pre(on > '2012');
        expect(courtDayOf(instantAt(on, '23:30', zone), zone)).toBe(on);
      }),
      SEEDED,
    );
  });

  it.each([
    ['2026-03-08', 23],
    ['2026-11-01', 25],
  ])('gives %s, when clocks change, %i hours', (text, hours) => {
    const [start, end] = [0, 1].map((more) =>
      Date.parse(instantAt(addDays(day(text), more), '00:00', 'America/Chicago')),
    );
    expect((end - start) / 3_600_000).toBe(hours);
    expect(courtDayOf(instantOf(end - 1), 'America/Chicago')).toBe(text);
  });

  it.each([
    ['2026-03-08', '02:30'],
    ['2026-11-01', '01:30'],
  ])('will not guess at %s %s, which a clock change skips or repeats', (text, time) => {
    expect(() => instantAt(day(text), time, 'America/Chicago')).toThrow();
  });

  it.each(['+05:00', 'Mars/Olympus', ''])('refuses the zone "%s"', (zone) => {
    expect(timeZone.safeParse(zone).success).toBe(false);
  });
});

describe('court days', () => {
  it('counts back the days that were added', () => {
    fc.assert(
      fc.property(days, fc.integer({ min: -20_000, max: 20_000 }), (from, count) => {
        expect(daysBetween(from, addDays(from, count))).toBe(count);
      }),
      SEEDED,
    );
  });

  it('comes of age on the birthday and not before', () => {
    expect(ageOn(day('2008-03-09'), day('2026-03-08'))).toBe(17);
    expect(ageOn(day('2008-03-09'), day('2026-03-09'))).toBe(18);
    expect(ageOn(day('2008-02-29'), day('2026-03-01'))).toBe(18);
  });

  it.each(['2026-02-29', '2026-2-3', '03/09/2026', '0026-01-01', '2200-01-01'])(
    'refuses %s',
    (text) => {
      expect(courtDay.safeParse(text).success).toBe(false);
    },
  );
});
