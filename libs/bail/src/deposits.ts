import { debtIn } from '@courtroll/accounts';
import { caseOnRecord, type CaseFile, type Participant } from '@courtroll/cases';
import {
  defineConsequence,
  grouped,
  idIn,
  latest,
  refuse,
  type DataOf,
  type Transaction,
} from '@courtroll/kernel';
import { MoneyMoved, parcelsPut, type Movement, type Parcel, type Person } from '@courtroll/ledger';
import { partyOnRecord, survivorOf } from '@courtroll/parties';
import { accept, refuseIfRuledOut } from './accepting';
import { bailSlice, REVERSALS } from './bond';
import { BondFile, type Covered } from './bond-file';
import { casesToCover, peopleAnswering } from './covering';
import { BondMoneyMoved, type BondMoney } from './events';
import { isNothing, moneyIn, plus } from './money';
import { bailOrderFor, isInForce } from './standing';

/*
 * The ledger alone moves a bond's cash, and marks each parcel with the deposit that it came from.
 * A bond follows those parcels, so the cashier's window, the account and the bank all agree with it.
 */

type Moved = DataOf<typeof MoneyMoved>;

async function isSamePerson(
  tx: Transaction,
  payer: Person,
  { partyId }: Participant,
): Promise<boolean> {
  const survivor = async (id: string): Promise<string> =>
    (await survivorOf(tx, await partyOnRecord(tx, id))).id;
  return !!payer.partyId && (await survivor(payer.partyId)) === (await survivor(partyId));
}

export async function acceptDeposit(
  covered: readonly [Covered, ...Covered[]],
  { deposit, cents, payer, receiptNumber, receivedOn }: Parcel,
): Promise<number> {
  const [{ file, participantId }] = covered;
  const { today } = file.profile;
  return accept(covered, {
    ...{ kind: 'CASH', amountCents: cents, depositId: deposit?.id, receiptNumber, postedBy: payer },
    on: latest(receivedOn < today ? receivedOn : today, file.case.filedOn),
    isDefendants: await isSamePerson(
      file.tx,
      payer,
      file.participant(participantId, 'participantId'),
    ),
  });
}

/** Whose bail a deposit at the window is, if it is anyone's. A civil deposit is not. */
async function defendantFor(file: CaseFile, payer: Person): Promise<Participant | undefined> {
  const people = await peopleAnswering(file);
  const underOrder = people.filter(({ id }) => bailOrderFor(file, id));
  const likely = underOrder.length > 0 || !file.case.requiresCharge ? underOrder : people;
  return likely.length === 1 ? likely[0] : likely.find(({ partyId }) => partyId === payer.partyId);
}

async function bondFor(
  keeper: CaseFile,
  depositId: string,
  moved: Moved,
): Promise<BondFile | undefined> {
  const find = (): ReturnType<typeof BondFile.of> | undefined => {
    const bond = keeper.state(bailSlice).bonds.find((one) => one.depositId === depositId);
    return bond && BondFile.of(keeper, bond);
  };
  const isNew = moved.taken.length === 0 && ['RECEIPT', 'TRANSFER'].includes(moved.movement);
  const parcel = parcelsPut(moved).find(({ deposit }) => deposit?.id === depositId);
  if (!isNew || !parcel || keeper.state(bailSlice).bonds.some((one) => one.depositId === depositId))
    return find();
  const subject = await defendantFor(keeper, parcel.payer);
  if (
    !subject ||
    (subject.confidential && !keeper.tx.sees({ ...keeper.scope, level: 'NON_PUBLIC' }))
  )
    return undefined;
  const covered = await casesToCover(keeper, { participantId: subject.id });
  refuseIfRuledOut(covered, 'CASH');
  await acceptDeposit(covered, parcel);
  return find();
}

function guard(file: BondFile, movement: Movement, taken: Moved['taken']): void {
  const { bond, number, keeper } = file;
  if (movement === 'FORFEITURE') {
    keeper.tx.authorise(keeper.scope, 'RECORD_OUTCOMES');
    file.require('POSTED', 'DEFAULTED');
  }
  // What a vacated debt gave back has passed these tests once, and pays the next debt by itself.
  if (taken.every(({ purpose }) => purpose === 'PREPAID')) return;
  if (bond.status === 'DEFAULTED' && (movement === 'REFUND' || movement === 'APPLICATION')) {
    const message = `Forfeiture of bond ${number} has started. Reinstate or exonerate it first.`;
    refuse('BLOCKED', 'FORFEITURE_HAS_STARTED', message);
  }
  if (movement === 'APPLICATION' && !bond.isDefendants && !bond.hasConsent) {
    const message = `Bond ${number} is not the defendant’s money. Record its depositor’s consent first.`;
    refuse('BLOCKED', 'CONSENT_REQUIRED', message, 'consent');
  }
}

/** Consent is to paying the defendant's debts, and nobody else's. */
function guardDebts({ number, covered }: BondFile, stream: string, put: Moved['put']): void {
  for (const { obligationId, through } of put) {
    const paidInId = through?.caseId ?? idIn(stream, 'case');
    const paidIn = covered.find(({ file }) => file.id === paidInId);
    if (!obligationId || !paidIn) continue;
    const { debtorId = paidIn.participantId } = debtIn(
      paidIn.file,
      through?.obligationId ?? obligationId,
    );
    if (debtorId !== paidIn.participantId)
      refuse(
        'BLOCKED',
        'NOT_THEIR_DEBT',
        `Bond ${number} can pay only its own defendant’s debts.`,
        'debtorId',
      );
  }
}

const UNDONE: Partial<Record<Movement, string>> = {
  VOID: 'Its receipt was voided.',
  TRANSFER: 'Its deposit was transferred.',
  DISHONOUR: 'Its deposit was dishonored.',
};

function followStatus(file: BondFile, { movement, reason = '' }: Moved, change: BondMoney): void {
  const { bond } = file;
  if (REVERSALS.includes(movement)) {
    const isGone = bond.reversedCents >= bond.amountCents && bond.status !== 'VOIDED';
    if (isGone) file.advance('VOIDED', { reason: UNDONE[movement] ?? reason });
  } else if (movement === 'FORFEITURE') {
    file.advance('FORFEITED', { reason, cents: change.forfeitedCents });
  } else if (isInForce(bond) && change.heldCents < 0 && bond.money.heldCents === 0) {
    file.advance('EXONERATED', { reason: 'None of its cash is held any longer.' });
  }
}

export const bondsFollowTheirMoney = defineConsequence(
  [MoneyMoved],
  async ({ data, stream }, tx) => {
    const { movement, postedOn: on, reason } = data;
    const marks = [...data.taken, ...data.put].flatMap(({ deposit }) => deposit ?? []);
    for (const [{ id, caseId }] of grouped(marks, (mark) => mark.id)) {
      const file = await bondFor(await caseOnRecord(tx, caseId), id, data);
      const its = (parcels: Moved['put']): Moved['put'] =>
        parcels.filter(({ deposit }) => deposit?.id === id);
      const change = plus(moneyIn(its(data.put)), moneyIn(its(data.taken)), -1);
      if (!file || isNothing(change)) continue;
      guard(file, movement, its(data.taken));
      if (movement === 'APPLICATION') guardDebts(file, stream, its(data.put));
      file.keeper.record(BondMoneyMoved, { number: file.number, movement, on, change, reason }, on);
      followStatus(file, data, change);
    }
  },
);
