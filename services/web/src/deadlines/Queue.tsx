import { Anchor, NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { graphql } from '../api/graphql';
import { useRead } from '../api/read';
import { actionsColumn } from '../case/actionLists';
import { Aside } from '../case/marks';
import { CASE_SUMMARY, Caption, CaseLink, type CaseSummary } from '../cases/summary';
import { addDays, formatDay } from '../format/days';
import { useCourt } from '../session/session';
import { DataTable } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { Panel } from '../ui/Page';
import { PAGE_INFO, Pager, usePaging } from '../ui/paging';
import { deadlineActions } from './deadlineActions';
import { ClockTag, DeadlineTag, dueInWords } from './marks';
import { CLOCK, DEADLINE, type Clock, type Deadline, type Seen } from './query';

const QUEUE = graphql(
  `
    query DueQueue(
      $court: String!
      $through: Day
      $pressing: Boolean
      $staffRole: String
      $judge: String
      $first: Int
      $after: String
    ) {
      court(code: $court) {
        judges(first: 100) {
          nodes {
            code
            name
          }
        }
        roles(first: 100) {
          nodes {
            code
            name
          }
        }
        due(
          through: $through
          pressing: $pressing
          staffRole: $staffRole
          judge: $judge
          first: $first
          after: $after
        ) {
          totalCount
          pageInfo {
            ...PageFields
          }
          nodes {
            id
            case {
              revision
              ...CaseSummary
            }
            deadline {
              ...DeadlineFields
            }
            clock {
              ...ClockFields
            }
          }
        }
      }
    }
  `,
  [PAGE_INFO, CASE_SUMMARY, DEADLINE, CLOCK],
);

interface Line {
  readonly case: CaseSummary & Seen;
  readonly deadline: Deadline | null;
  readonly clock: Clock | null;
}

const HORIZONS = [
  { code: '7', name: 'Due within 7 days' },
  { code: '30', name: 'Due within 30 days' },
  { code: 'all', name: 'Everything open' },
];

function Narrowing({
  name,
  label,
  blank,
  rows = [],
}: {
  name: string;
  label: string;
  blank: string;
  rows?: readonly { code: string; name: string }[];
}): ReactNode {
  const [parameters, setParameters] = useSearchParams();
  return (
    <NativeSelect
      size="xs"
      aria-label={label}
      value={parameters.get(name) ?? ''}
      data={[
        { value: '', label: blank },
        ...rows.map((row) => ({ value: row.code, label: row.name })),
      ]}
      onChange={({ target }) => {
        const next = Object.entries({ ...Object.fromEntries(parameters), [name]: target.value });
        setParameters(next.filter(([, value]) => value));
      }}
    />
  );
}

export function Queue(): ReactNode {
  const { code: court, today } = useCourt();
  const { within, role, judge } = Object.fromEntries(useSearchParams()[0]);
  const through = /^\d{1,3}$/.test(within ?? '') ? addDays(today, Number(within)) : undefined;
  const criteria = { court, through, judge, staffRole: role, pressing: !within };
  const paging = usePaging(criteria);
  const read = useRead(QUEUE, { ...criteria, ...paging.variables });
  const narrowing = (
    <>
      <Narrowing name="within" label="When" blank="Overdue or nearly due" rows={HORIZONS} />
      <Narrowing
        name="role"
        label="Queue"
        blank="Every queue"
        rows={read.data?.court?.roles.nodes}
      />
      <Narrowing
        name="judge"
        label="Judge"
        blank="Every judge"
        rows={read.data?.court?.judges.nodes}
      />
    </>
  );
  return (
    <Panel title="What is due" actions={narrowing}>
      <Loaded read={read}>
        {({ court: found }) =>
          found && (
            <>
              <DataTable
                label="What is due"
                rows={found.due.nodes.flatMap((row) =>
                  row.case ? { ...row, case: row.case } : [],
                )}
                keyOf={({ id }) => id}
                empty="Nothing is due."
                columns={[
                  {
                    heading: 'Due',
                    nowrap: true,
                    cell: ({ deadline, clock }) =>
                      deadline ? dueInWords(deadline) : formatDay(clock?.lastDay),
                  },
                  {
                    heading: 'Status',
                    nowrap: true,
                    cell: ({ deadline, clock }) =>
                      deadline ? (
                        <DeadlineTag deadline={deadline} />
                      ) : (
                        clock && <ClockTag clock={clock} />
                      ),
                  },
                  {
                    heading: 'What',
                    cell: (row) => (
                      <>
                        <Anchor component={Link} to={`/cases/${row.case.id}/deadlines`}>
                          {(row.deadline ?? row.clock)?.name}
                        </Anchor>
                        <Aside>{row.deadline?.staffRole?.name}</Aside>
                      </>
                    ),
                  },
                  { heading: 'Case', cell: (row) => <CaseLink {...row.case} /> },
                  { heading: 'Caption', cell: (row) => <Caption of={row.case} /> },
                  { heading: 'Judge', cell: (row) => row.case.judge?.name },
                  actionsColumn<Line>(
                    (row) => `${(row.deadline ?? row.clock)?.name} in ${row.case.number}`,
                    (row) => (row.deadline ? deadlineActions(row.case, row.deadline) : []),
                  ),
                ]}
              />
              <Pager paging={paging} of={found.due} />
            </>
          )
        }
      </Loaded>
    </Panel>
  );
}
