import { checkFormat, identifierKey, type Profile } from '@courtroll/courts';
import { id, is, line, plainCode, reason, refuse, type Transaction } from '@courtroll/kernel';
import { z } from 'zod';
import { defineCaseCommand } from './case-command';
import type { CaseFile } from './case-file';
import { CaseIdentifierAdded, CaseIdentifierRemoved } from './events';

export const caseIdentifier = z
  .object({
    type: plainCode.describe('A code from the court’s case identifier types.'),
    value: line(60).describe('The number.'),
  })
  .meta({ title: 'CaseIdentifier', description: 'A number that another body gives a case.' });
export type OutsideNumber = z.output<typeof caseIdentifier>;

export interface NamedNumber extends OutsideNumber {
  readonly typeName: string;
}

/** False if the value was ever used in the court, even on a case that is now hidden. */
export function claimIdentifier(
  tx: Transaction,
  profile: Profile,
  { type, value }: OutsideNumber,
): Promise<boolean> {
  return tx.claim('case-identifier', profile.code, `${type}/${identifierKey(value)}`);
}

/** Checks an identifier once, however many cases of one filing it then goes on. */
export async function reserveIdentifier(
  tx: Transaction,
  profile: Profile,
  identifier: OutsideNumber,
  { isAlreadyOurs = false } = {},
): Promise<NamedNumber> {
  const type = profile.require('caseIdentifiers', identifier.type, { field: 'type' });
  checkFormat(identifier.value, type.masks, type.name, 'value');
  if (type.unique && !isAlreadyOurs && !(await claimIdentifier(tx, profile, identifier))) {
    refuse(
      'DUPLICATE',
      'IDENTIFIER_USED',
      `${type.name} ${identifier.value} has already been used.`,
      'value',
    );
  }
  return { ...identifier, typeName: type.name };
}

export function attachIdentifier(file: CaseFile, identifier: NamedNumber): string {
  const identifierId = file.tx.newId();
  file.record(CaseIdentifierAdded, { ...identifier, identifierId });
  return identifierId;
}

const identifierId = id.describe('The identifier.');

export const addCaseIdentifier = defineCaseCommand({
  name: 'addCaseIdentifier',
  description:
    'Attaches a booking, agency or other outside number, by which the case can be found.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: caseIdentifier.shape,
  result: { identifierId },
  async decide({ type, value }, file) {
    const isSame = (other: OutsideNumber): boolean =>
      other.type === type && identifierKey(other.value) === identifierKey(value);
    if (file.case.identifiers.some(isSame)) {
      refuse('DUPLICATE', 'IDENTIFIER_USED', 'This case already has that number.', 'value');
    }
    const isAlreadyOurs = file.stream
      .eventsAfter(-1)
      .some((event) => is(event, CaseIdentifierAdded) && isSame(event.data));
    const reserved = await reserveIdentifier(
      file.tx,
      file.profile,
      { type, value },
      { isAlreadyOurs },
    );
    return { identifierId: attachIdentifier(file, reserved) };
  },
});

export const removeCaseIdentifier = defineCaseCommand({
  name: 'removeCaseIdentifier',
  description:
    'Takes a mistaken outside number off a case. A unique one cannot go on another case.',
  permission: 'CORRECT_CASES',
  evenIfClosed: true,
  input: { identifierId, reason },
  decide(input, file) {
    if (
      !file.case.identifiers.some((identifier) => identifier.identifierId === input.identifierId)
    ) {
      refuse(
        'NOT_FOUND',
        'UNKNOWN_IDENTIFIER',
        'This case has no such identifier.',
        'identifierId',
      );
    }
    file.record(CaseIdentifierRemoved, input);
  },
});
