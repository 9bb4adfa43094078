import {
  attachIdentifier,
  claimIdentifier,
  type CaseFile,
  type NamedNumber,
} from '@courtroll/cases';
import { CITATION_NUMBER } from '@courtroll/citations';
import { checkFormat, identifierKey } from '@courtroll/courts';
import type { NewCount } from './counts';
import type { LegacyCase } from './legacy-case';
import type { Oddities } from './oddities';

/**
 * Attaches the outside numbers, and claims those that are unique so that nobody keys them again.
 * They were issued under the formats of their day, so today's are not applied.
 */
export async function convertNumbers(
  file: CaseFile,
  { identifiers }: LegacyCase,
  counts: readonly NewCount[],
  oddities: Oddities,
): Promise<void> {
  const attach = async (number: NamedNumber, isUnique: boolean, field: string): Promise<void> => {
    const { type, typeName, value } = number;
    checkFormat(value, [], typeName, field);
    const isAttached = file.case.identifiers.some(
      (other) => other.type === type && identifierKey(other.value) === identifierKey(value),
    );
    if (isAttached) return;
    if (isUnique && !(await claimIdentifier(file.tx, file.profile, number))) {
      oddities.note('NUMBER_SHARED', value);
    }
    attachIdentifier(file, number);
  };
  for (const [at, { type, value }] of identifiers.entries()) {
    const row = file.profile.require('caseIdentifiers', type, { field: `identifiers.${at}.type` });
    await attach({ type, typeName: row.name, value }, row.unique, `identifiers.${at}.value`);
  }
  for (const { at, circumstances } of counts) {
    const value = circumstances.citationNumber;
    if (!value) continue;
    const citation = { type: CITATION_NUMBER, typeName: 'Citation number', value };
    await attach(citation, true, `counts.${at}.circumstances.citationNumber`);
  }
}
