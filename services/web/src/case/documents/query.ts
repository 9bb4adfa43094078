import { graphql, type ResultOf } from '../../api/graphql';
import { PAGE_INFO } from '../../ui/paging';

export const DOCUMENT_LINK = graphql(`
  fragment DocumentLink on Document {
    id
    title
    level
    path
    fileName
    sizeBytes
    isIssuedCopy
  }
`);

export const CASE_DOCUMENTS = graphql(
  `
    query CaseDocuments($id: ID!, $from: Day, $to: Day, $first: Int, $after: String) {
      case(id: $id) {
        id
        documents(from: $from, to: $to, newestFirst: true, first: $first, after: $after) {
          totalCount
          pageInfo {
            ...PageFields
          }
          nodes {
            ...DocumentLink
            entryNumber
            filedOn
            struck
            sha256
            receivedAt
            author
            corrections {
              isRetitling
              level
              reason
              at
              author
            }
          }
        }
      }
    }
  `,
  [DOCUMENT_LINK, PAGE_INFO],
);

export type LinkedDocument = ResultOf<typeof DOCUMENT_LINK>;
export type CaseDocument = NonNullable<
  ResultOf<typeof CASE_DOCUMENTS>['case']
>['documents']['nodes'][number];
