import { destination, pino, type Logger } from 'pino';

export type { Logger };

/** An error's kind, message and stack, without its other fields: those can quote a record. */
function describeError(error: unknown): object {
  if (!(error instanceof Error)) return { type: typeof error };
  const { name, message, stack, cause } = error;
  return {
    type: name,
    message,
    stack,
    cause: cause === undefined ? undefined : describeError(cause),
  };
}

/** Logs go to standard error as JSON lines, leaving standard output to a command's result. */
export function createLogger(level: string): Logger {
  return pino(
    { level, base: undefined, serializers: { err: describeError } },
    destination({ fd: 2, sync: true }),
  );
}
