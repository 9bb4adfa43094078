import {
  accountSlice,
  chargeFees,
  debtsOf,
  DelinquencyCleared,
  delinquencyOf,
  docketMoney,
  MarkedDelinquent,
  reorder,
} from '@courtroll/accounts';
import { caseOf } from '@courtroll/cases';
import {
  DeadlineMissed,
  DeadlineMoved,
  deadlinesSlice,
  DeadlineStatusChanged,
  isOverdue,
  wasMetLate,
} from '@courtroll/deadlines';
import { defineConsequence, is, WORKER } from '@courtroll/kernel';
import { isForProof } from './proof';

/** A case is delinquent once, however many of its counts lack proof. */
export const missingProofIsDelinquent = defineConsequence([DeadlineMissed], async (event, tx) => {
  const file = await caseOf(tx, event);
  const deadline = file.state(deadlinesSlice).find((one) => one.id === event.data.deadlineId);
  if (deadline?.status !== 'OPEN' || !isForProof(deadline)) return;
  const { today } = file.profile;
  if (delinquencyOf(file).delinquentSince || file.state(accountSlice).delinquency?.on === today)
    return;
  const { name, due, participantId } = deadline;
  docketMoney(file, {
    code: 'DELINQUENT',
    title: 'Delinquent',
    text: `${name} was due by ${due.on}.`,
    concerns: participantId ? [participantId] : [],
  });
  const feeIds = (await chargeFees(file, 'DELINQUENCY', participantId)).map((fee) => fee.id);
  const obligationIds = debtsOf(file).flatMap((debt) => (debt.liableCents > 0 ? debt.id : []));
  file.record(MarkedDelinquent, { on: today, obligationIds, feeIds });
});

/** Proof that came in time may be keyed late, and the day itself may be extended or prove closed. */
export const timelyProofEndsDelinquency = defineConsequence(
  [DeadlineMoved, DeadlineStatusChanged],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const { delinquency } = file.state(accountSlice);
    const deadlines = file.state(deadlinesSlice).filter(isForProof);
    const changed = deadlines.find(({ id }) => id === event.data.deadlineId);
    if (!delinquency || !changed || changed.status === 'LAPSED') return;
    if (deadlines.some((one) => isOverdue(one, tx.now) || wasMetLate(one))) return;
    const marking = file.stream.eventsAfter(-1).findLast((one) => is(one, MarkedDelinquent));
    if (marking?.actorId !== WORKER.id) return;
    const reason = 'The proof was not late.';
    file.record(DelinquencyCleared, { reason });
    docketMoney(file, { code: 'DELINQUENCY_CLEARED', title: 'Delinquency cleared', text: reason });
    for (const feeId of delinquency.feeIds) await reorder(file, feeId, 0, reason);
  },
);
