import type { Schema } from '../api/graphql';
import { useCourt, useSession } from '../session/session';

const CITED_KINDS: readonly Schema<'CaseKind'>[] = ['CRIMINAL', 'TRAFFIC', 'PARKING', 'JUVENILE'];

/** The case types in which this user could file a citation here. */
export function useCitableTypes(): { code: string; kind: Schema<'CaseKind'> }[] {
  const { code } = useCourt();
  const court = useSession().viewer.courts.find((one) => one.code === code);
  return court?.openableCaseTypes.filter(({ kind }) => CITED_KINDS.includes(kind)) ?? [];
}
