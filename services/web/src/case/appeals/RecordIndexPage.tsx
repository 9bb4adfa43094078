import { Title } from '@mantine/core';
import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';
import { NotFoundPage } from '../../shell/ProblemPages';
import { DataTable } from '../../ui/DataTable';
import { headingOf } from '../docket/printing';
import { Aside } from '../marks';
import { pathTo, useCase } from '../record';
import { Printout } from '../register/Printout';
import { textOf, useWholeRegister, type Entry } from '../register/query';
import { TranscriptTable } from './TranscriptTable';

function IndexTable({ entries }: { entries: readonly Entry[] }): ReactNode {
  return (
    <DataTable
      label="Index of the record"
      rows={entries.map((entry, at) => ({ entry, item: at + 1 }))}
      keyOf={({ item }) => item}
      empty="The record is empty."
      columns={[
        { heading: 'Item', width: 48, align: 'right', cell: ({ item }) => item },
        {
          heading: 'Filed',
          width: 104,
          nowrap: true,
          cell: ({ entry }) => formatDay(entry.filedOn),
        },
        {
          heading: 'Paper or proceeding',
          cell: ({ entry }) => (
            <>
              {joined([entry.title, entry.result], ': ')}
              <Aside>{textOf(entry)}</Aside>
            </>
          ),
        },
        { heading: 'Filed by', cell: ({ entry }) => entry.filer },
        { heading: 'Entry', width: 60, align: 'right', cell: ({ entry }) => entry.number },
      ]}
    />
  );
}

/** What goes up to the appellate court: every entry that stands, in order of filing. */
export function RecordIndexPage(): ReactNode {
  const record = useCase();
  const { appealId } = useParams();
  const read = useWholeRegister(
    { caseIds: [record.id] },
    { newestFirst: false, includeStruck: false },
  );
  const appeal = record.appeals.find(({ id }) => id === appealId);
  if (!appeal) return <NotFoundPage what="appeal" />;
  const facts = {
    ...headingOf(record),
    'Appealed to': joined([appeal.appellateCourt, appeal.appellateNumber]),
    Appellant: appeal.appellant,
    'Notice of appeal': formatDay(appeal.filedOn),
  };
  return (
    <Printout
      title="Index of the record on appeal"
      facts={facts}
      windowTitle={record.number}
      backTo={pathTo(record, 'appeals')}
      read={read}
    >
      {(entries) => (
        <>
          <IndexTable entries={entries} />
          <Title order={2} mt="md">
            Transcripts
          </Title>
          <TranscriptTable appeal={appeal} />
        </>
      )}
    </Printout>
  );
}
