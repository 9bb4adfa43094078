import { Anchor, Text } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { useCourt } from '../session/session';
import { Empty, Loaded } from '../ui/Loaded';
import { Page, Panel } from '../ui/Page';
import { usualPeriod } from './periods';
import { searchOf, useReports, type Definition } from './query';
import classes from './reports.module.css';

function Entry({ report }: { report: Definition }): ReactNode {
  const { name, title, description, period } = report;
  const search = searchOf(usualPeriod(period, useCourt().today));
  return (
    <li>
      <Anchor component={Link} to={`/reports/${name}${search}`} fw={550}>
        {title}
      </Anchor>
      <Text c="dimmed">{description.split(/(?<=\.) /)[0]}</Text>
    </li>
  );
}

function Groups({ reports }: { reports: readonly Definition[] }): ReactNode {
  if (reports.length === 0)
    return <Empty>Your roles do not let you run reports in this court.</Empty>;
  return [...new Set(reports.map(({ group }) => group))].map((group) => (
    <Panel key={group} title={group}>
      <ul className={classes.entries}>
        {reports.map(
          (report) => report.group === group && <Entry key={report.name} report={report} />,
        )}
      </ul>
    </Panel>
  ));
}

export function CataloguePage(): ReactNode {
  const read = useReports();
  return (
    <Page title="Reports">
      <Loaded read={read}>
        {(reports) => (
          <div className={classes.groups}>
            <Groups reports={reports} />
          </div>
        )}
      </Loaded>
    </Page>
  );
}
