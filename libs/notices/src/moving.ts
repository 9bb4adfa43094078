import { defineCaseCommand } from '@courtroll/cases';
import { loadProfile } from '@courtroll/courts';
import {
  addDays,
  defineConsequence,
  defineEvent,
  defineSlice,
  defineTimer,
  id,
  idIn,
  instant,
  is,
  latest,
  startOfDay,
  unique,
  type CourtDay,
  type Instant,
  type RecordedEvent,
  type StreamRef,
} from '@courtroll/kernel';
import { PaperLanguageSet, papersSlice, templateFor } from '@courtroll/papers';
import {
  PartyDetailEnded,
  PartyDetailsAdded,
  PartyDetailWithdrawn,
  PartyMerged,
  PersonFlagged,
} from '@courtroll/parties';
import { z } from 'zod';
import { giveNotice } from './giving';
import { hearingsToCome } from './hearing-words';
import { casesNoticedTo } from './mailing-lists';

/* An attorney may have thousands of cases, so fresh notices are left to the worker, a case at a time. */

const renewalsOf = (partyId: string): StreamRef => ({ name: `renewals-${partyId}` });

export const RenewalsDue = defineEvent('RenewalsDue', {
  description: 'How a party is reached may have changed, in cases with a hearing set.',
  clear: { at: instant },
  fields: { caseIds: z.array(id) },
});

export const RenewalDone = defineEvent('RenewalDone', {
  description: 'One such case was looked at, and any notice that it needed was issued.',
  clear: { due: z.int() },
  fields: { caseId: id },
});

interface Renewal {
  /** The revision at which it fell due. */
  readonly due: number;
  readonly caseId: string;
  readonly at: Instant;
}

const renewalsSlice = defineSlice<readonly Renewal[]>([], (on) => {
  on(RenewalsDue, (all, { at, caseIds }, { revision: due }) => [
    ...all,
    ...caseIds.map((caseId) => ({ due, caseId, at })),
  ]);
  on(RenewalDone, (all, done) =>
    all.filter(({ due, caseId }) => due !== done.due || caseId !== done.caseId),
  );
});

/** The days from which an event may change the address in force. An import changes none. */
function daysOfChange(event: RecordedEvent, today: CourtDay): CourtDay[] {
  if (is(event, PartyDetailEnded)) return [addDays(event.data.to, 1)];
  if (!is(event, PartyDetailsAdded)) return [today];
  return event.data.details.addresses
    .filter(({ source }) => source !== 'CONVERSION')
    .flatMap(({ from = today, to }) => (to ? [from, addDays(to, 1)] : [from]));
}

export const movesAreFollowed = defineConsequence(
  [
    PartyDetailsAdded,
    PartyDetailEnded,
    PartyDetailWithdrawn,
    PartyMerged,
    PaperLanguageSet,
    PersonFlagged,
  ],
  async (event, tx) => {
    const partyId = idIn(event.stream, 'party') ?? event.stream;
    const { today, settings } = await loadProfile(tx, event.court);
    for (const day of unique(daysOfChange(event, today).map((one) => latest(one, today)))) {
      const caseIds = await casesNoticedTo(tx, partyId, day);
      if (caseIds.length === 0) continue;
      const at = startOfDay(day, settings.timeZone);
      (await tx.read(renewalsOf(partyId))).record(RenewalsDue, { at, caseIds });
    }
  },
);

export const renewNotices = defineCaseCommand({
  name: 'renewNotices',
  description: 'Tells afresh of a case’s hearings all whose address or language is not as it was.',
  permission: 'FILE_ENTRIES',
  evenIfClosed: true,
  internal: true,
  input: { partyId: id, due: z.int() },
  async decide({ partyId, ...done }, file) {
    (await file.tx.read(renewalsOf(partyId))).record(RenewalDone, done);
    const copies = file
      .state(papersSlice)
      .filter(({ purpose, struck }) => purpose === 'HEARING_NOTICE' && !struck)
      .flatMap((paper) => paper.copies);
    const speaksSpanish = templateFor(file, 'HEARING_NOTICE')?.spanish !== undefined;
    await giveNotice(file, 'HEARING_NOTICE', hearingsToCome(file), (_, __, now) => {
      const was = copies.findLast(({ participantId, partyId: theirs }) =>
        participantId ? participantId === now.participantId : theirs === now.partyId,
      );
      const isSameLanguage = !speaksSpanish || was?.language === now.language;
      const isSame = was?.address === now.address && was?.delivery === now.delivery;
      return was !== undefined && !(isSame && isSameLanguage);
    });
  },
});

export const noticesFollowAddresses = defineTimer({
  name: 'renew-notices',
  streamKind: 'renewals',
  command: renewNotices,
  tasks: async (partyId, tx) =>
    (await tx.read(renewalsOf(partyId))).state(renewalsSlice).map(({ due, caseId, at }) => ({
      key: `${due}/${caseId}`,
      at,
      input: { caseId, partyId, due },
    })),
});
