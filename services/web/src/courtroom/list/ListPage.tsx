import { Anchor, Button, Group, Menu, Stack, Text, TextInput } from '@mantine/core';
import { IconChevronDown } from '@tabler/icons-react';
import { useState, type ReactNode } from 'react';
import { Link } from 'react-router';
import { Aside } from '../../case/marks';
import { counted, joined } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { useCourt, useMay } from '../../session/session';
import { ActionButton, type Action } from '../../ui/actions';
import { announce } from '../../ui/announce';
import { DataTable, type Column } from '../../ui/DataTable';
import { KeyFacts } from '../../ui/KeyFacts';
import { Notice, Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { useQuick, type Quick } from '../quick';
import {
  isUnheard,
  linesLike,
  nameOn,
  useSitting,
  type Line,
  type RunningSitting,
} from '../sitting';
import { WalkInDialog } from './dialogs';
import { LineActions, markPerson } from './LineActions';
import { LineStatus, Needs, Roll } from './marks';
import { NoShowsDialog } from './NoShowsDialog';
import { groupedBy, GROUPINGS } from './ordering';

const plain = (text: string): string => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

function matching(list: readonly Line[], typed: string): Line[] {
  const words = plain(typed).split(/[\s,]+/);
  return list.filter((line) =>
    words.every((word) => plain(`${nameOn(line)} ${line.hearing.case.number}`).includes(word)),
  );
}

function chargesOn({ hearing, defendant }: Line): string {
  return hearing.case.charges
    .filter(
      (one) => !one.struck && !one.severedOn && (!defendant || one.defendant.id === defendant.id),
    )
    .map(({ current }) => current.description)
    .join('; ');
}

const othersAt = ({ roll, defendant }: Line): Line['roll'] =>
  roll.filter(({ key }) => key !== defendant?.id);

function columnsOf(list: readonly Line[], send: Quick['send']): (Column<Line> | false)[] {
  return [
    { heading: 'No.', width: 40, cell: (line) => list.indexOf(line) + 1 },
    {
      heading: 'Defendant',
      width: '23%',
      cell: (line) => (
        <>
          <Text fw={600}>{nameOn(line)}</Text>
          <Needs line={line} />
          <Aside>{line.note}</Aside>
        </>
      ),
    },
    {
      heading: 'Case',
      cell: (line) => (
        <>
          <Anchor component={Link} to={`/cases/${line.hearing.case.id}`}>
            {line.hearing.case.number}
          </Anchor>{' '}
          {line.hearing.setting.isAddOn && <Tag>Add-on</Tag>}
          <Aside>
            {joined([
              chargesOn(line) || line.hearing.type.name,
              line.hearing.case.citation?.officer.name,
            ])}
          </Aside>
        </>
      ),
    },
    list.some((line) => othersAt(line).length > 0) && {
      heading: 'Others present',
      width: '19%',
      cell: (line) => (
        <Stack gap={3}>
          <Roll line={line} send={send} people={othersAt(line)} />
        </Stack>
      ),
    },
    {
      heading: 'Status',
      width: 130,
      cell: (line) => (
        <>
          <LineStatus line={line} />
          <Aside>
            {joined([
              line.isCalled && 'At the bench',
              line.failureToAppear?.unsignedWarrantId && 'Warrant unsigned',
            ])}
          </Aside>
        </>
      ),
    },
    {
      heading: 'Actions',
      hideHeading: true,
      width: 130,
      cell: (line) => <LineActions line={line} send={send} />,
    },
  ];
}

function actionsOn({ list, day }: RunningSitting, today: string): Action[] {
  const preliminary = list
    .map(({ hearing }) => hearing.case)
    .filter(({ minutes }) => minutes.some((one) => !one.entryNumber));
  const caseIds = [...new Set(preliminary.map(({ id }) => id))];
  const finalising = (
    <CommandDialog
      command="finaliseMinutes"
      title="Make the minutes final"
      fixed={{ caseIds }}
      done="The minutes are final."
    >
      <Text>
        The preliminary minutes in {counted(caseIds.length, 'case')} are docketed, and can no longer
        be changed.
      </Text>
    </CommandDialog>
  );
  return [
    {
      label: 'Add a walk-in',
      needs: 'SET_HEARINGS',
      when: day === today,
      dialog: <WalkInDialog />,
    },
    { label: 'No-shows', needs: 'RECORD_OUTCOMES', when: day <= today, dialog: <NoShowsDialog /> },
    {
      label: 'Make minutes final',
      needs: 'RECORD_OUTCOMES',
      when: caseIds.length > 0,
      dialog: finalising,
    },
  ];
}

function OrderMenu({ send }: Pick<Quick, 'send'>): ReactNode {
  const [{ list, id: sittingId }, { code: court }] = [useSitting(), useCourt()];
  return (
    <Menu position="bottom-end">
      <Menu.Target>
        <Button variant="default" rightSection={<IconChevronDown size={14} aria-hidden />}>
          Reorder
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {Object.entries(GROUPINGS).map(([label, keyOf]) => (
          <Menu.Item
            key={label}
            onClick={() =>
              void send('orderList', { court, sittingId, hearingIds: groupedBy(list, keyOf) })
            }
          >
            {label}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

export function ListPage(): ReactNode {
  const [sitting, { today }, may] = [useSitting(), useCourt(), useMay()];
  const { send, refusal } = useQuick();
  const [typed, setTyped] = useState('');
  const { list } = sitting;
  const shown = matching(list, typed);
  const count = (...statuses: Line['status'][]): string =>
    String(list.filter(({ status }) => statuses.includes(status)).length);
  const unsigned = list.filter(({ failureToAppear }) => failureToAppear?.unsignedWarrantId).length;

  async function checkInTheOneFound(): Promise<void> {
    const [line] = shown;
    if (
      !typed ||
      !line?.defendant ||
      !isUnheard(line) ||
      linesLike(line, shown).length < shown.length
    )
      return;
    setTyped('');
    if (await markPerson(send, line, list, true)) announce(`${nameOn(line)} is checked in.`);
  }
  return (
    <>
      <Group gap="xs" className="no-print">
        <TextInput
          aria-label="Find on the list"
          placeholder="Name or case number. Enter checks them in."
          flex="1 1 260px"
          autoFocus
          value={typed}
          onChange={({ target }) => setTyped(target.value)}
          onKeyDown={({ key }) => key === 'Enter' && void checkInTheOneFound()}
        />
        {may('SET_HEARINGS') && <OrderMenu send={send} />}
        {actionsOn(sitting, today).map((action) => (
          <ActionButton key={action.label} action={action} size="sm" fw={600} />
        ))}
        <Button variant="default" onClick={() => window.print()}>
          Print
        </Button>
      </Group>
      {refusal}
      {unsigned > 0 && (
        <Notice tone="warning">
          {counted(unsigned, 'warrant awaits', 'warrants await')} the judge, under{' '}
          <Anchor component={Link} to="/papers/orders" underline="always">
            orders to sign
          </Anchor>
          .
        </Notice>
      )}
      <KeyFacts
        of={{
          Waiting: count('PRESENT'),
          Heard: count('HEARD', 'AWAITING_APPROVAL'),
          'Not here': count('EXPECTED', 'ABSENT'),
          'Failed to appear': count('DEFAULTED'),
        }}
      />
      <Panel>
        <DataTable
          label="List"
          rows={shown}
          keyOf={({ id }) => id}
          columns={columnsOf(list, send)}
          empty={typed ? 'Nobody on the list matches. They may be a walk-in.' : 'No cases are set.'}
        />
      </Panel>
    </>
  );
}
