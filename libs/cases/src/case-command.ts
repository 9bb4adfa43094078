import {
  courtDay,
  distinct,
  id,
  Refused,
  type Command,
  type Permission,
  type Scope,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';
import { loadCase, loadCases, type CaseFile } from './case-file';

export const MAX_CASES_AT_ONCE = 200;

export const caseId = id.describe('The case.');
export const caseIds = distinct(id, MAX_CASES_AT_ONCE)
  .min(1, 'needs at least one case')
  .describe('The cases. Either all are changed or none is.');
export const happenedOn = courtDay
  .optional()
  .describe('The day it happened. Absent: today at the court.');
export const entryNumber = z.int().min(1).describe('The number of the docket entry.');

type CaseInput<Input extends z.ZodRawShape> = z.ZodObject<{ caseId: typeof caseId } & Input>;
type Returned<Result extends z.ZodRawShape> = keyof Result extends never
  ? // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- such a decision needs no `return`
    void
  : z.output<z.ZodObject<Result>>;

/** Declares a command on one case: it gains `caseId`, and is authorised in that case's scope. */
export function defineCaseCommand<
  Input extends z.ZodRawShape,
  Result extends z.ZodRawShape = Record<never, never>,
>(declaration: {
  name: string;
  description: string;
  permission: Permission;
  /** Most work needs the case to be reopened first. */
  evenIfClosed?: true;
  /** Sent only by the service itself, and so given no mutation. */
  internal?: true;
  input: Input;
  result?: Result;
  decide(
    input: z.output<CaseInput<Input>>,
    file: CaseFile,
  ): NoInfer<Returned<Result> | Promise<Returned<Result>>>;
}): Command<CaseInput<Input>, z.ZodObject<Result>, CaseFile> {
  const { name, description, permission, internal } = declaration;
  return {
    name,
    description,
    permission,
    internal,
    input: z.object({ caseId, ...declaration.input }),
    result: z.object(declaration.result as Result),
    load: (input, tx) => loadCase(tx, (input as { caseId: string }).caseId),
    async decide(input, file) {
      if (!declaration.evenIfClosed) file.requireOpen();
      return ((await declaration.decide(input, file)) ?? {}) as z.output<z.ZodObject<Result>>;
    },
  };
}

export interface SeveralCases {
  readonly scope: Scope;
  readonly files: readonly CaseFile[];
}

/** The `load` of a command on several cases. Each is authorised in its own scope. */
export async function loadSeveralCases(
  input: { caseIds: readonly string[] },
  tx: Transaction,
): Promise<SeveralCases> {
  const files = await loadCases(tx, input.caseIds, 'caseIds');
  const [first] = files;
  if (!first) throw new Error('A command on several cases needs at least one.');
  return { scope: first.scope, files };
}

/** Does the same to each case. A refusal says which case it came from. */
export async function inEachCase(
  files: readonly CaseFile[],
  act: (file: CaseFile) => unknown,
): Promise<void> {
  for (const file of files) {
    try {
      await act(file);
    } catch (error) {
      if (!(error instanceof Refused) || error.message.includes(file.case.number)) throw error;
      const named = (message: string): string => `${file.case.number}: ${message}`;
      const problems = error.refusal.problems.map((problem) => ({
        ...problem,
        message: named(problem.message),
      }));
      throw new Refused({ ...error.refusal, message: named(error.message), problems });
    }
  }
}
