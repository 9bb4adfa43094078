import { audienceOf, sees } from '@courtroll/access';
import { scopeOf } from '@courtroll/cases';
import type { CaseView } from '@courtroll/dockets-projection';
import type { Actor, Scope } from '@courtroll/kernel';
import type { Person } from '@courtroll/ledger';
import type { Context } from '../../context';

/** A payer's or payee's name, unless it is confidential and the caller may not know such things here. */
export function nameOf(person: Person | undefined, scope: Scope, actor: Actor): string | undefined {
  return person?.confidential && !sees(actor, audienceOf({ ...scope, level: 'NON_PUBLIC' }))
    ? undefined
    : person?.name;
}

export function nameIn(
  view: CaseView,
  person: Person | undefined,
  actor: Actor,
): string | undefined {
  return nameOf(person, scopeOf(view.case), actor);
}

/** Whether the caller may see every one of these cases, and so all that a paper about them says. */
export async function seesAll(
  caseIds: readonly (string | undefined)[],
  context: Context,
): Promise<boolean> {
  const views = await Promise.all(
    caseIds.flatMap((caseId) => (caseId ? context.case(caseId) : [])),
  );
  return views.every(Boolean);
}
