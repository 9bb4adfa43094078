import { Button, Group, Kbd, Stack } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useState, type ReactNode } from 'react';
import { proposalIn, type Heard } from '../entry/heard';
import { judgmentPath } from '../minutes/Forms';
import { Approval, PostedMinutes, Proposal } from '../minutes/parts';

export function isAwaiting(heard: Heard): boolean {
  return proposalIn(heard)?.returnedBecause === null;
}

/** The latest entry for the defendant, in each case that it was for. */
export function Result({ first, others }: { first: Heard; others: readonly Heard[] }): ReactNode {
  const waiting = isAwaiting(first) ? proposalIn(first) : undefined;
  const latest = first.record.minutes.findLast(
    ({ participantId }) => (participantId ?? undefined) === first.participantId,
  );
  const entryId = (waiting ?? latest)?.id;
  const judgments = [first, ...others].flatMap(({ record }) => {
    const path = judgmentPath(record, entryId);
    return path ? { path, number: record.number } : [];
  });
  // A browser opens only one tab for each key press, so each press takes the next judgment.
  const [presses, setPresses] = useState(0);
  function printNext(): void {
    const next = judgments[presses % judgments.length];
    if (next) window.open(next.path);
    setPresses(presses + 1);
  }
  useHotkeys([['alt+R', printNext, { usePhysicalKeys: true }]], []);
  return (
    <Stack gap="lg">
      {judgments.length > 0 && (
        <Group gap="xs">
          {judgments.map(({ path, number }) => (
            <Button key={path} component="a" href={path} target="_blank">
              Print judgment{judgments.length > 1 && ` in ${number}`}
            </Button>
          ))}
          <Kbd>Alt+R</Kbd>
        </Group>
      )}
      {[first, ...others].map(({ record }) => {
        const entry = waiting && record.proposedEntries.find(({ id }) => id === entryId);
        const minutes = record.minutes.find(({ id }) => id === entryId);
        if (entry) return <Proposal key={record.id} title={record.number} entry={entry} />;
        return (
          minutes && (
            <PostedMinutes key={record.id} title={record.number} {...{ record, minutes }} />
          )
        );
      })}
      {waiting && <Approval caseId={first.record.id} entry={waiting} />}
    </Stack>
  );
}
