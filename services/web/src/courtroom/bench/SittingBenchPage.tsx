import { Button, Group, Kbd, Menu, Text } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { IconChevronDown } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useCourt, useMay } from '../../session/session';
import { ActionButton } from '../../ui/actions';
import { Empty } from '../../ui/Loaded';
import { Notice } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { NoShowDialog, WalkInDialog } from '../list/dialogs';
import { LineStatus, Roll } from '../list/marks';
import { useQuick, type Quick } from '../quick';
import { SetAsideDialog } from '../SetAsideDialog';
import { idsOf, isUnheard, linesLike, nameOn, useSitting, type Line } from '../sitting';
import { Bench } from './Bench';

/** The first who is waiting after the one at the bench, coming round to any who were passed over. */
function nextAfter(called: Line | undefined, list: readonly Line[]): Line | undefined {
  const at = called ? list.indexOf(called) : -1;
  const theirs = called && isUnheard(called) ? linesLike(called, list) : [];
  return [...list.slice(at + 1), ...list.slice(0, Math.max(0, at))].find(
    (line) =>
      !theirs.includes(line) && (line.status === 'PRESENT' || (!line.defendant && isUnheard(line))),
  );
}

function Calling({ called, send }: { called?: Line; send: Quick['send'] }): ReactNode {
  const { list } = useSitting();
  const next = nextAfter(called, list);
  const call = (line?: Line): void => void (line && send('callHearing', idsOf(line)));
  useHotkeys([['alt+J', () => call(next), { usePhysicalKeys: true }]], []);
  return (
    <Group gap="xs" className="no-print">
      {next ? (
        <>
          <Button variant="light" size="compact-md" fz="sm" onClick={() => call(next)}>
            Call next: {nameOn(next)}
          </Button>
          <Kbd>Alt+J</Kbd>
        </>
      ) : (
        <Text c="dimmed">Nobody else is waiting.</Text>
      )}
      <Menu position="bottom-start">
        <Menu.Target>
          <Button
            variant="default"
            size="compact-md"
            fz="sm"
            fw={500}
            rightSection={<IconChevronDown size={14} aria-hidden />}
          >
            Call another
          </Button>
        </Menu.Target>
        <Menu.Dropdown mah={400} style={{ overflowY: 'auto' }}>
          {list.filter(isUnheard).map((line) => (
            <Menu.Item
              key={line.id}
              rightSection={<LineStatus line={line} />}
              onClick={() => call(line)}
            >
              {nameOn(line)}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
    </Group>
  );
}

function Called({ line, send }: { line: Line; send: Quick['send'] }): ReactNode {
  const { list } = useSitting();
  const { hearing, failureToAppear: missed, status, note } = line;
  const theirs = linesLike(line, list);
  const unheard = theirs.filter((one) => one !== line && isUnheard(one));
  const isAbsent = line.defendant !== null && (status === 'EXPECTED' || status === 'ABSENT');
  const roll = (
    <Group gap="sm" role="group" aria-label="Present">
      <Text size="xs" c="dimmed">
        Present
      </Text>
      <Roll line={line} people={line.roll} send={send} />
      <ActionButton
        action={{
          label: 'Failure to appear',
          needs: 'RECORD_OUTCOMES',
          when: isAbsent,
          dialog: <NoShowDialog line={line} />,
        }}
      />
      {note && <Text fs="italic">{note}</Text>}
    </Group>
  );
  const obstacle = missed && (
    <Group>
      <Notice tone="critical">Their failure to appear is on the record.</Notice>
      <ActionButton
        action={{
          label: 'Set aside',
          needs: 'RECORD_OUTCOMES',
          dialog: <SetAsideDialog caseId={hearing.case.id} missed={missed} />,
        }}
      />
    </Group>
  );
  return (
    <Bench
      {...{ ...idsOf(line), hearing, roll, obstacle, wasHeard: status === 'HEARD' }}
      alsoListed={Object.fromEntries(unheard.map((one) => [one.hearing.case.id, one.hearing]))}
      addOn={(other) =>
        theirs.every((one) => one.hearing.case.id !== other.caseId) && (
          <ActionButton
            flex="none"
            action={{ label: 'Add on', needs: 'SET_HEARINGS', dialog: <WalkInDialog of={other} /> }}
          />
        )
      }
    />
  );
}

/** Follows the call, so that the judge's screen and the clerk's always show the same defendant. */
export function SittingBenchPage(): ReactNode {
  const [{ list, day }, { today }, may] = [useSitting(), useCourt(), useMay()];
  const called = list.find(({ isCalled }) => isCalled);
  const { send, refusal } = useQuick(`${called?.id} ${called?.status}`);
  return (
    <>
      {may('SET_HEARINGS') && day <= today && <Calling called={called} send={send} />}
      {refusal}
      {called ? (
        <Called key={called.id} line={called} send={send} />
      ) : (
        <Panel>
          <Empty>
            {day > today
              ? 'Cases are called on the day of the sitting.'
              : 'No case has been called. Check people in on the list, then call the first.'}
          </Empty>
        </Panel>
      )}
    </>
  );
}
