import { assessFee, deferDebts, delinquencyOf, relieveDebts } from '@courtroll/accounts';
import {
  card,
  cash,
  dishonourPayment,
  fine,
  flatFee,
  named,
  reason,
  takePayment,
  TestCase,
  TestOffice,
  voidReceipt,
} from '@courtroll/test-court';
import { agreePlan, changePlanCases, endPlan } from './agreeing';
import { clearDelinquency, markDelinquent, noticeOverdue, noticePlanLate } from './delinquency';
import { planSlice, planStream } from './plan';
import { progressUnder } from './plan-file';

let office: TestOffice;
let [first, second]: TestCase[] = [];
let partyId: string;
let caseIds: string[];

const anotherCase = (cents: number) =>
  office.sentenced([fine(cents)], {
    participants: [{ role: 'DEFENDANT', partyId }, named('VICTIM', 'Vi Vireo')],
  });

beforeEach(async () => {
  office = await TestOffice.open({
    fees: [flatFee('LATE', 'Late fee', 2000, { assessedOn: 'DELINQUENCY' })],
    rules: { delinquencyGoesToJudge: true },
  });
  first = await office.sentenced([fine(34_000)]);
  ({ partyId } = await first.participant('D-1'));
  second = await anotherCase(23_500);
  caseIds = [first.id, second.id];
});

const terms = (more: object = { instalments: 6 }) => ({
  partyId,
  caseIds,
  firstDueOn: '2026-04-05',
  ...more,
});
const agree = async (more?: object) => ({
  planId: (await office.run(agreePlan, terms(more))).planId,
});

async function progress({ planId }: { planId: string }) {
  const plan = (await office.read(planStream(planId))).state(planSlice)!;
  const files = await Promise.all(plan.covered.map(({ caseId }) => office.court.file(caseId)));
  const found = progressUnder(plan, files, (await office.court.profile()).today);
  return { ...found, owing: found.instalments.map(({ owingCents }) => owingCents / 100) };
}

describe('agreeing a plan', () => {
  it.each([
    [{ instalments: 6 }, 60_000, 10_000, 6],
    [{ instalmentCents: 7000 }, 60_000, 7000, 9],
    [{ instalments: 7, waiveFee: true }, 57_500, 8215, 7],
    [{}, 60_000, 2500, 24],
  ])('works out the rest from %j', async (given, totalCents, instalmentCents, instalments) => {
    const agreed = await office.run(agreePlan, terms(given));
    expect(agreed).toMatchObject({ totalCents, instalmentCents, instalments });
    expect((await second.entry('PLAN_AGREED')).text).toMatch(/ monthly from 2026-04-05\.$/);
  });

  it('takes $1 an instalment, and keeps what the debtor says they can afford', async () => {
    const means = { monthlyIncomeCents: 90_000, dependants: 2 };
    const small = { caseIds: [(await anotherCase(1000)).id], waiveFee: true };
    const { planId } = await agree({
      ...small,
      instalmentCents: 100,
      means,
      signedOn: '2026-03-09',
    });
    expect((await office.read(planStream(planId))).state(planSlice)).toMatchObject({ means });
    expect((await progress({ planId })).owing).toEqual(Array(10).fill(1));
  });

  it.each([
    [{ instalments: 6, instalmentCents: 100 }, 'TERMS_REQUIRED at instalmentCents'],
    [{ instalments: 25 }, 'PLAN_TOO_LONG at instalments'],
    [{ instalmentCents: 1 }, 'PLAN_TOO_LONG at instalmentCents'],
    [{ firstDueOn: '2026-03-08' }, 'DATE_IN_PAST at firstDueOn'],
    [{ signedOn: '2026-03-10' }, 'DATE_IN_FUTURE at signedOn'],
  ])('refuses %j', async (given, fault) => {
    expect(await office.refuses(agreePlan, terms(given))).toBe(fault);
  });

  it('covers only the debtor’s own cases, each under one plan, unless it replaces that', async () => {
    const others = { caseIds: [first.id, (await office.ticket()).id] };
    expect(await office.refuses(agreePlan, terms(others))).toBe('NOTHING_OWED at caseIds');
    const old = await agree();
    expect(await office.refuses(agreePlan, terms())).toBe('ALREADY_ON_A_PLAN at caseIds');
    const plan = await agree({ instalments: 3, waiveFee: true, replaces: old.planId });
    expect((await progress(plan)).owing).toEqual([200, 200, 200]);
    expect(await office.refuses(endPlan, { ...old, reason })).toBe('UNKNOWN_PLAN at planId');
  });
});

