import { unique, type Actor, type Scope } from '@courtroll/kernel';

/*
 * A record carries an audience and a caller holds a clearance. Both are lists of plain keys, and
 * the record is visible when they share one. So the same rule answers for one record in memory
 * and, as a filter, for a million in the database.
 */

const EVERY_TYPE = '*';
const OPERATOR_KEY = 'operator';
const ANY_STAFF_KEY = 'staff';

export type Audience = readonly string[];

export function audienceOf({ court, caseType, level = 'PUBLIC' }: Scope): Audience {
  const types = unique([EVERY_TYPE, caseType ?? EVERY_TYPE]);
  return [OPERATOR_KEY, ...types.map((type) => `${court}/${type}/${level}`)];
}

/** For the attorney directory, which belongs to no case and no single court. */
export const ALL_STAFF: Audience = [OPERATOR_KEY, ANY_STAFF_KEY];

/** The one function that decides what a caller may see. No grant means no keys. */
export function clearanceOf(actor: Actor): readonly string[] {
  if (actor.isOperator) return [OPERATOR_KEY];
  const keys = actor.grants
    .filter(({ permissions }) => permissions.includes('VIEW_CASES'))
    .flatMap(({ court, caseTypes, permissions }) => {
      const levels = permissions.includes('VIEW_NON_PUBLIC')
        ? ['PUBLIC', 'NON_PUBLIC']
        : ['PUBLIC'];
      const types = caseTypes.length > 0 ? caseTypes : [EVERY_TYPE];
      const scoped = types.flatMap((type) => levels.map((level) => `${court}/${type}/${level}`));
      return [ANY_STAFF_KEY, ...scoped];
    });
  return unique(keys);
}

export function sees(actor: Actor, audience: Audience): boolean {
  return clearanceOf(actor).some((key) => audience.includes(key));
}

/** `sees`, as a filter on documents that hold their audience in a field. */
export function visibleTo(
  actor: Actor,
  field = 'audience',
): { field: string; hasAny: readonly string[] } {
  return { field, hasAny: clearanceOf(actor) };
}
