import { Group, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { Navigate, Outlet } from 'react-router';
import type { Schema } from '../api/graphql';
import { when } from '../calendar/words';
import { StatusTag } from '../cases/summary';
import { formatDay, withReadableDays } from '../format/days';
import { counted, joined } from '../format/words';
import { useSession } from '../session/session';
import { ActionMenu } from '../ui/actions';
import { KeyFacts } from '../ui/KeyFacts';
import { Money } from '../ui/money';
import { Notice, type Tone } from '../ui/Notice';
import { Page } from '../ui/Page';
import { TabBar } from '../ui/TabBar';
import { issueWarrantAction } from '../warrants/WarrantsTab';
import { fileAppealAction } from './appeals/actions';
import classes from './CasePage.module.css';
import { detailActions } from './details/actions';
import { fileEntriesAction } from './docket/actions';
import { FileEntryButton } from './docket/FileEntryButton';
import { pathTo, useCase, type CaseRecord } from './record';
import { linkActions, transferActions } from './related/actions';
import { statusActions } from './status/actions';
import { isOffered, TABS, type CaseTab } from './tabs';

const ALERT_TONES: Record<Schema<'Urgency'>, Tone> = {
  CRITICAL: 'critical',
  WARNING: 'warning',
  NOTICE: 'info',
};

export function CaseAlerts({ alerts }: Pick<CaseRecord, 'alerts'>): ReactNode {
  if (alerts.length === 0) return null;
  return (
    <section aria-label="Alerts" className={classes.alerts}>
      {alerts.map(({ code, urgency, message }) => (
        <Notice
          key={`${code} ${message}`}
          tone={ALERT_TONES[urgency]}
          data-urgency={urgency}
          role={urgency === 'CRITICAL' ? 'alert' : undefined}
        >
          {withReadableDays(message)}
        </Notice>
      ))}
    </section>
  );
}

function CaseFacts(): ReactNode {
  const { viewer } = useSession();
  const record = useCase();
  const { nextHearing: next } = record;
  const facts = {
    Status: (
      <>
        <StatusTag status={record.status} />{' '}
        {record.daysInStatus === 0 ? 'since today' : `for ${counted(record.daysInStatus, 'day')}`}
      </>
    ),
    Filed: joined([formatDay(record.filedOn), record.filedTime], ' '),
    Age: counted(record.ageDays, 'day'),
    Type: joined([record.caseType.name, record.category?.name]),
    Judge: record.judge?.name ?? 'Not assigned',
    'Next hearing': next && joined([next.type.name, when(next.setting)]),
    Balance: record.account.debts.length > 0 && (
      <b>
        <Money cents={record.account.balanceCents} />
      </b>
    ),
    Location: record.location?.name,
    Court: viewer.courts.some(({ code }) => code !== record.court.code) && record.court.name,
  };
  return <KeyFacts of={facts} />;
}

function CaseTabs(): ReactNode {
  const record = useCase();
  const tabs = TABS.filter((tab) => isOffered(tab, record)).map(({ path, label, count }) => ({
    to: pathTo(record, path),
    label,
    count: count?.(record),
  }));
  return <TabBar label="Parts of the case" tabs={tabs} />;
}

/** The address of a tab that this kind of case lacks leads to its summary. */
export function TabContent({ tab }: { tab: CaseTab }): ReactNode {
  const record = useCase();
  return isOffered(tab, record) ? tab.element : <Navigate to={pathTo(record)} replace />;
}

export function CasePage(): ReactNode {
  const record = useCase();
  const more = [
    fileEntriesAction,
    ...detailActions(record),
    ...linkActions(record),
    ...transferActions(record),
    fileAppealAction,
    issueWarrantAction(record),
  ];
  const actions = (
    <Group gap="xs">
      <FileEntryButton />
      <ActionMenu label="Change status" actions={statusActions(record)} />
      <ActionMenu label="More" actions={more} />
    </Group>
  );
  return (
    <Stack gap="sm">
      <CaseAlerts alerts={record.alerts} />
      <Page
        title={`${record.number} · ${record.caption}`}
        windowTitle={record.number}
        actions={actions}
      >
        <CaseFacts />
        <CaseTabs />
        <Outlet />
      </Page>
    </Stack>
  );
}
