import { Table, VisuallyHidden } from '@mantine/core';
import type { ReactNode } from 'react';
import { formatDay } from '../../format/days';
import { formatAddress } from '../../format/words';
import { Tag } from '../../ui/Notice';
import type { PartyDetails } from '../page/record';
import { describeBarNumber, describeLooks, describeVehicle, numberWithIssuer } from '../page/words';

export interface Side {
  readonly heading: string;
  readonly party: PartyDetails;
}

/** What a record holds, less what it shows only because `other` is merged into it. */
function factsOf(party: PartyDetails, other?: PartyDetails): Record<string, string> {
  const theirs = new Set(
    other &&
      [other.otherNames, other.birthDates, other.identifiers, other.addresses, other.contacts]
        .flat()
        .map(({ id }) => id),
  );
  const lines = <Item extends { id: string }>(
    items: readonly Item[],
    format: (item: Item) => string,
  ): string =>
    items
      .filter(({ id }) => !theirs.has(id))
      .map(format)
      .join('\n');
  return {
    Name: party.displayName,
    'Other names': lines(party.otherNames, ({ displayName }) => displayName),
    Born: lines(party.birthDates, ({ date }) => formatDay(date)),
    Identifiers: lines(party.identifiers, (one) => `${one.typeName} ${numberWithIssuer(one)}`),
    Description: describeLooks(party) || describeVehicle(party),
    VIN: party.vehicle?.vin ?? '',
    'Bar number': describeBarNumber(party.admission),
    Firm: party.admission?.firm ?? '',
    Addresses: lines(party.addresses, formatAddress),
    'Phone and email': lines(party.contacts, ({ value }) => value),
  };
}

/** Two records side by side, with a mark wherever both give something and it is not the same. */
export function Comparison({
  survivor,
  duplicate,
}: {
  survivor: Side;
  duplicate: Side;
}): ReactNode {
  const left = factsOf(survivor.party, duplicate.party);
  const right = factsOf(duplicate.party);
  return (
    <Table aria-label="The two records" layout="fixed" withTableBorder>
      <Table.Thead>
        <Table.Tr>
          <Table.Th scope="col" w={170}>
            <VisuallyHidden>Detail</VisuallyHidden>
          </Table.Th>
          <Table.Th scope="col">{survivor.heading}</Table.Th>
          <Table.Th scope="col">{duplicate.heading}</Table.Th>
        </Table.Tr>
      </Table.Thead>
      <Table.Tbody>
        {Object.keys(left)
          .filter((label) => left[label] || right[label])
          .map((label) => (
            <Table.Tr key={label}>
              <Table.Th scope="row" style={{ verticalAlign: 'top' }}>
                {label}{' '}
                {left[label] && right[label] && left[label] !== right[label] && (
                  <Tag tone="warning">Differs</Tag>
                )}
              </Table.Th>
              <Table.Td className="as-typed">{left[label]}</Table.Td>
              <Table.Td className="as-typed">{right[label]}</Table.Td>
            </Table.Tr>
          ))}
      </Table.Tbody>
    </Table>
  );
}
