import { caseOf, caseOnRecord, defineCaseCommand, loadCase, type CaseFile } from '@courtroll/cases';
import { defineConsequence, id, idIn, refuse, within } from '@courtroll/kernel';
import { cardless, money, MoneyMoved } from '@courtroll/ledger';
import { z } from 'zod';
import { debtsOf, type Debt } from './balances';
import { adjust, debtIn, docketMoney, obligationId, onAccount } from './debts';
import { CoDebtorsSet, DebtAdjusted, DebtJoined } from './events';
import { accrue } from './interest';

/* A joint debt is counted in one case, its holder's. Each co-debtor's own debt points there. */

/** Each co-debtor's case carries what the joint debt stands at, so that it can be read alone. */
async function tellCoDebtors(
  holder: CaseFile,
  { id: heldId, owingCents, coDebts = [] }: Debt,
): Promise<void> {
  const joint = { caseId: holder.id, obligationId: heldId, owingCents };
  for (const other of coDebts) {
    const file = await caseOnRecord(holder.tx, other.caseId);
    const told = debtIn(file, other.obligationId).joint;
    if (told?.obligationId === heldId && told.owingCents === owingCents) continue;
    file.record(DebtJoined, { obligationId: other.obligationId, joint });
  }
}

export const coDebtorsSeeTheBalance = defineConsequence(
  [MoneyMoved, DebtAdjusted, CoDebtorsSet],
  async (event, tx) => {
    if (!idIn(event.stream, 'case')) return;
    const holder = await caseOf(tx, event);
    for (const debt of debtsOf(holder)) await tellCoDebtors(holder, debt);
  },
);

/** Has a co-debtor's own case count their debt again, at what the joint one had come down to. */
function countHere(file: CaseFile, debtId: string, owingCents: number, why: string): void {
  const joinedCents = -(debtIn(file, debtId).adjustments.JOINED ?? 0);
  file.record(DebtJoined, { obligationId: debtId });
  adjust(file, debtId, 'JOINED', Math.min(joinedCents, owingCents), why);
}

function docketLeaving(file: CaseFile, { name }: Debt, why: string): void {
  docketMoney(file, { code: 'DEBT_SEPARATED', title: 'No longer joint', text: `${name}. ${why}` });
}

export function leaveJointDebt(
  file: CaseFile,
  holder: CaseFile,
  debtId: string,
  why: string,
): void {
  const debt = debtIn(file, debtId);
  const held = debtIn(holder, debt.joint?.obligationId ?? '');
  const coDebts = (held.coDebts ?? []).filter((other) => other.obligationId !== debtId);
  holder.record(CoDebtorsSet, { obligationId: held.id, coDebts });
  countHere(file, debtId, held.owingCents, why);
  docketLeaving(file, debt, why);
}

/** The holder leaves a joint debt. The others still owe one sum, which the first of them counts. */
export async function handOver(
  holder: CaseFile,
  held: Debt,
  owingCents: number,
  why: string,
): Promise<void> {
  const [heir, ...others] = held.coDebts ?? [];
  if (!heir) return;
  holder.record(CoDebtorsSet, { obligationId: held.id, coDebts: [] });
  docketLeaving(holder, held, why);
  const file = await caseOnRecord(holder.tx, heir.caseId);
  countHere(file, heir.obligationId, owingCents, 'The co-debtor who held it has left it.');
  file.record(CoDebtorsSet, { obligationId: heir.obligationId, coDebts: others });
  await tellCoDebtors(file, debtIn(file, heir.obligationId));
}

function checkJoinable(held: Debt, debt: Debt, isSameCourt: boolean): void {
  const isSame =
    debt.kind === held.kind &&
    debt.orderedCents === held.orderedCents &&
    debt.payee?.partyId === held.payee?.partyId;
  if (!isSame || !isSameCourt || debt.debtorId === held.debtorId) {
    const message =
      'Joint debts are different people’s, in one court, for one amount and owed to the same payee.';
    refuse('INVALID', 'NOT_THE_SAME_DEBT', message, 'obligationId');
  }
  const isUntouched = debt.owingCents === debt.orderedCents + (debt.adjustments.JOINED ?? 0);
  if (held.joint || debt.joint || debt.coDebts?.length || !isUntouched) {
    const message =
      'It is already joint, or has been partly paid or adjusted. Join the others to that one.';
    refuse('BLOCKED', 'CANNOT_BE_JOINED', message, 'obligationId');
  }
}

const coDebt = z
  .object({ caseId: id.describe('The co-debtor’s case.'), obligationId })
  .meta({ title: 'CoDebt', description: 'A co-debtor’s debt.' });

async function join(
  holder: CaseFile,
  held: Debt,
  other: z.output<typeof coDebt>,
  why: string,
): Promise<CaseFile> {
  const file = await loadCase(holder.tx, other.caseId);
  const debt = debtIn(file, other.obligationId);
  checkJoinable(held, debt, file.case.court === holder.case.court);
  // Interest that it has not been charged yet lapses: the one sum bears it where it is counted.
  adjust(file, debt.id, 'JOINED', -debt.owingCents, why);
  holder.record(CoDebtorsSet, { obligationId: held.id, coDebts: [...(held.coDebts ?? []), other] });
  await tellCoDebtors(holder, debtIn(holder, held.id));
  return file;
}

export const joinDebts = defineCaseCommand({
  ...onAccount,
  name: 'joinDebts',
  description:
    'Makes co-defendants’ debts joint and several: one sum, counted in this case, that any of them can pay.',
  input: {
    obligationId,
    others: z
      .array(coDebt)
      .min(1, 'needs at least one debt')
      .max(50)
      .describe('The same debt as it was ordered against each of the others.'),
    reason: cardless.reason,
  },
  async decide(input, holder) {
    accrue(holder);
    const files = new Map([[holder.id, holder]]);
    for (const [at, other] of input.others.entries()) {
      const held = debtIn(holder, input.obligationId);
      const file = await within(`others.${at}`, () => join(holder, held, other, input.reason));
      files.set(file.id, file);
    }
    const { orderedCents, kind } = debtIn(holder, input.obligationId);
    const text = `${money(holder.profile, orderedCents)} ${kind.toLowerCase()}. ${input.reason}`;
    for (const file of files.values()) {
      docketMoney(file, { code: 'DEBT_JOINED', title: 'Joint and several', text });
    }
  },
});
