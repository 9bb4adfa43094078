import { createContext, use } from 'react';
import { graphql, type ResultOf, type Schema } from '../api/graphql';

export const VIEWER = graphql(`
  query Viewer {
    viewer {
      id
      name
      username
      mustChangePassword
      idleMinutes
      courts {
        code
        name
        timeZone
        currency
        today
        permissions
        openableCaseTypes {
          code
          kind
        }
      }
    }
  }
`);

export type Viewer = NonNullable<ResultOf<typeof VIEWER>['viewer']>;
export type Court = Omit<Viewer['courts'][number], 'openableCaseTypes'>;
export type Permission = Schema<'Permission'>;

export interface Session {
  readonly viewer: Viewer;
  chooseCourt(code: string): void;
  /** Asks again who the user is and what their courts are called. */
  refresh(): void;
  signOut(): void;
}

export const SessionContext = createContext<Session | undefined>(undefined);

/** The court being worked in. A case's page replaces it with the case's own court and permissions. */
export const CourtContext = createContext<Court | undefined>(undefined);

export function useSession(): Session {
  const session = use(SessionContext);
  if (!session) throw new Error('There is no session here.');
  return session;
}

export function useCourt(): Court {
  const court = use(CourtContext);
  if (!court) throw new Error('There is no court here.');
  return court;
}

/** Only decides what to offer. The server decides what is allowed. */
export function useMay(): (permission: Permission) => boolean {
  const { permissions } = useCourt();
  return (permission) => permissions.includes(permission);
}
