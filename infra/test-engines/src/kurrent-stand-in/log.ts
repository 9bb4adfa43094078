import { randomUUID } from 'node:crypto';

export interface Proposal {
  readonly id: string;
  readonly type: string;
  readonly data: Uint8Array;
}

export interface LogRecord extends Proposal {
  readonly stream: string;
  readonly revision: number;
  readonly position: bigint;
}

const RECORD_OVERHEAD = 97;

/** As on a real server, a position is a byte offset, and the server's own events lie in between. */
export class Log {
  readonly records: LogRecord[] = [];
  readonly listeners = new Set<(record: LogRecord) => void>();
  private readonly streams = new Map<string, LogRecord[]>();
  private readonly indexes = new Map<bigint, number>([[0n, 0]]);
  /** Starts just short of a power of ten, where comparing positions as text goes wrong. */
  private end = 9000n;

  constructor() {
    this.addSystemEvents(2);
  }

  stream(name: string): readonly LogRecord[] {
    return this.streams.get(name) ?? [];
  }

  /** How many records lie before a position. `undefined` if it points into the middle of one. */
  indexOf(position: bigint): number | undefined {
    return position >= this.end ? this.records.length : this.indexes.get(position);
  }

  add(stream: string, proposal: Proposal): LogRecord {
    const events = this.streams.get(stream) ?? [];
    const record = { ...proposal, stream, revision: events.length, position: this.end };
    events.push(record);
    this.streams.set(stream, events);
    this.indexes.set(record.position, this.records.push(record) - 1);
    this.end += BigInt(RECORD_OVERHEAD + proposal.data.length);
    for (const listener of this.listeners) listener(record);
    return record;
  }

  addEmpty(stream: string, type: string): LogRecord {
    return this.add(stream, { id: randomUUID(), type, data: Buffer.from('{}') });
  }

  /** In turn, one that shows what it is by its type, and one that does so only by its stream. */
  addSystemEvents(count: number): void {
    for (let added = 0; added < count; added++) {
      if (added % 2 === 0) this.addEmpty('$stats', '$statsCollected');
      else this.addEmpty('$settings', 'SettingsChanged');
    }
  }
}
