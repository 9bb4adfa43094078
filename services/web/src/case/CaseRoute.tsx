import type { ReactNode } from 'react';
import { Outlet, useParams } from 'react-router';
import { useLiveCase } from '../api/live';
import { useRead } from '../api/read';
import { CourtContext } from '../session/session';
import { useKeepOpen } from '../shell/OpenCases';
import { NotFoundPage } from '../shell/ProblemPages';
import { DialogHost } from '../ui/dialogs';
import { Loaded } from '../ui/Loaded';
import { CASE_RECORD, CaseContext, type CaseRecord } from './record';

function InCase({ record }: { record: CaseRecord }): ReactNode {
  useKeepOpen(record);
  useLiveCase(record);
  return (
    <CourtContext value={{ ...record.court, permissions: record.permissions }}>
      <CaseContext value={record}>
        <DialogHost>
          <Outlet />
        </DialogHost>
      </CaseContext>
    </CourtContext>
  );
}

function LoadedCase({ id }: { id: string }): ReactNode {
  const read = useRead(CASE_RECORD, { id });
  return (
    <Loaded read={read}>
      {({ case: found, courts }) =>
        found ? (
          <InCase
            record={{
              ...found,
              otherCourts: courts.filter(({ code }) => code !== found.court.code),
            }}
          />
        ) : (
          <NotFoundPage what="case" />
        )
      }
    </Loaded>
  );
}

/** Starts afresh for each case, so that one case is never shown, or acted on, at another's address. */
export function CaseRoute(): ReactNode {
  const { id = '' } = useParams();
  return <LoadedCase key={id} id={id} />;
}
