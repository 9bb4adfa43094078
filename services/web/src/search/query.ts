import { graphql, type VariablesOf } from '../api/graphql';
import { CASE_SUMMARY } from '../cases/summary';
import { parseDay } from '../format/days';
import { PARTY_SUMMARY } from '../parties/summary';
import { PAGE_INFO } from '../ui/paging';

export const SEARCH_CASES = graphql(
  `
    query SearchCases($text: String!, $first: Int, $after: String) {
      searchCases(text: $text, first: $first, after: $after) {
        nodes {
          closeness
          case {
            ...CaseSummary
          }
        }
        pageInfo {
          ...PageFields
        }
      }
    }
  `,
  [CASE_SUMMARY, PAGE_INFO],
);

export const SEARCH_PARTIES = graphql(
  `
    query SearchParties($text: String, $birthDate: Day, $first: Int, $after: String) {
      searchParties(text: $text, birthDate: $birthDate, first: $first, after: $after) {
        nodes {
          closeness
          party {
            ...PartySummary
            cases(first: 1) {
              totalCount
            }
          }
        }
        pageInfo {
          ...PageFields
        }
      }
    }
  `,
  [PARTY_SUMMARY, PAGE_INFO],
);

export const MAX_SEARCH_LENGTH = 200;

/** A date among the words, as in "garcia 4/12/1990", is a birth date. */
export function partyCriteria(
  typed: string,
  today: string,
): Pick<VariablesOf<typeof SEARCH_PARTIES>, 'text' | 'birthDate'> {
  const [date = ''] = /(?<!\S)(\d\d?\/\d\d?\/(\d{4}|\d\d)|\d{4}-\d\d-\d\d)(?!\S)/.exec(typed) ?? [];
  const birthDate = parseDay(date, today);
  return { text: (birthDate ? typed.replace(date, '') : typed).trim() || undefined, birthDate };
}
