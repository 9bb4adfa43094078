import { status, type ServerWritableStream } from '@grpc/grpc-js';
import type { Log, LogRecord } from './log';
import { reads, type ReadReq, type ReadResp } from './protocol';
import {
  caughtUpResponse,
  checkpointResponse,
  confirmationResponse,
  eventResponse,
  notFoundResponse,
} from './responses';

export type ReadCall = ServerWritableStream<ReadReq, ReadResp>;

const EVENTS_PER_CHECKPOINT = 32;

function isBackwards(options: ReadReq.Options): boolean {
  return options.getReadDirection() === reads.ReadReq.Options.ReadDirection.BACKWARDS;
}

function filterOf(options: ReadReq.Options): (record: LogRecord) => boolean {
  const filter = options.getFilter();
  const expression = filter?.getEventType() ?? filter?.getStreamIdentifier();
  if (!filter || !expression) return () => true;
  const pattern = new RegExp(expression.getRegex());
  const prefixes = expression.getPrefixList();
  return ({ type, stream }) => {
    const text = filter.hasEventType() ? type : stream;
    return prefixes.length > 0 ? prefixes.some((one) => text.startsWith(one)) : pattern.test(text);
  };
}

function send(call: ReadCall, options: ReadReq.Options, records: readonly LogRecord[]): void {
  const wanted = records.filter(filterOf(options)).slice(0, Number(options.getCount()));
  for (const record of wanted) call.write(eventResponse(record));
  call.end();
}

function readStream(
  log: Log,
  call: ReadCall,
  options: ReadReq.Options,
  from: ReadReq.Options.StreamOptions,
): void {
  const name = Buffer.from(from.getStreamIdentifier()?.getStreamName_asU8() ?? []).toString();
  const events = log.stream(name);
  if (events.length === 0) call.write(notFoundResponse(name));
  const revision = from.hasEnd() ? events.length : Number(from.getRevision());
  const records = isBackwards(options)
    ? events.slice(0, revision + 1).reverse()
    : events.slice(revision);
  send(call, options, records);
}

function subscribe(log: Log, call: ReadCall, options: ReadReq.Options, past: LogRecord[]): void {
  const isWanted = filterOf(options);
  const multiplier = options.getFilter()?.getCheckpointintervalmultiplier();
  let seen = 0;
  const listener = (record: LogRecord): void => {
    if (isWanted(record)) call.write(eventResponse(record));
    if (multiplier && ++seen % (multiplier * EVENTS_PER_CHECKPOINT) === 0) {
      call.write(checkpointResponse(record));
    }
  };
  call.write(confirmationResponse());
  past.forEach(listener);
  call.write(caughtUpResponse());
  log.listeners.add(listener);
  for (const ending of ['cancelled', 'finish'])
    call.on(ending, () => log.listeners.delete(listener));
}

/** Forwards, a read includes the event at its position. Backwards, or as a subscription, it does not. */
function readAll(log: Log, call: ReadCall, options: ReadReq.Options): void {
  const from = options.getAll();
  const position = BigInt(from?.getPosition()?.getCommitPosition() ?? 0);
  const index = from?.hasEnd() ? log.records.length : log.indexOf(position);
  if (index === undefined) {
    call.emit('error', { code: status.INVALID_ARGUMENT, details: 'Invalid position.' });
  } else if (options.hasSubscription()) {
    const past = log.records.slice(index).filter((record) => record.position > position);
    subscribe(log, call, options, past);
  } else if (isBackwards(options)) send(call, options, log.records.slice(0, index).reverse());
  else send(call, options, log.records.slice(index));
}

export function read(log: Log, call: ReadCall): void {
  const options = call.request.getOptions() ?? new reads.ReadReq.Options();
  const stream = options.getStream();
  if (!stream) readAll(log, call, options);
  else if (!options.hasSubscription()) readStream(log, call, options, stream);
  else call.emit('error', { code: status.UNIMPLEMENTED, details: 'Only $all can be followed.' });
}
