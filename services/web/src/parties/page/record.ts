import { useOutletContext } from 'react-router';
import { graphql, type ResultOf } from '../../api/graphql';
import { PARTY_SUMMARY } from '../summary';

export const PARTY_DETAILS = graphql(`
  fragment PartyDetails on Party {
    id
    revision
    kind
    displayName
    indexName
    birthDate
    age
    contactPerson
    warrants {
      court
      number
      status
      caseId
      caseNumber
      type {
        name
      }
    }
    name {
      title
      first
      middle
      last
      suffix
      organisation
    }
    description {
      sex
      race
      height
      weight
      eyes
      hair
      marks
    }
    vehicle {
      plate
      plateState
      vin
      year
      make
      model
      style
      colour
    }
    admission {
      barNumber
      barState
      firm
      proHacVice
      standing
    }
    address {
      line1
      line2
      city
      region
      postalCode
      country
      confidential
    }
    otherNames {
      id
      partyId
      kind
      displayName
      from
      to
    }
    birthDates {
      id
      partyId
      date
    }
    identifiers {
      id
      partyId
      type
      typeName
      value
      issuer
      masked
      from
      to
    }
    addresses {
      id
      partyId
      kind
      source
      role
      confidential
      line1
      line2
      city
      region
      postalCode
      country
      from
      to
    }
    contacts {
      id
      partyId
      kind
      value
      confidential
      from
      to
    }
    relationships {
      id
      partyId
      label
      from
      to
      other {
        id
        displayName
      }
    }
    mergedInto {
      id
      displayName
    }
  }
`);

export const PARTY_RECORD = graphql(
  `
    query PartyRecord($id: ID!) {
      party(id: $id) {
        ...PartyDetails
        duplicates {
          ...PartySummary
        }
        cases(first: 1) {
          totalCount
        }
        balances {
          owingCents
          case {
            court {
              code
            }
          }
        }
        plans {
          id
        }
        casesAsCounsel(first: 1) {
          totalCount
        }
        casesWithJudgments(first: 1) {
          totalCount
        }
      }
    }
  `,
  [PARTY_DETAILS, PARTY_SUMMARY],
);

export type PartyDetails = ResultOf<typeof PARTY_DETAILS>;
export type PartyRecord = NonNullable<ResultOf<typeof PARTY_RECORD>['party']>;

export interface OfParty {
  readonly party: PartyDetails;
}

/** The party whose page this is. */
export function useParty(): PartyRecord {
  return useOutletContext<PartyRecord>();
}

export function pathTo({ id }: { id: string }, part = ''): string {
  return part ? `/parties/${id}/${part}` : `/parties/${id}`;
}
