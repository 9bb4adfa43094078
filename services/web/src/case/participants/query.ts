import { graphql, type ResultOf } from '../../api/graphql';

export const CASE_PARTICIPANTS = graphql(`
  fragment CaseParticipants on Case {
    participants(includeFormer: true) {
      id
      label
      name
      standing
      confidential
      joinedOn
      attachedToId
      role {
        name
      }
      removed {
        on
        reason
      }
      party {
        id
        displayName
        birthDate
        warrants {
          status
        }
      }
      addressOnFiling {
        line1
        line2
        city
        region
        postalCode
        country
      }
      victim {
        isMinor
        guardian
        languages
        rightsInvoked
        impactStatementOn
      }
    }
    representations(includeFormer: true) {
      id
      participantId
      kind
      isLead
      attorneyName
      from
      attorney {
        id
      }
      ended {
        on
        reason
      }
    }
  }
`);

type Fields = ResultOf<typeof CASE_PARTICIPANTS>;
export type Participant = Fields['participants'][number];
export type Representation = Fields['representations'][number];

export function present({ participants }: Fields): Participant[] {
  return participants.filter(({ removed }) => !removed);
}

/** Those with a stake in the outcome, as against witnesses, victims and vehicles. */
export function isParty({ standing }: Participant): boolean {
  return standing === 'CLAIMANT' || standing === 'RESPONDENT' || standing === 'OTHER_PARTY';
}

export function isWithheld({ name }: Participant): boolean {
  return name === null;
}

export function nameOf({ label, name }: Pick<Participant, 'label' | 'name'>): string {
  return `${name ?? 'Name withheld'} (${label})`;
}

export function nameIn({ participants }: Fields, id: string | null): string | undefined {
  const participant = participants.find((one) => one.id === id);
  return participant && nameOf(participant);
}

export function participantChoices(
  participants: readonly Pick<Participant, 'id' | 'label' | 'name'>[],
): { value: string; label: string }[] {
  return participants.map((participant) => ({ value: participant.id, label: nameOf(participant) }));
}

export function counselFor({ representations }: Fields, clientId: string | null): Representation[] {
  return representations.filter(({ participantId, ended }) => participantId === clientId && !ended);
}

export function defendantsIn(record: Fields): Participant[] {
  return present(record).filter(({ standing }) => standing === 'RESPONDENT');
}
