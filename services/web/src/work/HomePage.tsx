import { Anchor, Button, Group, Kbd, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useRead } from '../api/read';
import { CASES } from '../cases/finding/query';
import { CaseTable } from '../cases/summary';
import { useDeadlineCounts } from '../deadlines/counts';
import { formatLongDay } from '../format/days';
import { counted } from '../format/words';
import { useCourt, useMay } from '../session/session';
import { NAVIGATION, useIsOffered } from '../shell/navigation';
import { Empty, Loaded } from '../ui/Loaded';
import { Page, Panel } from '../ui/Page';
import { useWorkCounts } from './counts';
import classes from './HomePage.module.css';
import { WORK_LISTS } from './lists';

const LATEST = 10;

/** What the role is for comes before what every role has. */
function Shortcuts(): ReactNode {
  const isOffered = useIsOffered();
  const destinations = NAVIGATION.toSorted((a, b) => Number(!a.heading) - Number(!b.heading))
    .flatMap((group) => group.destinations)
    .filter((one) => one.to !== '/' && one.key && isOffered(one));
  return (
    <Group component="nav" aria-label="Shortcuts" gap="xs" className="no-print">
      {destinations.map(({ label, to, key }) => (
        <Button
          key={to}
          component={Link}
          to={to}
          variant="default"
          aria-keyshortcuts={`Alt+${key}`}
          rightSection={<Kbd size="xs">Alt+{key}</Kbd>}
        >
          {label}
        </Button>
      ))}
      <Text c="dimmed" ml="xs">
        Press <Kbd size="xs">/</Kbd> to find a person or case.
      </Text>
    </Group>
  );
}

function Waiting(): ReactNode {
  const read = useWorkCounts();
  const due = useDeadlineCounts().data?.court?.pressing.totalCount;
  return (
    <Panel title="Waiting">
      <Loaded read={read}>
        {(counts) => (
          <div className={classes.counts}>
            {due !== undefined && (
              <Link to="/deadlines" data-none={due === 0}>
                <b>{counted(due, 'deadline')}</b> overdue or nearly due
              </Link>
            )}
            {WORK_LISTS.filter(({ noun }) => noun === undefined).map(({ path, state }) => (
              <Link key={path} to={`/work/${path}`} data-none={counts[path].totalCount === 0}>
                <b>{counted(counts[path].totalCount, 'case')}</b> {state}
              </Link>
            ))}
          </div>
        )}
      </Loaded>
    </Panel>
  );
}

function LatestFilings(): ReactNode {
  const read = useRead(CASES, { court: useCourt().code, first: LATEST });
  const all = (
    <Anchor component={Link} to="/cases">
      All cases
    </Anchor>
  );
  return (
    <Panel title="Latest filings" actions={all}>
      <Loaded read={read}>
        {({ cases }) => <CaseTable cases={cases.nodes} empty="No case has been filed yet." />}
      </Loaded>
    </Panel>
  );
}

export function HomePage(): ReactNode {
  const { name, today } = useCourt();
  const may = useMay();
  return (
    <Page title={name} windowTitle="Home" subtitle={formatLongDay(today)}>
      {may('VIEW_CASES') ? (
        <>
          <Shortcuts />
          <Waiting />
          <LatestFilings />
        </>
      ) : (
        <Panel>
          <Empty>Your role does not let you see this court’s cases.</Empty>
        </Panel>
      )}
    </Page>
  );
}
