import type * as Kurrent from '@kurrent/kurrentdb-client';
import { NO_STREAM, type LoggedEvent, type StreamWrite } from '../event-store';
import type { Position } from '../position';

/** A filter takes the event type or the stream name, never both. `isOurs` checks the other. */
export const WITHOUT_SYSTEM_TYPES: Kurrent.Filter = {
  filterOn: 'eventType',
  regex: '^[^$].*',
  checkpointInterval: 1,
};

export function isOurs({ stream, type }: LoggedEvent): boolean {
  return !stream.startsWith('$') && !type.startsWith('$');
}

export function toKurrentPosition(position: Position): Kurrent.Position {
  const [commit = position, prepare = commit] = position.split('/');
  return { commit: BigInt(commit), prepare: BigInt(prepare) };
}

export function toLoggedEvent({ event }: Kurrent.ResolvedEvent): LoggedEvent {
  if (!event?.position) throw new Error('It sent an event without a position.');
  const { commit, prepare } = event.position;
  return {
    id: event.id,
    type: event.type,
    stream: event.streamId,
    revision: Number(event.revision),
    position: commit === prepare ? `${commit}` : `${commit}/${prepare}`,
    data: event.data,
  };
}

export function toAppendRequest(write: StreamWrite): Kurrent.AppendStreamRequest {
  const { stream, expectedRevision, events } = write;
  return {
    streamName: stream,
    expectedState: expectedRevision === NO_STREAM ? 'no_stream' : BigInt(expectedRevision),
    events: events.map(({ id, type, data }) => ({
      id,
      type,
      contentType: 'application/json',
      // The client serialises later, where a failure would be an unhandled rejection.
      data: JSON.parse(JSON.stringify(data)) as Kurrent.JSONType,
      metadata: undefined,
    })),
  };
}
