import { graphql } from '../../api/graphql';

export const CASE_DETAILS = graphql(`
  fragment CaseDetails on Case {
    origin
    longTitle
    isCaptionManual
    legacyKey
    formerNumbers
    identifiers {
      id
      value
      type {
        name
      }
    }
    statusHistory {
      status
      on
      reason
      recordedAt
      closureReason {
        name
      }
    }
    judgeHistory {
      name
      on
      reason
    }
    judge {
      code
    }
    disqualifiedJudges {
      ground
      on
      reason
      judge {
        name
      }
    }
    leadCitation {
      id
      number
    }
    formerClassifications {
      until
      reason
      caseType {
        name
      }
      category {
        name
      }
      location {
        name
      }
    }
    citation {
      number
      offenceOn
      offenceTime
      place
      zone
      appearOn
      policeCaseNumber
      roadConditions
      accident
      commercialLicence
      commercialVehicle
      hazardousMaterials
      agency {
        name
      }
      officer {
        name
      }
    }
  }
`);
