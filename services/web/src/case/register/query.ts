import { useEffect, useState } from 'react';
import { graphql, type ResultOf, type VariablesOf } from '../../api/graphql';
import { readOnce, useRead, type Read } from '../../api/read';
import { withReadableDays } from '../../format/days';
import { PAGE_INFO, type Paging } from '../../ui/paging';
import { DOCUMENT_LINK } from '../documents/query';
import type { RegisterCriteria } from './criteria';

const REGISTER_PAGE = graphql(
  `
    fragment RegisterPage on DocketEntryConnection {
      totalCount
      pageInfo {
        ...PageFields
      }
      nodes {
        id
        number
        kind
        title
        text
        result
        filedOn
        filedTime
        enteredOn
        enteredAt
        author
        filer
        answers
        carriedFrom
        automatic
        electronic
        strikable
        struck
        concerns {
          confidential
          label
          name
        }
        documents {
          ...DocumentLink
        }
        corrections {
          isStrike
          author
          at
          reason
        }
        case {
          id
          number
          level
          court {
            timeZone
          }
        }
      }
    }
  `,
  [PAGE_INFO, DOCUMENT_LINK],
);

const REGISTER = graphql(
  `
    query Register(
      $caseIds: [ID!] = []
      $partyId: ID = ""
      $isOfParty: Boolean!
      $from: Day
      $to: Day
      $financialOnly: Boolean
      $includeStruck: Boolean
      $newestFirst: Boolean
      $first: Int
      $after: String
    ) {
      docket(
        caseIds: $caseIds
        from: $from
        to: $to
        financialOnly: $financialOnly
        includeStruck: $includeStruck
        newestFirst: $newestFirst
        first: $first
        after: $after
      ) @skip(if: $isOfParty) {
        ...RegisterPage
      }
      party(id: $partyId) @include(if: $isOfParty) {
        docket(
          from: $from
          to: $to
          financialOnly: $financialOnly
          includeStruck: $includeStruck
          newestFirst: $newestFirst
          first: $first
          after: $after
        ) {
          ...RegisterPage
        }
      }
    }
  `,
  [REGISTER_PAGE],
);

type RegisterPage = ResultOf<typeof REGISTER_PAGE>;
export type Entry = RegisterPage['nodes'][number];

/** Whose register it is: one case's, a group's, or that of all a party's cases. */
export type RegisterSource = { readonly caseIds: string[] } | { readonly partyId: string };

type Variables = VariablesOf<typeof REGISTER>;

const LARGEST_PAGE = 500;
const NO_ENTRIES: RegisterPage = {
  totalCount: 0,
  nodes: [],
  pageInfo: { hasNextPage: false, endCursor: null },
};

export function spansCases(source: RegisterSource): boolean {
  return 'partyId' in source || source.caseIds.length > 1;
}

function variablesOf(source: RegisterSource, criteria: RegisterCriteria): Variables {
  return { ...source, ...criteria, isOfParty: 'partyId' in source };
}

function pageIn({ docket, party }: ResultOf<typeof REGISTER>): RegisterPage {
  return docket ?? party?.docket ?? NO_ENTRIES;
}

export function useRegisterPage(
  source: RegisterSource,
  criteria: RegisterCriteria,
  paging: Paging,
): Read<RegisterPage> {
  const read = useRead(REGISTER, { ...variablesOf(source, criteria), ...paging.variables });
  return { ...read, data: read.data && pageIn(read.data) };
}

async function readEveryPage(variables: Variables): Promise<Entry[]> {
  const entries: Entry[] = [];
  let after: string | null = null;
  do {
    const { nodes, pageInfo }: RegisterPage = pageIn(
      await readOnce(REGISTER, { ...variables, first: LARGEST_PAGE, after }),
    );
    entries.push(...nodes);
    after = pageInfo.hasNextPage ? pageInfo.endCursor : null;
  } while (after);
  return entries;
}

/** Has no data until every page has arrived, so that part of a register is never printed as all of it. */
export function useWholeRegister(
  source: RegisterSource,
  criteria: RegisterCriteria,
): Read<Entry[]> {
  const [attempt, setAttempt] = useState(0);
  const [answer, setAnswer] = useState<{ asked: string; data?: Entry[]; error?: string }>();
  const asked = JSON.stringify({ variables: variablesOf(source, criteria), attempt });
  useEffect(() => {
    let isWanted = true;
    readEveryPage((JSON.parse(asked) as { variables: Variables }).variables).then(
      (data) => isWanted && setAnswer({ asked, data }),
      (error: Error) => isWanted && setAnswer({ asked, error: error.message }),
    );
    return () => {
      isWanted = false;
    };
  }, [asked]);
  const current = answer?.asked === asked ? answer : undefined;
  return {
    data: current?.data,
    error: current?.error,
    fetching: !current,
    retry: () => setAttempt(attempt + 1),
  };
}

/** Text that a user keyed is shown exactly as keyed. */
export function textOf({ text, automatic }: Entry): string | null {
  return text && automatic ? withReadableDays(text) : text;
}
