import { balanceOf, DebtAdjusted, debtsOf } from '@courtroll/accounts';
import {
  caseOf,
  CaseStatusChanged,
  EntryDocketed,
  isClosed,
  RepresentationBegan,
  RepresentationEnded,
  type CaseFile,
} from '@courtroll/cases';
import { chargesSlice, standingDispositions } from '@courtroll/charges';
import {
  defineConsequence,
  idIn,
  is,
  isAnyOf,
  type DataOf,
  type RecordedEvent,
  type Transaction,
} from '@courtroll/kernel';
import { MoneyMoved } from '@courtroll/ledger';
import { withPresentCounsel } from './attendees';
import { book, unbook, vacate } from './booking';
import { HearingAttendeesChanged, type Attendee } from './events';
import { awaitedHearings, type Hearing } from './hearings';

const changesBalance = isAnyOf(MoneyMoved, DebtAdjusted);

function isDismissed(file: CaseFile): boolean {
  return standingDispositions(file.state(chargesSlice)).every(
    ({ outcome }) => outcome === 'DISMISSED' || outcome === 'ACQUITTED',
  );
}

const defendantsIn = (file: CaseFile): string[] =>
  file.participants.flatMap(({ id, standing }) => (standing === 'RESPONDENT' ? id : []));

/** The defendants whom a waiver concerns, or else the one who filed it, or else all of them. */
function waivedFor(file: CaseFile, { concerns, filerId }: DataOf<typeof EntryDocketed>): string[] {
  const all = defendantsIn(file);
  const choices = [all.filter((id) => concerns.includes(id)), all.filter((id) => id === filerId)];
  return choices.find(({ length }) => length > 0) ?? all;
}

/** Why an event leaves nothing for a hearing to do, if it does. */
export function whyNeedless(
  file: CaseFile,
  hearing: Hearing,
  event: RecordedEvent,
): string | false {
  const { neededUntil, vacatedBy } = hearing;
  if (is(event, EntryDocketed)) {
    const { code, title, number } = event.data;
    if (!vacatedBy.includes(code)) return false;
    const waived = waivedFor(file, event.data);
    const isWanted = ({ key }: Attendee): boolean =>
      defendantsIn(file).includes(key) && !waived.includes(key);
    return !hearing.attendees.some(isWanted) && `${title} was filed as entry ${number}.`;
  }
  if (changesBalance(event)) {
    const isPaid = neededUntil === 'PAYMENT' && debtsOf(file).length > 0 && balanceOf(file) === 0;
    return isPaid && 'Nothing is left owing.';
  }
  if (!is(event, CaseStatusChanged)) return false;
  if (isClosed(file.case)) return 'The case is closed.';
  const endsIt = neededUntil === 'DISPOSAL' || (neededUntil === 'CLOSURE' && isDismissed(file));
  return file.case.status === 'DISPOSED' && endsIt && 'The case is disposed of.';
}

/** One that has begun is left to be marked held: it may be what ended the case. */
async function hearingsToCome(event: RecordedEvent, tx: Transaction): Promise<Hearing[]> {
  if (!idIn(event.stream, 'case')) return [];
  const awaited = awaitedHearings(await tx.read({ name: event.stream }));
  return awaited.filter(({ setting }) => setting.startsAt > tx.now);
}

function letOff(file: CaseFile, hearing: Hearing, entry: DataOf<typeof EntryDocketed>): void {
  const attendees = hearing.attendees.filter(({ key }) => !waivedFor(file, entry).includes(key));
  if (attendees.length < hearing.attendees.length)
    file.record(HearingAttendeesChanged, { hearingId: hearing.id, attendees });
}

export const needlessHearingsAreVacated = defineConsequence(
  [CaseStatusChanged, EntryDocketed, MoneyMoved, DebtAdjusted],
  async (event, tx) => {
    for (const hearing of await hearingsToCome(event, tx)) {
      const file = await caseOf(tx, event);
      const reason = whyNeedless(file, hearing, event);
      if (reason) await vacate(file, hearing, reason);
      else if (is(event, EntryDocketed) && hearing.vacatedBy.includes(event.data.code))
        letOff(file, hearing, event.data);
    }
  },
);

/** An appearance is never refused for a clash: it is for counsel to ask for a continuance. */
export const diariesFollowCounsel = defineConsequence(
  [RepresentationBegan, RepresentationEnded],
  async (event, tx) => {
    for (const hearing of await hearingsToCome(event, tx)) {
      const file = await caseOf(tx, event);
      const attendees = withPresentCounsel(file, hearing.attendees);
      file.record(HearingAttendeesChanged, { hearingId: hearing.id, attendees });
      await unbook(file, hearing);
      await book(file, { ...hearing, attendees });
    }
  },
);
