import { identifierKey } from '@courtroll/courts';
import { isPresent, unique } from '@courtroll/kernel';
import type { Party, PartyName } from '@courtroll/parties';
import { nameTerms, wordsOf } from '@courtroll/search';

/** The index terms of a party, beside those of its names. */
export const TERM = {
  identifier: (value: string): string => `id:${identifierKey(value)}`,
  /** Apart from the others, so that only those who may see such a number can search by one. */
  sensitive: (value: string, court: string): string => `sensitive:${identifierKey(value)}/${court}`,
  born: (day: string): string => `born:${day}`,
  firm: (name: string): string => `firm:${wordsOf(name).join(' ')}`,
  attorney: 'attorney',
};

export function namesOf({ name, details }: Party): PartyName[] {
  return [name, ...details.otherNames.map((other) => other.name)].filter(isPresent);
}

export function termsOf(party: Party): string[] {
  const { vehicle, admission, details } = party;
  const nameParts = namesOf(party).flatMap(({ first, middle, last, suffix, organisation }) => [
    first,
    middle,
    last,
    suffix,
    organisation,
  ]);
  return unique([
    ...nameTerms([...nameParts, admission?.firm].filter(isPresent)),
    ...details.birthDates.map(({ date }) => TERM.born(date)),
    ...details.identifiers.map(({ value, sensitive, court }) =>
      sensitive ? TERM.sensitive(value, court) : TERM.identifier(value),
    ),
    ...[vehicle?.plate, vehicle?.vin, admission?.barNumber].filter(isPresent).map(TERM.identifier),
    ...(admission ? [TERM.attorney] : []),
    ...(admission?.firm ? [TERM.firm(admission.firm)] : []),
  ]);
}
