import { useOutletContext } from 'react-router';
import { graphql, type ResultOf } from '../api/graphql';
import type { Choice } from '../forms/fields';
import type { Till } from './till/query';

export const WINDOW_TABLES = graphql(`
  fragment WindowTables on Court {
    tenders(first: 100) {
      nodes {
        code
        name
        kind
      }
    }
    fees(first: 500) {
      nodes {
        code
        name
        assessedOn
        amountCents
        percent
        minCents
        maxCents
      }
    }
    caseTypes(first: 500) {
      nodes {
        code
        name
        kind
      }
    }
    bankAccounts(first: 100) {
      nodes {
        code
        name
      }
    }
    locations(first: 100) {
      nodes {
        code
        name
      }
    }
  }
`);

export type Tables = ResultOf<typeof WINDOW_TABLES>;
export type Fee = Tables['fees']['nodes'][number];

export interface Desk {
  readonly till: Till;
  readonly tables: Tables;
}

/** The till that money is going into, and the tables that a payment is keyed from. */
export function useDesk(): Desk {
  return useOutletContext<Desk>();
}

export function choicesFrom(rows: readonly { code: string; name: string }[]): Choice<string>[] {
  return rows.map(({ code, name }) => ({ value: code, label: name }));
}

export function tenderOfKind({ tenders }: Tables, kind: 'CASH' | 'CHEQUE'): string | undefined {
  return (tenders.nodes.find((tender) => tender.kind === kind) ?? tenders.nodes[0])?.code;
}

export function feesOn({ fees }: Tables, trigger: Fee['assessedOn']): Fee[] {
  return fees.nodes.filter(({ assessedOn }) => assessedOn === trigger);
}
