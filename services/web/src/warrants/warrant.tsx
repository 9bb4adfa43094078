import type { ReactNode } from 'react';
import { graphql, type ResultOf, type Schema } from '../api/graphql';
import { Tag, type Tone } from '../ui/Notice';

export const WARRANT = graphql(`
  fragment WarrantFields on Warrant {
    court
    number
    status
    statusSince
    caseId
    caseNumber
    participantId
    partyId
    name
    birthDate
    issuedOn
    judge
    reason
    bailCents
    conditions
    whereabouts
    owingCents
    recalledOnPayment
    type {
      name
    }
    agency {
      name
    }
    word
    unreviewedCents
    unreviewedBond
    photoId
    service {
      officer
      time
      place
    }
    contacts {
      kind
      status
      recordedAt
      note
    }
    planned {
      status
      on
      reason
    }
    history {
      status
      on
      reason
    }
  }
`);
export type Warrant = ResultOf<typeof WARRANT>;

export const CONDITIONS: Record<Schema<'WarrantCondition'>, string> = {
  NIGHT_SERVICE: 'May be served at night',
  NO_OWN_RECOGNISANCE: 'No release on own recognizance',
  CASH_ONLY: 'Cash bail only',
  NO_BAIL: 'No bail',
};

export function toneOf({ status }: Pick<Warrant, 'status'>): Tone {
  return status === 'ACTIVE' ? 'critical' : status === 'HELD' ? 'warning' : 'neutral';
}

export const isActive = ({ status }: Pick<Warrant, 'status'>): boolean => status === 'ACTIVE';

/** A held warrant can come back into force, so it is not over. */
export function isOutstanding({ status }: Pick<Warrant, 'status'>): boolean {
  return status === 'ACTIVE' || status === 'HELD';
}

/** Whether the serving agency knows how a warrant now stands. */
export function Word({
  of: { word, status },
}: {
  of: Pick<Warrant, 'word' | 'status'>;
}): ReactNode {
  if (word === 'ACKNOWLEDGED') return <Tag tone="good">Acknowledged</Tag>;
  if (status === 'ACTIVE') return <Tag>{word ? 'Told' : 'Not told'}</Tag>;
  return word ? (
    <Tag tone="warning">Told, not acknowledged</Tag>
  ) : (
    <Tag tone="critical">Not told</Tag>
  );
}

export function ActiveWarrantTag(): ReactNode {
  return <Tag tone="critical">Active warrant</Tag>;
}

/** Goes beside a person's name, wherever that is shown. */
export function Wanted({
  of,
}: {
  of: { warrants: readonly Pick<Warrant, 'status'>[] } | null;
}): ReactNode {
  return of?.warrants.some(isActive) && <ActiveWarrantTag />;
}
