import type { Collection, Document } from '@courtroll/document-store';
import type { RecordedEvent } from '@courtroll/kernel';

/** The documents of one projection, as the events before this one left them. */
export interface Documents {
  get<Doc extends Document>(collection: Collection<Doc>, id: string): Promise<Doc | undefined>;
  put<Doc extends Document>(collection: Collection<Doc>, document: Doc): void;
  remove(collection: Collection, id: string): void;
}

export interface Projection {
  readonly name: string;
  /** Raise it when the documents change shape. The projector then rebuilds by itself. */
  readonly version: number;
  readonly collections: readonly Collection[];
  /** The kinds of stream it folds, such as `case`. Events of other kinds are not even decrypted. */
  readonly streamKinds: readonly string[];
  /** Depends on nothing but the event and the documents, so a rebuild gives the same result. */
  apply(event: RecordedEvent, documents: Documents): Promise<void>;
}
