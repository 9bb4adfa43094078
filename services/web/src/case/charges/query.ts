import { graphql, type ResultOf, type Schema } from '../../api/graphql';

export const TERM = graphql(`
  fragment TermFields on SentenceTerm {
    kind
    amountCents
    years
    months
    days
    hours
    victimId
    weeks
    startsOn
    consecutive
    weekends
    creditDays
    dueInDays
    provider
    undetermined
    suspended
    description
  }
`);

export const CASE_CHARGES = graphql(
  `
    fragment CaseCharges on Case {
      charges {
        id
        count
        isLead
        struck
        severedOn
        offenceOn
        defendant {
          id
          label
          name
        }
        current {
          offence
          stage
          statute
          description
          severity {
            name
          }
        }
        plea {
          name
          on
        }
        disposition {
          id
          code
          name
          on
          outcome
          requiresSentence
        }
        circumstances {
          time
          place
          incidentNumber
          citationNumber
          arrestedOn
          arrestingAgency
          domesticViolence
          injury
          bloodAlcohol
          speed
          speedLimit
          weight
          weightLimit
        }
        versions {
          stage
          statute
          description
          severity {
            name
          }
          on
          reason
          entryNumber
          struck
        }
        pleas {
          name
          on
          reason
          entryNumber
          struck
        }
        verdicts {
          finding
          byJury
          on
          entryNumber
          struck
        }
      }
      dispositions {
        id
        chargeId
        participantId
        issue
        name
        outcome
        on
        entryNumber
        struck
        vacated {
          on
          reason
        }
      }
      sentences {
        id
        chargeId
        participantId
        current {
          entryNumber
        }
        versions {
          action
          on
          reason
          entryNumber
          struck
          terms {
            ...TermFields
          }
        }
      }
    }
  `,
  [TERM],
);

type Fields = ResultOf<typeof CASE_CHARGES>;
export type Charge = Fields['charges'][number];
export type Disposition = Fields['dispositions'][number];
export type Sentence = Fields['sentences'][number];
export type Term = Sentence['versions'][number]['terms'][number];

export function isLive({ struck, severedOn }: Charge): boolean {
  return !struck && !severedOn;
}

export function isUndecided(charge: Charge): boolean {
  return isLive(charge) && !charge.disposition;
}

export function allowsSentence(outcome: Schema<'Outcome'> | undefined): boolean {
  return ['CONVICTED', 'WITHHELD', 'DIVERTED', 'BAIL_FORFEITED'].includes(outcome ?? '');
}

export function describeCount({ count, current }: Charge): string {
  return `Count ${count}: ${current.description}`;
}

export function termsInForce({ current, versions }: Sentence): Term[] {
  return versions.find(({ entryNumber }) => entryNumber === current?.entryNumber)?.terms ?? [];
}

/** The sentence in force on this count alone, or else the one on its defendant's counts together. */
export function sentenceOn({ sentences }: Fields, charge: Charge): Sentence | undefined {
  if (!allowsSentence(charge.disposition?.outcome)) return undefined;
  const theirs = sentences.filter(
    ({ current, participantId }) => current && participantId === charge.defendant.id,
  );
  return (
    theirs.find(({ chargeId }) => chargeId === charge.id) ??
    theirs.find(({ chargeId }) => !chargeId)
  );
}

export function hasSeveralDefendants({ charges }: Fields): boolean {
  return new Set(charges.map(({ defendant }) => defendant.id)).size > 1;
}
