import { z } from 'zod';
import type { CourtDay, Instant } from './time';

type Fields = Record<string, unknown>;

/** One kind of fact, declared once. */
export interface EventType<Data = unknown> {
  readonly type: string;
  readonly description: string;
  /** Counts from 1, and rises by one with each upcaster. */
  readonly schemaVersion: number;
  readonly schema: z.ZodType<Data>;
  /** The fields stored unencrypted. Every other field is encrypted under the stream's key. */
  readonly clear: z.ZodRawShape;
  readonly upcasters: readonly ((older: Fields) => Fields)[];
}

export type DataOf<Type> = Type extends EventType<infer Data> ? Data : never;

/** An event as folds see it: decrypted, and upcast to the current version. */
export interface RecordedEvent<Data = unknown> {
  readonly id: string;
  readonly type: string;
  readonly stream: string;
  readonly revision: number;
  readonly court: string;
  readonly actorId: string;
  readonly commandId: string;
  readonly recordedAt: Instant;
  readonly effectiveOn?: CourtDay;
  readonly data: Data;
}

export function defineEvent<
  Clear extends z.ZodRawShape = Record<never, never>,
  Encrypted extends z.ZodRawShape = Record<never, never>,
>(
  type: string,
  declaration: {
    description: string;
    /** Only the codes, dates and amounts that books and statistics need after an expungement. */
    clear?: Clear;
    fields?: Encrypted;
    /** `upcasters[0]` turns version 1 into version 2, and so on. */
    upcasters?: readonly ((older: Fields) => Fields)[];
  },
): EventType<z.output<z.ZodObject<Clear & Encrypted>>> {
  const { description, clear, fields, upcasters = [] } = declaration;
  return {
    type,
    description,
    schemaVersion: upcasters.length + 1,
    schema: z.object({ ...clear, ...fields } as Clear & Encrypted),
    clear: clear ?? {},
    upcasters,
  };
}

export function is<Data>(
  event: RecordedEvent,
  type: EventType<Data>,
): event is RecordedEvent<Data> {
  return event.type === type.type;
}

export function isAnyOf(...types: readonly EventType[]): (event: RecordedEvent) => boolean {
  return (event) => types.some(({ type }) => type === event.type);
}
