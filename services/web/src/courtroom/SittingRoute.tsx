import { Switch } from '@mantine/core';
import type { ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { useLiveSitting } from '../api/live';
import { useRead } from '../api/read';
import { when, where } from '../calendar/words';
import { joined } from '../format/words';
import { useCourt, useMay } from '../session/session';
import { NotFoundPage } from '../shell/ProblemPages';
import { DialogHost } from '../ui/dialogs';
import { Loaded } from '../ui/Loaded';
import { Notice, Tag } from '../ui/Notice';
import { Page } from '../ui/Page';
import { TabBar } from '../ui/TabBar';
import { useQuick } from './quick';
import { pathToCourtroom, SITTING_LIST, SittingContext, type RunningSitting } from './sitting';

const APPROVAL = 'The judge approves each entry';

function InSitting({ sitting }: { sitting: RunningSitting }): ReactNode {
  const { code: court } = useCourt();
  const may = useMay();
  const { send, refusal } = useQuick();
  const { id: sittingId, requiresApproval } = sitting;
  useLiveSitting(court, sittingId);
  const approval = may('SIGN_ORDERS') ? (
    <Switch
      label={APPROVAL}
      checked={requiresApproval}
      onChange={({ target }) =>
        void send('requireApproval', { court, sittingId, isRequired: target.checked })
      }
    />
  ) : (
    requiresApproval && <Tag tone="warning">{APPROVAL}</Tag>
  );
  const tabs = [
    { to: pathToCourtroom(sitting), label: 'List and check-in', count: sitting.list.length },
    { to: pathToCourtroom(sitting, '/bench'), label: 'Bench' },
  ];
  return (
    <SittingContext value={sitting}>
      <DialogHost>
        <Page
          title={sitting.name}
          subtitle={joined([when(sitting), where(sitting)])}
          actions={approval}
        >
          {refusal}
          {sitting.isCancelled && <Notice tone="critical">Canceled: {sitting.changeReason}</Notice>}
          <TabBar label="Parts of the courtroom" tabs={tabs} />
          <Outlet />
        </Page>
      </DialogHost>
    </SittingContext>
  );
}

function LoadedSitting({ id }: { id: string }): ReactNode {
  const read = useRead(SITTING_LIST, { court: useCourt().code, id });
  return (
    <Loaded read={read}>
      {({ court }) =>
        court?.sitting ? <InSitting sitting={court.sitting} /> : <NotFoundPage what="sitting" />
      }
    </Loaded>
  );
}

export function SittingRoute(): ReactNode {
  const { sittingId = '' } = useParams();
  return <LoadedSitting key={sittingId} id={sittingId} />;
}
