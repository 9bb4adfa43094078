import { randomUUID } from 'node:crypto';
import type { LogRecord } from './log';
import { reads, shared, type ReadResp } from './protocol';

const { ReadResp: Response } = reads;

function identifierOf(stream: string): InstanceType<typeof shared.StreamIdentifier> {
  return new shared.StreamIdentifier().setStreamName(new Uint8Array(Buffer.from(stream)));
}

export function eventResponse(record: LogRecord): ReadResp {
  const position = String(record.position);
  const event = new Response.ReadEvent.RecordedEvent()
    .setId(new shared.UUID().setString(record.id))
    .setStreamIdentifier(identifierOf(record.stream))
    .setStreamRevision(String(record.revision))
    .setCommitPosition(position)
    .setPreparePosition(position)
    .setData(new Uint8Array(record.data));
  event
    .getMetadataMap()
    .set('type', record.type)
    .set('content-type', 'application/json')
    .set('created', '0');
  return new Response().setEvent(
    new Response.ReadEvent().setEvent(event).setCommitPosition(position),
  );
}

export function notFoundResponse(stream: string): ReadResp {
  const notFound = new Response.StreamNotFound().setStreamIdentifier(identifierOf(stream));
  return new Response().setStreamNotFound(notFound);
}

export function confirmationResponse(): ReadResp {
  const confirmation = new Response.SubscriptionConfirmation().setSubscriptionId(randomUUID());
  return new Response().setConfirmation(confirmation);
}

export function caughtUpResponse(): ReadResp {
  return new Response().setCaughtUp(new Response.CaughtUp());
}

export function checkpointResponse({ position }: LogRecord): ReadResp {
  const checkpoint = new Response.Checkpoint()
    .setCommitPosition(String(position))
    .setPreparePosition(String(position));
  return new Response().setCheckpoint(checkpoint);
}
