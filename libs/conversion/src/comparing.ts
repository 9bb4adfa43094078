import { isClosed, type CaseFile } from '@courtroll/cases';
import { chargesSlice, type Charge } from '@courtroll/charges';
import { refuse } from '@courtroll/kernel';
import type { LegacyCase, LegacyCount } from './legacy-case';

export function refuseAsChanged(difference: string, field: string): never {
  const message = `${difference} An import does not change what is on record: enter this by hand.`;
  return refuse('BLOCKED', 'DIFFERS_FROM_RECORD', message, field);
}

function isSameOffence({ versions, offenceOn }: Charge, count: LegacyCount): boolean {
  const isSameCode = versions[0].offence.toUpperCase() === count.versions[0].offence.toUpperCase();
  return isSameCode && offenceOn === count.offenceOn;
}

/**
 * The places of the counts that a stored case lacks. What was ever recorded counts as there, so
 * that a rerun does not bring back what staff have since struck, severed or vacated.
 */
export function missingCounts(
  file: CaseFile,
  counts: readonly LegacyCount[],
  participantIds: readonly (string | undefined)[],
): number[] {
  const { charges, dispositions } = file.state(chargesSlice);
  const unmatched = new Set(charges);
  const numbers = counts.map(({ number }) => number);
  return counts.flatMap((count, at) => {
    const stored = [...unmatched].find(
      (charge) =>
        charge.participantId === participantIds[count.defendant] &&
        (count.number
          ? charge.count === count.number
          : !numbers.includes(charge.count) && isSameOffence(charge, count)),
    );
    if (!stored) return [at];
    unmatched.delete(stored);
    if (!isSameOffence(stored, count)) {
      const difference = `Count ${stored.count} is on record with another offense or offense date.`;
      refuseAsChanged(difference, `counts.${at}.versions.0.offence`);
    }
    const isRecorded = dispositions.some(
      ({ chargeId, disposition }) => chargeId === stored.id && disposition === count.disposition,
    );
    if (count.disposition && !isRecorded) {
      const difference = `Count ${stored.count} is on record without this disposition.`;
      refuseAsChanged(difference, `counts.${at}.disposition`);
    }
    return [];
  });
}

/** Refuses a source that tells another story of a stored case than the one that was converted. */
export function requireSameCase(file: CaseFile, legacy: LegacyCase): void {
  const { filedOn, statusHistory } = file.case;
  if (filedOn !== legacy.filedOn) {
    refuseAsChanged(`The case is on record as filed on ${filedOn}.`, 'filedOn');
  }
  if (legacy.closedOn && !statusHistory.some(isClosed)) {
    refuseAsChanged('The case is on record as open.', 'closedOn');
  }
}
