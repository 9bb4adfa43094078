import type { Actor, Grant, Permission, Scope } from '@courtroll/kernel';

function covers(grant: Grant, { court, caseType }: Scope): boolean {
  if (grant.court !== court) return false;
  return !caseType || grant.caseTypes.length === 0 || grant.caseTypes.includes(caseType);
}

export function permits(actor: Actor, permission: Permission, scope: Scope): boolean {
  return (
    actor.isOperator ??
    actor.grants.some((grant) => covers(grant, scope) && grant.permissions.includes(permission))
  );
}

export function permitsAnywhere(actor: Actor, permission: Permission): boolean {
  return actor.isOperator ?? actor.grants.some((grant) => grant.permissions.includes(permission));
}
