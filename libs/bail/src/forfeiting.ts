import { assess, forfeit, forfeitureSource, makeRefundable, reorder } from '@courtroll/accounts';
import { happenedOn, type CaseFile } from '@courtroll/cases';
import { refuse, totalOf, type CourtDay } from '@courtroll/kernel';
import { cardless, draw, move, parcelsSlice, repurposed } from '@courtroll/ledger';
import { bailRules, bondsOf, defineBondCommand, type BondFile } from './bond-file';
import { partOf, somePart } from './releasing';
import { forfeitedOn, securedBy } from './standing';

const { reason } = cardless;

/** For a non-appearance: starts forfeiture of each bond that secures them. Returns their numbers. */
export async function startForfeitures(
  file: CaseFile,
  participantId: string,
  missed: { on: CourtDay; reason: string },
): Promise<number[]> {
  const bonds = (await bondsOf(file, participantId)).filter(
    ({ bond }) => bond.status === 'POSTED' && bond.on <= missed.on,
  );
  for (const bond of bonds) bond.advance('NON_APPEARANCE', missed);
  return bonds.map(({ number }) => number);
}

/** Undoes `startForfeitures`, for those of the bonds that have gone no further. */
export async function stopForfeitures(
  file: CaseFile,
  numbers: readonly number[],
  why: string,
): Promise<void> {
  for (const one of await bondsOf(file)) {
    if (numbers.includes(one.number) && one.bond.status === 'DEFAULTED')
      one.advance('REINSTATED', { reason: why });
  }
}

export const startForfeiture = defineBondCommand({
  name: 'startForfeiture',
  description: 'Records that the defendant did not appear, which starts the days to forfeiture.',
  permission: 'RECORD_OUTCOMES',
  input: { reason, on: happenedOn },
  decide(input, file) {
    file.require('POSTED');
    file.advance('NON_APPEARANCE', { on: file.day(input.on), reason: input.reason });
  },
});

export const forfeitBond = defineBondCommand({
  name: 'forfeitBond',
  description:
    'Forfeits all or part of a bond. Cash becomes revenue, which also needs PAY_OUT. A promise becomes its maker’s debt.',
  permission: 'RECORD_OUTCOMES',
  input: { amountCents: somePart, reason },
  decide(input, file) {
    file.require('POSTED', 'DEFAULTED');
    const { keeper, bond } = file;
    const fee = keeper.code('fees', bailRules(keeper.profile).fee, 'fee');
    if (bond.kind === 'CASH') {
      keeper.tx.authorise(keeper.scope, 'PAY_OUT');
      const held = file.parcels(({ purpose }) => purpose === 'TRUST');
      const all = totalOf(held.map(({ parcel }) => parcel));
      if (all === 0) refuse('BLOCKED', 'NOTHING_HELD', 'None of this bond is in trust.');
      forfeit(keeper, draw(held, partOf(file, input.amountCents, all)), fee, input.reason);
      return;
    }
    const cents = partOf(file, input.amountCents, securedBy(bond));
    const debt = { fee, cents, slot: fee.code, name: `Forfeiture of bond ${bond.number}` };
    const owed = { debtorId: bond.suretyId ?? bond.participantId, dueOn: keeper.profile.today };
    const obligationId =
      cents > 0 ? assess(keeper, forfeitureSource(bond.number), { ...debt, ...owed }) : undefined;
    file.advance('FORFEITED', { cents, obligationId, reason: input.reason });
  },
});

/** Forfeited cash goes back into trust. A debt is lowered, and what was paid beyond it is owed back. */
async function giveBack(file: BondFile, cents: number, why: string): Promise<void> {
  const { keeper, bond } = file;
  if (cents === 0) return;
  keeper.tx.authorise(keeper.scope, bond.judgment ? 'ADJUST_BALANCES' : 'PAY_OUT');
  if (!bond.judgment) {
    const drawn = draw(
      file.parcels(({ purpose }) => purpose === 'EARNED'),
      cents,
    );
    const put = drawn.flatMap(({ part, rest }) => [rest, repurposed(part, 'TRUST')]);
    move(keeper, {
      movement: 'REMISSION',
      take: drawn.map(({ parcel }) => parcel),
      put,
      reason: why,
    });
    return;
  }
  const before = new Set(keeper.state(parcelsSlice).map(({ id }) => id));
  await reorder(keeper, bond.judgment.obligationId, bond.judgment.cents - cents, why);
  for (const { id, purpose } of keeper.state(parcelsSlice)) {
    if (purpose === 'PREPAID' && !before.has(id))
      makeRefundable(keeper, { parcelId: id, reason: why });
  }
}

export const remitForfeiture = defineBondCommand({
  name: 'remitForfeiture',
  description:
    'Gives back all or part of a forfeiture. It also needs PAY_OUT for cash, and ADJUST_BALANCES for a debt.',
  permission: 'RECORD_OUTCOMES',
  input: { amountCents: somePart, reason },
  async decide(input, file) {
    file.require('FORFEITED');
    const cents = partOf(file, input.amountCents, forfeitedOn(file.bond));
    if (cents === 0) refuse('BLOCKED', 'NOTHING_FORFEITED', 'Nothing is left to remit.');
    await giveBack(file, cents, input.reason);
    file.advance('REMITTED', { cents, reason: input.reason });
  },
});

export const reinstateBond = defineBondCommand({
  name: 'reinstateBond',
  description:
    'Puts a bond back in force. It sets aside any forfeiture, and gives back what that took, as `remitForfeiture` does.',
  permission: 'RECORD_OUTCOMES',
  input: { reason, on: happenedOn },
  async decide(input, file) {
    file.require('DEFAULTED', 'FORFEITED', 'EXONERATED', 'SURRENDERED');
    const { bond } = file;
    const [on, cents] = [file.day(input.on), forfeitedOn(bond)];
    if (bond.kind === 'CASH' && bond.money.heldCents + cents === 0)
      refuse('BLOCKED', 'NOTHING_HELD', 'Its cash has been applied or refunded. Post a new bond.');
    file.keeper.participant(bond.participantId, 'number');
    if (bond.suretyId) file.keeper.participant(bond.suretyId, 'number');
    await giveBack(file, cents, input.reason);
    file.advance('REINSTATED', { on, reason: input.reason });
  },
});
