import { Button, FileInput, Group, Stack, Text, Textarea, TextInput } from '@mantine/core';
import { useState, type ReactNode } from 'react';
import { graphql, type ResultOf } from '../api/graphql';
import { readOnce } from '../api/read';
import { CaseLink } from '../cases/summary';
import { formatDay } from '../format/days';
import { counted, inWords } from '../format/words';
import { useCourt } from '../session/session';
import { DataTable } from '../ui/DataTable';
import { Notice } from '../ui/Notice';
import { Page, Panel } from '../ui/Page';
import { WarrantLink } from './WarrantTable';

const RECONCILE = graphql(`
  query ReconcileWarrants($court: String!, $text: String, $file: String, $column: String) {
    reconcileWarrants(court: $court, text: $text, file: $file, column: $column) {
      listed
      agreed
      differences
      unknown
      notActiveHere {
        number
        status
        statusSince
        name
        case {
          id
          number
        }
      }
      notListed {
        number
        status
        statusSince
        name
        case {
          id
          number
        }
      }
    }
  }
`);
type Result = ResultOf<typeof RECONCILE>['reconcileWarrants'];

const MAX_BYTES = 700_000;

async function listFrom(
  file: File | null,
  text: string,
): Promise<{ text?: string; file?: string }> {
  if ((file ?? new Blob([text])).size > MAX_BYTES)
    throw new Error('The list is over 700 KB. Keep only the column of numbers.');
  if (!file) return { text };
  const bytes = new Uint8Array(await file.arrayBuffer());
  return { file: btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join('')) };
}

function Mismatches({ title, rows }: { title: string; rows: Result['notListed'] }): ReactNode {
  if (rows.length === 0) return null;
  return (
    <Panel title={title}>
      <DataTable
        label={title}
        rows={rows}
        keyOf={({ number }) => number}
        empty=""
        columns={[
          {
            heading: 'Warrant',
            cell: ({ number }) => <WarrantLink number={number}>Warrant {number}</WarrantLink>,
          },
          { heading: 'For', cell: ({ name }) => name },
          { heading: 'Case', cell: (row) => row.case && <CaseLink {...row.case} /> },
          {
            heading: 'Here',
            cell: (row) => `${inWords(row.status)} since ${formatDay(row.statusSince)}`,
          },
        ]}
      />
    </Panel>
  );
}

function Differences({
  listed,
  agreed,
  differences,
  unknown,
  notActiveHere,
  notListed,
}: Result): ReactNode {
  const isCut = differences > unknown.length + notActiveHere.length + notListed.length;
  return (
    <>
      <Notice
        tone={notActiveHere.length > 0 ? 'critical' : differences > 0 ? 'warning' : 'good'}
        role="alert"
      >
        <b>{differences > 0 ? `${counted(differences, 'difference')}.` : 'The lists agree.'}</b> Of{' '}
        {counted(listed, 'number')} listed, {agreed} {agreed === 1 ? 'is' : 'are'} active here.{' '}
        {isCut && 'Only the first 500 of each kind are shown.'}
      </Notice>
      <Mismatches
        title="Listed, but not active here: have these removed at once"
        rows={notActiveHere}
      />
      <Mismatches title="Active here, but not listed" rows={notListed} />
      {unknown.length > 0 && (
        <Panel title="Listed, but no warrant that you may see" padded>
          <Text>{unknown.join(', ')}</Text>
        </Panel>
      )}
    </>
  );
}

export function ReconcilePage(): ReactNode {
  const { code: court } = useCourt();
  const [text, setText] = useState('');
  const [column, setColumn] = useState('');
  const [file, setFile] = useState<File | null>(null);
  const [answer, setAnswer] = useState<Result | Error | 'WAITING'>();
  async function compare(): Promise<Result> {
    const asked = { court, ...(await listFrom(file, text)), column: column.trim() || undefined };
    return (await readOnce(RECONCILE, asked)).reconcileWarrants;
  }
  return (
    <Page
      title="Reconcile warrants"
      subtitle="Compare this court’s active warrants with the state’s list. Nothing is changed."
    >
      <Panel padded>
        <form
          onSubmit={(event) => {
            event.preventDefault();
            setAnswer('WAITING');
            compare().then(setAnswer, (error: unknown) => setAnswer(error as Error));
          }}
        >
          <Group align="start">
            <Textarea
              label="Paste the numbers"
              description="One on each line, or a table with headings."
              rows={5}
              flex="1 1 280px"
              disabled={file !== null}
              value={text}
              onChange={({ target }) => setText(target.value)}
            />
            <Stack gap="xs" flex="1 1 280px">
              <FileInput
                label="Or choose a CSV or text file"
                value={file}
                onChange={setFile}
                clearable
                clearButtonProps={{ 'aria-label': 'Remove the file' }}
              />
              <TextInput
                label="Heading of the numbers"
                placeholder="Warrant number"
                value={column}
                onChange={({ target }) => setColumn(target.value)}
              />
            </Stack>
          </Group>
          <Button type="submit" mt="sm" aria-busy={answer === 'WAITING'}>
            Compare
          </Button>
        </form>
      </Panel>
      {answer instanceof Error ? (
        <Notice tone="critical" role="alert">
          {answer.message}
        </Notice>
      ) : (
        typeof answer === 'object' && <Differences {...answer} />
      )}
    </Page>
  );
}