describe('a plan in force', () => {
  let plan: { planId: string };
  beforeEach(async () => {
    plan = await agree();
  });

  it('puts extra money to the next instalment or, by choice, to the end', async () => {
    await office.take({
      tenders: [cash(25_000)],
      cases: [{ caseId: first.id }],
      shortensPlan: true,
    });
    expect((await progress(plan)).owing).toEqual([0, 100, 100, 100, 50]);
    const receipt = await office.pay(first, cash(11_000));
    expect((await progress(plan)).owing).toEqual([0, 0, 90, 100, 50]);
    expect((await office.receipt(receipt)).printed).toMatchObject([{ nextDueOn: '2026-06-05' }]);
    expect((await first.entries()).map(({ code }) => code)).not.toContain('PAYMENT');
  });

  it('counts a returned payment as arrears from its own day, and its fee as none', async () => {
    await office.goTo('2026-04-03');
    await office.pay(first, cash(10_000));
    await office.goTo('2026-05-05');
    const receipt = await office.pay(first, card(10_000));
    await office.goTo('2026-05-12');
    await office.run(dishonourPayment, { ...receipt, reason });
    expect(await progress(plan)).toMatchObject({
      balanceCents: 53_000,
      arrearsCents: 10_000,
      daysOverdue: 7,
      owing: [0, 100, 100, 100, 100, 130],
    });
    const next = { court: 'ELM', tenders: [cash(100)], cases: [{ caseId: second.id }] };
    expect((await office.court.refused(takePayment, next)).message).toBe(
      'The payment plan is $100.00 in arrears.',
    );
  });

  it('takes a waiver off its end', async () => {
    const obligationIds = [await office.debtId(second, 'FINE')];
    await second.run(relieveDebts, { obligationIds, relief: 'WAIVED', reason });
    expect((await progress(plan)).owing).toEqual([100, 100, 100, 65]);
  });

  it('keeps its instalments and arrears as cases come and go', async () => {
    await office.pay(second, cash(15_000));
    await second.run(assessFee, { fee: 'LATE' });
    await office.goTo('2026-05-06');
    const third = await anotherCase(20_000);
    await office.run(changePlanCases, { ...plan, caseIds: [first.id, third.id] });
    expect(await progress(plan)).toMatchObject({
      arrearsCents: 5000,
      owing: [0, 50, 100, 100, 100, 100, 100, 15],
    });
    expect((await second.entry('PLAN_ENDED')).title).toBe('Taken off a payment plan');
  });

  it('dockets one late notice in each case for each missed instalment', async () => {
    await office.goTo('2026-04-05');
    expect(await office.refuses(noticePlanLate, plan)).toBe('NOT_IN_ARREARS');
    await office.goTo('2026-04-06');
    await office.run(noticePlanLate, plan);
    expect((await second.entry('PLAN_LATE')).text).toBe('The payment due 2026-04-05 was missed.');
    expect(await office.refuses(noticePlanLate, plan)).toBe('ALREADY_NOTICED');
    await office.goTo('2026-04-17');
    await office.run(markDelinquent, { caseIds });
    expect(await office.owing(second)).toEqual({ FINE: 23_500, LATE: 2000 });
  });

  it('shields its cases from their own due dates until it is ended', async () => {
    await office.pay(first, cash(10_000));
    await office.goTo('2026-04-20');
    expect(await office.refuses(noticeOverdue, { caseIds })).toBe('NOT_IN_ARREARS');
    await office.run(endPlan, { ...plan, reason });
    await office.run(noticeOverdue, { caseIds });
    expect((await first.entry('PAYMENT_LATE')).text).toBe('The payment due 2026-04-08 was missed.');
  });

  it('is unknown to other courts, and to those who may not see all its cases', async () => {
    const participants = [{ role: 'CHILD', partyId }];
    const juvenile = await TestCase.open(office.court, { caseType: 'JUV', participants });
    await juvenile.run(assessFee, { fee: 'LATE' });
    await office.run(changePlanCases, { ...plan, caseIds: [...caseIds, juvenile.id] });
    for (const other of [office.staffedBy('CLERK'), office.staffedBy('SUPERVISOR', 'OAK')]) {
      expect(await (await other).refuses(endPlan, { ...plan, reason })).toBe(
        'UNKNOWN_PLAN at planId',
      );
    }
    await office.goTo('2026-04-06');
    const { as } = await office.windowOf('CASHIER');
    const payment = { court: 'ELM', tenders: [cash(100)], cases: [{ caseId: first.id }] };
    const { message } = await office.court.refused(takePayment, payment, { as });
    expect(message).toBe('The payment plan is in arrears.');
  });
});

