import { graphql, type CommandInput, type ResultOf } from '../api/graphql';
import type { Draft } from '../forms/values';
import { chosenParty } from '../parties/entry/choice';

export const FILING_TABLES = graphql(`
  query FilingTables($court: String!) {
    court(code: $court) {
      openableCaseTypes {
        code
        name
        kind
        level
        unit
        requiredRoles
        requiredFields
        requiresCharge
      }
      partyRoles(first: 500) {
        nodes {
          code
          name
          standing
          caseTypes
        }
      }
    }
  }
`);

type Tables = NonNullable<ResultOf<typeof FILING_TABLES>['court']>;
export type CaseType = Tables['openableCaseTypes'][number];
export type Role = Tables['partyRoles']['nodes'][number];

export type KeyedFiling = Draft<CommandInput<'openCase'>>;
export type KeyedParticipant = NonNullable<KeyedFiling['participants']>[number];

export function takesCharges({ requiresCharge, kind }: CaseType): boolean {
  return requiresCharge || kind === 'JUVENILE';
}

/** A form that already has a place for each party and count that the type needs. */
export function blankFiling(type: CaseType): KeyedFiling {
  return {
    participants: type.requiredRoles.map((role) => ({ role })),
    charges: type.requiresCharge ? [{}] : [],
  };
}

export function canBeCharged(
  participants: readonly KeyedParticipant[],
  roles: readonly Role[],
): number[] {
  const withStanding = (standing: Role['standing']): number[] =>
    participants.flatMap(({ role }, at) =>
      roles.find(({ code }) => code === role)?.standing === standing ? [at] : [],
    );
  const respondents = withStanding('RESPONDENT');
  return respondents.length > 0 ? respondents : withStanding('VEHICLE');
}

export function asFiling(keyed: KeyedFiling, roles: readonly Role[]): KeyedFiling {
  const participants = keyed.participants ?? [];
  const chargeable = canBeCharged(participants, roles);
  return {
    ...keyed,
    participants: participants.map(({ counsel, ...participant }) => ({
      ...chosenParty(participant),
      counsel: counsel?.kind
        ? {
            kind: counsel.kind,
            attorneyId: counsel.kind === 'SELF' ? undefined : counsel.attorneyId,
          }
        : undefined,
    })),
    charges: keyed.charges?.map((charge) => ({
      ...charge,
      defendant: chargeable.length > 1 ? charge.defendant : chargeable[0],
    })),
  };
}
