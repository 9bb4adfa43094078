import { CourtConfigured } from '@courtroll/courts';
import type { Collection, Document } from '@courtroll/document-store';
import { courtDayOf, idIn, is, type CourtDay, type RecordedEvent } from '@courtroll/kernel';
import type { Documents } from '@courtroll/read-models';

/** Later than any court day, so that "not yet" can be compared and indexed like one. */
export const NEVER = '9999-12-31' as CourtDay;

export interface Fact {
  /** Ids sort in the order that the facts were recorded. */
  readonly id: string;
  readonly court: string;
}

/** True of the days from `from` until the day before `until`. */
export interface Lasting {
  readonly from: CourtDay;
  readonly until: CourtDay;
}

export const counters: Collection<{ readonly id: string; readonly value: number }> = {
  name: 'ledger_counters',
};

export const timeZones: Collection<{ readonly id: string; readonly timeZone: string }> = {
  name: 'ledger_zones',
};

export function foldTimeZones({ event, documents }: Booking): void {
  if (!is(event, CourtConfigured)) return;
  const { code: id, timeZone } = event.data.settings;
  documents.put(timeZones, { id, timeZone });
}

/** One event on its way into the ledger. */
export class Booking {
  readonly caseId: string | undefined;

  constructor(
    readonly event: RecordedEvent,
    readonly documents: Documents,
  ) {
    this.caseId = idIn(event.stream, 'case');
  }

  private async next(): Promise<number> {
    const value = ((await this.documents.get(counters, 'facts'))?.value ?? 0) + 1;
    this.documents.put(counters, { id: 'facts', value });
    return value;
  }

  /** Adds a fact after all the others, and returns its id. */
  async add<Doc extends Fact>(
    collection: Collection<Doc>,
    fact: Omit<Doc, keyof Fact>,
  ): Promise<string> {
    const id = String(await this.next()).padStart(12, '0');
    this.documents.put(collection, { ...fact, id, court: this.event.court } as Doc);
    return id;
  }

  /**
   * Where a case, till or payee sorts: in order of first appearance. Sorting by its number or name
   * would put that in the cursor of a reader from whom it is withheld.
   */
  async placeOf(key = this.event.stream): Promise<number> {
    const known = await this.documents.get(counters, key);
    if (known) return known.value;
    const value = await this.next();
    this.documents.put(counters, { id: key, value });
    return value;
  }

  /** The court's day on which it was recorded, for an event that posts nothing and so names none. */
  async day(): Promise<CourtDay> {
    return courtDayOf(
      this.event.recordedAt,
      (await this.earlier(timeZones, this.event.court)).timeZone,
    );
  }

  /** A document that an earlier event must have made. */
  async earlier<Doc extends Document>(collection: Collection<Doc>, id: string): Promise<Doc> {
    const found = await this.documents.get(collection, id);
    if (!found) throw new Error(`${collection.name} has no ${id}.`);
    return found;
  }
}
