import { identifierKey } from '@courtroll/courts';
import type { CourtDay } from '@courtroll/kernel';
import type { Party, PartyName } from '@courtroll/parties';
import { compareNames } from '@courtroll/search';
import { namesOf } from './terms';

/** What a clerk has keyed so far about someone who may already be on record. */
export interface Sought {
  readonly name?: Partial<PartyName>;
  readonly birthDate?: CourtDay;
  /** Licence numbers, other identifiers, plates and VINs. */
  readonly identifiers?: readonly string[];
}

export interface Evidence {
  readonly reason: string;
  readonly points: number;
}

/** A similar full name reaches this; a surname or a birth date alone does not. */
export const LIKELY_POINTS = 25;

function nameEvidence(sought: Partial<PartyName>, known: PartyName): Evidence[] {
  const weigh = (
    part: keyof PartyName,
    label: string,
    same: number,
    similar: number,
  ): Evidence[] => {
    const fit = compareNames(sought[part], known[part]);
    if (fit === 'different') return [];
    return [
      fit === 'same'
        ? { reason: `Same ${label}`, points: same }
        : { reason: `Similar ${label}`, points: similar },
    ];
  };
  if (sought.organisation) return weigh('organisation', 'name', 45, 30);
  if (!sought.first && !known.first) return weigh('last', 'name', 35, 25);
  return [
    ...weigh('last', 'surname', 20, 15),
    ...weigh('first', 'first name', 20, 10),
    ...weigh('middle', 'middle name', 5, 2),
  ];
}

export function pointsOf(evidence: readonly Evidence[]): number {
  return evidence.reduce((sum, { points }) => sum + points, 0);
}

/** Why the records in `family`, which are one party's, may be the one sought. */
export function evidenceFor(
  sought: Sought,
  family: readonly Party[],
  mayUseSensitive: (court: string) => boolean,
): Evidence[] {
  const { name, birthDate, identifiers = [] } = sought;
  const byName = family.flatMap(namesOf).map((known) => (name ? nameEvidence(name, known) : []));
  const birthDates = family.flatMap(({ details }) => details.birthDates.map(({ date }) => date));
  const numbers = family.flatMap(({ details, vehicle }) => [
    ...details.identifiers.filter(({ sensitive, court }) => !sensitive || mayUseSensitive(court)),
    { typeName: 'plate', value: vehicle?.plate ?? '' },
    { typeName: 'VIN', value: vehicle?.vin ?? '' },
  ]);
  const shared = numbers.find(
    ({ value }) => value && identifiers.map(identifierKey).includes(identifierKey(value)),
  );
  const byBirth =
    birthDate && birthDates.includes(birthDate)
      ? { reason: 'Same birth date', points: 20 }
      : { reason: 'Different birth date', points: -10 };
  return [
    ...(shared ? [{ reason: `Same ${shared.typeName}`, points: 50 }] : []),
    ...(byName.toSorted((a, b) => pointsOf(b) - pointsOf(a))[0] ?? []),
    ...(birthDate && birthDates.length > 0 ? [byBirth] : []),
  ];
}
