import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { formatAddress } from '../../format/words';
import { PartyLink } from '../../parties/summary';
import { ActionButton } from '../../ui/actions';
import { DataTable, type Column } from '../../ui/DataTable';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { Wanted } from '../../warrants/warrant';
import { actionsColumn } from '../actionLists';
import { Aside } from '../marks';
import { useCase } from '../record';
import { addParticipantAction, appearanceAction, participantActions } from './actions';
import { CounselList } from './counsel';
import { counselFor, isWithheld, nameIn, present, type Participant } from './query';

function Name({ participant }: { participant: Participant }): ReactNode {
  const record = useCase();
  const { name, party, confidential, attachedToId } = participant;
  if (isWithheld(participant)) return <Tag>Withheld</Tag>;
  return (
    <>
      {party ? <PartyLink id={party.id}>{name}</PartyLink> : name} <Wanted of={party} />{' '}
      {confidential && <Tag tone="critical">Confidential</Tag>}
      <Aside>
        {party && party.displayName !== name && `Now on record as ${party.displayName}`}
      </Aside>
      <Aside>{attachedToId && `Attached to ${nameIn(record, attachedToId)}`}</Aside>
    </>
  );
}

const PART_TAKEN: Column<Participant> = {
  heading: 'In the case',
  cell: ({ joinedOn, removed }) => (
    <>
      <span className="nowrap">Since {formatDay(joinedOn)}</span>{' '}
      {removed && <Tag tone="warning">Removed {formatDay(removed.on)}</Tag>}
      <Aside>{removed?.reason}</Aside>
    </>
  ),
};

/** With `withHistory`, those who have left are listed too. */
export function ParticipantsPanel({ withHistory = false }: { withHistory?: boolean }): ReactNode {
  const record = useCase();
  const actions = (
    <>
      <ActionButton action={addParticipantAction(record)} />
      <ActionButton action={appearanceAction()} />
    </>
  );
  return (
    <Panel title="Parties" actions={actions}>
      <DataTable
        label="Parties"
        rows={withHistory ? record.participants : present(record)}
        keyOf={({ id }) => id}
        empty="Nobody has been added to this case yet."
        columns={[
          {
            heading: 'Role',
            width: 152,
            cell: ({ label, role }) => (
              <>
                {role.name}{' '}
                <Text span c="dimmed" className="nowrap">
                  {label}
                </Text>
              </>
            ),
          },
          { heading: 'Name', cell: (participant) => <Name participant={participant} /> },
          { heading: 'Born', nowrap: true, cell: ({ party }) => formatDay(party?.birthDate) },
          {
            heading: 'Address on the filing',
            cell: ({ addressOnFiling }) => addressOnFiling && formatAddress(addressOnFiling),
          },
          withHistory
            ? PART_TAKEN
            : { heading: 'Counsel', cell: ({ id }) => <CounselList clientId={id} /> },
          actionsColumn<Participant>(
            ({ label }) => label,
            (participant) => participantActions(record, participant),
          ),
        ]}
      />
      {!withHistory && counselFor(record, null).length > 0 && (
        <Group px="sm" py={6} gap="0 12px" style={{ borderTop: '1px solid var(--line)' }}>
          <Text w={140}>Prosecutor</Text>
          <CounselList clientId={null} />
        </Group>
      )}
    </Panel>
  );
}
