import { assessOrders, balanceOf } from '@courtroll/accounts';
import { caseOnRecord, EntryDocketed, type CaseFile } from '@courtroll/cases';
import {
  cents,
  is,
  joined,
  type Consequence,
  type RecordedEvent,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { z } from 'zod';

function scratchCopy(tx: Transaction, name: string, real: Stream, court: string): Stream {
  const added: RecordedEvent[] = [];
  const stamp = { stream: name, court, actorId: tx.actor.id, commandId: '', recordedAt: tx.now };
  return {
    get revision() {
      return real.revision + added.length;
    },
    state: (slice) => added.reduce((state, event) => slice.evolve(state, event), real.state(slice)),
    eventsAfter: (after) => [
      ...real.eventsAfter(after),
      ...added.filter(({ revision }) => revision > after),
    ],
    record({ type, schema }, data, options) {
      const place = { id: tx.newId(), revision: real.revision + added.length + 1 };
      const { effectiveOn } = options ?? {};
      added.push({ ...stamp, ...place, type, effectiveOn, data: schema.parse(data) });
    },
  };
}

/** The same case in a transaction whose writes go nowhere. */
export function rehearsalOf({ tx, id, profile }: CaseFile): Promise<CaseFile> {
  const copies = new Map<string, Promise<Stream>>();
  const rehearsal = Object.assign(Object.create(tx) as Transaction, {
    read(ref) {
      const copy =
        copies.get(ref.name) ??
        tx.read(ref).then((real) => scratchCopy(tx, ref.name, real, profile.code));
      copies.set(ref.name, copy);
      return copy;
    },
  } satisfies Partial<Transaction>);
  return caseOnRecord(rehearsal, id);
}

/** Applies consequences to what was rehearsed in a case, as the pipeline would to the real thing. */
export async function followThrough(
  file: CaseFile,
  after: number,
  consequences: readonly Consequence[],
): Promise<void> {
  for (let revision = after; revision < file.stream.revision; revision += 1) {
    const [event] = file.stream.eventsAfter(revision);
    for (const { of, follow } of consequences) {
      if (event && of.some(({ type }) => type === event.type)) await follow(event, file.tx);
    }
  }
}

export const effect = z
  .object({
    lines: z.array(z.string()).describe('What the register says of it, entry by entry.'),
    owingCents: cents.describe('What is owing afterwards.'),
  })
  .meta({ title: 'BenchEffect', description: 'What an entry or an amendment does to a case.' });
export type Effect = z.output<typeof effect>;

/** The account is brought into line here, and not left to follow, so that the effect includes it. */
export async function effectOf(
  file: CaseFile,
  debtorId: string | undefined,
  act: () => Promise<void>,
): Promise<Effect> {
  const before = file.stream.revision;
  await act();
  const lines = file.stream
    .eventsAfter(before)
    .flatMap((event) =>
      is(event, EntryDocketed) ? joined([`${event.data.title}.`, event.data.text]) : [],
    );
  await assessOrders(file);
  return { lines, owingCents: balanceOf(file, debtorId) };
}
