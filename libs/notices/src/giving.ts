import type { CaseFile } from '@courtroll/cases';
import { grouped, unique } from '@courtroll/kernel';
import {
  addresseeOf,
  CopyWithdrawn,
  inEachLanguage,
  issue,
  papersSlice,
  serviceSlice,
  unsentCopies,
  type Addressee,
  type MergeValue,
  type Recipient,
} from '@courtroll/papers';
import { hearingsSlice, type Hearing } from '@courtroll/scheduling';
import { audienceOf } from './audience';
import { hearingsInWords, hearingsToCome, timeInWords } from './hearing-words';

type Purpose = 'HEARING_NOTICE' | 'CANCELLATION_NOTICE';
export type IsOwed = (hearing: Hearing, recipient: Recipient, addressee: Addressee) => boolean;

/** The times still to come at which these hearings were set before. */
function formerly({ tx }: CaseFile, hearings: readonly Hearing[]): MergeValue {
  const settings = hearings
    .flatMap(({ history }) => history.map(({ setting }) => setting))
    .filter(({ startsAt }) => startsAt > tx.now)
    .filter(({ startsAt }) => hearings.every(({ setting }) => setting.startsAt !== startsAt));
  return inEachLanguage((language) =>
    unique(settings.map((setting) => timeInWords(setting, language))).join('; '),
  );
}

const isOver = (file: CaseFile, hearingId: string): boolean =>
  file.state(hearingsSlice).some(({ id, status }) => id === hearingId && status !== 'SET');

/** Takes out of the tray any notice of hearings that have all been held or vacated. */
export function withdrawSpent(file: CaseFile): void {
  const copies = file
    .state(papersSlice)
    .filter(({ purpose, hearingIds }) => purpose === 'HEARING_NOTICE' && hearingIds.length > 0)
    .filter(({ hearingIds }) => hearingIds.every((id) => isOver(file, id)))
    .flatMap((paper) => unsentCopies(paper, file.state(serviceSlice)));
  for (const { id: copyId } of copies)
    file.record(CopyWithdrawn, { copyId, reason: 'The hearing is no longer set.' });
}

/** A stale notice must not go out in the same envelope as the one that corrects it. */
function withdrawReplaced(file: CaseFile): void {
  const [newest, ...older] = file.state(papersSlice).toReversed();
  if (!newest) return;
  const replaced = older
    .filter(({ hearingIds }) => hearingIds.some((id) => newest.hearingIds.includes(id)))
    .filter(({ hearingIds }) =>
      hearingIds.every((id) => newest.hearingIds.includes(id) || isOver(file, id)),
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
        ? { hearings: words, formerly: formerly(file, theirs) }
        : { cancelled: words, hearings: hearingsInWords(file, hearingsToCome(file)) };
    const to = alike.map(({ recipient }) => recipient);
    if (await issue(file, { purpose, to, values, hearingIds: theirs.map(({ id }) => id) }))
      withdrawReplaced(file);
  }
}
