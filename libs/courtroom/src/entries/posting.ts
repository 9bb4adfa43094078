import { caseflow } from '@courtroll/caseflow';
import { caseOf, happenedOn, inEachCase, loadCase, type CaseFile } from '@courtroll/cases';
import { refuseIfChargesChanged } from '@courtroll/charges';
import {
  confirmed,
  defineCommand,
  defineConsequence,
  id,
  is,
  refuse,
  refuseIfStale,
  relocating,
  type CourtDay,
} from '@courtroll/kernel';
import { HearingContinued, HearingSet, HearingVacated, scheduling } from '@courtroll/scheduling';
import { z } from 'zod';
import { callListSlice, callListStream } from '../attendance/call-list';
import { dueHearingIn } from '../attendance/checking-in';
import { followThrough, rehearsalOf } from '../rehearsal';
import { caseHeard, nextDate, proceeding, type CaseEntry } from './entry';
import { BenchEntryPosted, BenchEntryProposed } from './events';
import { awaitingEntries } from './minutes';
import { recordEntry, timesOf } from './recording';

export const entryId = id.describe(
  'The entry from the bench. It is the same in each of its cases.',
);

/** Refuses if anyone has decided these counts, or heard this defendant, since the revision seen. */
export function refuseIfHeardSince(file: CaseFile, seen: number | undefined, of: CaseEntry): void {
  const counts = of.counts.map(({ chargeId }) => chargeId);
  refuseIfChargesChanged(file, seen, counts);
  refuseIfStale(
    file.stream,
    seen,
    'the minutes of this case',
    (event) => is(event, BenchEntryPosted) && event.data.participantId === of.participantId,
  );
}

async function mustWait(file: CaseFile, { hearingId }: CaseEntry): Promise<boolean> {
  const sittingId = hearingId && dueHearingIn(file, hearingId).setting.sittingId;
  if (!sittingId || file.tx.may('SIGN_ORDERS', file.scope)) return false;
  const list = await file.tx.read(callListStream(file.profile.code, sittingId));
  return list.state(callListSlice).requiresApproval;
}

/** It is rehearsed, so that the clerk meets any refusal and the judge sees just what will follow. */
async function propose(
  file: CaseFile,
  keyed: CaseEntry,
  whole: { entryId: string; on: CourtDay; caseIds: string[] },
): Promise<void> {
  const rehearsal = await rehearsalOf(file);
  const effect = await recordEntry(rehearsal, whole.entryId, keyed, whole.on);
  const onCalendar = [...caseflow.consequences, ...scheduling.consequences, nextDateMustStand];
  await followThrough(rehearsal, file.stream.revision, onCalendar);
  file.record(BenchEntryProposed, { ...keyed, ...whole, keyed, effect });
}

const benchEntry = z.object({
  cases: z
    .array(caseHeard)
    .min(1, 'needs at least one case')
    .max(25)
    .refine(
      (cases) => new Set(cases.map(({ caseId }) => caseId)).size === cases.length,
      'lists the same case twice',
    )
    .describe('The cases heard together. Either all are changed or none is.'),
  ...proceeding,
  next: nextDate.optional().describe('The next date, for each case that does not skip it.'),
  on: happenedOn.describe('The day it happened. Absent: the hearing’s day, or today.'),
  isFinal: z.boolean().default(false).describe('Whether the minutes are final at once.'),
  awaitApproval: z.boolean().default(false).describe('Hold it until a judge approves it.'),
  confirmed,
});

export const postBenchEntry = defineCommand({
  name: 'postBenchEntry',
  description:
    'Records what happened in court: amendments, pleas, outcomes, sentences, the next date and the minutes. Register, calendar and account follow.',
  permission: 'RECORD_OUTCOMES',
  input: benchEntry,
  result: z.object({
    entryId,
    awaitsApproval: z.boolean().describe('True if nothing follows until a judge approves it.'),
  }),
  async load({ cases }, tx) {
    const heard = [];
    for (const [at, part] of cases.entries())
      heard.push({ part, file: await loadCase(tx, part.caseId, `cases.${at}.caseId`) });
    return { heard, scope: (heard[0]?.file as CaseFile).scope };
  },
  async decide(input, { heard }, tx) {
    const whole = { entryId: tx.newId(), caseIds: heard.map(({ file }) => file.id) };
    const parts = heard.map(({ file, part }) => {
      const entry = { ...input, ...part, next: part.skipsNextDate ? undefined : input.next };
      return { file, entry };
    });
    const waits = await Promise.all(parts.map(({ file, entry }) => mustWait(file, entry)));
    const awaitsApproval = input.awaitApproval || waits.includes(true);
    let times: Pick<CaseEntry, 'startedAt' | 'endedAt'> = {};
    for (const [at, { file, entry }] of parts.entries()) {
      const pathOf = (field: string): string =>
        (field.split('.')[0] ?? '') in caseHeard.shape ? `cases.${at}.${field}` : field;
      const post = async (): Promise<void> => {
        refuseIfHeardSince(file, entry.seenRevision, entry);
        if (awaitingEntries(file).some((one) => one.participantId === entry.participantId))
          refuse('BLOCKED', 'ENTRY_AWAITS_APPROVAL', 'An earlier entry still awaits the judge.');
        const hearing = entry.hearingId ? dueHearingIn(file, entry.hearingId) : undefined;
        const on = file.day(input.on ?? hearing?.setting.day);
        // Only the first of the cases heard together is called, and the others share its times.
        if (at === 0) times = timesOf(file, entry, on);
        if (awaitsApproval) await propose(file, { ...entry, ...times }, { ...whole, on });
        else await recordEntry(file, whole.entryId, { ...entry, ...times }, on);
      };
      await relocating(pathOf, () => (parts.length > 1 ? inEachCase([file], post) : post()));
    }
    return { entryId: whole.entryId, awaitsApproval };
  },
});

/** Otherwise a defendant would leave with a date that the calendar had already dropped. */
export const nextDateMustStand = defineConsequence([HearingVacated], async (event, tx) => {
  const file = await caseOf(tx, event);
  const own = file.stream
    .eventsAfter(-1)
    .filter(({ commandId, actorId }) => commandId === event.commandId && actorId === event.actorId);
  const wasJustSet = own.some(
    (one) =>
      (is(one, HearingSet) || is(one, HearingContinued)) &&
      one.data.hearingId === event.data.hearingId,
  );
  if (!wasJustSet || !own.some((one) => is(one, BenchEntryPosted))) return;
  const message = `${file.case.number} needs no such hearing after this entry. ${event.data.reason} Choose another type, or no date.`;
  refuse('INVALID', 'NEXT_DATE_NEEDLESS', message, 'next.type');
});
