import { Box, Progress, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { ActionButtons } from '../case/actionLists';
import { Aside } from '../case/marks';
import { nameIn } from '../case/participants/query';
import { useCase } from '../case/record';
import { formatDay, formatInstant, withReadableDays } from '../format/days';
import { joined } from '../format/words';
import { ActionButton } from '../ui/actions';
import { DataTable } from '../ui/DataTable';
import { KeyFacts } from '../ui/KeyFacts';
import { Panel } from '../ui/Page';
import { clockActions, resumeAction } from './clockActions';
import { ClockTag } from './marks';
import type { CaseDeadlines, Seen } from './query';

export function ClockPanel({
  seen,
  clock,
}: {
  seen: Seen;
  clock: CaseDeadlines['clocks'][number];
}): ReactNode {
  const record = useCase();
  const { name, elapsedDays, limitDays, endedOn, exclusions, history } = clock;
  const facts = {
    Status: <ClockTag clock={clock} />,
    Counted: `${elapsedDays} of ${limitDays} days`,
    'Last day': !endedOn && formatDay(clock.lastDay),
    Ended: formatDay(endedOn),
    From: `${clock.startedBy}, ${formatDay(clock.startedOn)}`,
    'A later setting': !endedOn && (clock.isHardStop ? 'Is refused' : 'Is warned of'),
  };
  return (
    <Panel
      title={joined([name, nameIn(record, clock.participantId)])}
      actions={<ActionButtons actions={clockActions(seen, clock)} />}
    >
      <Stack gap="xs" p="sm">
        <KeyFacts of={facts} />
        <Progress
          aria-label="Days counted"
          value={Math.min(100, (100 * elapsedDays) / limitDays)}
          color={elapsedDays > limitDays ? 'red' : undefined}
        />
      </Stack>
      {exclusions.length > 0 && (
        <DataTable
          label={`Time excluded from ${name}`}
          rows={exclusions}
          keyOf={({ id }) => id}
          empty=""
          columns={[
            { heading: 'Excluded after', width: 130, cell: ({ after }) => formatDay(after) },
            {
              heading: 'Through',
              width: 130,
              cell: ({ through }) => formatDay(through) || 'Still stopped',
            },
            { heading: 'Why', cell: ({ reason }) => reason },
            {
              heading: 'Actions',
              hideHeading: true,
              align: 'right',
              cell: (one) => <ActionButton action={resumeAction(seen, clock, one)} />,
            },
          ]}
        />
      )}
      {history.length > 0 && (
        <Box component="details" p="sm">
          <summary>History</summary>
          {history.map(({ what, reason, recordedAt, recordedBy }, at) => (
            <Aside key={at}>
              {formatInstant(recordedAt, record.court.timeZone)}, {recordedBy}:{' '}
              {withReadableDays(what)}. {reason}
            </Aside>
          ))}
        </Box>
      )}
    </Panel>
  );
}
