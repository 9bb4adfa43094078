import type { CaseFile } from '@courtroll/cases';
import { validated, type Command } from '@courtroll/kernel';
import type { z } from 'zod';

/** Does one of the office's own commands as a step of a larger one, under the same rules and rights. */
export async function carryOut<Input extends z.ZodObject, Result extends z.ZodObject>(
  file: CaseFile,
  command: Command<Input, Result, CaseFile>,
  input: Omit<z.input<Input>, 'caseId'>,
): Promise<z.output<Result>> {
  file.tx.authorise(file.scope, command.permission);
  return command.decide(validated(command.input, { ...input, caseId: file.id }), file, file.tx);
}
