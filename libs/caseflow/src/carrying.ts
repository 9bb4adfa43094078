import {
  appear,
  currentCounsel,
  join,
  unstruck,
  type CaseFile,
  type Participant,
} from '@courtroll/cases';
import {
  chargeIn,
  currentPlea,
  recordCharge,
  recordPlea,
  recordVersion,
  type Charge,
} from '@courtroll/charges';
import { refuse, type CourtDay } from '@courtroll/kernel';
import { partyOnRecord } from '@courtroll/parties';

function carryCharge(to: CaseFile, charge: Charge, participantId: string, on: CourtDay): void {
  const [first, ...later] = charge.versions;
  const { offenceOn, circumstances } = charge;
  const chargeId = recordCharge(
    to,
    { participantId, offenceOn, circumstances, stage: first.stage, charged: first },
    on,
  );
  for (const version of unstruck(later)) {
    recordVersion(to, chargeIn(to, chargeId, 'chargeIds'), { ...version, charged: version }, on);
  }
  const { plea, name } = currentPlea(charge) ?? {};
  if (plea && name) recordPlea(to, chargeIn(to, chargeId, 'chargeIds'), { code: plea, name }, on);
}

function roleIn(to: CaseFile, { role, roleName, standing }: Participant): string {
  return (
    to.profile.roleLike(to.case.caseType, role, standing) ??
    refuse(
      'INVALID',
      'NO_MATCHING_ROLE',
      `This case type has no role like ${roleName.toLowerCase()}.`,
      'caseType',
    )
  );
}

/** Copies participants, with their counsel, and counts, with their versions and plea, to a new case. */
export async function carryOver(
  from: CaseFile,
  to: CaseFile,
  carried: { participants: readonly Participant[]; charges: readonly Charge[] },
): Promise<void> {
  const on = to.case.filedOn;
  const newIds = new Map<string | undefined, string>();
  for (const participant of carried.participants) {
    const record = await partyOnRecord(to.tx, participant.partyId);
    const joining = {
      ...participant,
      role: roleIn(to, participant),
      attachedTo: newIds.get(participant.attachedTo),
    };
    newIds.set(participant.id, join(to, record, joining, on).id);
  }
  for (const { attorneyId, participantId, kind, isLead } of currentCounsel(from)) {
    if (participantId && !newIds.has(participantId)) continue;
    const attorney = attorneyId ? await partyOnRecord(to.tx, attorneyId) : undefined;
    appear(to, attorney, { kind, isLead, participantId: newIds.get(participantId) }, on);
  }
  for (const charge of carried.charges)
    carryCharge(to, charge, newIds.get(charge.participantId) ?? '', on);
}
