import { Metadata, status, type StatusObject } from '@grpc/grpc-js';
import anyMessages from 'google-protobuf/google/protobuf/any_pb.js';
import { validate as isUuid } from 'uuid';
import type { Log, Proposal } from './log';
import {
  appendErrors,
  appends,
  statuses,
  type AppendRequest,
  type AppendSessionResponse,
} from './protocol';

const ANY_REVISION = -2;
const LARGEST_EVENT_BYTES = 16 * 1024 * 1024;

interface Write {
  readonly stream: string;
  readonly expected: number;
  readonly events: readonly Proposal[];
}

export type Outcome =
  { readonly reply: AppendSessionResponse } | { readonly error: Partial<StatusObject> };

function toWrite(request: AppendRequest): Write {
  return {
    stream: request.getStream(),
    expected: request.hasExpectedRevision() ? Number(request.getExpectedRevision()) : ANY_REVISION,
    events: request.getRecordsList().map((record) => ({
      id: record.getRecordId() ?? '',
      type: record.getSchema()?.getName() ?? '',
      data: record.getData_asU8(),
    })),
  };
}

function faultOf(writes: readonly Write[]): string | undefined {
  const events = writes.flatMap((write) => write.events);
  if (writes.length === 0) return 'No streams.';
  if (writes.some((write) => write.events.length === 0)) return 'A stream has no records.';
  if (new Set(writes.map(({ stream }) => stream.toLowerCase())).size < writes.length) {
    return 'A stream is named twice.';
  }
  if (!events.every(({ id }) => isUuid(id))) return 'A record id is not a UUID.';
  if (!events.every(({ type }) => /^[\w.$:-]+$/.test(type))) return 'A schema name is not valid.';
  if (events.some(({ data }) => data.length > LARGEST_EVENT_BYTES)) return 'A record is too large.';
  return undefined;
}

function conflictOf(log: Log, { stream, expected }: Write): Partial<StatusObject> {
  const conflict = new appendErrors.StreamRevisionConflictErrorDetails()
    .setStream(stream)
    .setExpectedRevision(String(expected))
    .setActualRevision(String(log.stream(stream).length - 1));
  const details = new anyMessages.Any();
  details.pack(
    conflict.serializeBinary(),
    'kurrentdb.protocol.v2.streams.errors.StreamRevisionConflictErrorDetails',
  );
  const metadata = new Metadata();
  const encoded = new statuses.Status().setDetails(details).serializeBinary();
  metadata.set('grpc-status-details-bin', Buffer.from(encoded));
  return { code: status.FAILED_PRECONDITION, details: 'Revision conflict.', metadata };
}

function replyTo(log: Log, writes: readonly Write[]): AppendSessionResponse {
  const reply = new appends.AppendSessionResponse();
  for (const { stream, events } of writes) {
    const last = log.stream(stream).findLast(({ id }) => id === events.at(-1)?.id);
    const output = new appends.AppendResponse().setStream(stream);
    reply.addOutput(output.setStreamRevision(String(last?.revision)));
    reply.setPosition(String(last?.position));
  }
  return reply;
}

/** Only ids are compared, and only at the very revisions that the append expects. */
function isRepeat(log: Log, { stream, expected, events }: Write): boolean {
  return events.every(({ id }, index) => log.stream(stream)[expected + 1 + index]?.id === id);
}

export function append(log: Log, requests: readonly AppendRequest[]): Outcome {
  const writes = requests.map(toWrite);
  const fault = faultOf(writes);
  if (fault) return { error: { code: status.INVALID_ARGUMENT, details: fault } };
  if (writes.every((write) => isRepeat(log, write))) return { reply: replyTo(log, writes) };
  const failed = writes.find(
    ({ stream, expected }) =>
      expected !== ANY_REVISION && expected !== log.stream(stream).length - 1,
  );
  if (failed) return { error: conflictOf(log, failed) };
  for (const { stream, events } of writes) for (const event of events) log.add(stream, event);
  log.addSystemEvents(log.records.length % 3);
  return { reply: replyTo(log, writes) };
}
