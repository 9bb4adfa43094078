import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { graphql, type ResultOf } from '../api/graphql';
import { useRead } from '../api/read';
import { ReasonField } from '../case/fields';
import { TRANSFER_KINDS } from '../case/related/transfers';
import { formatDay } from '../format/days';
import { counted, joined } from '../format/words';
import { CodeField } from '../forms/CodeField';
import { CommandDialog } from '../forms/CommandForm';
import { ChoiceField, FieldRow } from '../forms/fields';
import { FILING_TABLES } from '../intake/filing';
import { useCourt } from '../session/session';
import { Failure } from '../ui/Loaded';
import { Facts } from '../ui/Page';

export const INCOMING = graphql(`
  fragment Incoming on Transfer {
    id
    caseId
    kind
    reason
    sentOn
    bailStatus
    from {
      name
    }
    contents {
      number
      caption
      caseTypeName
      participants
      charges
      entryCount
    }
  }
`);
export type Incoming = ResultOf<typeof INCOMING>;

function Contents({ transfer }: { transfer: Incoming }): ReactNode {
  const { contents, from, kind, sentOn, reason, bailStatus } = transfer;
  const lines = (items: readonly string[]): ReactNode =>
    items.length > 0 && <span className="as-typed">{items.join('\n')}</span>;
  return (
    <Facts
      of={{
        Case: joined([contents.number, contents.caption, contents.caseTypeName]),
        From: joined([from.name, TRANSFER_KINDS[kind], formatDay(sentOn)]),
        Reason: reason,
        Parties: lines(contents.participants),
        Counts: lines(contents.charges),
        'Bail status': bailStatus,
        Register: counted(contents.entryCount, 'entry', 'entries'),
      }}
    />
  );
}

function PlacementFields(): ReactNode {
  const read = useRead(FILING_TABLES, { court: useCourt().code });
  const caseType = useWatch({ name: 'caseType' }) as string | undefined;
  const types = read.data?.court?.openableCaseTypes ?? [];
  const required = types.find(({ code }) => code === caseType)?.requiredFields ?? [];
  if (read.error) return <Failure message={read.error} onRetry={read.retry} />;
  return (
    <FieldRow>
      <ChoiceField
        path="caseType"
        label="Case type here"
        required
        choices={types.map(({ code, name }) => ({ value: code, label: name }))}
        flex="1 1 150px"
      />
      <CodeField
        path="category"
        label="Category"
        table="categories"
        caseType={caseType}
        required={required.includes('CATEGORY')}
        flex="1 1 150px"
      />
      <CodeField
        path="location"
        label="Location"
        table="locations"
        required={required.includes('LOCATION')}
        flex="1 1 150px"
      />
    </FieldRow>
  );
}

export function AcceptTransferDialog({ transfer }: { transfer: Incoming }): ReactNode {
  return (
    <CommandDialog
      command="acceptTransfer"
      title="Accept the case"
      fixed={{ caseId: transfer.caseId }}
      done={({ cases: [opened] }) => `Accepted as ${opened?.number}.`}
    >
      <Contents transfer={transfer} />
      <PlacementFields />
    </CommandDialog>
  );
}

export function ReturnTransferDialog({ transfer }: { transfer: Incoming }): ReactNode {
  return (
    <CommandDialog
      command="returnTransfer"
      title="Return the case"
      fixed={{ caseId: transfer.caseId }}
      done={`Returned to ${transfer.from.name}.`}
    >
      <Contents transfer={transfer} />
      <ReasonField label="What is missing or wrong" />
    </CommandDialog>
  );
}
