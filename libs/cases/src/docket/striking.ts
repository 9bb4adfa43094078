import { defineConsequence, is, reason, refuse } from '@courtroll/kernel';
import { defineCaseCommand, entryNumber } from '../case-command';
import { caseOf, caseOnRecord, type CaseFile } from '../case-file';
import { EntryRestored, EntryStruck } from './events';
import { findEntry, isStruck, registerSlice, type Entry } from './register';

/**
 * Strikes the entries that depended on a struck one. Libraries call this as a consequence of
 * `EntryStruck`; restoring the first entry brings these back.
 */
export function strikeAlong(file: CaseFile, along: number, numbers: readonly number[]): void {
  for (const number of numbers) {
    if (isStruck(file.state(registerSlice), number)) continue;
    file.record(EntryStruck, {
      number,
      along,
      reason: `It depended on entry ${along}, which was struck.`,
    });
  }
}

function restoreWithDependants(file: CaseFile, number: number, why: string): void {
  file.record(EntryRestored, { number, reason: why });
  for (const dependant of file
    .state(registerSlice)
    .struck.filter(({ along }) => along === number)) {
    restoreWithDependants(file, dependant.number, why);
  }
}

function entryNumbered(file: CaseFile, number: number): Entry {
  return (
    findEntry(file.stream, (entry) => entry.number === number) ??
    refuse('NOT_FOUND', 'UNKNOWN_ENTRY', `This case has no entry ${number}.`, 'number')
  );
}

async function carriedCopies(
  file: CaseFile,
  entry: Entry,
): Promise<{ child: CaseFile; number: number }[]> {
  return Promise.all(
    (entry.carriedTo ?? []).map(async ({ caseId, number }) => ({
      child: await caseOnRecord(file.tx, caseId),
      number,
    })),
  );
}

export const strikeDocketEntry = defineCaseCommand({
  name: 'strikeDocketEntry',
  description:
    'Strikes a mistaken entry, with the plea, disposition or other fact it recorded and whatever depended on that. Nothing is erased.',
  permission: 'STRIKE_ENTRIES',
  evenIfClosed: true,
  input: { number: entryNumber, reason },
  decide(input, file) {
    const entry = entryNumbered(file, input.number);
    const register = file.state(registerSlice);
    if (isStruck(register, entry.number))
      refuse('BLOCKED', 'ALREADY_STRUCK', `Entry ${entry.number} is already struck.`);
    if (!entry.strikable) {
      const message = `Entry ${entry.number} records an action that striking cannot undo. Reverse the action itself, and the register will show both.`;
      refuse('BLOCKED', 'CANNOT_BE_STRUCK', message);
    }
    file.record(EntryStruck, input);
    const answers = register.motions.find(({ number }) => number === entry.number)?.answers ?? [];
    strikeAlong(
      file,
      entry.number,
      answers.map(({ number }) => number),
    );
  },
});

export const restoreDocketEntry = defineCaseCommand({
  name: 'restoreDocketEntry',
  description: 'Undoes a strike, bringing back all that it took.',
  permission: 'STRIKE_ENTRIES',
  evenIfClosed: true,
  input: { number: entryNumber, reason },
  async decide(input, file) {
    const { number, answers, carriedFrom } = entryNumbered(file, input.number);
    const register = file.state(registerSlice);
    const struck = register.struck.find((one) => one.number === number);
    if (!struck) refuse('BLOCKED', 'NOT_STRUCK', `Entry ${number} is not struck.`);
    const first = struck.along ?? (answers && isStruck(register, answers) ? answers : undefined);
    if (first)
      refuse(
        'BLOCKED',
        'DEPENDS_ON_STRUCK_ENTRY',
        `Entry ${number} depends on entry ${first}. Restore that one.`,
      );
    const parent = carriedFrom && (await caseOnRecord(file.tx, carriedFrom.caseId));
    if (parent && isStruck(parent.state(registerSlice), carriedFrom.number)) {
      const message = `Entry ${number} is a copy of entry ${carriedFrom.number} in ${carriedFrom.caseNumber}. Restore that one.`;
      refuse('BLOCKED', 'DEPENDS_ON_STRUCK_ENTRY', message);
    }
    restoreWithDependants(file, number, input.reason);
  },
});

/** An entry carried to consolidated cases is struck and restored in all of them together. */
export const copiesFollowTheirEntry = defineConsequence(
  [EntryStruck, EntryRestored],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const { number: original, reason: why } = event.data;
    const type = is(event, EntryStruck) ? EntryStruck : EntryRestored;
    for (const { child, number } of await carriedCopies(file, entryNumbered(file, original))) {
      const isAlreadySo = isStruck(child.state(registerSlice), number) === (type === EntryStruck);
      if (!isAlreadySo) child.record(type, { number, reason: why });
    }
  },
);
