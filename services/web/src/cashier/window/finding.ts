import { graphql, type ResultOf } from '../../api/graphql';
import { readOnce } from '../../api/read';
import { sumOf } from '../../format/money';
import { counted, joined } from '../../format/words';
import { describeParty, PARTY_SUMMARY } from '../../parties/summary';
import { partyCriteria } from '../../search/query';
import type { Court } from '../../session/session';

const FIND_CASES = graphql(`
  query FindCasesToPay($text: String!) {
    searchCases(text: $text, first: 8) {
      nodes {
        closeness
        case {
          id
          number
          caption
          court {
            code
          }
          account {
            balanceCents
          }
        }
      }
    }
  }
`);

const FIND_DEBTORS = graphql(
  `
    query FindDebtors($text: String, $birthDate: Day) {
      searchParties(text: $text, birthDate: $birthDate, first: 12) {
        nodes {
          party {
            ...PartySummary
            cases(first: 20) {
              nodes {
                id
                court {
                  code
                }
                account {
                  balanceCents
                }
              }
            }
            balances {
              owingCents
              case {
                id
                court {
                  code
                }
              }
            }
          }
        }
      }
    }
  `,
  [PARTY_SUMMARY],
);

export interface Match {
  readonly id: string;
  readonly label: string;
  readonly detail: string;
  readonly owingCents: number;
  readonly caseIds: readonly string[];
}

type Party = ResultOf<typeof FIND_DEBTORS>['searchParties']['nodes'][number]['party'];

/** A vehicle's tickets are owed by its driver. Someone who owes nothing may bring a deposit. */
function matchOf(party: Party, court: string): Match {
  const cases = party.cases.nodes.filter((one) => one.court.code === court);
  const owed = party.vehicle
    ? cases.map((one) => ({ case: one, owingCents: one.account.balanceCents }))
    : party.balances.filter((one) => one.case.court.code === court);
  const caseIds = owed.filter(({ owingCents }) => owingCents > 0).map((one) => one.case.id);
  return {
    id: party.id,
    label: party.indexName,
    detail: joined([describeParty(party), caseIds.length > 1 && counted(caseIds.length, 'case')]),
    owingCents: sumOf(owed, ({ owingCents }) => owingCents),
    caseIds: caseIds.length > 0 ? caseIds : cases.slice(0, 1).map(({ id }) => id),
  };
}

/** Only a whole case or citation number is certain. The cashier checks a name against the person. */
export async function findToPay(
  text: string,
  { code, today }: Court,
): Promise<{ certain?: Match; matches: Match[] }> {
  const hits = (await readOnce(FIND_CASES, { text })).searchCases.nodes
    .filter((hit) => hit.case.court.code === code)
    .map(({ closeness, case: { id, number, caption, account } }) => ({
      ...{ id, label: number, detail: caption, caseIds: [id] },
      owingCents: account.balanceCents,
      isExact: closeness === 'EXACT',
    }));
  const exact = hits.filter(({ isExact }) => isExact);
  if (exact.length === 1) return { certain: exact[0], matches: [] };

  const { searchParties } = await readOnce(FIND_DEBTORS, partyCriteria(text, today));
  const people = searchParties.nodes
    .map(({ party }) => matchOf(party, code))
    .filter(({ caseIds }) => caseIds.length > 0)
    .toSorted((a, b) => Math.sign(b.owingCents) - Math.sign(a.owingCents));
  return { matches: [...hits, ...people] };
}
