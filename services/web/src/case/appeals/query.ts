import { graphql, type ResultOf } from '../../api/graphql';

export const CASE_APPEALS = graphql(`
  fragment CaseAppeals on Case {
    appeals {
      id
      appellant
      appellateCourt
      appellateNumber
      filedOn
      status
      isUndecided
      history {
        status
        on
        note
      }
      transcripts {
        id
        proceeding
        reporter
        orderedOn
        dueOn
        receivedOn
      }
    }
  }
`);

export type Appeal = ResultOf<typeof CASE_APPEALS>['appeals'][number];
export type Transcript = Appeal['transcripts'][number];
