import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { useCourt } from '../../session/session';
import { DataTable, type Column } from '../../ui/DataTable';
import { Tag } from '../../ui/Notice';
import type { Appeal, Transcript } from './query';

export function TranscriptTable({
  appeal,
  after,
}: {
  appeal: Appeal;
  after?: Column<Transcript>;
}): ReactNode {
  const { today } = useCourt();
  function arrival({ receivedOn, dueOn }: Transcript): ReactNode {
    if (receivedOn) return formatDay(receivedOn);
    return appeal.isUndecided && dueOn < today ? <Tag tone="critical">Overdue</Tag> : 'Not yet';
  }
  return (
    <DataTable
      label="Transcripts"
      rows={appeal.transcripts}
      keyOf={({ id }) => id}
      empty="No transcript has been ordered."
      columns={[
        { heading: 'Transcript', cell: ({ proceeding }) => proceeding },
        { heading: 'Reporter', cell: ({ reporter }) => reporter },
        { heading: 'Ordered', nowrap: true, cell: ({ orderedOn }) => formatDay(orderedOn) },
        { heading: 'Due', nowrap: true, cell: ({ dueOn }) => formatDay(dueOn) },
        { heading: 'Received', nowrap: true, cell: arrival },
        after,
      ]}
    />
  );
}
