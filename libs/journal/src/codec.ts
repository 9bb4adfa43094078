import type { LoggedEvent } from '@courtroll/event-store';
import type { EventType, RecordedEvent } from '@courtroll/kernel';
import { decrypt, encrypt, type Keys } from '@courtroll/vault';
import { DamagedLog, envelopeOf, hashOf, type Envelope } from './envelope';

type Fields = Record<string, unknown>;

/** Turns events into envelopes and back: encryption on the way in, upcasting on the way out. */
export class Codec {
  private readonly types = new Map<string, EventType>();

  constructor(types: readonly EventType[]) {
    for (const type of types) {
      if (this.types.has(type.type)) throw new Error(`Two events are named ${type.type}.`);
      this.types.set(type.type, type);
    }
  }

  private typeOf(name: string): EventType {
    const type = this.types.get(name);
    if (!type) throw new Error(`This release does not know the event ${name}.`);
    return type;
  }

  private split({ type, data }: RecordedEvent): { clear: Fields; personal?: Fields } {
    const isClear = this.typeOf(type).clear;
    const fields = Object.entries(data as Fields).filter(([, value]) => value !== undefined);
    const personal = fields.filter(([name]) => !Object.hasOwn(isClear, name));
    return {
      clear: Object.fromEntries(fields.filter(([name]) => Object.hasOwn(isClear, name))),
      personal: personal.length > 0 ? Object.fromEntries(personal) : undefined,
    };
  }

  /** Each case, party and user has a stream, so a key per stream is a key per subject. */
  keyNeededBy(event: RecordedEvent): string | undefined {
    return this.split(event).personal && event.stream;
  }

  encode(
    event: RecordedEvent,
    keys: Keys,
    place: { previousHash: string | null; endsCommand: boolean },
  ): Envelope {
    const { data, ...header } = event;
    const { clear, personal } = this.split(event);
    const key = keys.get(event.stream);
    if (personal && !key) throw new Error(`There is no key for ${event.stream}.`);
    const unhashed: Omit<Envelope, 'hash'> = {
      ...header,
      schemaVersion: this.typeOf(event.type).schemaVersion,
      endsCommand: place.endsCommand || undefined,
      clear,
      encrypted: personal &&
        key && {
          key: event.stream,
          box: encrypt(key, Buffer.from(JSON.stringify(personal)), event.id),
        },
      previousHash: place.previousHash,
    };
    return { ...unhashed, hash: hashOf(unhashed) };
  }

  decode(logged: LoggedEvent, keys: Keys): RecordedEvent {
    const envelope = envelopeOf(logged);
    const { id, type, stream, revision, court, actorId, commandId, recordedAt, effectiveOn } =
      envelope;
    const { schemaVersion, upcasters } = this.typeOf(type);
    if (envelope.schemaVersion > schemaVersion) {
      throw new Error(`${type} version ${envelope.schemaVersion} was written by a later release.`);
    }
    const stored = { ...envelope.clear, ...personalFieldsOf(logged, envelope, keys) };
    const data = upcasters
      .slice(envelope.schemaVersion - 1)
      .reduce((older, up) => up(older), stored);
    return { id, type, stream, revision, court, actorId, commandId, recordedAt, effectiveOn, data };
  }
}

function personalFieldsOf(logged: LoggedEvent, { id, encrypted }: Envelope, keys: Keys): Fields {
  if (!encrypted) return {};
  const key = keys.get(encrypted.key);
  if (!key) throw new DamagedLog(logged, 'needs a key that is not in the vault');
  try {
    return JSON.parse(decrypt(key, encrypted.box, id).toString()) as Fields;
  } catch {
    throw new DamagedLog(logged, 'cannot be decrypted');
  }
}
