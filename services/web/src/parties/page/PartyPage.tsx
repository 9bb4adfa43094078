import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link, Outlet } from 'react-router';
import { sumOf } from '../../format/money';
import { counted } from '../../format/words';
import { useCourt, useMay } from '../../session/session';
import { ActionMenu, type Action } from '../../ui/actions';
import { Notice } from '../../ui/Notice';
import { Page } from '../../ui/Page';
import { TabBar, type Tab } from '../../ui/TabBar';
import { WarrantAlerts } from '../../warrants/WarrantAlerts';
import { AdmissionDialog } from '../attorneys/dialogs';
import { addingActions } from '../details/adding';
import { usePossibleDuplicates } from '../merging/possible';
import { describeAction, RenameDialog } from './dialogs';
import { Glance } from './Glance';
import { pathTo, useParty, type PartyRecord } from './record';
import { flagAction, PersonStanding } from './standing';
import { kindOf } from './words';

function tabsOf(party: PartyRecord, mayMerge: boolean): Tab[] {
  const { admission, cases, casesAsCounsel, casesWithJudgments, duplicates } = party;
  const tab = (part: string, label: string, count?: number): Tab => ({
    to: pathTo(party, part),
    label,
    count,
  });
  return [
    admission
      ? tab('', 'Cases as counsel', casesAsCounsel.totalCount)
      : tab('', 'Cases', cases.totalCount),
    admission && cases.totalCount > 0 && tab('cases', 'Cases as a party', cases.totalCount),
    casesWithJudgments.totalCount > 0 &&
      tab('judgments', 'Judgments', casesWithJudgments.totalCount),
    party.balances.length + party.plans.length > 0 &&
      tab('account', 'Account', party.balances.length),
    cases.totalCount > 0 && tab('register', 'Register'),
    tab('details', 'Details'),
    (mayMerge || duplicates.length > 0) && tab('duplicates', 'Duplicates', duplicates.length),
  ].filter((one) => one !== null && one !== false);
}

function editActions(party: PartyRecord): Action[] {
  const needs = 'EDIT_PARTIES';
  return [
    { label: 'Change name', needs, when: party.name, dialog: <RenameDialog party={party} /> },
    describeAction(party),
    {
      label: 'Edit directory entry',
      needs,
      when: party.admission,
      dialog: <AdmissionDialog party={party} />,
    },
  ];
}

export function PartyPage(): ReactNode {
  const party = useParty();
  const mayMerge = useMay()('MERGE_PARTIES');
  const possible = usePossibleDuplicates(party).data?.length ?? 0;
  const { code } = useCourt();
  const owingCents = sumOf(party.balances, (owed) =>
    owed.case.court.code === code ? owed.owingCents : 0,
  );
  const actions = (
    <>
      <ActionMenu
        label="Add"
        actions={[...Object.values(addingActions(party)), flagAction(party)]}
      />
      <ActionMenu label="Edit" actions={editActions(party)} />
    </>
  );
  return (
    <Page title={party.displayName} windowTitle={kindOf(party)} actions={actions}>
      <WarrantAlerts of={party.warrants} name={party.displayName} />
      <Glance party={party} owingCents={owingCents} />
      {party.kind === 'PERSON' && <PersonStanding party={party} />}
      {possible > 0 && (
        <Notice tone="info">
          <Anchor component={Link} to={pathTo(party, 'duplicates')} underline="always" c="inherit">
            {counted(possible, 'possible duplicate')} of this record
          </Anchor>
        </Notice>
      )}
      <TabBar label="Parts of the record" tabs={tabsOf(party, mayMerge)} />
      <Outlet context={party} />
    </Page>
  );
}
