import { Box, Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { formatDay } from '../../format/days';
import { inWords } from '../../format/words';
import { ActionButton } from '../../ui/actions';
import { Empty } from '../../ui/Loaded';
import { Tag } from '../../ui/Notice';
import { Facts, Panel } from '../../ui/Page';
import { ActionButtons } from '../actionLists';
import { Aside } from '../marks';
import { pathTo, useCase } from '../record';
import { appealActions, fileAppealAction, receiveTranscriptAction } from './actions';
import type { Appeal } from './query';
import { TranscriptTable } from './TranscriptTable';

function AppealPanel({ appeal }: { appeal: Appeal }): ReactNode {
  const record = useCase();
  const actions = (
    <>
      <ActionButtons actions={appealActions(appeal)} />
      <Button
        component={Link}
        to={pathTo(record, 'appeals', appeal.id, 'index')}
        variant="default"
        size="compact-sm"
        fw={500}
      >
        Index of the record
      </Button>
    </>
  );
  const steps = appeal.history.map(({ status, on, note }, at) => (
    <div key={at}>
      {formatDay(on)} {inWords(status)}
      <Aside>{note}</Aside>
    </div>
  ));
  return (
    <Panel title={`Appeal to ${appeal.appellateCourt}`} actions={actions}>
      <Box p="sm">
        <Facts
          of={{
            Status: (
              <Tag tone={appeal.isUndecided ? 'info' : 'neutral'}>{inWords(appeal.status)}</Tag>
            ),
            Appellant: appeal.appellant,
            'Appellate number': appeal.appellateNumber,
            History: steps,
          }}
        />
      </Box>
      <TranscriptTable
        appeal={appeal}
        after={{
          heading: 'Actions',
          hideHeading: true,
          align: 'right',
          cell: (transcript) => (
            <ActionButton action={receiveTranscriptAction(appeal, transcript)} size="compact-xs" />
          ),
        }}
      />
    </Panel>
  );
}

export function AppealsTab(): ReactNode {
  const { appeals } = useCase();
  if (appeals.length > 0)
    return appeals.toReversed().map((appeal) => <AppealPanel key={appeal.id} appeal={appeal} />);
  return (
    <Panel title="Appeals" actions={<ActionButton action={fileAppealAction} />}>
      <Empty>No appeal has been taken.</Empty>
    </Panel>
  );
}
