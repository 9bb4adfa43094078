import type { ReactNode } from 'react';
import { graphql, type Schema } from '../api/graphql';
import { useRead } from '../api/read';
import { Aside } from '../case/marks';
import { CaseLink } from '../cases/summary';
import { formatDay, withReadableDays } from '../format/days';
import { inWords, joined } from '../format/words';
import { DataTable, type Column } from '../ui/DataTable';
import { Tag, type Tone } from '../ui/Notice';
import { Panel } from '../ui/Page';
import { REFERRAL, type Referral } from './query';

const TONES: Partial<Record<Schema<'ReferralStatus'>, Tone>> = {
  REFERRED: 'warning',
  ENROLLED: 'info',
  DELINQUENT: 'critical',
  COMPLETED: 'good',
  FAILED: 'critical',
};

export function ReferralTable({
  label,
  rows,
  first,
  last,
}: {
  label: string;
  rows: readonly Referral[];
  first: Column<Referral>;
  last?: Column<Referral>;
}): ReactNode {
  return (
    <DataTable
      label={label}
      rows={rows}
      keyOf={({ id }) => id}
      empty="No driving school, diversion or treatment court."
      columns={[
        first,
        {
          heading: 'Program',
          cell: ({ programme, isOrdered }) => joined([programme.name, isOrdered && 'Ordered']),
        },
        {
          heading: 'History',
          cell: ({ history }) =>
            history.map(({ entryNumber, on, status, dueOn, note }) => (
              <Aside key={entryNumber}>
                {formatDay(on)}:{' '}
                {joined([
                  inWords(status),
                  dueOn && `to finish by ${formatDay(dueOn)}`,
                  note && withReadableDays(note),
                ])}
              </Aside>
            )),
        },
        {
          heading: 'Status',
          cell: ({ status }) => <Tag tone={TONES[status]}>{inWords(status)}</Tag>,
        },
        last,
      ]}
    />
  );
}

const PARTY_REFERRALS = graphql(
  `
    query PartyReferrals($id: ID!) {
      party(id: $id) {
        id
        referrals {
          ...ReferralFields
        }
      }
    }
  `,
  [REFERRAL],
);

/** A person's referrals in other cases, which decide whether they can be referred again. */
export function EarlierReferrals({
  partyId,
  name,
  except,
}: {
  partyId: string;
  name: string;
  except: string;
}): ReactNode {
  const rows =
    useRead(PARTY_REFERRALS, { id: partyId }).data?.party?.referrals.filter(
      ({ caseId }) => caseId !== except,
    ) ?? [];
  const title = `Programs of ${name} in other cases`;
  return (
    rows.length > 0 && (
      <Panel title={title}>
        <ReferralTable
          label={title}
          rows={rows}
          first={{
            heading: 'Case',
            cell: (one) => <CaseLink id={one.caseId} number={one.caseNumber} />,
          }}
        />
      </Panel>
    )
  );
}
