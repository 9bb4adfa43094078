import type {
  AnyBulkWriteOperation,
  ClientSession,
  Collection as MongoCollection,
  MongoBulkWriteError,
} from 'mongodb';
import { WriteConflict, type Document, type Write } from '../document-store';
import { checkedValue } from '../values';
import { conditionOf } from './queries';

export interface Stored {
  _id: string;
}

type Operation = AnyBulkWriteOperation<Stored>;

const DUPLICATE_KEY = 11000;

/** By way of JSON, so that both adapters keep exactly the same of a document. */
function toStored(document: Document): Stored {
  const { id, ...fields } = JSON.parse(JSON.stringify(document)) as Document;
  return { ...fields, _id: checkedValue(id) };
}

export function fromStored<Doc extends Document>({ _id, ...fields }: Stored): Doc {
  return { id: _id, ...fields } as Doc;
}

function operationOf(write: Write): Operation {
  if ('remove' in write) return { deleteOne: { filter: { _id: checkedValue(write.remove) } } };
  const document = toStored(write.put);
  if (write.expect === 'absent') return { insertOne: { document } };
  return { replaceOne: { filter: { _id: document._id }, replacement: document, upsert: true } };
}

async function writeInBulk(
  target: MongoCollection<Stored>,
  writes: readonly Write[],
  session: ClientSession,
): Promise<void> {
  if (writes.length === 0) return;
  try {
    await target.bulkWrite(writes.map(operationOf), { session, ordered: true });
  } catch (error) {
    const [failure] = [(error as Partial<MongoBulkWriteError>).writeErrors ?? []].flat();
    const write = failure?.code === DUPLICATE_KEY ? writes[failure.index] : undefined;
    throw write && 'put' in write ? new WriteConflict(target.collectionName, write.put.id) : error;
  }
}

/** One collection's writes, in order: in bulk, pausing wherever an expectation must be checked. */
export async function applyWrites(
  target: MongoCollection<Stored>,
  writes: readonly Write[],
  session: ClientSession,
): Promise<void> {
  let written = 0;
  for (const [index, write] of writes.entries()) {
    if (!('put' in write) || typeof write.expect !== 'object') continue;
    await writeInBulk(target, writes.slice(written, index), session);
    written = index;
    // A put that changes nothing takes no lock, and its expectation could lapse before the commit.
    // This mark always changes the document, and the put then replaces it.
    const { matchedCount } = await target.updateOne(
      conditionOf({ all: [{ field: 'id', equals: write.put.id }, write.expect] }),
      { $set: { _locked: true } },
      { session },
    );
    if (matchedCount === 0) throw new WriteConflict(target.collectionName, write.put.id);
  }
  await writeInBulk(target, writes.slice(written), session);
}
