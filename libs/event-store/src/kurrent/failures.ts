import type { CommandError } from '@kurrent/kurrentdb-client';
import { LogUnavailable, NO_STREAM, RevisionConflict } from '../event-store';

const GRPC_INVALID_ARGUMENT = 3;
const GRPC_PERMISSION_DENIED = 7;

/** The server understood and said no, so nothing was written and asking again will not help. */
const REFUSALS = new Set([
  'access-denied',
  'append-record-size-exceeded',
  'stream-deleted',
  'stream-tombstoned',
  'transaction-max-size-exceeded',
]);

export class LogRefused extends Error {
  constructor(message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'LogRefused';
  }
}

function revisionOf(state: bigint | string): number {
  return typeof state === 'bigint' ? Number(state) : NO_STREAM;
}

export function isStreamNotFound(error: unknown): boolean {
  return (error as CommandError).type === 'stream-not-found';
}

/** Anything unknown counts as unavailable: that is the outcome which promises nothing. */
export function failureOf(cause: unknown): Error {
  if (cause instanceof LogUnavailable || cause instanceof LogRefused) return cause;
  const error = cause as CommandError;
  if (error.type === 'wrong-expected-version') {
    const { streamName, expectedState, actualState } = error;
    return new RevisionConflict(streamName, revisionOf(expectedState), revisionOf(actualState));
  }
  const isRefusal =
    REFUSALS.has(error.type) ||
    [GRPC_INVALID_ARGUMENT, GRPC_PERMISSION_DENIED].includes(Number(error.code));
  return isRefusal
    ? new LogRefused(`KurrentDB refused the request: ${error.message || error.type}`, { cause })
    : new LogUnavailable(`KurrentDB is not available: ${error.message}`, { cause });
}
