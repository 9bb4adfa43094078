import { debtsOf } from '@courtroll/accounts';
import {
  appear,
  appearsFor,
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
import { refuse, sumOf, totalOf, type CourtDay } from '@courtroll/kernel';
import { isHeld, money, parcelsSlice } from '@courtroll/ledger';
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

/** Nothing for someone on neither side whom the new type has no place for, as a child's parent. */
function roleIn(to: CaseFile, { role, roleName, standing }: Participant): string | undefined {
  const like = to.profile.roleLike(to.case.caseType, role, standing);
  if (standing === 'OTHER_PARTY' || standing === 'NON_PARTY')
    return like === role ? like : undefined;
  const message = `This case type has no role like ${roleName.toLowerCase()}.`;
  return like ?? refuse('INVALID', 'NO_MATCHING_ROLE', message, 'caseType');
}

/** Money never moves by itself, so without being told the new case would collect it again. */
export function moneyLeftIn(from: CaseFile, charges: readonly Charge[]): string | undefined {
  const theirs = debtsOf(from).filter(({ chargeId }) => charges.some(({ id }) => id === chargeId));
  const cents =
    sumOf(theirs, ({ paidCents }) => paidCents) + totalOf(from.state(parcelsSlice).filter(isHeld));
  if (cents === 0) return undefined;
  return `${money(from.profile, cents)} paid or deposited stays with the original case.`;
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
    const { partyId, attachedTo } = participant;
    const role = roleIn(to, participant);
    if (!role) continue;
    const joining = {
      ...participant,
      role,
      attachedTo: newIds.get(attachedTo),
      // Nobody named in a non-public case is made public by its moving.
      confidential:
        participant.confidential || (from.case.level !== 'PUBLIC' && to.case.level === 'PUBLIC'),
    };
    const joined =
      to.participants.find((other) => other.partyId === partyId && other.role === role) ??
      join(to, await partyOnRecord(to.tx, partyId), joining, on);
    newIds.set(participant.id, joined.id);
  }
  for (const { attorneyId, participantId, kind, isLead } of currentCounsel(from)) {
    if (participantId && !newIds.has(participantId)) continue;
    const clientId = newIds.get(participantId);
    if (appearsFor(to, attorneyId, clientId)) continue;
    const attorney = attorneyId ? await partyOnRecord(to.tx, attorneyId) : undefined;
    appear(to, attorney, { kind, isLead, participantId: clientId }, on);
  }
  for (const charge of carried.charges)
    carryCharge(to, charge, newIds.get(charge.participantId) ?? '', on);
}
