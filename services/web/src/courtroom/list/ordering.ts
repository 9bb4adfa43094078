import { nameOn, type Line } from '../sitting';

const attorneyOf = ({ roll }: Line): string | undefined =>
  roll.findLast(({ kind }) => kind === 'ATTORNEY')?.name;

/** What each way of grouping goes by. Lines that lack it go last, in the order that they had. */
export const GROUPINGS: Record<string, (line: Line) => string | undefined> = {
  'By officer': ({ hearing }) => hearing.case.citation?.officer.name,
  'By counsel': attorneyOf,
  'By name': nameOn,
  'By interpreter': ({ defendant }) =>
    defendant?.party?.flags.find(({ kind }) => kind === 'INTERPRETER')?.text,
  'Those present first': ({ status }) => (status === 'PRESENT' ? status : undefined),
};

const hearingIdsOf = (lines: readonly Line[]): string[] => [
  ...new Set(lines.map(({ hearing }) => hearing.id)),
];

export function groupedBy(
  list: readonly Line[],
  keyOf: (line: Line) => string | undefined,
): string[] {
  const keyed = list.filter(keyOf).sort((a, b) => (keyOf(a) ?? '').localeCompare(keyOf(b) ?? ''));
  return hearingIdsOf([...keyed, ...list]);
}

export function moved(list: readonly Line[], { hearing }: Line, places: number): string[] {
  const order = hearingIdsOf(list);
  const at = order.indexOf(hearing.id);
  return order.toSpliced(at, 1).toSpliced(Math.max(0, at + places), 0, hearing.id);
}
