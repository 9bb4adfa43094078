import { Anchor, Group } from '@mantine/core';
import type { ReactNode } from 'react';
import { actionsColumn } from '../case/actionLists';
import { Aside, Void } from '../case/marks';
import { formatDay } from '../format/days';
import { inWords, joined } from '../format/words';
import { DataTable } from '../ui/DataTable';
import { Tag } from '../ui/Notice';
import { AddressOf, FileLink } from './parts';
import { METHODS, type Attempt, type Copy, type IssuedPaper } from './query';
import { copyActions } from './service';

interface Line {
  readonly paper: IssuedPaper;
  readonly copy: Copy;
}

function signedAs({ signature }: IssuedPaper): string | undefined {
  if (!signature) return undefined;
  if (signature.method === 'UNSIGNED') return 'Filed unsigned';
  const how = signature.method === 'PAPER' ? ' on paper' : '';
  return `Signed${how} by ${signature.signer} · Code ${signature.checkCode}`;
}

function Title({ paper }: { paper: IssuedPaper }): ReactNode {
  return (
    <>
      <Group gap="0 8px">
        <Void when={paper.struck}>
          <b>{paper.title}</b>
        </Void>
        {paper.struck && <Tag tone="critical">Entry struck</Tag>}
        <FileLink path={paper.path} label={`Print entry ${paper.entryNumber}`}>
          Print
        </FileLink>
        <Anchor
          href={paper.path.replace(/pdf$/, 'docx')}
          aria-label={`Word file of entry ${paper.entryNumber}`}
        >
          Word
        </Anchor>
      </Group>
      <Aside>{joined([`Entry ${paper.entryNumber}`, formatDay(paper.issuedOn)])}</Aside>
      <Aside>{signedAs(paper)}</Aside>
    </>
  );
}

function Recipient({ copy }: { copy: Copy }): ReactNode {
  return (
    <>
      <FileLink path={copy.path}>{copy.recipient ?? 'The court’s copy'}</FileLink>{' '}
      {copy.language !== 'ENGLISH' && <Tag tone="info">{inWords(copy.language)}</Tag>}{' '}
      {copy.level !== 'PUBLIC' && <Tag tone="critical">Non-public</Tag>} <AddressOf of={copy} />
    </>
  );
}

export function Outcome({ attempt }: { attempt: Attempt }): ReactNode {
  const { isServed, method, on, servedBy, note, proofPath } = attempt;
  return (
    <div>
      <Tag tone={isServed ? 'good' : 'critical'}>{isServed ? 'Served' : 'Not served'}</Tag>{' '}
      {formatDay(on)}, {METHODS[method].toLowerCase()}{' '}
      {proofPath && <FileLink path={proofPath}>Proof</FileLink>}
      <Aside>{joined([servedBy && `By ${servedBy}`, note])}</Aside>
    </div>
  );
}

export function IssuedTable({
  caseId,
  papers,
  service,
}: {
  caseId: string;
  papers: readonly IssuedPaper[];
  service: readonly Attempt[];
}): ReactNode {
  const standing = ({ copy }: Line): ReactNode => (
    <>
      {copy.isUnsent && <Tag>To be sent</Tag>}
      <Aside>{copy.withdrawnFor && `Not sent: ${copy.withdrawnFor}`}</Aside>
      {service
        .filter(({ copyId }) => copyId === copy.id)
        .map((attempt) => (
          <Outcome key={attempt.entryNumber} attempt={attempt} />
        ))}
    </>
  );
  return (
    <DataTable<Line>
      label="Issued papers"
      rows={papers.toReversed().flatMap((paper) => paper.copies.map((copy) => ({ paper, copy })))}
      keyOf={({ copy }) => copy.id}
      empty="No notice or order has been issued. Setting a hearing issues its notices."
      columns={[
        {
          heading: 'Paper',
          cell: ({ paper, copy }) => copy === paper.copies[0] && <Title paper={paper} />,
        },
        { heading: 'Copy for', cell: ({ copy }) => <Recipient copy={copy} /> },
        { heading: 'Service', cell: standing },
        actionsColumn<Line>(
          ({ paper, copy }) => `${paper.title} to ${copy.recipient}`,
          ({ paper, copy }) => (paper.struck ? [] : copyActions(caseId, paper.title, copy)),
        ),
      ]}
    />
  );
}
