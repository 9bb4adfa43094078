import type { ReactNode } from 'react';
import { CaseTable } from '../../cases/summary';
import { formatDay } from '../../format/days';
import { inWords, joined } from '../../format/words';
import { DataTable } from '../../ui/DataTable';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { ActionButtons, actionsColumn } from '../actionLists';
import { fileEntriesAction } from '../docket/actions';
import { Aside } from '../marks';
import { pathTo, useCase } from '../record';
import { Register } from '../register/Register';
import { disposeGroupAction, linkActions, relatedCaseActions, transferActions } from './actions';
import { LINK_NAMES } from './linking';
import { groupIds, relatedCases, type RelatedCase, type Transfer } from './query';
import { TRANSFER_KINDS } from './transfers';

function Outcome({ transfer: { outcome, endedOn, note } }: { transfer: Transfer }): ReactNode {
  if (!outcome) return <Tag tone="warning">Waiting</Tag>;
  return (
    <>
      {inWords(outcome)} {formatDay(endedOn)}
      <Aside>{note}</Aside>
    </>
  );
}

function TransfersPanel(): ReactNode {
  const record = useCase();
  if (record.otherCourts.length === 0) return null;
  return (
    <Panel title="Transfers" actions={<ActionButtons actions={transferActions(record)} />}>
      <DataTable
        label="Transfers"
        rows={record.transfers}
        keyOf={({ id }) => id}
        empty="This case has not been sent to another court."
        columns={[
          { heading: 'Sent', width: 104, nowrap: true, cell: ({ sentOn }) => formatDay(sentOn) },
          { heading: 'To', cell: ({ to }) => to.name },
          {
            heading: 'Why',
            cell: ({ kind, reason, bailStatus }) => (
              <>
                {TRANSFER_KINDS[kind]}
                <Aside>{joined([reason, bailStatus && `Bail: ${bailStatus}`])}</Aside>
              </>
            ),
          },
          { heading: 'Outcome', cell: (transfer) => <Outcome transfer={transfer} /> },
        ]}
      />
    </Panel>
  );
}

export function RelatedTab(): ReactNode {
  const record = useCase();
  const related = relatedCases(record);
  const actions = [
    ...linkActions(record),
    { ...fileEntriesAction, label: 'File in several', when: related.length > 0 },
    disposeGroupAction(record),
  ];
  return (
    <>
      <Panel title="Related cases" actions={<ActionButtons actions={actions} />}>
        <CaseTable
          cases={related}
          empty="No case is linked to this one."
          before={{
            heading: 'Relationship',
            cell: ({ kinds }) => kinds.map((kind) => <div key={kind}>{LINK_NAMES[kind]}</div>),
          }}
          after={actionsColumn<RelatedCase>(
            ({ number }) => number,
            (other) => relatedCaseActions(record, other),
          )}
        />
      </Panel>
      <TransfersPanel />
      {related.length > 0 && (
        <Register
          title="Combined register"
          of={{ caseIds: groupIds(record) }}
          printAt={pathTo(record, 'related', 'print')}
        />
      )}
    </>
  );
}
