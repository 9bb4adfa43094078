import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';
import { ActionButton } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Panel } from '../../ui/Page';
import { useCase } from '../record';
import { answerAction } from './actions';

export function MotionsPanel(): ReactNode {
  const { undecidedMotions } = useCase();
  if (undecidedMotions.length === 0) return null;
  return (
    <Panel title="Motions awaiting a ruling">
      <DataTable
        label="Motions awaiting a ruling"
        rows={undecidedMotions}
        keyOf={({ entryNumber }) => entryNumber}
        empty="None."
        columns={[
          { heading: 'No.', width: 48, align: 'right', cell: ({ entryNumber }) => entryNumber },
          { heading: 'Filed', width: 104, nowrap: true, cell: ({ filedOn }) => formatDay(filedOn) },
          { heading: 'Motion', cell: ({ title }) => title },
          { heading: 'Filed by', cell: ({ filer }) => filer },
          {
            heading: 'Progress',
            cell: ({ answeredBy, underAdvisementSince }) =>
              joined([
                answeredBy.length > 0 &&
                  `See ${answeredBy.length > 1 ? 'entries' : 'entry'} ${answeredBy.join(', ')}`,
                underAdvisementSince && `Under advisement since ${formatDay(underAdvisementSince)}`,
              ]) || 'No response',
          },
          {
            heading: 'Actions',
            hideHeading: true,
            align: 'right',
            cell: (motion) => (
              <ActionButton action={answerAction(motion)} size="compact-xs" className="no-print" />
            ),
          },
        ]}
      />
    </Panel>
  );
}
