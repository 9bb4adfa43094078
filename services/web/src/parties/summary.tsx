import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { graphql, type ResultOf } from '../api/graphql';
import { formatDay } from '../format/days';
import { formatAddress, joined } from '../format/words';

export const PARTY_SUMMARY = graphql(`
  fragment PartySummary on Party {
    id
    kind
    displayName
    indexName
    birthDate
    warrants {
      status
    }
    otherNames {
      displayName
    }
    address {
      line1
      city
    }
    vehicle {
      year
      colour
      make
      model
    }
    admission {
      barNumber
      firm
      standing
    }
  }
`);
export type PartySummary = ResultOf<typeof PARTY_SUMMARY>;

/** Enough to tell two parties of one name apart. */
export function describeParty({
  birthDate,
  address,
  vehicle,
  admission,
  otherNames,
}: PartySummary): string {
  if (vehicle)
    return joined([vehicle.year, vehicle.colour, vehicle.make, vehicle.model], ' ') || 'Vehicle';
  if (admission) {
    const { barNumber, firm, standing } = admission;
    return joined([
      'Attorney',
      barNumber && `bar ${barNumber}`,
      firm,
      standing !== 'ACTIVE' && standing.toLowerCase(),
    ]);
  }
  const aliases = otherNames.map(({ displayName }) => displayName).join(', ');
  return joined([
    birthDate && `Born ${formatDay(birthDate)}`,
    aliases && `also ${aliases}`,
    address && formatAddress(address),
  ]);
}

export function PartyLink({ id, children }: { id: string; children: ReactNode }): ReactNode {
  return (
    <Anchor component={Link} to={`/parties/${id}`} fw={550}>
      {children}
    </Anchor>
  );
}
