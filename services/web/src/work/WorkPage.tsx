import type { ReactNode } from 'react';
import { useParams } from 'react-router';
import { NotFoundPage } from '../shell/ProblemPages';
import { Page, Panel } from '../ui/Page';
import { TabBar } from '../ui/TabBar';
import { useWorkCounts } from './counts';
import { WORK_LISTS } from './lists';

export function WorkPage(): ReactNode {
  const { list } = useParams();
  const counts = useWorkCounts().data;
  const shown = WORK_LISTS.find(({ path }) => path === list);
  if (!shown) return <NotFoundPage what="work list" />;
  const title = `${shown.noun ?? 'Cases'} ${shown.state}`;
  return (
    <Page title="Work lists" windowTitle={title}>
      <TabBar
        label="Work lists"
        tabs={WORK_LISTS.map(({ path, tab }) => ({
          to: `/work/${path}`,
          label: tab,
          count: counts?.[path].totalCount,
        }))}
      />
      <Panel key={shown.path} title={title}>
        {shown.element}
      </Panel>
    </Page>
  );
}
