import { caseOf } from '@courtroll/cases';
import {
  addMonths,
  courtDay,
  defineConsequence,
  defineEvent,
  id,
  is,
  monthOf,
  unique,
  type CourtDay,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { OrderQueued, PaperIssued, recordsOf } from '@courtroll/papers';
import { hearingsSlice } from '@courtroll/scheduling';
import { z } from 'zod';

/* A party's stream does not know their cases, so these say where a new address matters. */

export const PartyWrittenTo = defineEvent('PartyWrittenTo', {
  description: 'A paper in a case was addressed to a party, or was about them.',
  clear: { hearingsOn: z.array(courtDay) },
  fields: { caseId: id },
});

const MONTHS_AHEAD = 24;

const listOf = (partyId: string): StreamRef => ({ name: `mailing-${partyId}` });

/** A prosecutor is told of every hearing, so an attorney has a list for each month of hearings. */
const attorneysListOf = (partyId: string, day: CourtDay): StreamRef =>
  listOf(`${partyId}.${monthOf(day)}`);

export const papersAreListed = defineConsequence([PaperIssued, OrderQueued], async (event, tx) => {
  const file = await caseOf(tx, event);
  const { subjectId } = event.data;
  const { copies = [], hearingIds = [] } = is(event, PaperIssued) ? event.data : {};
  const hearingsOn = file
    .state(hearingsSlice)
    .filter((hearing) => hearing.status === 'SET' && hearingIds.includes(hearing.id))
    .map(({ setting }) => setting.day);
  const named = file.participants.filter(
    (one) =>
      copies.some(({ participantId }) => participantId === one.id) ||
      (subjectId ? one.id === subjectId : one.standing === 'RESPONDENT'),
  );
  const lists = [
    ...named.map(({ partyId }) => listOf(partyId)),
    ...copies.flatMap(({ partyId, participantId }) =>
      partyId && !participantId ? hearingsOn.map((day) => attorneysListOf(partyId, day)) : [],
    ),
  ];
  for (const name of unique(lists.map((list) => list.name))) {
    const list = await tx.read({ name });
    list.record(PartyWrittenTo, { caseId: file.id, hearingsOn }, { court: event.court });
  }
});

/** The cases in which a party was told of a hearing from this day on, or with no day, all of theirs. */
export async function casesNoticedTo(
  tx: Transaction,
  partyId: string,
  from?: CourtDay,
): Promise<string[]> {
  const records = await recordsOf(tx, partyId);
  const months =
    from && records.some(({ party }) => party.admission)
      ? Array.from({ length: MONTHS_AHEAD }, (_, ahead) => addMonths(from, ahead))
      : [];
  const lists = records.flatMap((record) => [
    listOf(record.id),
    ...months.map((day) => attorneysListOf(record.id, day)),
  ]);
  const entries = (await Promise.all(lists.map((list) => tx.read(list))))
    .flatMap((list) => list.eventsAfter(-1))
    .filter((event) => is(event, PartyWrittenTo))
    .filter(({ data }) => !from || data.hearingsOn.some((day) => day >= from));
  return unique(entries.map(({ data }) => data.caseId));
}
