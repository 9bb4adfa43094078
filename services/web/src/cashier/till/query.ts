import { graphql, type ResultOf } from '../../api/graphql';

export const TILL = graphql(`
  fragment TillFields on Till {
    id
    revision
    status
    businessOn
    cashier
    register
    floatCents
    takenCents
    overCents
    note
    tallies {
      tender {
        code
        name
      }
      kind
      takenCents
      expectedCents
      countedCents
    }
  }
`);

export type Till = ResultOf<typeof TILL>;
export type Tally = Till['tallies'][number];

export const pathToTill = (tillId: string): string => `/cashier/tills/${tillId}`;
