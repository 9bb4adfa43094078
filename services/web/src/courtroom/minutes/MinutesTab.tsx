import { Button, Group, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useRead } from '../../api/read';
import { Aside } from '../../case/marks';
import { nameIn } from '../../case/participants/query';
import { pathTo, useCase } from '../../case/record';
import { formatDay, formatInstant } from '../../format/days';
import { joined } from '../../format/words';
import { useCourt, useMay } from '../../session/session';
import { ActionButton } from '../../ui/actions';
import { Loaded } from '../../ui/Loaded';
import { useMoney } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { JudgeNotes } from '../bench/JudgeNotes';
import { CASE_MINUTES, type CaseMinutes } from '../query';
import { SetAsideDialog } from '../SetAsideDialog';
import { Amendments } from './Amendments';
import { Forms } from './Forms';
import { Approval, PostedMinutes, Proposal } from './parts';

function TakeMinutes(): ReactNode {
  const [record, { today }, may] = [useCase(), useCourt(), useMay()];
  if (!may('RECORD_OUTCOMES')) return null;
  const due = record.hearings.filter(
    ({ status, setting }) => status === 'SET' && setting.day <= today,
  );
  const choices = [
    ...due.map(({ id, type, setting }) => [
      `Take minutes: ${type.name}, ${formatDay(setting.day)}`,
      `?hearing=${id}`,
    ]),
    ['Take minutes with no hearing', ''],
  ];
  return choices.map(([label, search]) => (
    <Button
      key={search}
      component={Link}
      to={pathTo(record, 'bench') + search}
      variant="default"
      size="compact-sm"
      fw={500}
    >
      {label}
    </Button>
  ));
}

function Missed({
  record,
  missed,
}: {
  record: CaseMinutes;
  missed: CaseMinutes['failuresToAppear'][number];
}): ReactNode {
  const [{ timeZone }, money, whole] = [useCourt(), useMoney(), useCase()];
  const { feeCents, answerBy, warrantNumber, setAsideAt } = missed;
  const dialog = <SetAsideDialog caseId={record.id} missed={missed} />;
  return (
    <Stack gap={6}>
      <Group gap="xs">
        <Text fw={600} flex={1}>
          {nameIn(whole, missed.participantId)}, {formatDay(missed.on)}{' '}
          {setAsideAt && <Tag tone="good">Set aside</Tag>}
        </Text>
        <ActionButton
          action={{ label: 'Set aside', needs: 'RECORD_OUTCOMES', when: !setAsideAt, dialog }}
        />
      </Group>
      <Text>
        {joined([
          feeCents > 0 && `Fee ${money(feeCents)}`,
          answerBy && `Answer by ${formatDay(answerBy)}`,
          warrantNumber && `Warrant ${warrantNumber}`,
          missed.reason,
        ])}
      </Text>
      <Aside>
        {joined([
          `Recorded by ${missed.recordedBy}, ${formatInstant(missed.recordedAt, timeZone)}`,
          setAsideAt &&
            `Set aside by ${missed.setAsideBy}, ${formatInstant(setAsideAt, timeZone)}: ${missed.setAsideBecause}`,
        ])}
      </Aside>
      {!setAsideAt && <Forms record={record} reference={missed.id} />}
    </Stack>
  );
}

function Sheet({ record }: { record: CaseMinutes }): ReactNode {
  const waiting = record.proposedEntries.filter(({ returnedBecause }) => !returnedBecause);
  return (
    <Stack gap="sm">
      <Amendments record={record} />
      <Panel title="Minutes" actions={<TakeMinutes />} padded>
        <Stack gap="lg">
          {waiting.map((entry) => (
            <Stack key={entry.id} gap="xs">
              <Proposal title="Entry" entry={entry} />
              <Approval caseId={record.id} entry={entry} />
            </Stack>
          ))}
          {record.minutes.toReversed().map((minutes) => (
            <PostedMinutes
              key={minutes.id}
              title={`${minutes.title}, ${formatDay(minutes.on)}`}
              {...{ record, minutes }}
            />
          ))}
          {waiting.length + record.minutes.length === 0 && (
            <Text c="dimmed">No minutes have been taken.</Text>
          )}
        </Stack>
      </Panel>
      {record.failuresToAppear.length > 0 && (
        <Panel title="Failures to appear" padded>
          <Stack>
            {record.failuresToAppear.toReversed().map((missed) => (
              <Missed key={missed.id} {...{ record, missed }} />
            ))}
          </Stack>
        </Panel>
      )}
      <JudgeNotes caseId={record.id} kept={record.myNotes} />
    </Stack>
  );
}

export function MinutesTab(): ReactNode {
  const read = useRead(CASE_MINUTES, { id: useCase().id });
  return <Loaded read={read}>{({ case: record }) => record && <Sheet record={record} />}</Loaded>;
}
