import { applyHeld, makeRefundable, otherPayee } from '@courtroll/accounts';
import { happenedOn } from '@courtroll/cases';
import { refuse, someCents, totalOf } from '@courtroll/kernel';
import { cardless, draw, isHeld, money } from '@courtroll/ledger';
import { enterCustody } from '@courtroll/warrants';
import { defineBondCommand, type BondFile } from './bond-file';
import { securedBy } from './standing';

const { reason } = cardless;
export const somePart = someCents.optional().describe('How much of it. Absent: all.');

/** The amount asked for, or all that there is. */
export function partOf({ keeper }: BondFile, wanted: number | undefined, allCents: number): number {
  if (!wanted || wanted <= allCents) return wanted ?? allCents;
  const message = `It cannot be more than ${money(keeper.profile, allCents)}.`;
  return refuse('INVALID', 'MORE_THAN_THE_BOND', message, 'amountCents');
}

function cashOf(
  file: BondFile,
  wanted: number | undefined,
): { held: ReturnType<BondFile['parcels']>; cents: number } {
  const held = file.parcels(isHeld);
  if (held.length === 0)
    refuse('BLOCKED', 'NOTHING_HELD', `The court holds no cash on bond ${file.number}.`);
  return { held, cents: partOf(file, wanted, totalOf(held.map(({ parcel }) => parcel))) };
}

export const exonerateBond = defineBondCommand({
  name: 'exonerateBond',
  description:
    'Discharges a bond, or part of a promise. Its cash is then due to be applied or refunded.',
  permission: 'RECORD_OUTCOMES',
  input: { amountCents: somePart, reason, on: happenedOn },
  decide(input, file) {
    file.require('POSTED', 'DEFAULTED');
    const [on, all] = [file.day(input.on), securedBy(file.bond)];
    const cents = partOf(file, input.amountCents, all);
    if (cents < all && file.bond.kind === 'CASH')
      refuse(
        'INVALID',
        'REFUND_THE_PART',
        'To release part of a cash bond, refund it.',
        'amountCents',
      );
    file.advance(cents < all ? 'REDUCED' : 'EXONERATED', { on, cents, reason: input.reason });
  },
});

export const surrenderOnBond = defineBondCommand({
  name: 'surrenderOnBond',
  description: 'Records that the surety gave the defendant up, which discharges the bond.',
  permission: 'RECORD_OUTCOMES',
  input: {
    heldAt: cardless
      .line(200)
      .optional()
      .describe('The jail. It records them as in custody there.'),
    reason,
    on: happenedOn,
  },
  async decide({ heldAt, ...input }, file) {
    file.require('POSTED', 'DEFAULTED');
    const { keeper, bond } = file;
    const on = file.day(input.on);
    file.advance('SURRENDERED', { on, reason: input.reason });
    const subject = keeper.participant(bond.participantId, 'number');
    if (heldAt) await enterCustody(keeper, subject, { status: 'IN_CUSTODY', heldAt, on });
  },
});

export const voidBond = defineBondCommand({
  name: 'voidBond',
  description: 'Takes back a bond that was keyed by mistake. For a cash bond, void its receipt.',
  permission: 'RECORD_OUTCOMES',
  input: { reason },
  decide(input, file) {
    const { kind, receiptNumber } = file.bond;
    if (kind === 'CASH')
      refuse('BLOCKED', 'VOID_THE_RECEIPT', `Void or transfer receipt ${receiptNumber} instead.`);
    file.require('POSTED', 'DEFAULTED');
    file.advance('VOIDED', { reason: input.reason });
  },
});

export const recordBondConsent = defineBondCommand({
  name: 'recordBondConsent',
  description: 'Records that a depositor agrees to their cash paying the defendant’s debts.',
  permission: 'FILE_ENTRIES',
  input: { reason: reason.describe('How the consent was given.') },
  decide(input, file) {
    const { kind, isDefendants, hasConsent } = file.bond;
    if (kind !== 'CASH' || isDefendants || hasConsent)
      refuse('BLOCKED', 'CONSENT_NOT_NEEDED', `Bond ${file.number} needs no consent.`);
    file.advance('CONSENTED', { reason: input.reason });
  },
});

export const applyBond = defineBondCommand({
  name: 'applyBond',
  description:
    'Pays the defendant’s debts out of a cash bond, in each case that it covers in turn.',
  permission: 'PAY_OUT',
  input: {
    amountCents: someCents.optional().describe('The most to use. Absent: all that is needed.'),
    consent: reason.optional().describe('How the depositor consented, if that is not on record.'),
    reason,
  },
  async decide(input, file) {
    const { cents: most } = cashOf(file, input.amountCents);
    const { isDefendants, hasConsent } = file.bond;
    if (input.consent && !isDefendants && !hasConsent)
      file.advance('CONSENTED', { reason: input.consent });
    let left = most;
    for (const { file: owedIn, participantId: debtorId } of file.covered) {
      if (!owedIn.tx.may('PAY_OUT', owedIn.scope) || !owedIn.tx.sees(owedIn.scope)) continue;
      for (const { file: holder, parcel } of file.parcels(isHeld)) {
        const paying = { cents: Math.min(left, parcel.cents), reason: input.reason, owedIn };
        if (left > 0) left -= await applyHeld(holder, parcel, { debtorId }, paying);
      }
    }
    if (left === most) refuse('BLOCKED', 'NOTHING_OWED', 'The defendant owes nothing.');
    file.docket({
      code: 'BOND_APPLIED',
      title: 'Bond applied',
      cents: most - left,
      text: input.reason,
    });
  },
});

export const refundBond = defineBondCommand({
  name: 'refundBond',
  description: 'Puts a cash bond, or part of it, in line to be paid back to its depositor.',
  permission: 'PAY_OUT',
  input: { amountCents: somePart, payee: otherPayee, reason },
  decide(input, file) {
    const { held, cents } = cashOf(file, input.amountCents);
    for (const { file: holder, parcel, part } of draw(held, cents))
      makeRefundable(holder, { ...input, parcelId: parcel.id, amountCents: part.cents });
    const title = input.payee ? 'Bond ordered paid to another' : 'Bond refund ordered';
    file.docket({ code: 'BOND_REFUNDED', title, cents, text: input.reason });
  },
});
