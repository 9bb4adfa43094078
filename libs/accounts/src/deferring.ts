import {
  caseOf,
  defineCaseCommand,
  EntryDocketed,
  EntryRestored,
  EntryStruck,
  registerSlice,
  undecidedMotions,
  type CaseFile,
} from '@courtroll/cases';
import { courtDay, defineConsequence, is, refuse } from '@courtroll/kernel';
import { cardless } from '@courtroll/ledger';
import { obligationIds } from './adjusting';
import { debtsOf } from './balances';
import { debtIn, docketMoney, reschedule, usualDebtor } from './debts';
import { DebtAssessed } from './events';
import { accrue } from './interest';
import { dueAfter } from './schedule';

export const deferDebts = defineCaseCommand({
  name: 'deferDebts',
  description: 'Gives debts another due date, or none until further order. They stay owing.',
  permission: 'ASSESS_FEES',
  evenIfClosed: true,
  input: {
    obligationIds,
    dueOn: courtDay.optional().describe('Absent: not due until further order.'),
    reason: cardless.reason,
  },
  decide({ dueOn, reason, ...input }, file) {
    if (dueOn && dueOn < file.profile.today) {
      refuse('INVALID', 'DATE_IN_PAST', 'This day has already passed.', 'dueOn');
    }
    accrue(file);
    const debts = input.obligationIds.map((wanted) => debtIn(file, wanted, 'obligationIds'));
    for (const { id } of debts) {
      reschedule(file, { obligationId: id, dueOn, isDeferred: true, reason });
    }
    const names = debts.map(({ name }) => name).join(', ');
    const due = dueOn ? `due ${dueOn}` : 'not due until further order';
    const text = `${names}: ${due}. ${reason}`;
    docketMoney(file, { code: 'DEBT_DEFERRED', title: 'Payment deferred', text });
  },
});

/** The participants whose applications to waive fees are still before the judge. */
function applicants(file: CaseFile): (string | undefined)[] {
  return undecidedMotions(file.state(registerSlice))
    .filter(({ code, filedOn }) => file.profile.find('entryCodes', code, filedOn)?.defersFees)
    .map(({ filerId }) => filerId ?? usualDebtor(file));
}

/** A filing goes ahead while its waiver waits. After the ruling, whatever is not waived falls due. */
export const feesAwaitTheirWaiver = defineConsequence(
  [EntryDocketed, EntryStruck, EntryRestored, DebtAssessed],
  async (event, tx) => {
    if (is(event, EntryDocketed) && !['MOTION', 'RULING'].includes(event.data.kind)) return;
    const file = await caseOf(tx, event);
    const waiting = applicants(file);
    for (const debt of debtsOf(file).filter(({ kind }) => kind === 'FEE')) {
      const { id: obligationId, liableCents, isDeferred, awaitsWaiver } = debt;
      const hasApplied = waiting.includes(debt.debtorId);
      if (hasApplied && liableCents > 0 && !isDeferred) {
        accrue(file);
        const reason = 'An application to waive it awaits a ruling.';
        reschedule(file, { obligationId, isDeferred: true, awaitsWaiver: true, reason });
      } else if (!hasApplied && awaitsWaiver) {
        const dueOn = dueAfter(file, file.profile.today);
        const reason = 'The application to waive it is no longer waiting.';
        reschedule(file, { obligationId, dueOn, isDeferred: false, reason });
      }
    }
  },
);
