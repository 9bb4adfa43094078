import { Anchor, SimpleGrid } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql, type Schema } from '../api/graphql';
import { useRead } from '../api/read';
import { SITTING, type Sitting } from '../calendar/query';
import { when, where } from '../calendar/words';
import { addDays, formatLongDay } from '../format/days';
import { useCourt } from '../session/session';
import { DataTable, type Column } from '../ui/DataTable';
import { Loaded } from '../ui/Loaded';
import { Notice } from '../ui/Notice';
import { Page, Panel } from '../ui/Page';
import { pathToCourtroom } from './sitting';

const DAYS_AHEAD = 30;
const SITTINGS_AHEAD = 6;

const COURT_DAYS = graphql(
  `
    query CourtDays($court: String!, $from: Day!, $to: Day!) {
      court(code: $court) {
        calendar(from: $from, to: $to) {
          closures {
            name
          }
          sittings {
            ...SittingFields
          }
        }
      }
    }
  `,
  [SITTING],
);

const BENCH_WORK = graphql(`
  query BenchWork($court: String!, $kind: BenchWork!) {
    court(code: $court) {
      benchWork(kind: $kind, first: 20) {
        totalCount
        nodes {
          id
          number
          caption
        }
      }
    }
  }
`);

const WORK: Record<Schema<'BenchWork'>, string> = {
  ENTRY: 'Entries for the judge',
  AMENDMENT: 'Amendments to approve',
  MINUTES: 'Preliminary minutes',
};

const COLUMNS: Column<Sitting>[] = [
  { heading: 'When', width: 190, cell: when },
  {
    heading: 'Sitting',
    width: '30%',
    cell: (sitting) => (
      <Anchor component={Link} to={pathToCourtroom(sitting)}>
        {sitting.name}
      </Anchor>
    ),
  },
  { heading: 'Judge and room', cell: where },
  { heading: 'Cases', align: 'right', width: 70, cell: ({ hearingCount }) => hearingCount },
];

function Sittings({
  title,
  rows,
  empty,
}: {
  title: string;
  rows: Sitting[];
  empty: string;
}): ReactNode {
  return (
    <Panel title={title}>
      <DataTable label={title} rows={rows} columns={COLUMNS} keyOf={({ id }) => id} empty={empty} />
    </Panel>
  );
}

function Work({ kind }: { kind: Schema<'BenchWork'> }): ReactNode {
  const read = useRead(BENCH_WORK, { court: useCourt().code, kind });
  const { nodes = [], totalCount = 0 } = read.data?.court?.benchWork ?? {};
  const more =
    nodes.length > 0 && totalCount > nodes.length && `The oldest ${nodes.length} of ${totalCount}`;
  return (
    <Panel title={WORK[kind]} actions={more}>
      <Loaded read={read}>
        {() => (
          <DataTable
            label={WORK[kind]}
            rows={nodes}
            keyOf={({ id }) => id}
            empty="None."
            columns={[
              {
                heading: 'Case',
                nowrap: true,
                cell: ({ id, number }) => (
                  <Anchor component={Link} to={`/cases/${id}/minutes`}>
                    {number}
                  </Anchor>
                ),
              },
              { heading: 'Caption', cell: ({ caption }) => caption },
            ]}
          />
        )}
      </Loaded>
    </Panel>
  );
}

export function CourtroomPage(): ReactNode {
  const { code, today } = useCourt();
  const read = useRead(COURT_DAYS, { court: code, from: today, to: addDays(today, DAYS_AHEAD) });
  const [now, ...later] = read.data?.court?.calendar ?? [];
  // A sitting that falls on a closed day is held only if someone has booked it all the same.
  const heldOn = (day: typeof now): Sitting[] =>
    day?.sittings.filter(
      (one) => !one.isCancelled && (one.hearingCount > 0 || day.closures.length === 0),
    ) ?? [];
  const coming = later.flatMap(heldOn).filter(({ hearingCount }) => hearingCount > 0);
  return (
    <Page title="Courtroom" subtitle={formatLongDay(today)}>
      {now?.closures.map(({ name }) => (
        <Notice key={name} tone="info">
          The court is closed today for {name}.
        </Notice>
      ))}
      <Loaded read={read}>
        {() => (
          <SimpleGrid spacing="sm">
            <Sittings
              title="Today"
              rows={heldOn(now)}
              empty="The court does not sit today. To hear a case all the same, open it and go to Minutes."
            />
            <Sittings
              title="Coming"
              rows={coming.slice(0, SITTINGS_AHEAD)}
              empty={`No case is set in the next ${DAYS_AHEAD} days.`}
            />
          </SimpleGrid>
        )}
      </Loaded>
      <SimpleGrid cols={{ base: 1, md: 3 }} spacing="sm" style={{ alignItems: 'start' }}>
        {(['ENTRY', 'AMENDMENT', 'MINUTES'] as const).map((kind) => (
          <Work key={kind} kind={kind} />
        ))}
      </SimpleGrid>
    </Page>
  );
}
