import { debtsOf } from '@courtroll/accounts';
import { caseStream } from '@courtroll/cases';
import { choice, type Folded, type Reader } from '@courtroll/kernel';
import type { z } from 'zod';
import { bailSlice, type BailOrder, type Bond } from './bond';

export function isInForce({ status }: Pick<Bond, 'status'>): boolean {
  return status === 'POSTED' || status === 'DEFAULTED';
}

/** What a forfeiture could take now. */
export function securedBy(bond: Bond): number {
  if (!isInForce(bond)) return 0;
  return bond.kind === 'CASH' ? bond.money.heldCents : bond.amountCents - bond.reducedCents;
}

export function forfeitedOn({ judgment, money }: Bond): number {
  return judgment?.cents ?? money.forfeitedCents;
}

/** What is unpaid of its forfeiture. `keeper` is the case that keeps the bond. */
export function owingOn(keeper: Folded, { judgment }: Bond): number {
  return debtsOf(keeper).find(({ id }) => id === judgment?.obligationId)?.liableCents ?? 0;
}

export const bondNeed = choice('BondNeed', 'What someone has to do about a bond.', {
  FORFEITURE_DUE: 'The court’s days since the non-appearance have run.',
  PAYMENT_DUE: 'Its forfeiture has not been paid.',
  RELEASE_DUE: 'It is to be exonerated, or its cash applied or refunded.',
  REFUND_DUE: 'Its refund is waiting to be paid out.',
});
export type BondNeed = z.output<typeof bondNeed>;

export function needOf(keeper: Folded, bond: Bond): BondNeed | undefined {
  if (bond.prompt) return bond.prompt;
  if (owingOn(keeper, bond) > 0) return 'PAYMENT_DUE';
  if (!isInForce(bond) && bond.money.heldCents > 0) return 'RELEASE_DUE';
  return bond.money.refundDueCents > 0 ? 'REFUND_DUE' : undefined;
}

/** The order now in force for a participant. */
export function bailOrderFor(file: Folded, participantId: string): BailOrder | undefined {
  return file.state(bailSlice).orders.findLast((order) => order.participantId === participantId);
}

/** A bond as one of the cases that it covers has it. */
export interface Cover {
  readonly bond: Bond;
  /** The defendant, in the case that was asked about. */
  readonly participantId: string;
  readonly keeperId: string;
  readonly keeper: Folded;
}

/** Every bond that covers a case, whichever case keeps it. The caller decides who may see them. */
export async function bondsCovering(
  reader: Reader,
  file: Folded & { readonly id: string },
): Promise<Cover[]> {
  const { bonds, keptElsewhere } = file.state(bailSlice);
  const covers = bonds.map((bond): Cover => ({
    bond,
    participantId: bond.participantId,
    keeperId: file.id,
    keeper: file,
  }));
  for (const { caseId, number, participantId } of keptElsewhere) {
    const keeper = await reader.read(caseStream(caseId));
    const bond = keeper.state(bailSlice).bonds.find((one) => one.number === number);
    if (bond) covers.push({ bond, participantId, keeperId: caseId, keeper });
  }
  return covers.sort((a, b) => a.bond.number - b.bond.number);
}
