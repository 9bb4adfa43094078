import { useSearchParams } from 'react-router';
import {
  addDays,
  addMonths,
  formatDay,
  formatLongDay,
  formatMonth,
  isDay,
  lastDayOf,
} from '../format/days';
import { useCourt } from '../session/session';

export const VIEWS = ['day', 'week', 'month'] as const;
export type View = (typeof VIEWS)[number];

const FILTERS = ['judge', 'room', 'type', 'attorneyId', 'officer'] as const;
export type Filters = Partial<Record<(typeof FILTERS)[number], string>>;
type Change = Filters & { view?: View; day?: string };

/** What the calendar shows. All of it is in the address, so it can be bookmarked. */
export interface Place {
  readonly view: View;
  readonly day: string;
  readonly filters: Filters;
  addressWith(change: Change): string;
  go(change: Change): void;
}

export function usePlace(): Place {
  const { today } = useCourt();
  const [parameters, setParameters] = useSearchParams();
  const day = parameters.get('day') ?? '';
  function changed(change: Change): URLSearchParams {
    const all = Object.entries({ ...Object.fromEntries(parameters), ...change });
    return new URLSearchParams(all.filter(([, value]) => value));
  }
  return {
    view: VIEWS.find((view) => view === parameters.get('view')) ?? 'week',
    day: isDay(day) ? day : today,
    filters: Object.fromEntries(FILTERS.map((name) => [name, parameters.get(name) ?? undefined])),
    addressWith: (change) => `/calendar?${changed(change)}`,
    go: (change) => setParameters(changed(change)),
  };
}

type Shown = Pick<Place, 'view' | 'day'>;

const sundayOf = (day: string): string => addDays(day, -new Date(day).getUTCDay());

/** A month is shown in whole weeks. */
export function periodOf({ view, day }: Shown): { from: string; to: string } {
  if (view === 'day') return { from: day, to: day };
  const month = day.slice(0, 7);
  const [first, last] = view === 'week' ? [day, day] : [`${month}-01`, lastDayOf(month)];
  return { from: sundayOf(first), to: addDays(sundayOf(last), 6) };
}

export function stepFrom({ view, day }: Shown, steps: number): string {
  if (view === 'month') return `${addMonths(day.slice(0, 7), steps)}-01`;
  return addDays(day, steps * (view === 'week' ? 7 : 1));
}

export function titleOf({ view, day }: Shown): string {
  if (view === 'day') return formatLongDay(day);
  return view === 'week' ? `Week of ${formatDay(sundayOf(day))}` : formatMonth(day.slice(0, 7));
}
