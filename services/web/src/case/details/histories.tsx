import type { ReactNode } from 'react';
import { StatusTag } from '../../cases/summary';
import { formatDay, formatInstant } from '../../format/days';
import { joined } from '../../format/words';
import { DataTable } from '../../ui/DataTable';
import { Panel } from '../../ui/Page';
import { Aside } from '../marks';
import { useCase } from '../record';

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
