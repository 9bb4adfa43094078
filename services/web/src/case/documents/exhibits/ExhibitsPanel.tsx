import type { ReactNode } from 'react';
import { useRead } from '../../../api/read';
import { formatDay } from '../../../format/days';
import { inWords, joined } from '../../../format/words';
import type { Action } from '../../../ui/actions';
import { DataTable, type Column } from '../../../ui/DataTable';
import { Loaded } from '../../../ui/Loaded';
import { Tag } from '../../../ui/Notice';
import { Panel } from '../../../ui/Page';
import { ActionButtons, actionsColumn } from '../../actionLists';
import { Aside } from '../../marks';
import { isOpen, useCase } from '../../record';
import { ChainDialog, MoveDialog, ReceiveDialog, RelabelDialog, RuleDialog } from './dialogs';
import { CASE_EXHIBITS, whereabouts, type Exhibit, type Shown } from './query';
import { ReclaimDialog, ShareDialog } from './releasing';

const TONES = { ADMITTED: 'good', REFUSED: 'warning', WITHDRAWN: 'neutral' } as const;

function exhibitActions(shown: Shown, isCaseOpen: boolean): Action[] {
  const { status } = shown.exhibit.custody;
  return [
    {
      label: 'Record a ruling',
      needs: 'RECORD_OUTCOMES',
      when: isCaseOpen,
      dialog: <RuleDialog {...shown} />,
    },
    {
      label: status === 'HELD' ? 'Record a move' : 'Take back',
      needs: 'FILE_ENTRIES',
      when: status !== 'DESTROYED',
      dialog: <MoveDialog command="moveExhibit" {...shown} />,
    },
    { label: 'Chain of custody', needs: 'VIEW_CASES', dialog: <ChainDialog {...shown} /> },
    { label: 'Renumber or correct', needs: 'FILE_ENTRIES', dialog: <RelabelDialog {...shown} /> },
    {
      label: 'Use in another case',
      needs: 'FILE_ENTRIES',
      when: status === 'HELD',
      dialog: <ShareDialog exhibit={shown.exhibit} />,
    },
    {
      label: 'Record its return',
      needs: 'EDIT_CASES',
      when: status === 'HELD',
      dialog: <MoveDialog command="returnExhibit" {...shown} />,
    },
    {
      label: 'Record its destruction',
      needs: 'EDIT_CASES',
      when: status === 'HELD',
      dialog: <MoveDialog command="destroyExhibit" {...shown} />,
    },
  ];
}

const COLUMNS: Column<Exhibit>[] = [
  { heading: 'No.', width: 56, nowrap: true, cell: ({ number }) => <b>{number}</b> },
  {
    heading: 'Exhibit',
    cell: ({ description, tag, formerNumbers, otherCases }) => (
      <>
        <span className="as-typed">{description}</span>
        <Aside>
          {joined([
            `Tag ${tag}`,
            formerNumbers.length > 0 && `Formerly no. ${formerNumbers.join(', ')}`,
            otherCases.length > 0 && `Also in ${otherCases.map(({ number }) => number).join(', ')}`,
          ])}
        </Aside>
      </>
    ),
  },
  { heading: 'Submitted by', cell: ({ submitter }) => submitter },
  {
    heading: 'Ruling',
    nowrap: true,
    cell: ({ ruling, ruledOn }) => (
      <>
        {ruling ? <Tag tone={TONES[ruling]}>{inWords(ruling)}</Tag> : 'None yet'}
        <Aside>{ruledOn && formatDay(ruledOn)}</Aside>
      </>
    ),
  },
  {
    heading: 'Custody',
    cell: ({ custody, reclaimBy }) => (
      <>
        <span className="as-typed">{whereabouts(custody)}</span>
        <Aside>{formatDay(custody.on)}</Aside>
        <Aside>
          {custody.status === 'HELD' && reclaimBy && `To be reclaimed by ${formatDay(reclaimBy)}`}
        </Aside>
      </>
    ),
  },
];

export function ExhibitsPanel(): ReactNode {
  const record = useCase();
  const read = useRead(CASE_EXHIBITS, { id: record.id });
  const receive: Action = {
    label: 'Receive an exhibit',
    needs: 'FILE_ENTRIES',
    when: isOpen(record),
    dialog: <ReceiveDialog lastHolder={read.data?.case?.exhibits.at(-1)?.chain[0]?.holder} />,
  };
  const held =
    read.data?.case?.exhibits.filter(
      (one) => one.custody.status === 'HELD' && !one.isFromAnotherCase,
    ) ?? [];
  const reclaim: Action = {
    label: 'Send a reclaim notice',
    needs: 'FILE_ENTRIES',
    when: held.length > 0,
    dialog: <ReclaimDialog held={held} />,
  };
  return (
    <Panel title="Exhibits" actions={<ActionButtons actions={[reclaim, receive]} />}>
      <Loaded read={read}>
        {({ case: found }) =>
          found && (
            <DataTable
              label="Exhibits"
              rows={found.exhibits}
              keyOf={({ id }) => id}
              empty="No exhibit has been received."
              columns={[
                ...COLUMNS,
                actionsColumn<Exhibit>(
                  ({ number }) => `exhibit ${number}`,
                  (exhibit) =>
                    exhibitActions({ exhibit, seenRevision: found.revision }, isOpen(record)),
                ),
              ]}
            />
          )
        }
      </Loaded>
    </Panel>
  );
}
