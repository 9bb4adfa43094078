import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';
import type { Action } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Panel } from '../../ui/Page';
import { actionsColumn } from '../actionLists';
import type { Disposition } from '../charges/query';
import { StepDetail } from '../History';
import { nameIn } from '../participants/query';
import { useCase } from '../record';
import { VacateDispositionDialog } from './disposing';

/** Dispositions of the case, a party or an issue. Those of a count are shown with the count. */
export function DispositionsPanel(): ReactNode {
  const record = useCase();
  const dispositions = record.dispositions.filter(({ chargeId }) => !chargeId);
  if (dispositions.length === 0) return null;
  const subjectOf = ({ issue, participantId }: Disposition): string =>
    joined([issue, participantId && `As to ${nameIn(record, participantId)}`]) || 'The whole case';
  const actionsFor = (disposition: Disposition): Action[] => [
    {
      label: 'Vacate disposition',
      needs: 'RECORD_OUTCOMES',
      when: !disposition.struck && !disposition.vacated,
      dialog: (
        <VacateDispositionDialog disposition={disposition} subject={subjectOf(disposition)} />
      ),
    },
  ];
  return (
    <Panel title="Dispositions">
      <DataTable
        label="Dispositions"
        rows={dispositions}
        keyOf={({ id }) => id}
        empty="None."
        columns={[
          { heading: 'Date', width: 104, nowrap: true, cell: ({ on }) => formatDay(on) },
          { heading: 'Decides', cell: subjectOf },
          { heading: 'Disposition', cell: (one) => <StepDetail {...one} detail={one.name} /> },
          actionsColumn(({ entryNumber }) => `the disposition at entry ${entryNumber}`, actionsFor),
        ]}
      />
    </Panel>
  );
}
