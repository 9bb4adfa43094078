import { Anchor, Text } from '@mantine/core';
import { useMediaQuery } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql, type ResultOf, type Schema } from '../api/graphql';
import { formatDay } from '../format/days';
import { inWords } from '../format/words';
import { useCourt } from '../session/session';
import { DataTable, type Column } from '../ui/DataTable';
import { Tag, type Tone } from '../ui/Notice';
import { ActiveWarrantTag } from '../warrants/warrant';

export const CASE_SUMMARY = graphql(`
  fragment CaseSummary on Case {
    id
    number
    caption
    level
    status
    hasActiveWarrant
    filedOn
    court {
      code
    }
    caseType {
      code
      name
    }
    leadCharge {
      current {
        description
      }
    }
    category {
      name
    }
    judge {
      name
    }
  }
`);
export type CaseSummary = ResultOf<typeof CASE_SUMMARY>;

const STATUS_TONES: Record<Schema<'CaseStatus'>, Tone> = {
  PENDING: 'info',
  INACTIVE: 'warning',
  DISPOSED: 'good',
  CLOSED: 'neutral',
  COMPLETED: 'neutral',
};

export function StatusTag({ status }: { status: Schema<'CaseStatus'> }): ReactNode {
  return <Tag tone={STATUS_TONES[status]}>{inWords(status)}</Tag>;
}

export function CaseLink({ id, number }: { id: string; number: string }): ReactNode {
  return (
    <Anchor component={Link} to={`/cases/${id}`} fw={550} className="nowrap">
      {number}
    </Anchor>
  );
}

export function Caption({
  of: { caption, level, hasActiveWarrant },
}: {
  of: CaseSummary;
}): ReactNode {
  return (
    <>
      {caption} {level !== 'PUBLIC' && <Tag tone="critical">Non-public</Tag>}{' '}
      {hasActiveWarrant && <ActiveWarrantTag />}
    </>
  );
}

interface CaseTableProps<Row> {
  readonly cases: readonly Row[];
  readonly empty: ReactNode;
  readonly before?: Column<NoInfer<Row>> | false;
  readonly after?: Column<NoInfer<Row>> | false;
}

export function CaseTable<Row extends CaseSummary>({
  cases,
  empty,
  before,
  after,
}: CaseTableProps<Row>): ReactNode {
  const { code } = useCourt();
  const isNarrow = useMediaQuery('(max-width: 900px)', false, { getInitialValueInEffect: false });
  const hasOtherCourts = cases.some(({ court }) => court.code !== code);
  return (
    <DataTable
      label="Cases"
      rows={cases}
      keyOf={({ id }) => id}
      empty={empty}
      columns={[
        before,
        { heading: 'Number', cell: (row) => <CaseLink id={row.id} number={row.number} /> },
        { heading: 'Caption', cell: (row) => <Caption of={row} /> },
        hasOtherCourts && { heading: 'Court', cell: ({ court }) => court.code },
        { heading: 'Type', nowrap: true, cell: ({ caseType }) => caseType.name },
        !isNarrow && {
          heading: 'Lead charge or category',
          cell: ({ leadCharge, category }) => (
            <Text c="dimmed">{leadCharge?.current.description ?? category?.name}</Text>
          ),
        },
        { heading: 'Filed', nowrap: true, cell: ({ filedOn }) => formatDay(filedOn) },
        { heading: 'Status', cell: ({ status }) => <StatusTag status={status} /> },
        after,
      ]}
    />
  );
}
