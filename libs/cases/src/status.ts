import {
  code,
  isAnyOf,
  joined,
  reason,
  refuse,
  refuseIfStale,
  seenRevision,
  type CourtDay,
  type DataOf,
} from '@courtroll/kernel';
import { isClosed } from './case';
import { defineCaseCommand, happenedOn } from './case-command';
import type { CaseFile } from './case-file';
import { CaseStatusChanged, JudgeAssigned, type CaseStatus } from './events';

function minuteFor(from: CaseStatus, to: CaseStatus): { code: string; title: string } {
  if (to === 'INACTIVE') return { code: 'CASE_INACTIVE', title: 'Case placed inactive' };
  if (to === 'DISPOSED') return { code: 'CASE_DISPOSED', title: 'Case disposed' };
  if (to === 'CLOSED') return { code: 'CASE_CLOSED', title: 'Case closed' };
  if (to === 'COMPLETED') return { code: 'CASE_COMPLETED', title: 'Case completed' };
  if (from === 'INACTIVE') return { code: 'CASE_REACTIVATED', title: 'Case reactivated' };
  return {
    code: 'CASE_REOPENED',
    title: from === 'DISPOSED' ? 'Case pending again' : 'Case reopened',
  };
}

/** A status never begins before the one it follows, or the days in each would not add up. */
export function changeStatus(file: CaseFile, change: DataOf<typeof CaseStatusChanged>): void {
  const { status, statusSince } = file.case;
  const on = change.on < statusSince ? statusSince : change.on;
  const closure =
    change.closureReason && `${file.profile.nameOf('closureReasons', change.closureReason)}.`;
  file.record(CaseStatusChanged, { ...change, on }, on);
  file.docket({
    ...minuteFor(status, change.status),
    text: joined([closure, change.reason]) || undefined,
    on,
  });
}

export const statusChange = { on: happenedOn, seenRevision };

/** Checks a change of status made by hand, and returns its day. */
export function dayOfStatusChange(
  file: CaseFile,
  input: { on?: CourtDay; seenRevision?: number },
): CourtDay {
  refuseIfStale(
    file.stream,
    input.seenRevision,
    'the status of this case',
    isAnyOf(CaseStatusChanged),
  );
  const { status, statusSince } = file.case;
  const on = file.day(input.on);
  if (on < statusSince) {
    const message = `The case only became ${status.toLowerCase()} on ${statusSince}.`;
    refuse('INVALID', 'DATE_OUT_OF_ORDER', message, 'on');
  }
  return on;
}

export function requireStatus(file: CaseFile, wanted: CaseStatus): void {
  const { status } = file.case;
  if (status !== wanted) {
    refuse(
      'BLOCKED',
      'WRONG_STATUS',
      `The case is ${status.toLowerCase()}, not ${wanted.toLowerCase()}.`,
    );
  }
}

export const placeCaseInactive = defineCaseCommand({
  name: 'placeCaseInactive',
  description: 'Marks a pending case as one the court cannot proceed with, as during a stay.',
  permission: 'EDIT_CASES',
  input: { reason, ...statusChange },
  decide(input, file) {
    const on = dayOfStatusChange(file, input);
    requireStatus(file, 'PENDING');
    changeStatus(file, { status: 'INACTIVE', on, reason: input.reason });
  },
});

export const reactivateCase = defineCaseCommand({
  name: 'reactivateCase',
  description: 'Makes an inactive case pending again.',
  permission: 'EDIT_CASES',
  input: { reason, ...statusChange },
  decide(input, file) {
    const on = dayOfStatusChange(file, input);
    requireStatus(file, 'INACTIVE');
    changeStatus(file, { status: 'PENDING', on, reason: input.reason });
  },
});

export const reopenCase = defineCaseCommand({
  name: 'reopenCase',
  description: 'Makes a closed case pending again. The closure stays in its history.',
  permission: 'EDIT_CASES',
  evenIfClosed: true,
  input: { reason, ...statusChange },
  decide(input, file) {
    const on = dayOfStatusChange(file, input);
    if (!isClosed(file.case)) requireStatus(file, 'CLOSED');
    changeStatus(file, { status: 'PENDING', on, reason: input.reason });
  },
});

export function assign(file: CaseFile, judge: string, on: CourtDay, why?: string): void {
  const { code: key, name } = file.code('judges', judge, 'judge', on);
  if (file.case.judges.at(-1)?.judge === key) {
    refuse('DUPLICATE', 'ALREADY_ASSIGNED', `The case is already assigned to ${name}.`, 'judge');
  }
  file.record(JudgeAssigned, { judge: key, name, on, reason: why }, on);
  file.docket({
    code: 'JUDGE_ASSIGNED',
    title: 'Judge assigned',
    text: joined([`${name}.`, why]),
    on,
  });
}

export const assignJudge = defineCaseCommand({
  name: 'assignJudge',
  description: 'Assigns the case to a judge. Earlier assignments stay in its history.',
  permission: 'EDIT_CASES',
  input: {
    judge: code.describe('A code from the court’s judges.'),
    reason: reason.optional(),
    on: happenedOn,
    seenRevision,
  },
  decide(input, file) {
    refuseIfStale(
      file.stream,
      input.seenRevision,
      'the judge of this case',
      isAnyOf(JudgeAssigned),
    );
    const [on, present] = [file.day(input.on), file.case.judges.at(-1)];
    if (present && on < present.on) {
      refuse(
        'INVALID',
        'DATE_OUT_OF_ORDER',
        `${present.name} was only assigned on ${present.on}.`,
        'on',
      );
    }
    assign(file, input.judge, on, input.reason);
  },
});
