import { defineCaseCommand, inEachCase, loadCases, type CaseFile } from '@courtroll/cases';
import { reason, refuse } from '@courtroll/kernel';
import { BenchEntryReturned } from './events';
import { awaitingEntries, type ProposedEntry } from './minutes';
import { entryId, refuseIfHeardSince } from './posting';
import { recordEntry } from './recording';

function awaiting(file: CaseFile, wanted: string): ProposedEntry {
  return (
    awaitingEntries(file).find((one) => one.entryId === wanted) ??
    refuse('NOT_FOUND', 'UNKNOWN_BENCH_ENTRY', 'No such entry awaits approval.', 'entryId')
  );
}

function casesOf(file: CaseFile, wanted: string): Promise<CaseFile[]> {
  return loadCases(file.tx, awaiting(file, wanted).caseIds, 'entryId');
}

export const approveBenchEntry = defineCaseCommand({
  name: 'approveBenchEntry',
  description: 'Posts an entry that awaited the judge, in every case that it is for.',
  permission: 'SIGN_ORDERS',
  evenIfClosed: true,
  input: { entryId },
  async decide(input, first) {
    await inEachCase(await casesOf(first, input.entryId), async (file) => {
      const { keyed, revision, on } = awaiting(file, input.entryId);
      file.tx.authorise(file.scope, 'RECORD_OUTCOMES');
      refuseIfHeardSince(file, revision, keyed);
      await recordEntry(file, input.entryId, { ...keyed, confirmed: true }, on);
    });
  },
});

export const returnBenchEntry = defineCaseCommand({
  name: 'returnBenchEntry',
  description:
    'Sends back an entry that awaits approval. It takes SIGN_ORDERS, except for whoever keyed it.',
  permission: 'RECORD_OUTCOMES',
  evenIfClosed: true,
  input: { entryId, reason },
  async decide(input, first) {
    const { tx } = first;
    for (const file of await casesOf(first, input.entryId)) {
      if (awaiting(file, input.entryId).actorId !== tx.actor.id)
        tx.authorise(file.scope, 'SIGN_ORDERS');
      file.record(BenchEntryReturned, input);
    }
  },
});
