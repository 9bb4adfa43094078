import { balanceOf, DebtAdjusted, debtsOf } from '@courtroll/accounts';
import {
  caseOf,
  EntryDocketed,
  EntryRestored,
  EntryStruck,
  isClosed,
  isStruck,
  registerSlice,
  type CaseFile,
} from '@courtroll/cases';
import {
  DeadlineMoved,
  DeadlineSet,
  deadlinesSlice,
  DeadlineStatusChanged,
  reckon,
  settleDeadline,
  type Deadline,
  type Filed,
  type Standing,
} from '@courtroll/deadlines';
import { defineConsequence, idIn, isPresent } from '@courtroll/kernel';
import { MoneyMoved } from '@courtroll/ledger';
import { disposal, groundless, heldFor } from './needless';
import { startDeadline } from './starting';
import { atHearing, hearingIn, type Occasion } from './triggers';

/** A paper counts from the day of the trigger, unless that is a hearing still to come. */
function firstDayOf({ trigger }: Deadline): string {
  return trigger && trigger.kind !== 'HEARING_SET' ? trigger.on : '';
}

function entryMeeting(file: CaseFile, deadline: Deadline): Filed | undefined {
  const { filed, trigger, metByEntries, needsEveryEntry, participantId } = deadline;
  const standing = filed
    .filter(({ entry, on }) => on >= firstDayOf(deadline) && entry !== trigger?.entry)
    .filter(
      ({ entry, on }) =>
        trigger?.kind !== 'ENTRY' || on > trigger.on || entry > (trigger.entry ?? 0),
    )
    // One defendant's answer does not meet another's deadline.
    .filter(
      ({ filerId }) =>
        !filerId || !participantId || filerId === participantId || !isRespondent(file, filerId),
    )
    .filter(({ entry }) => !isStruck(file.state(registerSlice), entry))
    .toSorted((a, b) => a.on.localeCompare(b.on));
  if (!needsEveryEntry) return standing[0];
  const firsts = metByEntries.map((wanted) => standing.find(({ code }) => code === wanted));
  return firsts.every(isPresent) ? standing.findLast((one) => firsts.includes(one)) : undefined;
}

function isRespondent(file: CaseFile, participantId: string): boolean {
  return file.participants.some(
    ({ id, standing }) => id === participantId && standing === 'RESPONDENT',
  );
}

function occasionMeeting(file: CaseFile, deadline: Deadline): Occasion | undefined {
  const filed = entryMeeting(file, deadline);
  const held = heldFor(file, deadline, firstDayOf(deadline));
  if (held && (!filed || held.setting.day < filed.on)) return atHearing('HEARING_HELD', held);
  if (!filed) return undefined;
  const { entry, on, code } = filed;
  return { trigger: { kind: 'ENTRY', entry, on }, name: file.profile.nameOf('entryCodes', code) };
}

function whyNeedless(file: CaseFile, deadline: Deadline): Standing | undefined {
  const { neededUntil, participantId, period, trigger } = deadline;
  if (
    neededUntil === 'PAYMENT' &&
    debtsOf(file).length > 0 &&
    balanceOf(file, participantId) === 0
  ) {
    return { status: 'MET', reason: 'Nothing is left owing.' };
  }
  const isHeard = period?.isBefore && hearingIn(file, trigger?.hearingId)?.status === 'HELD';
  const ending =
    (isHeard && { reason: 'Its hearing was held.' }) ||
    (isClosed(file.case) && { reason: 'The case is closed.' }) ||
    (neededUntil === 'DISPOSAL' && disposal(file, participantId));
  return ending ? { ...ending, status: 'LAPSED' } : undefined;
}

function followHearing(file: CaseFile, { id, trigger, period, history }: Deadline): void {
  const hearing = trigger?.kind === 'HEARING_SET' && hearingIn(file, trigger.hearingId);
  if (!hearing || !period || hearing.setting.startsAt === trigger.at) return;
  // A day that the court has fixed stands until the court changes it.
  if (history.some(({ cause }) => cause === 'ORDER')) return;
  const now = atHearing('HEARING_SET', hearing).trigger;
  const reason = `${hearing.typeName} was reset to ${now.on}.`;
  const due = reckon(file.profile, now, period);
  file.record(DeadlineMoved, { deadlineId: id, trigger: now, due, cause: 'HEARING', reason });
}

function review(file: CaseFile, deadline: Deadline): void {
  const fallen = groundless(file, 'deadlineRules', deadline);
  const met = occasionMeeting(file, deadline);
  if (met && (!fallen || deadline.status === 'MET')) {
    const { entry, on } = met.trigger;
    const reason = entry ? `${met.name} was filed as entry ${entry}.` : `${met.name} was held.`;
    const rule = deadline.rule && file.profile.find('deadlineRules', deadline.rule, on);
    const repeats =
      rule && rule.repeats && deadline.status !== 'MET' && !whyNeedless(file, deadline);
    settleDeadline(file, deadline, { status: 'MET', on, reason });
    if (repeats) startDeadline(file, rule, { ...met, participantId: deadline.participantId });
    return;
  }
  const ending = fallen ? { ...fallen, status: 'LAPSED' as const } : whyNeedless(file, deadline);
  if (!ending) followHearing(file, deadline);
  settleDeadline(
    file,
    deadline,
    ending ?? { status: 'OPEN', reason: 'What had ended it no longer stands.' },
  );
}

/**
 * Every action dockets, so this looks at each deadline after each action. It works from the record
 * as it stands, which is why striking an answer or vacating a judgment opens a deadline again.
 */
export const deadlinesFollowTheRecord = defineConsequence(
  [
    EntryDocketed,
    EntryStruck,
    EntryRestored,
    MoneyMoved,
    DebtAdjusted,
    DeadlineSet,
    DeadlineStatusChanged,
  ],
  async (event, tx) => {
    if (!idIn(event.stream, 'case')) return;
    const kept = (await tx.read({ name: event.stream })).state(deadlinesSlice);
    if (kept.length === 0) return;
    const file = await caseOf(tx, event);
    for (const deadline of kept) {
      if (!deadline.duty && !deadline.isEndedByHand) review(file, deadline);
    }
  },
);
