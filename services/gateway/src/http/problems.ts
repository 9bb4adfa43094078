import type { Logger } from '@courtroll/installation';
import type { ErrorRequestHandler } from 'express';
import { MAX_BODY_BYTES } from '../limits';

/** A request that is turned away before GraphQL sees it. */
export class HttpProblem extends Error {
  constructor(
    readonly status: number,
    readonly code: string,
    message: string,
    readonly headers: Readonly<Record<string, string>> = {},
  ) {
    super(message);
    this.name = 'HttpProblem';
  }
}

/** Express and its body parser mark the faults that are the caller's with a 4xx status. */
function callersFault(error: unknown): HttpProblem | undefined {
  if (error instanceof HttpProblem) return error;
  const { status = 500, type } = error as { status?: number; type?: string };
  if (status === 413)
    return new HttpProblem(
      413,
      'BODY_TOO_LARGE',
      `A request may be at most ${MAX_BODY_BYTES / 2 ** 20} MB.`,
    );
  if (type === 'entity.parse.failed')
    return new HttpProblem(400, 'BAD_REQUEST', 'The body is not a JSON object.');
  return status < 500
    ? new HttpProblem(status, 'BAD_REQUEST', 'The request cannot be read.')
    : undefined;
}

/** Answers in the shape of a GraphQL error, so that a client has one shape to handle. */
export function answerErrors(logger: Logger): ErrorRequestHandler {
  return (error: unknown, _request, response, next) => {
    if (response.headersSent) return next(error);
    const problem = callersFault(error);
    if (!problem) logger.error({ err: error }, 'A request failed.');
    const { status, code, message, headers } =
      problem ?? new HttpProblem(503, 'UNAVAILABLE', 'The service could not answer. Try again.');
    response
      .status(status)
      .set(headers)
      .json({ errors: [{ message, extensions: { code } }] });
  };
}
