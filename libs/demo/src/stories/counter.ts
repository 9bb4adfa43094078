import { debtsOf, deferDebts, joinDebts, relieveDebts } from '@courtroll/accounts';
import { applyBond, bailSlice, refundBond } from '@courtroll/bail';
import {
  approveReversal,
  dishonourPayment,
  transferPayment,
  voidReceipt,
} from '@courtroll/cashiering';
import { linksSlice } from '@courtroll/cases';
import { disposeCharges, enterPlea } from '@courtroll/charges';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import type { Matter } from '../matter';
import { driver, person, surname } from '../people';
import { LARKSPUR } from '../staff';
import type { Steps, Story } from '../story';
import { MAGISTRATE } from './common';
import { arraignment, pleaAgreement, prosecute, THEFT } from './criminal';
import { instalments } from './paying';
import { cite } from './tickets';

const RED_LIGHT = [{ offence: '42-610' }];

function ticket(court: Courthouse, chance: Chance): Promise<Matter> {
  return cite(court, chance, { newParty: driver(chance, court.today) }, RED_LIGHT);
}

async function paidReceipt(
  court: Courthouse,
  chance: Chance,
  matter: Matter,
  tender?: string,
): Promise<{ court: string; receiptNumber: number }> {
  const receiptNumber = (await court.window.pay(matter, chance, { tender })) ?? 0;
  return { court: LARKSPUR, receiptNumber };
}

export async function* copies(court: Courthouse, chance: Chance): Steps {
  yield 1;
  const pages = chance.between(2, 40);
  const sales = [{ fee: 'COPIES', quantity: pages }, { fee: 'CERTIFY' }];
  await court.window.take(chance, pages * 50 + 1000, { sales }, chance.pick(['CASH', 'CARD']));
}

/** A driver pays from the paper copy, and a money order comes with no name on it. */
export async function* earlyMoney(court: Courthouse, chance: Chance): Steps {
  const awaited = {
    number: `AF-${court.nextCitationSerial()}`,
    caseType: 'TRF',
    amountCents: 14_875,
  };
  const payer = { name: `Jordan ${surname(chance)}`, address: '12 Millrace Lane, Alder Falls' };
  await court.window.take(chance, 14_875, { awaitedCitations: [awaited], payer }, 'CARD');
  yield 1;
  const unknown = { payer: { name: 'Not legible' }, note: 'No case or citation number.' };
  await court.window.take(chance, 9000, { ...unknown, unappliedCents: 9000 }, 'MONEY_ORDER');
}

export async function* bouncedCheque(court: Courthouse, chance: Chance): Steps {
  const matter = await ticket(court, chance);
  yield 9;
  const receipt = await paidReceipt(court, chance, matter, 'CHECK');
  yield 6;
  await court.run('supervisor', dishonourPayment, { ...receipt, reason: 'Insufficient funds.' });
}

export async function* voidedReceipt(court: Courthouse, chance: Chance): Steps {
  const matter = await ticket(court, chance);
  yield 7;
  const receipt = await paidReceipt(court, chance, matter, 'CASH');
  const reason = 'Keyed as cash, but paid by card.';
  await court.run(court.window.cashier, voidReceipt, { ...receipt, reason });
  await court.run('supervisor', approveReversal, receipt);
  await paidReceipt(court, chance, matter, 'CARD');
}

export function paidOnWrongCase({ approved }: { approved: boolean }): Story {
  return async function* story(court, chance) {
    const [wrong, right] = [await ticket(court, chance), await ticket(court, chance)];
    yield 5;
    const receipt = await paidReceipt(court, chance, wrong, 'CARD');
    yield 3;
    const reason = 'The citation number was miskeyed.';
    const transfer = { ...receipt, caseId: wrong.id, toCaseId: right.id, reason };
    await court.run('cashier', transferPayment, transfer);
    if (approved) await court.run('supervisor', approveReversal, receipt);
  };
}

/** A relative's cash bond, part of which pays the fine. The rest goes back to the relative. */
export async function* cashBond(court: Courthouse, chance: Chance): Steps {
  const crime = { caseType: 'MIS', offences: ['18-303'] } as const;
  const matter = await prosecute(court, chance, crime);
  const payer = { name: `Lorna ${surname(chance)}`, address: '408 Quarry Road, Alder Falls' };
  const deposits = [{ caseId: matter.id, amountCents: 200_000, inTrust: true }];
  await court.window.take(chance, 200_000, { deposits, payer }, 'CASH');
  yield* arraignment(court, chance, matter);
  yield 40;
  yield* pleaAgreement(matter, chance, crime);
  const number = (await matter.state(bailSlice)).bonds[0]?.number ?? 0;
  const consent = 'Signed at the window.';
  await matter.run(applyBond, { number, consent, reason: 'As the sentence orders.' }, 'supervisor');
  await matter.run(refundBond, { number, reason: 'Bond exonerated.' }, 'supervisor');
  court.window.watched.add(matter);
}

/** Two defendants owe one victim one sum. */
export async function* jointRestitution(court: Courthouse, chance: Chance): Steps {
  const pair = [1, 2].map(() => ({ newParty: driver(chance, court.today) }));
  const first = await prosecute(court, chance, THEFT, pair);
  const links = (await first.state(linksSlice)).all;
  const second = court.matter({ cases: links.map(({ otherId }) => ({ id: otherId })) });
  yield 25;
  const debts = [];
  for (const matter of [first, second]) {
    const chargeIds = await matter.chargeIds();
    const victimId = await matter.idOf('V-1');
    const sentence = [{ kind: 'RESTITUTION' as const, amountCents: 90_000, victimId }];
    await matter.run(enterPlea, { chargeIds, plea: 'GUILTY' });
    await matter.run(disposeCharges, { chargeIds, disposition: 'GUILTY_PLEA', sentence }, 'judge');
    const debt = debtsOf(await matter.file()).find(({ kind }) => kind === 'RESTITUTION');
    debts.push({ caseId: matter.id, obligationId: debt?.id ?? '' });
  }
  const obligationId = debts[0]?.obligationId ?? '';
  const reason = 'Ordered jointly and severally.';
  await first.run(joinDebts, { obligationId, others: debts.slice(1), reason }, 'judge');
  court.window.watched.add(first);
  yield* instalments(court, chance, second);
}

export async function* feeWaiver(court: Courthouse, chance: Chance): Steps {
  const matter = await court.open({
    caseType: 'SMC',
    category: 'TENANCY',
    judge: MAGISTRATE,
    pleading: 'COMPLAINT',
    participants: ['PLAINTIFF', 'DEFENDANT'].map((role) => ({
      role,
      newParty: person(chance, court.today),
    })),
  });
  const obligationIds = debtsOf(await matter.file()).map(({ id }) => id);
  const application = await matter.fileFor('P-1', 'FEE_WAIVER', 'With proof of benefits.');
  await matter.run(deferDebts, { obligationIds, reason: 'A waiver awaits the judge.' });
  yield 4;
  await matter.rule(application, 'Granted', 'The plaintiff is unable to pay.');
  const waiver = { obligationIds, relief: 'WAIVED', reason: 'Unable to pay.' } as const;
  await matter.run(relieveDebts, waiver, 'judge');
}
