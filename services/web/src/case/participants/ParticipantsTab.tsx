import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';
import { ActionButton } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Tag } from '../../ui/Notice';
import { Facts, Panel } from '../../ui/Page';
import { actionsColumn } from '../actionLists';
import { Aside } from '../marks';
import { useCase } from '../record';
import { endRepresentationAction, victimDetailsAction } from './actions';
import { Attorney, clientOf, FOOTINGS } from './counsel';
import { ParticipantsPanel } from './ParticipantsPanel';
import { nameOf, type Participant, type Representation } from './query';

function CounselHistory(): ReactNode {
  const record = useCase();
  return (
    <Panel title="Counsel">
      <DataTable
        label="Counsel"
        rows={record.representations}
        keyOf={({ id }) => id}
        empty="Nobody has entered an appearance."
        columns={[
          {
            heading: 'Attorney',
            cell: (one) => (
              <>
                <Attorney of={one} /> {one.isLead && !one.ended && <Tag tone="info">Lead</Tag>}
              </>
            ),
          },
          { heading: 'For', cell: (one) => clientOf(record, one) },
          { heading: 'Appears as', cell: ({ kind }) => FOOTINGS[kind] },
          { heading: 'From', nowrap: true, cell: ({ from }) => formatDay(from) },
          {
            heading: 'Ended',
            cell: ({ ended }) =>
              ended && (
                <>
                  {formatDay(ended.on)}
                  <Aside>{ended.reason}</Aside>
                </>
              ),
          },
          actionsColumn<Representation>(
            (one) => one.attorneyName ?? clientOf(record, one),
            (one) => [endRepresentationAction(one)],
          ),
        ]}
      />
    </Panel>
  );
}

function VictimPanel({ participant }: { participant: Participant }): ReactNode {
  if (!participant.victim) return null;
  const { isMinor, guardian, languages, rightsInvoked, impactStatementOn } = participant.victim;
  return (
    <Panel
      title={`Victim: ${nameOf(participant)}`}
      padded
      actions={<ActionButton action={victimDetailsAction(participant)} />}
    >
      <Facts
        of={{
          'Under 18': isMinor ? 'Yes' : 'No',
          Guardian: guardian,
          'Languages needed': joined(languages, ', '),
          'Victims’ rights': rightsInvoked ? 'Invoked' : 'Not invoked',
          'Impact statement': impactStatementOn
            ? `Filed ${formatDay(impactStatementOn)}`
            : 'None filed',
        }}
      />
    </Panel>
  );
}

export function ParticipantsTab(): ReactNode {
  const { participants } = useCase();
  return (
    <>
      <ParticipantsPanel withHistory />
      <CounselHistory />
      {participants.map((participant) => (
        <VictimPanel key={participant.id} participant={participant} />
      ))}
    </>
  );
}
