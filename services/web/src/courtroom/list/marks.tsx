import { Checkbox, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import type { Schema } from '../../api/graphql';
import { formatDay } from '../../format/days';
import { useCourt, useMay } from '../../session/session';
import { Tag, type Tone } from '../../ui/Notice';
import { ActiveWarrantTag, isActive } from '../../warrants/warrant';
import type { Quick } from '../quick';
import { idsOf, useSitting, type Line } from '../sitting';

const STATUSES: Record<Schema<'ListLineStatus'>, [string, Tone]> = {
  EXPECTED: ['Not checked in', 'neutral'],
  PRESENT: ['Present', 'info'],
  ABSENT: ['Absent', 'warning'],
  AWAITING_APPROVAL: ['Awaits the judge', 'warning'],
  HEARD: ['Heard', 'good'],
  DEFAULTED: ['Failed to appear', 'critical'],
};

const FLAGS: Record<Schema<'PersonFlagKind'>, [string, Tone]> = {
  INTERPRETER: ['Interpreter', 'info'],
  ACCOMMODATION: ['Needs', 'info'],
  CAUTION: ['Caution', 'critical'],
  RESTRAINING_ORDER: ['Restraining order', 'warning'],
  OUTSIDE_WARRANT: ['Outside warrant', 'critical'],
};

export function LineStatus({ line: { status, hearing } }: { line: Line }): ReactNode {
  const [words, tone] = STATUSES[status];
  const isContinued = hearing.setting.sittingId !== useSitting().id;
  return (
    <Tag tone={tone}>{isContinued ? `Continued to ${formatDay(hearing.setting.day)}` : words}</Tag>
  );
}

/** What the courtroom must know before the person comes forward. */
export function Needs({ line: { defendant, hearing } }: { line: Line }): ReactNode {
  const { flags = [], warrants = [], custody } = defendant?.party ?? {};
  return (
    <Group gap={4} style={{ overflow: 'hidden' }}>
      {hearing.case.level !== 'PUBLIC' && <Tag tone="critical">Non-public</Tag>}
      {warrants.some(isActive) && <ActiveWarrantTag />}
      {custody?.status === 'IN_CUSTODY' && <Tag tone="warning">In custody</Tag>}
      {flags.map(({ id, kind, text }) => (
        <span key={id} className={`tag tone-${FLAGS[kind][1]}`} style={{ whiteSpace: 'normal' }}>
          {FLAGS[kind][0]}: {text}
        </span>
      ))}
    </Group>
  );
}

/** A tick for each person who is here. */
export function Roll({
  line,
  people,
  send,
}: {
  line: Line;
  people: Line['roll'];
  send: Quick['send'];
}): ReactNode {
  const { caseId, hearingId } = idsOf(line);
  const [may, { today }] = [useMay(), useCourt()];
  return people.map(({ key, name, isPresent }) => (
    <Checkbox
      key={key}
      size="xs"
      label={name}
      checked={isPresent === true}
      disabled={!may('SET_HEARINGS') || line.hearing.setting.day > today}
      onChange={({ target }) =>
        void send('markAttendance', { caseId, hearingId, keys: [key], isPresent: target.checked })
      }
    />
  ));
}
