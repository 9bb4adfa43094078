import type { ReactNode } from 'react';
import { daysBetween, formatDay } from '../format/days';
import { counted, joined } from '../format/words';
import { useCourt } from '../session/session';
import { Tag } from '../ui/Notice';
import type { Clock, Deadline } from './query';

export function dueInWords({ dueOn, dueTime }: Pick<Deadline, 'dueOn' | 'dueTime'>): string {
  return joined([formatDay(dueOn), dueTime], ' ');
}

function Countdown({
  day,
  warnDays,
  isOverdue,
}: {
  day: string;
  warnDays: number;
  isOverdue?: boolean;
}): ReactNode {
  const left = daysBetween(useCourt().today, day);
  if (left < 0) return <Tag tone="critical">{counted(-left, 'day')} overdue</Tag>;
  if (isOverdue) return <Tag tone="critical">Overdue</Tag>;
  if (left === 0) return <Tag tone="warning">Due today</Tag>;
  return <Tag tone={left <= warnDays ? 'warning' : 'info'}>{counted(left, 'day')} left</Tag>;
}

export function DeadlineTag({ deadline }: { deadline: Deadline }): ReactNode {
  const { status, wasMetLate, dueOn } = deadline;
  if (status === 'OPEN') return <Countdown {...deadline} day={dueOn} />;
  if (status === 'LAPSED') return <Tag>No longer needed</Tag>;
  return wasMetLate ? <Tag tone="warning">Met late</Tag> : <Tag tone="good">Met</Tag>;
}

export function ClockTag({ clock }: { clock: Clock }): ReactNode {
  if (clock.endedOn) return <Tag>{clock.isWaived ? 'Waived' : 'Ended'}</Tag>;
  return (
    <>
      {clock.lastDay && <Countdown day={clock.lastDay} warnDays={clock.warnDays} />}{' '}
      {!clock.isRunning && <Tag>Stopped</Tag>}
    </>
  );
}
