import { createHash } from 'node:crypto';
import type { LoggedEvent } from '@courtroll/event-store';
import type { CourtDay, Instant } from '@courtroll/kernel';
import canonicalize from 'canonicalize';

/** An event as the log holds it. All of it is in the event's data, none in store metadata. */
export interface Envelope {
  readonly id: string;
  readonly type: string;
  readonly schemaVersion: number;
  readonly stream: string;
  readonly revision: number;
  readonly court: string;
  readonly actorId: string;
  readonly commandId: string;
  readonly recordedAt: Instant;
  readonly effectiveOn?: CourtDay;
  /** Marks the last event of its command. A reader that stops anywhere else has half a command. */
  readonly endsCommand?: true;
  readonly clear: Readonly<Record<string, unknown>>;
  readonly encrypted?: { readonly key: string; readonly box: string };
  /** The `hash` of the stream's previous event, or null for the first. */
  readonly previousHash: string | null;
  /** SHA-256 over the RFC 8785 form of all the other fields, so it covers the ciphertext. */
  readonly hash: string;
}

export class DamagedLog extends Error {
  constructor(
    readonly event: Pick<LoggedEvent, 'stream' | 'revision' | 'position'>,
    readonly fault: string,
  ) {
    super(`Event ${event.revision} of ${event.stream}, at position ${event.position}, ${fault}.`);
    this.name = 'DamagedLog';
  }
}

export function canonicalJson(value: object): string {
  return canonicalize(value) ?? '';
}

export function hashOf(unhashed: Omit<Envelope, 'hash'>): string {
  return createHash('sha256').update(canonicalJson(unhashed)).digest('hex');
}

export function envelopeOf(event: LoggedEvent): Envelope {
  const envelope = event.data as Partial<Envelope> | null;
  const isInPlace =
    envelope?.id === event.id &&
    envelope.type === event.type &&
    envelope.stream === event.stream &&
    envelope.revision === event.revision;
  if (!isInPlace) throw new DamagedLog(event, 'is unreadable or does not belong there');
  return envelope as Envelope;
}

/** Checks that the event is unchanged and follows the one given. Returns its hash. */
export function checkLink(event: LoggedEvent, previousHash: string | null | undefined): string {
  const { hash, ...unhashed } = envelopeOf(event);
  if (hashOf(unhashed) !== hash) throw new DamagedLog(event, 'has been changed');
  if (previousHash !== undefined && unhashed.previousHash !== previousHash) {
    throw new DamagedLog(event, 'does not follow the event before it');
  }
  return hash;
}
