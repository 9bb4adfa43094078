import { START, type EventStore, type LoggedEvent } from '@courtroll/event-store';
import { checkLink, DamagedLog, envelopeOf } from './envelope';

const BATCH = 2000;

export type Verification =
  | { readonly intact: true; readonly events: number }
  | {
      readonly intact: false;
      readonly events: number;
      readonly fault: string;
      readonly position: string;
    };

/** Checks every event's own hash and its link to the one before it in its stream. Needs no key. */
export async function verifyLog(log: EventStore): Promise<Verification> {
  const heads = new Map<string, string>();
  let events = 0;
  let last: LoggedEvent | undefined;
  try {
    let batch: LoggedEvent[];
    do {
      batch = await log.readAll(last?.position ?? START, BATCH);
      for (const event of batch) {
        const hash = checkLink(event, heads.get(event.stream) ?? null);
        // An answer is alone in its stream, so there is nothing to link to it later.
        if (!envelopeOf(event).endsCommand) heads.set(event.stream, hash);
        last = event;
        events += 1;
      }
    } while (batch.length === BATCH);
    if (last && !envelopeOf(last).endsCommand) {
      throw new DamagedLog(last, 'ends the log in the middle of a command');
    }
    return { intact: true, events };
  } catch (error) {
    if (!(error instanceof DamagedLog)) throw error;
    return { intact: false, events, fault: error.message, position: error.event.position };
  }
}
