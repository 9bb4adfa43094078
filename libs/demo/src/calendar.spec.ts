import { instant } from '@courtroll/kernel';
import { workingDaysUntil } from './calendar';

describe('the demo’s working days', () => {
  it.each([
    ['a Sunday', '2026-03-08T18:00:00.000Z', '2026-03-06'],
    ['a Monday before opening', '2026-03-09T12:00:00.000Z', '2026-03-06'],
    ['a Monday morning', '2026-03-09T15:00:00.000Z', '2026-03-09'],
    ['New Year’s Day', '2027-01-01T20:00:00.000Z', '2026-12-31'],
  ])('end before now on %s', (_, now, lastDay) => {
    const days = workingDaysUntil(instant.parse(now), 'America/Chicago', 10);
    expect(days.at(-1)?.day).toBe(lastDay);
    expect(days.at(-1)?.closesAtMs).toBeLessThanOrEqual(Date.parse(now));
  });
});
