import type { ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { useRead } from '../../api/read';
import { NotFoundPage } from '../../shell/ProblemPages';
import { DialogHost } from '../../ui/dialogs';
import { Loaded } from '../../ui/Loaded';
import { MergedRecordPage } from '../merging/MergedRecordPage';
import { PARTY_RECORD } from './record';

function LoadedParty({ id }: { id: string }): ReactNode {
  const read = useRead(PARTY_RECORD, { id });
  return (
    <Loaded read={read}>
      {({ party }) => {
        if (!party) return <NotFoundPage what="party" />;
        if (party.mergedInto) return <MergedRecordPage party={party} survivor={party.mergedInto} />;
        return <Outlet context={party} />;
      }}
    </Loaded>
  );
}

/** Starts afresh for each party, so that one is never shown, or acted on, at another's address. */
export function PartyRoute(): ReactNode {
  const { id = '' } = useParams();
  return (
    <DialogHost key={id}>
      <LoadedParty id={id} />
    </DialogHost>
  );
}
