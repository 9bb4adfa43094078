import {
  caseOf,
  caseOnRecord,
  counselSlice,
  ParticipantAdded,
  ParticipantIdentified,
  RepresentationBegan,
  RepresentationEnded,
  type CaseFile,
} from '@courtroll/cases';
import { chargesSlice, standingDispositions } from '@courtroll/charges';
import { defineConsequence, is, isAnyOf, type RecordedEvent } from '@courtroll/kernel';
import { NoticeChoiceMade, PaperIssued, type Addressee } from '@courtroll/papers';
import {
  HearingContinued,
  HearingHeld,
  HearingRestored,
  HearingSet,
  hearingsSlice,
  HearingVacated,
  type Hearing,
} from '@courtroll/scheduling';
import { keyOf } from './audience';
import { giveNotice, withdrawSpent, type IsOwed } from './giving';
import { hearingsToCome } from './hearing-words';
import { isByImport } from './importing';
import { casesNoticedTo } from './mailing-lists';

/** Told that a hearing is off, someone might stay away from the charges that remain at that hour. */
async function isDroppedCompanion(file: CaseFile, { setting }: Hearing): Promise<boolean> {
  const outcomes = standingDispositions(file.state(chargesSlice));
  if (outcomes.length === 0 || outcomes.some(({ outcome }) => outcome !== 'DISMISSED'))
    return false;
  for (const { partyId } of file.participants.filter(({ standing }) => standing === 'RESPONDENT')) {
    for (const caseId of await casesNoticedTo(file.tx, partyId, setting.day)) {
      const others = hearingsToCome(await caseOnRecord(file.tx, caseId));
      if (others.some((other) => other.setting.startsAt === setting.startsAt)) return true;
    }
  }
  return false;
}

const HEARING_CHANGES = [HearingSet, HearingContinued, HearingRestored, HearingVacated] as const;
const changesHearing = isAnyOf(...HEARING_CHANGES);

/** The participants and attorneys whom an event gives reason to tell afresh. */
function concernedBy(file: CaseFile, event: RecordedEvent): (string | undefined)[] {
  if (is(event, ParticipantAdded) || is(event, ParticipantIdentified))
    return [event.data.participantId];
  if (is(event, RepresentationBegan)) return [event.data.participantId, event.data.attorneyId];
  if (is(event, NoticeChoiceMade)) return [event.data.participantId, event.data.partyId];
  if (!is(event, RepresentationEnded)) return [];
  const { representationId } = event.data;
  return [file.state(counselSlice).find(({ id }) => id === representationId)?.participantId];
}

/** It looks at all that the command did from this event on, so that one notice covers it all. */
export const hearingsAreNoticed = defineConsequence(
  [
    ...HEARING_CHANGES,
    ...([ParticipantAdded, ParticipantIdentified, NoticeChoiceMade] as const),
    ...([RepresentationBegan, RepresentationEnded] as const),
  ],
  async (event, tx) => {
    const all = (await tx.read({ name: event.stream })).state(hearingsSlice);
    if (!all.some(({ setting }) => setting.startsAt > tx.now)) return;
    const file = await caseOf(tx, event);
    if (isByImport(file, event)) return;

    const since = file.stream.eventsAfter(event.revision - 1);
    const changed = since
      .filter(changesHearing)
      .map(({ data }) => (data as { hearingId: string }).hearingId);
    const concerned = since.flatMap((one) => concernedBy(file, one));
    const issued = since.filter((one) => is(one, PaperIssued)).map(({ data }) => data);
    const isUntold = ({ id }: Hearing, { partyId }: Addressee): boolean =>
      !issued.some(
        ({ hearingIds, copies }) =>
          hearingIds.includes(id) && copies.some((copy) => copy.partyId === partyId),
      );

    const cancelled: Hearing[] = [];
    for (const hearing of all.filter(({ id }) => changed.includes(id))) {
      const isOff = hearing.status === 'VACATED' && hearing.setting.startsAt > tx.now;
      if (isOff && !(await isDroppedCompanion(file, hearing))) cancelled.push(hearing);
    }
    await giveNotice(file, 'CANCELLATION_NOTICE', cancelled, (hearing, _, addressee) =>
      isUntold(hearing, addressee),
    );
    const isOwed: IsOwed = (hearing, recipient, addressee) =>
      (changed.includes(hearing.id) || concerned.includes(keyOf(recipient))) &&
      isUntold(hearing, addressee);
    await giveNotice(file, 'HEARING_NOTICE', hearingsToCome(file), isOwed);
  },
);

export const spentNoticesAreWithdrawn = defineConsequence(
  [HearingHeld, HearingVacated],
  async (event, tx) => withdrawSpent(await caseOf(tx, event)),
);
