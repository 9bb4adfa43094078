import { isInForce, needOf, type BondNeed } from '@courtroll/bail';
import { isClosed } from '@courtroll/cases';
import type { CaseView } from '@courtroll/dockets-projection';
import { grouped, joined } from '@courtroll/kernel';
import { FLAG_KINDS, type PersonFlag } from '@courtroll/parties';
import type { Context } from '../../context';
import type { Alert } from '../cases/alerts';
import { participantsOf } from '../cases/participants';
import { standingOf } from '../parties/standing';
import { bondsOn, type ShownBond } from './shown';

const URGENCY: Record<PersonFlag['kind'], Alert['urgency']> = {
  OUTSIDE_WARRANT: 'CRITICAL',
  RESTRAINING_ORDER: 'WARNING',
  CAUTION: 'WARNING',
  INTERPRETER: 'NOTICE',
  ACCOMMODATION: 'NOTICE',
};

/** What goes with each person in the case whom the caller may know, from wherever it was keyed. */
export async function personAlertsOn(view: CaseView, context: Context): Promise<Alert[]> {
  const present = participantsOf(view, context.actor).filter(
    ({ partyId, removed, standing }) => partyId && !removed && standing !== 'VEHICLE',
  );
  const each = grouped(present, ({ partyId }) => partyId).map(async ([{ partyId = '', name }]) => {
    const { custody, flags } = await standingOf(partyId, context);
    const alerts = flags.map(({ kind, text }): Alert => ({
      code: kind,
      urgency: URGENCY[kind],
      message: `${FLAG_KINDS[kind]}, for ${name}: ${text}`,
    }));
    const { status, heldAt, on } = custody[0] ?? {};
    if (status === 'IN_CUSTODY')
      alerts.push({
        code: status,
        urgency: 'WARNING',
        message: `${name} is in custody at ${heldAt}.`,
      });
    if (status === 'ESCAPED')
      alerts.push({
        code: status,
        urgency: 'CRITICAL',
        message: `${name} escaped from custody on ${on}.`,
      });
    return alerts;
  });
  return (await Promise.all(each)).flat();
}

const NEEDS: Partial<Record<BondNeed, string>> = {
  FORFEITURE_DUE: 'is due for forfeiture',
  PAYMENT_DUE: 'was forfeited, and is unpaid',
  RELEASE_DUE: 'is due to be released',
};

function bondAlert(bond: ShownBond, all: readonly ShownBond[], view: CaseView): Alert[] {
  const { number, status, reversedCents, defendantId } = bond;
  const isReplaced = all.some(
    (other) => other.number > number && other.defendantId === defendantId,
  );
  if (reversedCents > 0 && !isReplaced && !isClosed(view.case)) {
    const message = joined([
      isInForce(bond) ? 'Part of the deposit' : 'The deposit',
      `on bond ${number} was voided, transferred or dishonored.`,
    ]);
    return [{ code: 'BOND_UNSECURED', urgency: 'CRITICAL', message }];
  }
  const need = needOf(bond.keeper, bond) ?? 'REFUND_DUE';
  if (NEEDS[need])
    return [
      { code: `BOND_${need}`, urgency: 'WARNING', message: `Bond ${number} ${NEEDS[need]}.` },
    ];
  const message = `Forfeiture of bond ${number} has started.`;
  return status === 'DEFAULTED' ? [{ code: 'BOND_DEFAULTED', urgency: 'WARNING', message }] : [];
}

export async function bondAlertsOn(view: CaseView, context: Context): Promise<Alert[]> {
  const bonds = await bondsOn(view, context);
  return bonds.flatMap((bond) => bondAlert(bond, bonds, view));
}
