import { Anchor, Group, Text } from '@mantine/core';
import { IconPaperclip } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { Tag } from '../../ui/Notice';
import { formatSize } from './files';
import type { LinkedDocument } from './query';

/** Opens in a tab of its own, so that the work on this one stays as it is. */
export function DocumentLink({ document }: { document: LinkedDocument }): ReactNode {
  return (
    <>
      <Anchor href={document.path} target="_blank" className="as-typed">
        {document.title}
      </Anchor>
      {document.level !== 'PUBLIC' && <Tag tone="critical">Non-public</Tag>}
    </>
  );
}

/** A register gets printed and handed out, so a non-public document's title stays off the paper. */
function Links({ documents }: { documents: readonly LinkedDocument[] }): ReactNode {
  return documents.map((document) => (
    <Group
      key={document.id}
      gap="0 6px"
      className={document.level === 'PUBLIC' ? undefined : 'no-print'}
    >
      <IconPaperclip size={14} aria-hidden />
      <DocumentLink document={document} />
      <Text span size="xs" c="dimmed">
        {document.fileName.split('.').at(-1)?.toUpperCase()}, {formatSize(document.sizeBytes)}
      </Text>
    </Group>
  ));
}

/** A notice has a copy for each recipient, whom its entry already names, so they are folded away. */
export function EntryDocuments({ documents }: { documents: readonly LinkedDocument[] }): ReactNode {
  const copies = documents.filter(({ isIssuedCopy }) => isIssuedCopy);
  if (copies.length < 2) return <Links documents={documents} />;
  return (
    <>
      <details className="no-print">
        <Anchor component="summary" w="fit-content">
          {copies.length} copies
        </Anchor>
        <Links documents={copies} />
      </details>
      <Links documents={documents.filter(({ isIssuedCopy }) => !isIssuedCopy)} />
    </>
  );
}
