import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { actionsColumn } from '../case/actionLists';
import { Aside } from '../case/marks';
import { counted, joined } from '../format/words';
import { useCourt } from '../session/session';
import { DataTable, type Column } from '../ui/DataTable';
import { Tag } from '../ui/Notice';
import { ActiveWarrantTag } from '../warrants/warrant';
import classes from './Docket.module.css';
import { hearingActions } from './hearingActions';
import type { DocketLine } from './query';
import { HearingStatus, where } from './words';

function chargesOf({ case: { charges } }: DocketLine): string {
  const [first, ...others] = charges.filter(({ struck, severedOn }) => !struck && !severedOn);
  return joined(
    [first?.current.description, others.length > 0 && `and ${others.length} more`],
    ' ',
  );
}

const CASE_COLUMNS: Column<DocketLine>[] = [
  {
    heading: 'Case',
    width: 150,
    nowrap: true,
    cell: (line) => (
      <Anchor component={Link} to={`/cases/${line.case.id}/hearings`}>
        {line.case.number}
      </Anchor>
    ),
  },
  {
    heading: 'Caption and charge',
    cell: (line) => (
      <>
        {line.case.caption} {line.case.level !== 'PUBLIC' && <Tag tone="critical">Non-public</Tag>}{' '}
        {line.case.alerts.some(({ code }) => code === 'ACTIVE_WARRANT') && <ActiveWarrantTag />}
        <Aside>{chargesOf(line)}</Aside>
      </>
    ),
  },
  {
    heading: 'For',
    width: '20%',
    cell: ({ type, purpose, continuances, setting }) => (
      <>
        {type.name} {setting.isAddOn && <Tag>Add-on</Tag>}
        <Aside>{joined([purpose, continuances > 0 && counted(continuances, 'continuance')])}</Aside>
      </>
    ),
  },
  {
    heading: 'Counsel and officer',
    width: '22%',
    cell: ({ attendees }) =>
      attendees.flatMap(({ kind, name }) => (kind === 'PARTICIPANT' ? [] : name)).join(', '),
  },
  { heading: 'Status', width: 80, cell: (line) => <HearingStatus hearing={line} /> },
];

interface DocketProps {
  readonly label: string;
  readonly lines: readonly DocketLine[];
  /** For hearings that share no sitting. */
  readonly showsSetting?: boolean;
  readonly empty?: string;
}

/** One line a case, in the order in which they are called. */
export function Docket({ label, lines, showsSetting, empty }: DocketProps): ReactNode {
  const { today } = useCourt();
  const first: Column<DocketLine> = showsSetting
    ? {
        heading: 'When',
        width: 190,
        cell: ({ setting }) => (
          <>
            {setting.time}, {counted(setting.minutes, 'minute')}
            <Aside>{where(setting)}</Aside>
          </>
        ),
      }
    : { heading: 'No.', width: 44, cell: (line) => lines.indexOf(line) + 1 };
  const actions = actionsColumn<DocketLine>(
    (line) => line.case.number,
    (hearing) => hearingActions({ hearing, within: hearing.case }, today),
  );
  return (
    <div className={classes.docket}>
      <DataTable
        label={label}
        rows={lines}
        keyOf={({ id }) => id}
        empty={empty ?? 'No cases are set.'}
        columns={[first, ...CASE_COLUMNS, actions]}
      />
    </div>
  );
}
