import { Anchor, Box } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ActionButtons } from '../case/actionLists';
import { Aside } from '../case/marks';
import { isOpen, useCase } from '../case/record';
import { formatInstant } from '../format/days';
import { counted, inWords, joined } from '../format/words';
import { useCourt, useSession } from '../session/session';
import { ActionButton, type Action } from '../ui/actions';
import { DataTable } from '../ui/DataTable';
import { Empty } from '../ui/Loaded';
import { Facts, Panel } from '../ui/Page';
import { hearingActions } from './hearingActions';
import type { CaseHearing } from './query';
import { SetHearingDialog } from './SetHearingDialog';
import { HearingStatus, pathToSitting, when, where } from './words';

type Step = CaseHearing['history'][number];

function Why({ step: { requestedBy, reason, override } }: { step: Step }): ReactNode {
  const obstacles = override?.obstacles.map(inWords).join(', ').toLowerCase();
  return (
    <>
      <span className="as-typed">{reason}</span>
      <Aside>{requestedBy && `Requested by: ${requestedBy}`}</Aside>
      <Aside>{override && `Overridden (${obstacles}): ${override.reason}`}</Aside>
    </>
  );
}

function HearingPanel({ hearing }: { hearing: CaseHearing }): ReactNode {
  const within = useCase();
  const { chooseCourt } = useSession();
  const { code: court, today, timeZone } = useCourt();
  const { type, setting, purpose, attendees, presidedBy, history } = hearing;
  const actions = <ActionButtons actions={hearingActions({ hearing, within }, today)} />;
  const calendar = setting.sittingId
    ? pathToSitting(setting.sittingId)
    : `/calendar?view=day&day=${setting.day}`;
  const facts = {
    Status: <HearingStatus hearing={hearing} />,
    Where: (
      <Anchor component={Link} to={calendar} onClick={() => chooseCourt(court)}>
        {where(setting)}
      </Anchor>
    ),
    Length: counted(setting.minutes, 'minute'),
    Purpose: purpose,
    'Must attend': attendees.map(({ name }) => name).join(', '),
    Presided: presidedBy?.name,
  };
  return (
    <Panel title={`${type.name} · ${when(setting)}`} actions={actions}>
      <Box p="sm">
        <Facts of={facts} />
      </Box>
      <DataTable
        label={`History of the ${type.name.toLowerCase()}`}
        rows={history}
        keyOf={(step) => history.indexOf(step)}
        empty="Nothing yet."
        columns={[
          { heading: 'Step', width: 100, cell: ({ kind }) => inWords(kind) },
          {
            heading: 'Setting',
            width: '38%',
            cell: (step) => joined([when(step.setting), where(step.setting)]),
          },
          { heading: 'Why', cell: (step) => <Why step={step} /> },
          {
            heading: 'Recorded',
            width: 270,
            cell: ({ at, by }) => joined([formatInstant(at, timeZone), by]),
          },
        ]}
      />
    </Panel>
  );
}

export function HearingsTab(): ReactNode {
  const record = useCase();
  const set: Action = {
    label: 'Set a hearing',
    needs: 'SET_HEARINGS',
    when: isOpen(record),
    dialog: <SetHearingDialog />,
  };
  const inOrder = record.hearings.toSorted((a, b) =>
    (a.setting.day + a.setting.time).localeCompare(b.setting.day + b.setting.time),
  );
  const awaited = inOrder.filter(({ status }) => status === 'SET');
  const over = inOrder.filter(({ status }) => status !== 'SET').reverse();
  return (
    <>
      <Panel title="Hearings" actions={<ActionButton action={set} variant="filled" />}>
        <Empty>
          {awaited.length === 0
            ? 'Nothing is on the calendar for this case.'
            : `${counted(awaited.length, 'hearing')} on the calendar.`}
        </Empty>
      </Panel>
      {[...awaited, ...over].map((hearing) => (
        <HearingPanel key={hearing.id} hearing={hearing} />
      ))}
    </>
  );
}
