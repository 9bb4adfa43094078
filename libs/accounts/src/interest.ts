import { caseIds, defineCaseCommand, loadSeveralCases, type CaseFile } from '@courtroll/cases';
import { percent } from '@courtroll/courts';
import {
  daysBetween,
  defineCommand,
  latest,
  refuse,
  simpleInterest,
  type CourtDay,
} from '@courtroll/kernel';
import { cardless } from '@courtroll/ledger';
import { z } from 'zod';
import { debtsOf, type Debt } from './balances';
import { adjust, assess, docketMoney, obligationId, onAccount, ownDebt } from './debts';
import { InterestSet } from './events';

export const interestSource = ({ id }: Debt): string => `interest/${id}`;

/** Simple interest from the due date that has not been assessed yet. */
export function interestAccrued(
  debt: Pick<Debt, 'interestPercent' | 'interestThrough' | 'dueOn' | 'owingCents'>,
  today: CourtDay,
): number {
  const { interestPercent, interestThrough, dueOn, owingCents } = debt;
  if (!interestPercent || !dueOn) return 0;
  const days = daysBetween(latest(dueOn, interestThrough ?? dueOn), today);
  return simpleInterest(owingCents, interestPercent, days);
}

/** Interest is a debt of its own, so that it bears none and can go to other funds. */
function addInterest(file: CaseFile, debt: Debt, cents: number): void {
  const { today } = file.profile;
  const earlier = debtsOf(file).find(({ source }) => source === interestSource(debt));
  if (earlier) {
    adjust(file, earlier.id, 'INTEREST', cents, `Interest to ${today}.`);
    return;
  }
  const own = file.profile.rows('fees').find(({ kind }) => kind === 'INTEREST');
  const { code, priority } = own ?? { code: debt.fee, priority: debt.priority };
  assess(file, interestSource(debt), {
    fee: { code, priority, kind: 'INTEREST', name: `Interest on ${debt.name}` },
    cents,
    slot: code,
    debtorId: debt.debtorId,
    payee: debt.payee,
    dueOn: today,
  });
}

/** Runs before anything changes what is owing, so each stretch of days has one principal. */
export function accrue(file: CaseFile): void {
  const { today } = file.profile;
  for (const debt of debtsOf(file)) {
    const { id, interestPercent, interestThrough, dueOn, owingCents } = debt;
    if (!interestPercent || !dueOn || interestThrough === today) continue;
    const cents = interestAccrued(debt, today);
    // Days that come to less than a cent are kept for next time; days with nothing owing are not.
    if (cents === 0 && owingCents > 0) continue;
    file.record(InterestSet, { obligationId: id, interestPercent, through: today });
    if (cents > 0) addInterest(file, debt, cents);
  }
}

export const orderInterest = defineCaseCommand({
  ...onAccount,
  name: 'orderInterest',
  description: 'Sets the yearly rate of simple interest on a debt, from today. 0 stops it.',
  input: {
    obligationId,
    interestPercent: percent.max(100).describe('The yearly rate.'),
    reason: cardless.reason,
  },
  decide(input, file) {
    const debt = ownDebt(file, input.obligationId);
    if (debt.kind === 'INTEREST') {
      refuse('BLOCKED', 'CANNOT_BEAR_INTEREST', 'Interest bears no interest.', 'obligationId');
    }
    accrue(file);
    file.record(InterestSet, { ...input, through: file.profile.today });
    const text = `${input.interestPercent}% a year on ${debt.name}. ${input.reason}`;
    docketMoney(file, { code: 'INTEREST_ORDERED', title: 'Interest ordered', text });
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
