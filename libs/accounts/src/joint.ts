import { caseOf, caseOnRecord, defineCaseCommand, loadCase, type CaseFile } from '@courtroll/cases';
import {
  apportion,
  defineConsequence,
  id,
  reason,
  refuse,
  sumOf,
  totalOf,
  within,
} from '@courtroll/kernel';
import { money, MoneyMoved } from '@courtroll/ledger';
import { z } from 'zod';
import { debtsOf, paymentsOn, type Debt } from './account';
import { adjust, assess, debtIn } from './debts';
import { CoDebtorsSet, DebtAdjusted, DebtJoined } from './events';

const obligationId = id.describe('The debt.');

function paidThrough(holder: CaseFile, held: Debt, ownId: string): number {
  return totalOf(
    paymentsOn(holder, held.id).filter(
      ({ through }) => (through?.obligationId ?? held.id) === ownId,
    ),
  );
}

/** Takes a debt out of a joint one. If it is the one that holds it, each co-debtor owes the rest alone. */
export async function leaveJointDebt(
  file: CaseFile,
  leavingId: string,
  why: string,
): Promise<void> {
  const { joint, coDebts = [], adjustments } = debtIn(file, leavingId);
  for (const other of coDebts)
    await leaveJointDebt(await caseOnRecord(file.tx, other.caseId), other.obligationId, why);
  if (!joint) return;
  const holder = await caseOnRecord(file.tx, joint.caseId);
  const held = debtIn(holder, joint.obligationId);
  holder.record(CoDebtorsSet, {
    obligationId: held.id,
    coDebts: (held.coDebts ?? []).filter((other) => other.obligationId !== leavingId),
  });
  file.record(DebtJoined, { obligationId: leavingId });
  adjust(file, leavingId, 'JOINED', Math.min(-(adjustments.JOINED ?? 0), held.owingCents), why);
}

export const joinDebts = defineCaseCommand({
  name: 'joinDebts',
  description:
    'Makes co-defendants’ debts joint and several: one sum, counted in this case, that any of them can pay.',
  permission: 'ADJUST_BALANCES',
  evenIfClosed: true,
  input: {
    obligationId,
    others: z
      .array(
        z
          .object({ caseId: id.describe('The co-debtor’s case.'), obligationId })
          .meta({ title: 'CoDebt', description: 'A co-debtor’s debt.' }),
      )
      .min(1, 'needs at least one debt')
      .max(50)
      .describe('The same debt as it was ordered against each of the others.'),
    reason,
  },
  async decide(input, holder) {
    for (const [at, other] of input.others.entries()) {
      await within(`others.${at}`, async () => {
        const file = await loadCase(holder.tx, other.caseId);
        const [held, debt] = [debtIn(holder, input.obligationId), debtIn(file, other.obligationId)];
        const isSame =
          debt.kind === held.kind &&
          debt.orderedCents === held.orderedCents &&
          debt.payee?.partyId === held.payee?.partyId;
        if (!isSame || debt.id === held.id || file.case.court !== holder.case.court) {
          refuse(
            'INVALID',
            'NOT_THE_SAME_DEBT',
            'Joint debts are in one court, for one amount, and owed to the same payee.',
            'obligationId',
          );
        }
        if (
          held.joint ||
          debt.joint ||
          debt.coDebts?.length ||
          debt.owingCents !== debt.orderedCents
        ) {
          refuse(
            'BLOCKED',
            'CANNOT_BE_JOINED',
            'It is already joint, or has been partly paid or adjusted. Join the others to that one.',
            'obligationId',
          );
        }
        holder.record(CoDebtorsSet, {
          obligationId: held.id,
          coDebts: [...(held.coDebts ?? []), other],
        });
        file.record(DebtJoined, {
          obligationId: debt.id,
          joint: { caseId: holder.id, obligationId: held.id, owingCents: held.owingCents },
        });
        adjust(file, debt.id, 'JOINED', -debt.owingCents, input.reason);
        const text = `${debt.name}, ${money(file.profile, debt.orderedCents)}. ${input.reason}`;
        for (const one of file.id === holder.id || at > 0 ? [file] : [file, holder]) {
          one.docket({ code: 'DEBT_JOINED', title: 'Joint and several', text, financial: true });
        }
      });
    }
  },
});

export const orderContribution = defineCaseCommand({
  name: 'orderContribution',
  description:
    'Once a joint debt is paid, makes those who paid less than an equal share owe it to those who paid more.',
  permission: 'ADJUST_BALANCES',
  evenIfClosed: true,
  input: {
    obligationId: obligationId.describe('The joint debt, in the case that counts it.'),
    reason,
  },
  async decide(input, holder) {
    const held = debtIn(holder, input.obligationId);
    if (!held.coDebts?.length || held.owingCents > 0)
      refuse('BLOCKED', 'NOT_PAID_JOINTLY', 'This is not a joint debt that has been paid.');
    const source = `contribution/${held.id}`;
    const debtors = [{ caseId: holder.id, obligationId: held.id }, ...held.coDebts];
    const equalShares = apportion(
      held.paidCents,
      debtors.map(() => 1),
    );
    const standings = [];
    for (const [at, { caseId, obligationId: ownId }] of debtors.entries()) {
      const file = await loadCase(holder.tx, caseId);
      if (debtsOf(file).some((debt) => debt.source === source))
        refuse('BLOCKED', 'ALREADY_ORDERED', 'Contribution has already been ordered.');
      const debtor = file.participant(debtIn(file, ownId).debtorId ?? '', 'obligationId');
      standings.push({
        file,
        debtor,
        ahead: paidThrough(holder, held, ownId) - (equalShares[at] ?? 0),
      });
    }
    if (sumOf(standings, ({ ahead }) => Math.abs(ahead)) === 0)
      refuse('BLOCKED', 'NOTHING_OWED', 'Each has paid an equal share.');
    for (const short of standings) {
      for (const over of standings) {
        const cents = Math.min(-short.ahead, over.ahead);
        if (cents <= 0) continue;
        const { name, partyId, confidential } = over.debtor;
        const fee = {
          code: held.fee,
          kind: 'RESTITUTION',
          priority: held.priority,
          name: 'Contribution to a co-debtor',
        } as const;
        const payee = {
          name,
          partyId,
          confidential: confidential || over.file.case.level !== 'PUBLIC',
        };
        assess(short.file, source, {
          fee,
          cents,
          payee,
          slot: over.debtor.id,
          debtorId: short.debtor.id,
          dueOn: holder.profile.today,
        });
        short.file.docket({
          code: 'CONTRIBUTION_ORDERED',
          title: 'Contribution ordered',
          text: `${money(holder.profile, cents)}. ${input.reason}`,
          financial: true,
        });
        short.ahead += cents;
        over.ahead -= cents;
      }
    }
  },
});

/** Each co-debtor's case carries what the joint debt stands at, so that it can be read alone. */
export const coDebtorsSeeTheBalance = defineConsequence(
  [MoneyMoved, DebtAdjusted],
  async (event, tx) => {
    if (!event.stream.startsWith('case-')) return;
    const holder = await caseOf(tx, event);
    for (const { id: heldId, owingCents, coDebts = [] } of debtsOf(holder)) {
      for (const other of coDebts) {
        const file = await caseOnRecord(tx, other.caseId);
        if (debtIn(file, other.obligationId).liableCents === owingCents) continue;
        file.record(DebtJoined, {
          obligationId: other.obligationId,
          joint: { caseId: holder.id, obligationId: heldId, owingCents },
        });
      }
    }
  },
);
