import type { CaseUnit } from '@courtroll/courts';
import { unique } from '@courtroll/kernel';

interface Count {
  readonly defendant: number;
  readonly offence: string;
}

/** One case of a filing, by place in the filing's own lists. */
export interface Share {
  readonly defendants: readonly number[];
  readonly counts: readonly number[];
}

/** Divides a filing into cases by the court's rule for what gets a number of its own. */
export function splitFiling(
  unit: CaseUnit,
  defendants: readonly number[],
  counts: readonly Count[],
): Share[] {
  const countsWhere = (matches: (count: Count) => boolean): number[] =>
    counts.flatMap((count, at) => (matches(count) ? [at] : []));
  const withTheirDefendants = (chosen: number[]): Share => ({
    defendants: unique(chosen.flatMap((at) => counts[at]?.defendant ?? [])),
    counts: chosen,
  });
  const alone = (defendant: number): Share => ({
    defendants: [defendant],
    counts: countsWhere((count) => count.defendant === defendant),
  });
  const uncharged = defendants.filter((defendant) =>
    counts.every((count) => count.defendant !== defendant),
  );
  const everyone = unique([...defendants, ...counts.map(({ defendant }) => defendant)]);
  if (everyone.length === 0) return [{ defendants: [], counts: [] }];
  switch (unit) {
    case 'INCIDENT':
      return [{ defendants: everyone, counts: countsWhere(() => true) }];
    case 'DEFENDANT':
      return everyone.map(alone);
    case 'OFFENCE': {
      const offences = unique(counts.map(({ offence }) => offence.toUpperCase()));
      const shares = offences.map((offence) =>
        countsWhere((count) => count.offence.toUpperCase() === offence),
      );
      return [...shares.map(withTheirDefendants), ...uncharged.map(alone)];
    }
    case 'DEFENDANT_OFFENCE':
      return [...counts.map((_, at) => withTheirDefendants([at])), ...uncharged.map(alone)];
  }
}
