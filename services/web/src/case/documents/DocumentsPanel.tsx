import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { useRead } from '../../api/read';
import { formatDay, formatInstant } from '../../format/days';
import { joined } from '../../format/words';
import { DataTable } from '../../ui/DataTable';
import { Loaded } from '../../ui/Loaded';
import { Tag } from '../../ui/Notice';
import { Panel } from '../../ui/Page';
import { Pager, usePaging } from '../../ui/paging';
import { actionsColumn } from '../actionLists';
import { Aside } from '../marks';
import { useCase } from '../record';
import { describeFilter, useRegisterCriteria } from '../register/criteria';
import { FiledBetween } from '../register/RegisterFilters';
import { documentActions } from './actions';
import { DocumentLink } from './DocumentLink';
import { formatSize } from './files';
import { CASE_DOCUMENTS, type CaseDocument } from './query';

const NONE =
  'There are no documents. Attach files when filing an entry, or from its menu in the register.';
const LEVEL_CHANGES = { PUBLIC: 'Made public', NON_PUBLIC: 'Made non-public' };

function Title({ document }: { document: CaseDocument }): ReactNode {
  const { court } = useCase();
  return (
    <>
      <Group gap="0 8px" align="baseline">
        <DocumentLink document={document} />
        {document.struck && <Tag tone="critical">Entry struck</Tag>}
      </Group>
      <Aside>{joined([document.fileName, formatSize(document.sizeBytes)])}</Aside>
      {document.corrections.map(({ isRetitling, level, author, at, reason }, index) => (
        <Aside key={index}>
          {joined(
            [level && LEVEL_CHANGES[level], isRetitling && (level ? 'retitled' : 'Retitled')],
            ' and ',
          )}{' '}
          by {author}, {formatInstant(at, court.timeZone)}: {reason}
        </Aside>
      ))}
    </>
  );
}

function DocumentTable({
  rows,
  empty,
}: {
  rows: readonly CaseDocument[];
  empty: string;
}): ReactNode {
  const { court } = useCase();
  return (
    <DataTable
      label="Documents"
      {...{ rows, empty }}
      keyOf={({ id }) => id}
      columns={[
        { heading: 'Entry', width: 56, align: 'right', cell: ({ entryNumber }) => entryNumber },
        { heading: 'Filed', width: 104, nowrap: true, cell: ({ filedOn }) => formatDay(filedOn) },
        { heading: 'Document', cell: (document) => <Title document={document} /> },
        {
          heading: 'Attached',
          width: 176,
          cell: ({ receivedAt, author }) => (
            <>
              <Aside>{formatInstant(receivedAt, court.timeZone)}</Aside>
              <Aside>{author}</Aside>
            </>
          ),
        },
        {
          heading: 'Download',
          hideHeading: true,
          width: 84,
          cell: ({ path, title }) => (
            <Anchor href={`${path}?download`} aria-label={`Download ${title}`} className="no-print">
              Download
            </Anchor>
          ),
        },
        actionsColumn(({ title }) => title, documentActions),
      ]}
    />
  );
}

export function DocumentsPanel(): ReactNode {
  const { id } = useCase();
  const [{ from, to }] = useRegisterCriteria();
  const paging = usePaging([id, from, to]);
  const read = useRead(CASE_DOCUMENTS, { id, from, to, ...paging.variables });
  const filter = describeFilter({ from, to, newestFirst: true });
  return (
    <Panel
      title="Documents"
      actions={
        <Group gap="sm" className="no-print">
          <FiledBetween />
        </Group>
      }
    >
      <Loaded read={read}>
        {({ case: found }) =>
          found && (
            <>
              <DocumentTable
                rows={found.documents.nodes}
                empty={filter ? `There are no documents ${filter}.` : NONE}
              />
              <Pager paging={paging} of={found.documents} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}
