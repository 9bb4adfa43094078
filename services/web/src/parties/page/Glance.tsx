import { Anchor } from '@mantine/core';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { pathToCases } from '../../cases/finding/criteria';
import { formatDay } from '../../format/days';
import { formatAddress } from '../../format/words';
import { KeyFacts } from '../../ui/KeyFacts';
import { Money } from '../../ui/money';
import { Tag } from '../../ui/Notice';
import { Standing } from '../attorneys/Standing';
import { LICENCE } from '../entry/choice';
import type { OfParty } from './record';
import {
  describeBarNumber,
  describeLooks,
  describeVehicle,
  kindOf,
  numberWithIssuer,
} from './words';

const AGE_OF_MAJORITY = 18;

function Born({ party: { birthDate, birthDates, age } }: OfParty): ReactNode {
  const hasOthers = birthDates.some(({ date }) => date !== birthDate);
  return (
    <>
      {formatDay(birthDate)}, age {age}{' '}
      {age !== null && age < AGE_OF_MAJORITY && <Tag tone="warning">Minor</Tag>}{' '}
      {hasOthers && <Tag>Other dates on record</Tag>}
    </>
  );
}

/** Enough to be sure who this is before doing anything. */
export function Glance({ party, owingCents = 0 }: OfParty & { owingCents?: number }): ReactNode {
  const { address, admission, vehicle } = party;
  const licence = party.identifiers.findLast(({ type, to }) => type === LICENCE && !to);
  return (
    <KeyFacts
      of={{
        Record: kindOf(party),
        Born: party.birthDate && <Born party={party} />,
        'Also known as': party.otherNames.map(({ displayName }) => displayName).join('; '),
        Description: describeLooks(party) || describeVehicle(party),
        Marks: party.description?.marks,
        License: licence && numberWithIssuer(licence),
        VIN: vehicle?.vin,
        'Contact person': party.contactPerson,
        'Bar number': describeBarNumber(admission),
        Standing: admission && <Standing admission={admission} />,
        Firm: admission?.firm && (
          <>
            {admission.firm} ·{' '}
            <Anchor component={Link} to={pathToCases({ firm: admission.firm })} underline="always">
              The firm’s cases
            </Anchor>
          </>
        ),
        Owes: owingCents > 0 && (
          <b>
            <Money cents={owingCents} />
          </b>
        ),
        Address: address && (
          <>
            {formatAddress(address)}{' '}
            {address.confidential && <Tag tone="critical">Confidential</Tag>}
          </>
        ),
      }}
    />
  );
}
