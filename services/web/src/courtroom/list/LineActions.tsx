import { ActionIcon, Button, Group, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { useCourt, useMay } from '../../session/session';
import { useDialog } from '../../ui/dialogs';
import type { Quick } from '../quick';
import { SetAsideDialog } from '../SetAsideDialog';
import {
  idsOf,
  isUnheard,
  linesLike,
  nameOn,
  pathToCourtroom,
  useSitting,
  type Line,
} from '../sitting';
import { NeedDialog, NoShowDialog, NoteDialog } from './dialogs';
import { moved } from './ordering';

/** Someone who is here is here for all their cases. */
export async function markPerson(
  send: Quick['send'],
  line: Line,
  list: readonly Line[],
  isPresent?: boolean,
): Promise<boolean> {
  for (const one of linesLike(line, list).filter(isUnheard)) {
    const { caseId, hearingId, participantId = '' } = idsOf(one);
    if (!(await send('markAttendance', { caseId, hearingId, keys: [participantId], isPresent })))
      return false;
  }
  return true;
}

export function LineActions({ line, send }: { line: Line; send: Quick['send'] }): ReactNode {
  const [sitting, { code: court, today }, may] = [useSitting(), useCourt(), useMay()];
  const [{ open }, navigate] = [useDialog(), useNavigate()];
  if (!may('SET_HEARINGS')) return null;
  const { list, id: sittingId } = sitting;
  const { status, defendant, failureToAppear: missed, hearing } = line;
  const isDue = hearing.setting.day <= today;
  const isMarkable = isDue && defendant !== null && isUnheard(line);
  const mark = (isPresent?: boolean) => () => void markPerson(send, line, list, isPresent);
  const move = (places: number) => () =>
    void send('orderList', { court, sittingId, hearingIds: moved(list, line, places) });
  const call = (): void =>
    void send('callHearing', idsOf(line)).then(
      (isCalled) => isCalled && navigate(pathToCourtroom(sitting, '/bench')),
    );
  const items: [string, unknown, () => void][] = [
    ['Call', isDue, call],
    ['Mark absent', isMarkable && status !== 'ABSENT', mark(false)],
    ['Take the mark off', isMarkable && status !== 'EXPECTED', mark()],
    ['Note', true, () => open(<NoteDialog line={line} />)],
    [
      'Interpreter, need or caution',
      defendant?.party && may('EDIT_PARTIES'),
      () => open(<NeedDialog line={line} />),
    ],
    [
      'Failure to appear',
      isMarkable && status !== 'PRESENT' && may('RECORD_OUTCOMES'),
      () => open(<NoShowDialog line={line} />),
    ],
    ['Move to the top', true, move(-Infinity)],
    ['Move up', true, move(-1)],
    ['Move down', true, move(1)],
    ['Move to the end', true, move(Infinity)],
  ];
  const usual: [string, unknown, () => void][] = [
    [
      'Set aside',
      missed && may('RECORD_OUTCOMES'),
      () => missed && open(<SetAsideDialog caseId={hearing.case.id} missed={missed} />),
    ],
    ['Check in', isMarkable && status !== 'PRESENT', mark(true)],
    ['Call', isDue && isUnheard(line), call],
  ];
  const [label, , act] = usual.find(([, when]) => when) ?? [];
  return (
    <Group gap={4} justify="end" wrap="nowrap" className="no-print">
      {label && (
        <Button
          variant={label === 'Call' ? 'light' : 'default'}
          size="compact-sm"
          fw={500}
          w={84}
          aria-label={`${label}: ${nameOn(line)}`}
          onClick={act}
        >
          {label}
        </Button>
      )}
      <Menu position="bottom-end">
        <Menu.Target>
          <ActionIcon variant="subtle" size={24} aria-label={`Actions for ${nameOn(line)}`}>
            <IconDots size={16} aria-hidden />
          </ActionIcon>
        </Menu.Target>
        <Menu.Dropdown>
          {items.map(
            ([name, when, onClick]) =>
              Boolean(when) && (
                <Menu.Item key={name} onClick={onClick}>
                  {name}
                </Menu.Item>
              ),
          )}
        </Menu.Dropdown>
      </Menu>
    </Group>
  );
}
