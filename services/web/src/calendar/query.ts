import { graphql, type ResultOf } from '../api/graphql';

export const SETTING = graphql(`
  fragment SettingFields on HearingSetting {
    day
    time
    minutes
    sittingId
    isAddOn
    judge {
      code
      name
    }
    room {
      code
      name
    }
  }
`);

export const HEARING = graphql(
  `
    fragment HearingFields on Hearing {
      id
      status
      purpose
      continuances
      type {
        code
        name
      }
      setting {
        ...SettingFields
      }
      attendees {
        kind
        key
        name
      }
    }
  `,
  [SETTING],
);

export const DOCKET_LINE = graphql(
  `
    fragment DocketLine on Hearing {
      ...HearingFields
      case {
        id
        revision
        number
        caption
        level
        alerts {
          code
        }
        charges {
          struck
          severedOn
          current {
            description
          }
        }
      }
    }
  `,
  [HEARING],
);

export const SITTING = graphql(`
  fragment SittingFields on Sitting {
    id
    version
    name
    day
    usualDay
    time
    minutes
    cap
    placesLeft
    lastBookingDay
    hearingCount
    isCancelled
    changeReason
    judge {
      code
      name
    }
    room {
      code
      name
    }
  }
`);

export const CASE_HEARINGS = graphql(
  `
    fragment CaseHearings on Case {
      nextHearing {
        ...HearingFields
      }
      hearings {
        ...HearingFields
        presidedBy {
          name
        }
        history {
          kind
          requestedBy
          reason
          at
          by
          setting {
            ...SettingFields
          }
          override {
            obstacles
            reason
          }
        }
      }
    }
  `,
  [HEARING, SETTING],
);

export type Setting = ResultOf<typeof SETTING>;
export type Hearing = ResultOf<typeof HEARING>;
export type DocketLine = ResultOf<typeof DOCKET_LINE>;
export type Sitting = ResultOf<typeof SITTING>;
export type CaseHearing = ResultOf<typeof CASE_HEARINGS>['hearings'][number];
