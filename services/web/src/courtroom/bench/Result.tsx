import { Stack } from '@mantine/core';
import { useHotkeys } from '@mantine/hooks';
import { useRef, type ReactNode } from 'react';
import { proposalIn, type Heard } from '../entry/heard';
import { Approval, PostedMinutes, Proposal } from '../minutes/parts';

export function isAwaiting(heard: Heard): boolean {
  return proposalIn(heard)?.returnedBecause === null;
}

/** The latest entry for the defendant, in each case that it was for. */
export function Result({ first, others }: { first: Heard; others: readonly Heard[] }): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const print = (): void => element.current?.querySelector<HTMLElement>('[data-judgment]')?.click();
  useHotkeys([['alt+R', print, { usePhysicalKeys: true }]], []);
  const waiting = isAwaiting(first) ? proposalIn(first) : undefined;
  const latest = first.record.minutes.findLast(
    ({ participantId }) => (participantId ?? undefined) === first.participantId,
  );
  const entryId = (waiting ?? latest)?.id;
  return (
    <Stack gap="lg" ref={element}>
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
