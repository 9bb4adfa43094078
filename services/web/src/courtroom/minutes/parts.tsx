import { Button, Group, List, Stack, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Aside } from '../../case/marks';
import { withReadableDays } from '../../format/days';
import { joined } from '../../format/words';
import { CommandDialog } from '../../forms/CommandForm';
import { ProseField, TextField } from '../../forms/fields';
import { useMay } from '../../session/session';
import { ActionButton } from '../../ui/actions';
import { Money } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { RECORDINGS } from '../entry/ProceedingFields';
import type { Effect, HeardCase, Minutes, ProposedEntry } from '../query';
import { useQuick } from '../quick';
import { Forms } from './Forms';

export function EffectLines({ effect: { lines, owingCents } }: { effect: Effect }): ReactNode {
  return (
    <div>
      <List size="sm">
        {lines.map((line, at) => (
          <List.Item key={at}>{withReadableDays(line)}</List.Item>
        ))}
      </List>
      <Text fw={600}>
        Owing after this: <Money cents={owingCents} />
      </Text>
    </div>
  );
}

export function Approval({ caseId, entry }: { caseId: string; entry: ProposedEntry }): ReactNode {
  const may = useMay();
  const { send, refusal } = useQuick();
  const fixed = { caseId, entryId: entry.id };
  const label = entry.isOwn ? 'Take back' : 'Send back';
  const dialog = (
    <CommandDialog command="returnBenchEntry" title={`${label} the entry`} fixed={fixed}>
      <TextField path="reason" label="What is wrong" required />
    </CommandDialog>
  );
  return (
    <>
      {refusal}
      <Group gap="xs">
        {may('SIGN_ORDERS') && (
          <Button onClick={() => void send('approveBenchEntry', fixed)}>Approve and post</Button>
        )}
        <ActionButton
          size="sm"
          action={{ label, dialog, needs: entry.isOwn ? 'RECORD_OUTCOMES' : 'SIGN_ORDERS' }}
        />
      </Group>
    </>
  );
}

export function Proposal({ title, entry }: { title: string; entry: ProposedEntry }): ReactNode {
  return (
    <Stack gap={6}>
      <Text fw={600}>
        {title} <Tag tone="warning">Awaits the judge</Tag>
      </Text>
      <EffectLines effect={entry.effect} />
      <Aside>{joined([entry.notes, `Keyed by ${entry.keyedBy}`])}</Aside>
    </Stack>
  );
}

function headOf(minutes: Minutes): string {
  const { presidedBy, startedAt, endedAt, recording, recordingReference, appeared } = minutes;
  return joined([
    presidedBy.name,
    joined([startedAt, endedAt], ' to '),
    joined([recording && RECORDINGS[recording], recordingReference], ': '),
    appeared.length > 0 && `Present: ${appeared.join('; ')}`,
    `Keyed by ${minutes.keyedBy}`,
    minutes.approvedBy && `Approved by ${minutes.approvedBy}`,
  ]);
}

interface MinutesProps {
  readonly title: string;
  readonly record: HeardCase;
  readonly minutes: Minutes;
}

export function PostedMinutes({ title, record, minutes }: MinutesProps): ReactNode {
  const { id: entryId, entryNumber, notes } = minutes;
  const preliminary = { needs: 'RECORD_OUTCOMES', when: !entryNumber } as const;
  const revising = (
    <CommandDialog
      command="reviseMinutes"
      title="Revise the minutes"
      fixed={{ caseId: record.id, entryId }}
      initial={{ notes }}
    >
      <ProseField path="notes" label="Minutes" minRows={5} />
    </CommandDialog>
  );
  const finalising = (
    <CommandDialog
      command="finaliseMinutes"
      title="Make the minutes final"
      fixed={{ caseIds: [record.id], entryId }}
    >
      <Text>They are docketed, and can no longer be changed.</Text>
    </CommandDialog>
  );
  return (
    <Stack gap={6}>
      <Group gap="xs">
        <Text fw={600} flex={1}>
          {title}{' '}
          <Tag tone={entryNumber ? 'good' : 'neutral'}>
            {entryNumber ? 'Final minutes' : 'Preliminary minutes'}
          </Tag>
        </Text>
        <ActionButton action={{ ...preliminary, label: 'Revise', dialog: revising }} />
        <ActionButton action={{ ...preliminary, label: 'Make final', dialog: finalising }} />
      </Group>
      <Aside>{headOf(minutes)}</Aside>
      <EffectLines effect={minutes.effect} />
      {notes && <Text className="as-typed">{notes}</Text>}
      <Forms record={record} reference={entryId} />
    </Stack>
  );
}
