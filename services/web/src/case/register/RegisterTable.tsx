import { Group, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { CaseLink } from '../../cases/summary';
import { formatDay, formatInstant } from '../../format/days';
import { joined } from '../../format/words';
import type { Action } from '../../ui/actions';
import { DataTable } from '../../ui/DataTable';
import { Tag } from '../../ui/Notice';
import { actionsColumn } from '../actionLists';
import { EntryDocuments } from '../documents/DocumentLink';
import { Aside, Void } from '../marks';
import { nameOf } from '../participants/query';
import { textOf, type Entry } from './query';

const ANSWERING: Partial<Record<Entry['kind'], string>> = {
  RULING: 'Rules on',
  RESPONSE: 'Responds to',
};

/** Who is confidential goes by label alone, even to a reader who may know: the register gets printed. */
function referencesOf({ kind, filer, answers, concerns, carriedFrom }: Entry): string {
  const concerned = concerns.map((one) => (one.confidential ? one.label : nameOf(one))).join(', ');
  return joined([
    filer && `Filed by ${filer}`,
    answers && `${ANSWERING[kind] ?? 'On'} the motion at entry ${answers}`,
    concerned && `Concerns ${concerned}`,
    carriedFrom && `Carried from ${carriedFrom}`,
  ]);
}

function Wording({ entry }: { entry: Entry }): ReactNode {
  const { title, text, result, electronic, struck } = entry;
  return (
    <>
      <Group gap="0 8px" align="baseline">
        {struck && <Tag tone="critical">Struck</Tag>}
        <Void when={struck}>
          <Text span fw={600} className="as-typed">
            {joined([title, result], ': ')}
          </Text>
        </Void>
        {electronic && <Tag tone="info">E-filed</Tag>}
        <Aside>{referencesOf(entry)}</Aside>
      </Group>
      {text && (
        <div className="as-typed">
          <Void when={struck}>{textOf(entry)}</Void>
        </div>
      )}
      <EntryDocuments documents={entry.documents} />
      {entry.corrections.map(({ isStrike, author, at, reason }, index) => (
        <Text
          key={index}
          size="xs"
          c={isStrike && struck ? 'var(--mantine-color-error)' : 'dimmed'}
          className="as-typed"
        >
          {isStrike ? 'Struck' : 'Restored'} by {author},{' '}
          {formatInstant(at, entry.case.court.timeZone)}: {reason}
        </Text>
      ))}
    </>
  );
}

function Entered({ entry }: { entry: Entry }): ReactNode {
  const when = formatInstant(entry.enteredAt, entry.case.court.timeZone);
  return (
    <>
      {entry.enteredOn === entry.filedOn ? (
        <Aside>{when}</Aside>
      ) : (
        <Tag tone="warning">Entered {when}</Tag>
      )}
      <Aside>{entry.author}</Aside>
    </>
  );
}

export interface RegisterTableProps {
  readonly entries: readonly Entry[];
  readonly showCase: boolean;
  readonly empty: string;
  actionsFor?(entry: Entry): readonly Action[];
}

export function RegisterTable({
  entries,
  showCase,
  empty,
  actionsFor,
}: RegisterTableProps): ReactNode {
  return (
    <DataTable
      label="Register of actions"
      rows={entries}
      keyOf={({ id }) => id}
      empty={empty}
      columns={[
        showCase && {
          heading: 'Case',
          width: 140,
          cell: ({ case: { id, number, level } }) => (
            <>
              <CaseLink id={id} number={number} />{' '}
              {level !== 'PUBLIC' && <Tag tone="critical">Non-public</Tag>}
            </>
          ),
        },
        { heading: 'No.', width: 48, align: 'right', nowrap: true, cell: ({ number }) => number },
        {
          heading: 'Filed',
          width: 104,
          nowrap: true,
          cell: ({ filedOn, filedTime }) => (
            <>
              {formatDay(filedOn)}
              <Aside>{filedTime}</Aside>
            </>
          ),
        },
        { heading: 'Entry', cell: (entry) => <Wording entry={entry} /> },
        { heading: 'Recorded', width: 176, cell: (entry) => <Entered entry={entry} /> },
        actionsFor && actionsColumn(({ number }) => `entry ${number}`, actionsFor),
      ]}
    />
  );
}
