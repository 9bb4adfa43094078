import { SimpleGrid, Stack } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { formatAddress, inWords, joined } from '../../format/words';
import { Tag } from '../../ui/Notice';
import { numberWithIssuer } from '../page/words';
import { PartyLink } from '../summary';
import { DetailPanel } from './DetailPanel';
import { ADDRESS_SOURCES, NAME_KINDS } from './words';

const ADDRESSES = (
  <DetailPanel
    list="addresses"
    title="Addresses"
    nameOf={formatAddress}
    columns={[
      { heading: 'Address', cell: formatAddress },
      {
        heading: 'Kind',
        cell: ({ kind, role }) =>
          joined([inWords(kind), role && `as ${inWords(role).toLowerCase()}`], ', '),
      },
      { heading: 'Source', cell: ({ source }) => ADDRESS_SOURCES[source] },
    ]}
  />
);

const IDENTIFIERS = (
  <DetailPanel
    list="identifiers"
    title="Identifiers"
    nameOf={({ typeName, value }) => `${typeName} ${value}`}
    columns={[
      { heading: 'Type', cell: ({ typeName }) => typeName },
      {
        heading: 'Number',
        cell: (identifier) => (
          <>
            {numberWithIssuer(identifier)} {identifier.masked && <Tag>Masked</Tag>}
          </>
        ),
      },
    ]}
  />
);

const OTHER_NAMES = (
  <DetailPanel
    list="otherNames"
    title="Other names"
    nameOf={({ displayName }) => displayName}
    columns={[
      { heading: 'Name', cell: ({ displayName }) => displayName },
      { heading: 'Kind', cell: ({ kind }) => NAME_KINDS[kind] },
    ]}
  />
);

const BIRTH_DATES = (
  <DetailPanel
    list="birthDates"
    title="Birth dates"
    nameOf={({ date }) => formatDay(date)}
    columns={[{ heading: 'Date', cell: ({ date }) => formatDay(date) }]}
  />
);

const CONTACTS = (
  <DetailPanel
    list="contacts"
    title="Phone and email"
    nameOf={({ value }) => value}
    columns={[
      { heading: 'Kind', cell: ({ kind }) => inWords(kind) },
      {
        heading: 'Number or address',
        cell: ({ value }) => <span className="as-typed">{value}</span>,
      },
    ]}
  />
);

const RELATIONSHIPS = (
  <DetailPanel
    list="relationships"
    title="Relationships"
    nameOf={({ label, other }) => `${label}: ${other.displayName}`}
    columns={[
      { heading: 'Relationship', cell: ({ label }) => label },
      {
        heading: 'Party',
        cell: ({ other }) => <PartyLink id={other.id}>{other.displayName}</PartyLink>,
      },
    ]}
  />
);

export function DetailsTab(): ReactNode {
  return (
    <Stack gap="sm">
      {ADDRESSES}
      <SimpleGrid cols={{ base: 1, lg: 2 }} spacing="sm">
        {IDENTIFIERS}
        {CONTACTS}
        {OTHER_NAMES}
        {BIRTH_DATES}
        {RELATIONSHIPS}
      </SimpleGrid>
    </Stack>
  );
}
