import type { ReactNode } from 'react';
import { useRead } from '../api/read';
import { Aside } from '../case/marks';
import { useCase } from '../case/record';
import { ActionButton, type Action } from '../ui/actions';
import { DataTable } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { Panel } from '../ui/Page';
import { DraftDialog } from './DraftDialog';
import { IssuedTable, Outcome } from './IssuedTable';
import { OrderTable } from './orders';
import { CASE_PAPERS, PURPOSES, RECIPIENTS, type Attempt } from './query';
import { RecipientTable } from './RecipientTable';

function DocumentService({ attempts }: { attempts: readonly Attempt[] }): ReactNode {
  return (
    <Panel title="Service of filed documents">
      <DataTable
        label="Service of filed documents"
        rows={attempts}
        keyOf={({ entryNumber }) => entryNumber}
        empty=""
        columns={[
          {
            heading: 'Document',
            cell: ({ title, servedEntryNumber }) => (
              <>
                {title}
                <Aside>Entry {servedEntryNumber}</Aside>
              </>
            ),
          },
          { heading: 'On', cell: ({ recipient }) => recipient },
          { heading: 'Service', cell: (attempt) => <Outcome attempt={attempt} /> },
        ]}
      />
    </Panel>
  );
}

export function PapersTab(): ReactNode {
  const { id } = useCase();
  const read = useRead(CASE_PAPERS, { id });
  const reach = useRead(RECIPIENTS, { id });
  const purposes = useRead(PURPOSES, {}).data?.paperPurposes;
  const people = reach.data?.case?.noticeRecipients;
  const drafts = read.data?.case?.draftOrders.filter(({ status }) => status !== 'ISSUED') ?? [];
  const service = read.data?.case?.service.filter(({ struck }) => !struck) ?? [];
  const ofDocuments = service.filter(({ copyId }) => !copyId);
  const draft: Action = {
    label: 'Draft a notice or order',
    needs: 'FILE_ENTRIES',
    when: purposes && people,
    dialog: purposes && people && <DraftDialog purposes={purposes} people={people} />,
  };
  return (
    <>
      {drafts.length > 0 && (
        <Panel title="Drafts for the judge">
          <OrderTable orders={drafts} />
        </Panel>
      )}
      <Panel title="Issued" actions={<ActionButton action={draft} />}>
        <Loaded read={read}>
          {({ case: found }) =>
            found && <IssuedTable caseId={id} papers={found.papers} service={service} />
          }
        </Loaded>
      </Panel>
      {ofDocuments.length > 0 && <DocumentService attempts={ofDocuments} />}
      <Panel title="Recipients">
        <Loaded read={reach}>{() => <RecipientTable people={people ?? []} />}</Loaded>
      </Panel>
    </>
  );
}
