import type { z } from 'zod';

export const REFUSAL_KINDS = {
  INVALID: 'A field is missing, malformed, or breaks one of the court’s rules.',
  FORBIDDEN: 'The caller’s roles do not allow this.',
  NOT_FOUND: 'The record does not exist, or the caller may not know of it.',
  DUPLICATE: 'Something that must be unique is already in use.',
  STALE: 'What the form edits has changed since the form showed it.',
  BLOCKED: 'The record is not in a state that allows this.',
  NEEDS_CONFIRMATION: 'Allowed once the user has read the warning. Resend with `confirmed`.',
  BUSY: 'The service could not finish. Send the command again with the same command id.',
} as const;
export type RefusalKind = keyof typeof REFUSAL_KINDS;

export interface Problem {
  /** A path into the input, such as `charges.0.offence`. */
  readonly field?: string;
  readonly message: string;
}

/** Why a command wrote nothing. `code` names the rule and never changes; `message` is for people. */
export interface Refusal {
  readonly kind: RefusalKind;
  readonly code: string;
  readonly message: string;
  readonly problems: readonly Problem[];
}

/** Carries a refusal out of a decision. The pipeline turns it back into a value. */
export class Refused extends Error {
  constructor(readonly refusal: Refusal) {
    super(refusal.message);
    this.name = 'Refused';
  }
}

/** Ends a decision. `about` is the field at fault, or a list of separate problems. */
export function refuse(
  kind: RefusalKind,
  code: string,
  message: string,
  about?: string | readonly Problem[],
): never {
  const problems = typeof about === 'string' ? [{ field: about, message }] : (about ?? []);
  throw new Refused({ kind, code, message, problems });
}

export function requireConfirmation(isConfirmed: boolean, code: string, warning: string): void {
  if (!isConfirmed) refuse('NEEDS_CONFIRMATION', code, warning);
}

/** Runs a step that knows the input by other paths, so that its refusals name the caller's. */
export function relocating<Value>(pathOf: (field: string) => string, step: () => Value): Value {
  const relocate = (error: unknown): never => {
    if (!(error instanceof Refused)) throw error;
    const problems = error.refusal.problems.map(({ field, message }) => ({
      field: field && pathOf(field),
      message,
    }));
    throw new Refused({ ...error.refusal, problems });
  };
  try {
    const value = step();
    return value instanceof Promise ? (value.catch(relocate) as Value) : value;
  } catch (error) {
    return relocate(error);
  }
}

/** Runs a step on one part of the input. */
export function within<Value>(path: string, step: () => Value): Value {
  return relocating((field) => `${path}.${field}`, step);
}

/** Runs a step on one row of a batch, so that even a refusal about no one field names the row. */
export async function inRow<Value>(path: string, step: () => Promise<Value>): Promise<Value> {
  try {
    return await within(path, step);
  } catch (error) {
    if (!(error instanceof Refused) || error.refusal.problems.length > 0) throw error;
    const { kind, code, message } = error.refusal;
    return refuse(kind, code, message, kind === 'NEEDS_CONFIRMATION' ? `${path}.confirmed` : path);
  }
}

/** The options of a refinement whose failure is refused under a code of its own. */
export function rule(code: string, message: string): z.core.$ZodCustomParams {
  return { error: message, params: { code }, abort: true };
}

function codeOf(issues: readonly z.core.$ZodIssue[]): string {
  const [named] = issues.flatMap((issue) =>
    issue.code === 'custom' && issue.params ? String(issue.params.code) : [],
  );
  return named ?? 'INVALID_INPUT';
}

const MAX_PROBLEMS = 50;

/** Parses input from outside, or refuses it naming each field at fault. */
export function validated<Schema extends z.ZodType>(
  schema: Schema,
  input: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(input, {
    error: (issue) => (issue.input === undefined ? 'is required' : undefined),
  });
  if (parsed.success) return parsed.data;
  const issues = parsed.error.issues.slice(0, MAX_PROBLEMS);
  const problems = issues.map(({ path, message }) => ({
    field: path.join('.') || undefined,
    message: `${message.charAt(0).toUpperCase()}${message.slice(1)}.`,
  }));
  const summary = issues.map(({ path, message }) => `${path.join('.') || 'input'}: ${message}`);
  return refuse('INVALID', codeOf(issues), summary.join('; '), problems);
}
