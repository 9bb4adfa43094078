import { inWords, joined } from '../../format/words';
import type { PartyDetails } from './record';

/** Stands in for the name wherever the browser would keep it. */
export function kindOf({ kind, admission }: PartyDetails): string {
  if (!admission) return inWords(kind);
  return kind === 'PERSON' ? 'Attorney' : 'Law office';
}

export function describeLooks({ description }: PartyDetails): string {
  const { sex, race, height, weight, eyes, hair } = description ?? {};
  return joined([sex, race, height, weight, eyes && `${eyes} eyes`, hair && `${hair} hair`]);
}

export function describeVehicle({ vehicle }: PartyDetails): string {
  const { year, colour, make, model, style } = vehicle ?? {};
  return joined([year, colour, make, model, style], ' ');
}

export function numberWithIssuer({ value, issuer }: PartyDetails['identifiers'][number]): string {
  return joined([value, issuer && `(${issuer})`], ' ');
}

export function describeBarNumber(
  admission: Pick<NonNullable<PartyDetails['admission']>, 'barNumber' | 'barState'> | null,
): string {
  return joined([admission?.barNumber, admission?.barState && `(${admission.barState})`], ' ');
}
