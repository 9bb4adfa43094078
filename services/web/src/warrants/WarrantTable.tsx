import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { CaseLink } from '../cases/summary';
import { formatDay } from '../format/days';
import { inWords } from '../format/words';
import { PartyLink } from '../parties/summary';
import { DataTable, type Column } from '../ui/DataTable';
import { Tag } from '../ui/Notice';
import { toneOf, type Warrant } from './warrant';

export function WarrantLink({
  number,
  children,
}: {
  number: number;
  children: ReactNode;
}): ReactNode {
  return (
    <Anchor component={Link} to={`/warrants?number=${number}`} fw={550}>
      {children}
    </Anchor>
  );
}

interface WarrantTableProps {
  readonly label: string;
  readonly empty: string;
  readonly warrants: readonly Warrant[];
  readonly more: readonly Column<Warrant>[];
}

export function WarrantTable({ label, empty, warrants, more }: WarrantTableProps): ReactNode {
  return (
    <DataTable
      label={label}
      rows={warrants}
      keyOf={({ number }) => number}
      empty={empty}
      columns={[
        {
          heading: 'Warrant',
          cell: ({ number, type }) => (
            <WarrantLink number={number}>
              {type.name} {number}
            </WarrantLink>
          ),
        },
        { heading: 'For', cell: ({ partyId, name }) => <PartyLink id={partyId}>{name}</PartyLink> },
        { heading: 'Case', cell: (one) => <CaseLink id={one.caseId} number={one.caseNumber} /> },
        { heading: 'Status', cell: (one) => <Tag tone={toneOf(one)}>{inWords(one.status)}</Tag> },
        { heading: 'Since', cell: ({ statusSince }) => formatDay(statusSince) },
        ...more,
      ]}
    />
  );
}
