import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { CaseLink } from '../cases/summary';
import { withReadableDays } from '../format/days';
import { counted } from '../format/words';
import { NotFoundPage } from '../shell/ProblemPages';
import { Notice } from '../ui/Notice';
import { Page } from '../ui/Page';
import { TabBar } from '../ui/TabBar';
import { Attention } from './Attention';
import { useDeadlineCounts } from './counts';
import { OutOfTime } from './OutOfTime';
import { Queue } from './Queue';

const NOTICEABLE_LAG_SECONDS = 300;

const LISTS = [
  { path: '', label: 'Due', count: 'pressing', element: <Queue /> },
  {
    path: 'unplanned',
    label: 'No next event',
    count: 'unplanned',
    element: <Attention why="NO_NEXT_EVENT" />,
  },
  { path: 'idle', label: 'Idle', count: 'idle', element: <Attention why="IDLE" /> },
  {
    path: 'continued',
    label: 'Often continued',
    count: 'continued',
    element: <Attention why="CONTINUANCES" />,
  },
  { path: 'out-of-time', label: 'Set out of time', count: 'outOfTime', element: <OutOfTime /> },
] as const;

export function DeadlinesPage(): ReactNode {
  const { list = '' } = useParams();
  const court = useDeadlineCounts().data?.court;
  const shown = LISTS.find(({ path }) => path === list);
  if (!shown) return <NotFoundPage what="list" />;
  return (
    <Page title="Deadlines">
      {court && court.workerLagSeconds > NOTICEABLE_LAG_SECONDS && (
        <Notice tone="warning">
          Automatic notices and steps are{' '}
          {counted(Math.floor(court.workerLagSeconds / 60), 'minute')} behind. The days shown here
          are still right. Tell your administrator.
        </Notice>
      )}
      {court?.stuckTasks.map(({ case: its, message }) => (
        <Notice key={its.id} tone="warning">
          An automatic step is waiting in <CaseLink {...its} />: {withReadableDays(message)}
        </Notice>
      ))}
      <TabBar
        label="Lists"
        tabs={LISTS.map(({ path, label, count }) => ({
          to: `/deadlines${path && `/${path}`}`,
          label,
          count: court?.[count].totalCount,
        }))}
      />
      {shown.element}
    </Page>
  );
}
