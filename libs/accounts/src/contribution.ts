import { defineCaseCommand, loadCase, type CaseFile, type Participant } from '@courtroll/cases';
import { apportion, refuse, totalOf } from '@courtroll/kernel';
import { cardless } from '@courtroll/ledger';
import { applyPrepaid } from './allocation';
import { debtsOf, paymentsOn, type Debt } from './balances';
import { assess, debtIn, docketMoney, obligationId, onAccount, personOf } from './debts';

interface CoDebtor {
  readonly file: CaseFile;
  readonly debtor: Participant;
  /** What they paid beyond an equal share, less what has been ordered to even it out. */
  aheadCents: number;
}

const sourceOf = (held: Debt): string => `contribution/${held.id}`;

async function coDebtorsOf(holder: CaseFile, held: Debt): Promise<CoDebtor[]> {
  const debts = [{ caseId: holder.id, obligationId: held.id }, ...(held.coDebts ?? [])];
  const equalShares = apportion(
    held.paidCents,
    debts.map(() => 1),
  );
  const coDebtors: CoDebtor[] = [];
  for (const [at, { caseId, obligationId: ownId }] of debts.entries()) {
    const file = await loadCase(holder.tx, caseId);
    const paid = paymentsOn(holder, held.id).filter(
      ({ through }) => (through?.obligationId ?? held.id) === ownId,
    );
    coDebtors.push({
      file,
      debtor: file.participant(debtIn(file, ownId).debtorId ?? '', 'obligationId'),
      aheadCents: totalOf(paid) - (equalShares[at] ?? 0),
    });
  }
  return coDebtors;
}

function evenOut(held: Debt, short: CoDebtor, over: CoDebtor, reason: string): void {
  const cents = Math.min(-short.aheadCents, over.aheadCents);
  if (cents <= 0) return;
  const name = 'Contribution to a co-debtor';
  assess(short.file, sourceOf(held), {
    fee: { code: held.fee, kind: 'RESTITUTION', priority: held.priority, name },
    cents,
    payee: personOf(over.file, over.debtor),
    slot: over.debtor.id,
    debtorId: short.debtor.id,
    dueOn: short.file.profile.today,
  });
  const title = 'Contribution ordered';
  docketMoney(short.file, { code: 'CONTRIBUTION_ORDERED', title, cents, text: reason });
  short.aheadCents += cents;
  over.aheadCents -= cents;
}

export const orderContribution = defineCaseCommand({
  ...onAccount,
  name: 'orderContribution',
  description:
    'Once a joint debt is paid, makes those who paid less than an equal share owe it to those who paid more.',
  input: {
    obligationId: obligationId.describe('The joint debt, in the case that counts it.'),
    reason: cardless.reason,
  },
  async decide(input, holder) {
    const held = debtIn(holder, input.obligationId);
    if (!held.coDebts?.length || held.owingCents > 0) {
      refuse('BLOCKED', 'NOT_PAID_JOINTLY', 'This is not a joint debt that has been paid.');
    }
    const coDebtors = await coDebtorsOf(holder, held);
    const theirDebts = coDebtors.flatMap(({ file }) => debtsOf(file));
    if (theirDebts.some(({ source }) => source === sourceOf(held))) {
      refuse('BLOCKED', 'ALREADY_ORDERED', 'Contribution has already been ordered.');
    }
    if (coDebtors.every(({ aheadCents }) => aheadCents === 0)) {
      refuse('BLOCKED', 'NOTHING_OWED', 'Each has paid an equal share.');
    }
    for (const short of coDebtors) {
      for (const over of coDebtors) evenOut(held, short, over, input.reason);
      await applyPrepaid(short.file);
    }
  },
});
