import { defineCaseCommand, defineCaseTimer, type CaseFile } from '@courtroll/cases';
import { id, refuse } from '@courtroll/kernel';
import { deadlineIn } from './commands';
import { deadlinesSlice, isOverdue, type Deadline } from './deadline';
import { DeadlineMissed, DeadlineMoved } from './events';
import { dueAt, rolled, type Due } from './reckoning';

const byWorker = {
  permission: 'CHANGE_DEADLINES',
  internal: true,
  evenIfClosed: true,
  input: { deadlineId: id },
} as const;

/** Where a closure that was entered later, as for a storm, puts a deadline that was counted and not fixed. */
function pastClosure(
  { profile }: CaseFile,
  { status, period, duty, due, history }: Deadline,
): Due | undefined {
  const isDateCertain = history.findLast(({ cause }) => cause)?.cause === 'ORDER';
  if (status === 'LAPSED' || !(period ?? duty) || isDateCertain) return undefined;
  const on = rolled(profile, due.on, period ?? { isBefore: false, ignoresClosedDays: false });
  return on > due.on ? dueAt(profile, on, due.time) : undefined;
}

export const rollDeadline = defineCaseCommand({
  ...byWorker,
  name: 'rollDeadline',
  description: 'Moves a deadline off a day on which the court has since been closed.',
  decide(input, file) {
    const deadline = deadlineIn(file, input);
    const due =
      pastClosure(file, deadline) ??
      refuse('BLOCKED', 'COURT_IS_OPEN', 'The court is open that day.');
    const reason = `The court is closed on ${deadline.due.on}.`;
    file.record(DeadlineMoved, { ...input, due, cause: 'CLOSURE', reason });
  },
});

export const missDeadline = defineCaseCommand({
  ...byWorker,
  name: 'missDeadline',
  description: 'Records that a deadline has passed, which starts whatever follows from that.',
  decide(input, file) {
    const deadline = deadlineIn(file, input);
    if (deadline.isMissed || !isOverdue(deadline, file.tx.now) || pastClosure(file, deadline))
      refuse('BLOCKED', 'NOT_NEWLY_OVERDUE', 'This deadline has not just passed.');
    file.record(DeadlineMissed, { ...input, due: deadline.due }, deadline.due.on);
  },
});

const taskOn = ({ id: deadlineId, history }: Deadline) => ({
  key: `${deadlineId}/${history.length}`,
  input: { deadlineId },
});

export const closuresMoveDeadlines = defineCaseTimer({
  name: 'closures-move-deadlines',
  tables: ['closedDays'],
  command: rollDeadline,
  tasks: (file) =>
    file
      .state(deadlinesSlice)
      .filter((one) => pastClosure(file, one))
      .map(taskOn),
});

export const deadlinesPass = defineCaseTimer({
  name: 'deadlines-pass',
  command: missDeadline,
  tasks: (file) =>
    file
      .state(deadlinesSlice)
      .filter((one) => one.status === 'OPEN' && !one.isMissed && !pastClosure(file, one))
      .map((one) => ({ ...taskOn(one), at: one.due.expiresAt })),
});
