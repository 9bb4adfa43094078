import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { ActionButton } from '../../ui/actions';
import { Notice } from '../../ui/Notice';
import { Page } from '../../ui/Page';
import { Glance } from '../page/Glance';
import { pathTo, type OfParty } from '../page/record';
import { unmergeAction } from './dialogs';

export function MergedRecordPage({
  party,
  survivor,
}: OfParty & { survivor: { id: string; displayName: string } }): ReactNode {
  const unmerge = unmergeAction({ survivorId: survivor.id, duplicateId: party.id });
  return (
    <Page
      title={party.displayName}
      windowTitle="Merged record"
      actions={<ActionButton action={unmerge} size="sm" />}
    >
      <Glance party={party} />
      <Notice tone="warning">
        This record was merged. Its cases and details now show under{' '}
        <Anchor component={Link} to={pathTo(survivor)} underline="always" c="inherit" fw={600}>
          {survivor.displayName}
        </Anchor>
        .
      </Notice>
    </Page>
  );
}
