import { caseIds, defineCaseCommand, loadSeveralCases, type CaseFile } from '@courtroll/cases';
import { percent } from '@courtroll/courts';
import {
  daysBetween,
  defineCommand,
  id,
  millionths,
  reason,
  refuse,
  scaled,
  type CourtDay,
} from '@courtroll/kernel';
import { z } from 'zod';
import { debtsOf, type Debt } from './account';
import { adjust, assess, debtIn } from './debts';
import { InterestSet } from './events';

/** Simple interest on a year of 365 days, from the due date, that has not been assessed yet. */
export function interestAccrued(
  { interestPercent, interestThrough, dueOn, owingCents }: Debt,
  today: CourtDay,
): number {
  if (!interestPercent || !dueOn) return 0;
  const days = daysBetween(
    interestThrough && interestThrough > dueOn ? interestThrough : dueOn,
    today,
  );
  return days > 0 ? scaled(owingCents, millionths(interestPercent) * days, 365_000_000) : 0;
}

/** Runs before anything changes what is owing, so each stretch of days has one principal. */
export function accrue(file: CaseFile): void {
  const { today } = file.profile;
  for (const debt of debtsOf(file)) {
    const { interestPercent, interestThrough, dueOn } = debt;
    const cents = interestAccrued(debt, today);
    // Days that come to less than a cent are kept for next time; days with nothing owing are not.
    if (
      !interestPercent ||
      interestThrough === today ||
      !dueOn ||
      (cents === 0 && debt.owingCents > 0)
    )
      continue;
    file.record(InterestSet, { obligationId: debt.id, interestPercent, through: today });
    if (cents === 0) continue;
    const source = `interest/${debt.id}`;
    const earlier = debtsOf(file).find((other) => other.source === source);
    if (earlier) adjust(file, earlier.id, 'INTEREST', cents, `Interest to ${today}.`);
    else {
      const own = file.profile.rows('fees').find(({ kind }) => kind === 'INTEREST');
      const fee = {
        code: own?.code ?? debt.fee,
        priority: own?.priority ?? debt.priority,
        kind: 'INTEREST',
        name: `Interest on ${debt.name}`,
      } as const;
      assess(file, source, {
        fee,
        cents,
        slot: fee.code,
        debtorId: debt.debtorId,
        payee: debt.payee,
        dueOn: today,
      });
    }
  }
}

export const orderInterest = defineCaseCommand({
  name: 'orderInterest',
  description: 'Sets the yearly rate of simple interest on a debt, from today. 0 stops it.',
  permission: 'ADJUST_BALANCES',
  evenIfClosed: true,
  input: {
    obligationId: id.describe('The debt.'),
    interestPercent: percent.max(100).describe('The yearly rate.'),
    reason,
  },
  decide({ obligationId, interestPercent, reason: why }, file) {
    const debt = debtIn(file, obligationId);
    if (debt.kind === 'INTEREST' || debt.joint) {
      refuse(
        'BLOCKED',
        'CANNOT_BEAR_INTEREST',
        'Interest bears none, and a joint debt bears it where it is counted.',
      );
    }
    accrue(file);
    file.record(InterestSet, { obligationId, interestPercent, through: file.profile.today });
    file.docket({
      code: 'INTEREST_ORDERED',
      title: 'Interest ordered',
      text: `${interestPercent}% a year on ${debt.name}. ${why}`,
      financial: true,
    });
  },
});

export const postInterest = defineCommand({
  name: 'postInterest',
  description: 'Posts the interest accrued to today. Any payment or adjustment does so by itself.',
  permission: 'ASSESS_FEES',
  input: z.object({ caseIds }),
  result: z.object({}),
  load: loadSeveralCases,
  decide(_, { files }) {
    files.forEach(accrue);
    return {};
  },
});