describe('delinquency', () => {
  const standing = async () => delinquencyOf(await office.court.file(first.id));

  async function becomeDelinquent(): Promise<void> {
    await office.goTo('2026-04-09');
    await office.run(noticeOverdue, { caseIds });
    await office.goTo('2026-04-20');
    await office.run(markDelinquent, { caseIds });
  }

  it('comes only after a missed day, a notice and the days of grace', async () => {
    expect(await office.refuses(markDelinquent, { caseIds })).toBe('NOT_IN_ARREARS');
    await office.goTo('2026-04-09');
    expect(await office.refuses(markDelinquent, { caseIds })).toBe('NOTICE_REQUIRED');
    await office.run(noticeOverdue, { caseIds });
    expect(await office.refuses(noticeOverdue, { caseIds })).toBe('ALREADY_NOTICED');
    await office.goTo('2026-04-19');
    expect(await office.refuses(markDelinquent, { caseIds })).toBe('STILL_IN_GRACE');
    const obligationIds = [await office.debtId(first, 'FINE')];
    await first.run(deferDebts, { obligationIds, dueOn: '2026-04-30', reason });
    await office.goTo('2026-05-20');
    expect(await office.refuses(markDelinquent, { caseIds })).toBe('NOTICE_REQUIRED');
  });

  it('adds its fee once, goes to the judge, and ends with payment unless that is undone', async () => {
    await becomeDelinquent();
    expect(await standing()).toEqual({ noticedOn: '2026-04-09', delinquentSince: '2026-04-20' });
    expect((await first.entry('WARRANT_PROPOSED')).text).toBe('Failure to pay.');
    expect(await office.refuses(markDelinquent, { caseIds })).toBe('ALREADY_DELINQUENT');
    const receipt = await office.pay(first, cash(36_000));
    expect(await standing()).toEqual({});
    await office.run(voidReceipt, { ...receipt, reason });
    expect((await standing()).delinquentSince).toBe('2026-04-20');
  });

  it('is cleared with its fee or, by those who may waive, without', async () => {
    await becomeDelinquent();
    const clerk = await office.staffedBy('CLERK');
    const withoutFee = { caseIds: [second.id], removeFees: true, reason };
    expect(await clerk.refuses(clearDelinquency, withoutFee)).toBe('NOT_PERMITTED');
    await clerk.run(clearDelinquency, { caseIds: [first.id], reason });
    await office.run(clearDelinquency, withoutFee);
    expect([await office.balance(first), await office.balance(second)]).toEqual([36_000, 23_500]);
    expect(await standing()).toEqual({});
    expect(await office.refuses(clearDelinquency, withoutFee)).toBe('NOT_DELINQUENT');
  });
});
