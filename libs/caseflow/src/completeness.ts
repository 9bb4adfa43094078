import { caseSlice, participantsSlice } from '@courtroll/cases';
import { chargesSlice, liveCharges } from '@courtroll/charges';
import type { Folded } from '@courtroll/kernel';

export interface Missing {
  readonly roles: readonly string[];
  readonly charge: boolean;
}

/** What a skeleton case still lacks, or nothing if it is complete. */
export function missingFrom(file: Folded): Missing | undefined {
  const { requiredRoles = [], requiresCharge = false } = file.state(caseSlice) ?? {};
  const present = file.state(participantsSlice).filter(({ removed }) => !removed);
  const roles = requiredRoles.filter((role) =>
    present.every((participant) => participant.role !== role),
  );
  const charge = requiresCharge && liveCharges(file.state(chargesSlice)).length === 0;
  return roles.length > 0 || charge ? { roles, charge } : undefined;
}
