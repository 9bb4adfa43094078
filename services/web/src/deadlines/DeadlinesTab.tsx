import { Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../api/read';
import { ActionButtons, actionsColumn } from '../case/actionLists';
import { Aside } from '../case/marks';
import { nameIn } from '../case/participants/query';
import { isOpen, useCase } from '../case/record';
import { formatDay, withReadableDays } from '../format/days';
import { joined } from '../format/words';
import type { Action } from '../ui/actions';
import { DataTable } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { Panel } from '../ui/Page';
import { ClockPanel } from './ClockPanel';
import { deadlineActions, SetDeadlineDialog } from './deadlineActions';
import { DeadlineTag, dueInWords } from './marks';
import { CASE_DEADLINES, type CaseDeadlines, type Deadline } from './query';
import { TrackDialog } from './TrackDialog';

/** Each earlier day with why it changed, and how the deadline ended. */
function Notes({
  deadline: { history, endedOn },
}: {
  deadline: CaseDeadlines['deadlines'][number];
}): ReactNode {
  const notes = history.flatMap(({ cause, reason, recordedBy }, at) => {
    const was = history[at - 1];
    if (cause && was)
      return `Was ${dueInWords(was)}. ${reason}${cause === 'ORDER' ? ` (${recordedBy})` : ''}`;
    return endedOn && at === history.findLastIndex((step) => !step.cause)
      ? `${formatDay(endedOn)}: ${reason}`
      : [];
  });
  return notes.map((note, at) => <Aside key={at}>{withReadableDays(note)}</Aside>);
}

function Deadlines({ shown }: { shown: CaseDeadlines }): ReactNode {
  const record = useCase();
  const when = isOpen(record);
  const actions: Action[] = [
    {
      label: 'Set track and flags',
      needs: 'EDIT_CASES',
      when,
      dialog: <TrackDialog shown={shown} />,
    },
    { label: 'Add a deadline', needs: 'CHANGE_DEADLINES', when, dialog: <SetDeadlineDialog /> },
  ];
  return (
    <Panel
      title={joined(['Deadlines', shown.track && `${shown.track.name} track`])}
      actions={<ActionButtons actions={actions} />}
    >
      <DataTable
        label="Deadlines"
        rows={shown.deadlines.toSorted(
          (a, b) => Number(a.status !== 'OPEN') - Number(b.status !== 'OPEN'),
        )}
        keyOf={({ id }) => id}
        empty="Nothing is due in this case."
        columns={[
          { heading: 'Due', nowrap: true, width: 140, cell: dueInWords },
          {
            heading: 'What',
            cell: (one) => (
              <>
                {joined([one.name, nameIn(record, one.participantId)])}
                <Notes deadline={one} />
              </>
            ),
          },
          {
            heading: 'Counted from',
            cell: ({ startedBy, startedOn, startedByEntry }) =>
              joined(
                [
                  startedBy ?? 'Set by hand',
                  formatDay(startedOn),
                  startedByEntry && `entry ${startedByEntry}`,
                ],
                ', ',
              ),
          },
          { heading: 'Status', nowrap: true, cell: (one) => <DeadlineTag deadline={one} /> },
          actionsColumn<Deadline>(
            ({ name }) => name,
            (one) => deadlineActions(shown, one),
          ),
        ]}
      />
    </Panel>
  );
}

export function DeadlinesTab(): ReactNode {
  return (
    <Loaded read={useRead(CASE_DEADLINES, { id: useCase().id })}>
      {({ case: shown }) =>
        shown && (
          <Stack gap="sm">
            <Deadlines shown={shown} />
            {shown.clocks.map((clock) => (
              <ClockPanel key={clock.id} seen={shown} clock={clock} />
            ))}
          </Stack>
        )
      }
    </Loaded>
  );
}
