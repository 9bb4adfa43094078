import {
  caseOf,
  caseOnRecord,
  EntryDocketed,
  ParticipantAdded,
  ParticipantIdentified,
  RepresentationBegan,
  RepresentationEnded,
  counselSlice,
  type CaseFile,
} from '@courtroll/cases';
import { chargesSlice, standingDispositions } from '@courtroll/charges';
import {
  defineConsequence,
  grouped,
  is,
  isAnyOf,
  joined,
  type RecordedEvent,
} from '@courtroll/kernel';
import {
  addresseeOf,
  CopyWithdrawn,
  inEachLanguage,
  issue,
  NoticeChoiceMade,
  PaperIssued,
  papersSlice,
  serviceSlice,
  unsentCopies,
  type Addressee,
  type MergeValue,
  type Recipient,
} from '@courtroll/papers';
import {
  HearingContinued,
  HearingRestored,
  HearingSet,
  hearingsSlice,
  HearingVacated,
  type Hearing,
} from '@courtroll/scheduling';
import { audienceOf, keyOf } from './audience';
import { hearingsInWords, hearingsToCome, timeInWords } from './hearing-words';
import { casesNoticedTo } from './mailing-lists';

type Purpose = 'HEARING_NOTICE' | 'CANCELLATION_NOTICE';
type IsOwed = (hearing: Hearing, recipient: Recipient, addressee: Addressee) => boolean;

/** Where a hearing has just been moved in time, when it was. */
function formerly({ tx }: CaseFile, hearings: readonly Hearing[], since: number): MergeValue {
  const settings = hearings.flatMap(({ history, setting }) => {
    const was = history.findLast(({ revision }) => revision < since)?.setting;
    return was && was.startsAt > tx.now && was.startsAt !== setting.startsAt ? was : [];
  });
  return inEachLanguage((language) =>
    joined(
      settings.map((setting) => timeInWords(setting, language)),
      '; ',
    ),
  );
}

/** A stale notice must not go out in the same envelope as the one that corrects it. */
function withdrawReplaced(file: CaseFile): void {
  const [newest, ...older] = file.state(papersSlice).toReversed();
  if (!newest) return;
  const isOver = (hearingId: string): boolean =>
    file.state(hearingsSlice).some(({ id, status }) => id === hearingId && status !== 'SET');
  const replaced = older
    .filter(({ hearingIds }) => hearingIds.some((id) => newest.hearingIds.includes(id)))
    .filter(({ hearingIds }) =>
      hearingIds.every((id) => newest.hearingIds.includes(id) || isOver(id)),
    )
    .flatMap((paper) => unsentCopies(paper, file.state(serviceSlice)))
    .filter(({ participantId, partyId }) =>
      newest.copies.some((copy) =>
        participantId ? copy.participantId === participantId : copy.partyId === partyId,
      ),
    );
  for (const { id: copyId } of replaced)
    file.record(CopyWithdrawn, { copyId, reason: `Replaced by entry ${newest.entry}.` });
}

/**
 * Issues one paper for each set of hearings that some of the recipients share. Whoever is owed
 * word of one hearing is told of all that they have, so their newest notice is always whole.
 */
export async function giveNotice(
  file: CaseFile,
  purpose: Purpose,
  hearings: readonly Hearing[],
  isOwed: IsOwed,
  since = file.stream.revision + 1,
): Promise<void> {
  const pairs = [];
  for (const hearing of hearings) {
    for (const recipient of audienceOf(file, hearing))
      pairs.push({ hearing, recipient, addressee: await addresseeOf(file, recipient) });
  }
  const people = grouped(pairs, ({ addressee }) => addressee.partyId)
    .filter((theirs) => theirs.some((one) => isOwed(one.hearing, one.recipient, one.addressee)))
    .map((theirs) => ({
      recipient: theirs[0].recipient,
      hearings: hearings.filter((hearing) => theirs.some((one) => one.hearing === hearing)),
    }));
  for (const alike of grouped(people, (one) => one.hearings.map(({ id }) => id).join())) {
    const [{ hearings: theirs }] = alike;
    const words = hearingsInWords(file, theirs);
    const values =
      purpose === 'HEARING_NOTICE'
        ? { hearings: words, formerly: formerly(file, theirs, since) }
        : { cancelled: words, hearings: hearingsInWords(file, hearingsToCome(file)) };
    const to = alike.map(({ recipient }) => recipient);
    if (await issue(file, { purpose, to, values, hearingIds: theirs.map(({ id }) => id) }))
      withdrawReplaced(file);
  }
}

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
    const since = file.stream.eventsAfter(event.revision - 1);
    if (since.some((one) => is(one, EntryDocketed) && one.data.code === 'CASE_CONVERTED')) return;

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
      else if (isOff) withdrawUnsent(file, hearing);
    }
    await giveNotice(file, 'CANCELLATION_NOTICE', cancelled, (hearing, _, addressee) =>
      isUntold(hearing, addressee),
    );
    const isOwed: IsOwed = (hearing, recipient, addressee) =>
      (changed.includes(hearing.id) || concerned.includes(keyOf(recipient))) &&
      isUntold(hearing, addressee);
    await giveNotice(file, 'HEARING_NOTICE', hearingsToCome(file), isOwed, event.revision);
  },
);

function withdrawUnsent(file: CaseFile, hearing: Hearing): void {
  const copies = file
    .state(papersSlice)
    .filter(({ hearingIds }) => hearingIds.join() === hearing.id)
    .flatMap((paper) => unsentCopies(paper, file.state(serviceSlice)));
  for (const { id: copyId } of copies)
    file.record(CopyWithdrawn, { copyId, reason: 'The hearing was vacated.' });
}
