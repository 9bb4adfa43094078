import { creditTime, debtsOf, orderInterest, relieveDebts } from '@courtroll/accounts';
import { disposeCharges, enterPlea, type sentenceTerm } from '@courtroll/charges';
import { markDelinquent, noticeOverdue } from '@courtroll/plans';
import type { z } from 'zod';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import type { Steps, Story } from '../story';
import { prosecute, THEFT } from './criminal';
import { instalments } from './paying';

/** A theft that ends in a guilty plea and a $600 fine. */
async function fined(court: Courthouse, chance: Chance, restitutionCents = 0): Promise<Matter> {
  const matter = await prosecute(court, chance, THEFT);
  const [chargeIds, victimId] = [await matter.chargeIds(), await matter.idOf('V-1')];
  const sentence: z.input<typeof sentenceTerm>[] = [{ kind: 'FINE', amountCents: 60_000 }];
  if (restitutionCents) {
    sentence.push({ kind: 'RESTITUTION', amountCents: restitutionCents, victimId });
  }
  await matter.run(enterPlea, { chargeIds, plea: 'GUILTY' });
  await matter.run(disposeCharges, { chargeIds, disposition: 'GUILTY_PLEA', sentence }, 'judge');
  return matter;
}

/** One payment is made on a plan. Then come a late notice and, if there is time, delinquency. */
export function lapsedPlan({ delinquent }: { delinquent: boolean }): Story {
  return async function* story(court, chance) {
    const matter = await fined(court, chance);
    yield* instalments(court, chance, matter, 1);
    yield 32;
    await court.run('clerk', noticeOverdue, { caseIds: [matter.id] });
    if (!delinquent) return;
    yield 12;
    await court.run('clerk', markDelinquent, { caseIds: [matter.id] });
  };
}

export async function* restitutionWithInterest(court: Courthouse, chance: Chance): Steps {
  const matter = await fined(court, chance, 420_000);
  const debt = debtsOf(await matter.file()).find(({ kind }) => kind === 'RESTITUTION');
  const order = { interestPercent: 8, reason: 'At the statutory rate, on the victim’s request.' };
  await matter.run(orderInterest, { ...order, obligationId: debt?.id ?? '' }, 'judge');
  court.window.watched.add(matter);
  for (const upToCents of [50_000, 75_000, 40_000]) {
    yield 45;
    await court.window.pay(matter, chance, { upToCents });
  }
}

/** Part of a fine is served in jail, and the rest is never collected. */
export async function* writtenOff(court: Courthouse, chance: Chance): Steps {
  const matter = await fined(court, chance);
  const served = { jailDays: 4, reason: 'Time served before the plea.' };
  await matter.run(creditTime, { ...served, debtorId: await matter.idOf('D-1') }, 'judge');
  yield 150;
  const obligationIds = debtsOf(await matter.file()).map(({ id }) => id);
  const reason = 'The defendant has died. The certificate is on file.';
  await matter.run(relieveDebts, { obligationIds, relief: 'WRITTEN_OFF', reason }, 'supervisor');
}
