import type { ReactNode } from 'react';
import { StatusTag } from '../../cases/summary';
import { formatDay, formatInstant } from '../../format/days';
import { joined } from '../../format/words';
import { ActionButton } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Panel } from '../../ui/Page';
import { Aside } from '../marks';
import { useCase } from '../record';
import { assignJudgeAction } from './actions';

export function StatusHistory(): ReactNode {
  const { statusHistory, court } = useCase();
  return (
    <Panel title="Status history">
      <DataTable
        label="Status history"
        rows={statusHistory}
        keyOf={(change) => statusHistory.indexOf(change)}
        empty="None."
        columns={[
          { heading: 'From', width: 104, nowrap: true, cell: ({ on }) => formatDay(on) },
          { heading: 'Status', width: 110, cell: ({ status }) => <StatusTag status={status} /> },
          {
            heading: 'Why',
            cell: ({ closureReason, reason }) => joined([closureReason?.name, reason]),
          },
          {
            heading: 'Recorded',
            width: 130,
            cell: ({ recordedAt }) => <Aside>{formatInstant(recordedAt, court.timeZone)}</Aside>,
          },
        ]}
      />
    </Panel>
  );
}

export function JudgeHistory(): ReactNode {
  const record = useCase();
  return (
    <Panel title="Judges" actions={<ActionButton action={assignJudgeAction(record)} />}>
      <DataTable
        label="Judges"
        rows={record.judgeHistory}
        keyOf={(assignment) => record.judgeHistory.indexOf(assignment)}
        empty="No judge has been assigned."
        columns={[
          { heading: 'From', width: 104, nowrap: true, cell: ({ on }) => formatDay(on) },
          {
            heading: 'Judge',
            cell: ({ name, reason }) => (
              <>
                {name}
                <Aside>{reason}</Aside>
              </>
            ),
          },
        ]}
      />
    </Panel>
  );
}

export function FormerTypes(): ReactNode {
  const { formerClassifications: former, court } = useCase();
  if (former.length === 0) return null;
  return (
    <Panel title="Former types and locations">
      <DataTable
        label="Former types and locations"
        rows={former}
        keyOf={(one) => former.indexOf(one)}
        empty="None."
        columns={[
          {
            heading: 'Until',
            width: 150,
            nowrap: true,
            cell: ({ until }) => formatInstant(until, court.timeZone),
          },
          {
            heading: 'Was',
            cell: ({ caseType, category, location, reason }) => (
              <>
                {joined([caseType.name, category?.name, location?.name])}
                <Aside>{reason}</Aside>
              </>
            ),
          },
        ]}
      />
    </Panel>
  );
}
