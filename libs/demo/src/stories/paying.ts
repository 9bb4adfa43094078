import { balanceOf, creditTime } from '@courtroll/accounts';
import { agreePlan } from '@courtroll/plans';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import type { Steps } from '../story';

/** Working days, a little under a month so that a steady payer is never late. */
const MONTHLY = 20;

/** Agrees a plan, and makes some or all of its payments. */
export async function* instalments(
  court: Courthouse,
  chance: Chance,
  matter: Matter,
  payments = Infinity,
): Steps {
  const owingCents = balanceOf(await matter.file());
  const { instalmentCents } = await court.run('clerk', agreePlan, {
    partyId: (await matter.participant('D-1')).partyId,
    caseIds: [matter.id],
    firstDueOn: court.daysAgo(-32),
    instalmentCents: Math.ceil(owingCents / chance.between(4, 9) / 2500) * 2500,
    means: {
      monthlyIncomeCents: chance.between(18, 42) * 10_000,
      monthlyExpensesCents: chance.between(12, 17) * 10_000,
    },
    signedOn: court.today,
  });
  for (let made = 0; made < payments; made += 1) {
    yield MONTHLY;
    if (!(await court.window.pay(matter, chance, { upToCents: instalmentCents }))) return;
  }
}

/** What becomes of a sentence's money: most is paid, at once or over time, and some never is. */
export async function* payingOff(court: Courthouse, chance: Chance, matter: Matter): Steps {
  const owingCents = balanceOf(await matter.file());
  if (owingCents === 0 || chance.percent(12)) return;
  court.window.watched.add(matter);
  if (owingCents > 30_000 && chance.percent(65)) {
    return yield* instalments(court, chance, matter, chance.percent(25) ? 2 : Infinity);
  }
  yield chance.between(1, 18);
  if (chance.percent(15)) {
    const debtorId = await matter.idOf('D-1');
    const reason = 'Hours certified by the county food bank.';
    await matter.run(creditTime, { debtorId, serviceHours: 6, reason }, 'judge');
  }
  await court.window.pay(matter, chance);
}
