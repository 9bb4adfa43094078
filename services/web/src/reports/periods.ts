import { addDays, formatDay } from '../format/days';
import type { Criteria, Definition } from './query';

export interface Preset {
  readonly label: string;
  readonly from?: string;
  readonly to?: string;
}

const firstOfMonth = (day: string): string => `${day.slice(0, 7)}-01`;

export function presetsFor(period: Definition['period'], today: string): Preset[] {
  const yesterday = addDays(today, -1);
  const lastMonthEnd = addDays(firstOfMonth(today), -1);
  const thisYear = `${today.slice(0, 4)}-01-01`;
  const lastYearEnd = addDays(thisYear, -1);
  if (period === 'AS_OF') {
    return [
      { label: 'Now' },
      { label: 'Yesterday', to: yesterday },
      { label: 'End of last month', to: lastMonthEnd },
      { label: 'End of last year', to: lastYearEnd },
    ];
  }
  return [
    { label: 'Today', from: today, to: today },
    { label: 'Yesterday', from: yesterday, to: yesterday },
    {
      label: 'This month',
      from: firstOfMonth(today),
      to: addDays(firstOfMonth(addDays(firstOfMonth(today), 31)), -1),
    },
    { label: 'Last month', from: firstOfMonth(lastMonthEnd), to: lastMonthEnd },
    { label: 'This year', from: thisYear, to: `${today.slice(0, 4)}-12-31` },
    { label: 'Last year', from: `${lastYearEnd.slice(0, 4)}-01-01`, to: lastYearEnd },
    { label: 'All dates' },
  ];
}

const USUAL = { DAYS: 'Today', MONTHS: 'This month', HISTORY: 'All dates', AS_OF: 'Now' };

export function usualPeriod(period: Definition['period'], today: string): Criteria {
  const { from, to } = presetsFor(period, today).find(({ label }) => label === USUAL[period]) ?? {};
  return { from, to };
}

export function describePeriod(period: Definition['period'], { from, to }: Criteria): string {
  if (period === 'AS_OF') return to ? `As of ${formatDay(to)}` : 'As it stands now';
  if (from && to)
    return from === to ? formatDay(to) : `${formatDay(from)} through ${formatDay(to)}`;
  if (from) return `From ${formatDay(from)}`;
  return to ? `Through ${formatDay(to)}` : 'All dates';
}
