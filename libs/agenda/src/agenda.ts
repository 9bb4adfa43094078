import { randomUUID } from 'node:crypto';
import type { Collection, Write } from '@courtroll/document-store';
import type { Instant } from '@courtroll/kernel';

/** A task that the worker could not do. */
export interface Setback {
  readonly timer: string;
  readonly code: string;
  /** May name people, so it is shown only with its record and is never logged. */
  readonly message: string;
}

/**
 * When to look at a stream next. It says nothing of what to do there: that is worked out from the
 * log each time, so a lost or stale agenda can delay a task but never cause or repeat one.
 */
export interface Appointment {
  /** The stream's name. */
  readonly id: string;
  readonly wakeAt: Instant;
  /** New with each write, so that a worker's conclusion cannot overwrite news that came meanwhile. */
  readonly mark: string;
  readonly failures: number;
  readonly setback?: Setback;
}

export const agenda: Collection<Appointment> = {
  name: 'agenda',
  indexes: [['wakeAt'], ['failures']],
};

export function appoint(appointment: Omit<Appointment, 'mark'>): Write {
  const put: Appointment = { ...appointment, mark: randomUUID() };
  return { collection: agenda, put };
}

/** Replaces or removes an appointment, unless it has changed since it was read. */
export function conclude(was: Appointment, next?: Omit<Appointment, 'id' | 'mark'>): Write[] {
  return [
    { collection: agenda, put: was, expect: { field: 'mark', equals: was.mark } },
    next ? appoint({ ...next, id: was.id }) : { collection: agenda, remove: was.id },
  ];
}
