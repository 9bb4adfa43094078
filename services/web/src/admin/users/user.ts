import { graphql, type ResultOf } from '../../api/graphql';

export const USER = graphql(`
  fragment UserFields on User {
    id
    revision
    username
    name
    kind
    enabled
    memberships {
      court {
        code
        name
      }
      roles {
        code
        name
      }
    }
    tokens {
      id
      label
      issuedAt
      expiresAt
      revokedAt
      isUsable
    }
  }
`);
export type User = ResultOf<typeof USER>;

export function rolesIn(
  { memberships }: User,
  court: string,
): User['memberships'][number]['roles'] {
  return memberships.find((membership) => membership.court.code === court)?.roles ?? [];
}
