import { card, cash, fine } from '@courtroll/test-court';
import { Desk, useDesk } from './money.fixture';

const court = 'ELM';

describe('at the same moment', () => {
  const using = useDesk();
  const select = 'receiptNumber totalCents changeCents';
  let cashiers: Desk[];
  beforeAll(async () => {
    cashiers = [await Desk.of(using.gateway, 'CASHIER'), await Desk.of(using.gateway, 'CASHIER')];
    for (const cashier of cashiers) await cashier.openTill();
  });

  async function race(payment: (caseId: string) => object) {
    const caseId = await using.desk.sentence([fine(10_000)]);
    const input = { court, ...payment(caseId) };
    const outcomes = await Promise.all(
      cashiers.map(({ api }) => api.send('takePayment', input, { select })),
    );
    await using.desk.run('postInterest', { caseIds: [caseId] });
    const { paidCents } = await using.desk.account(caseId);
    return { outcomes, paidCents, codes: outcomes.map(({ code }) => code ?? 'accepted').sort() };
  }

  it('one payment sent ten times is credited once', async () => {
    const { desk } = using;
    const caseId = await desk.sentence([fine(50_000)]);
    const payment = { court, tenders: [cash(10_000)], cases: [{ caseId }] };
    const outcomes = await Promise.all(
      Array.from({ length: 10 }, () =>
        desk.api.run('takePayment', payment, { select, commandId: 'one-payment' }),
      ),
    );
    expect(outcomes.map(({ receiptNumber }) => receiptNumber)).toEqual(Array(10).fill(1));
    expect(outcomes.filter(({ repeated }) => !repeated)).toHaveLength(1);
    expect((await desk.pay(caseId, cash(1))).receiptNumber).toBe(2);
    expect(await desk.account(caseId)).toEqual({ paidCents: 10_001, balanceCents: 39_999 });
  });

  it.each([
    ['all of it', 10_000, true, 'NOTHING_OWED', 10_000],
    ['all of it, naming no amount', 10_000, false, 'NOTHING_OWED', 10_000],
    ['most of it', 6000, true, 'MORE_THAN_OWED', 6000],
    ['most of it, naming no amount', 6000, false, 'PAYMENT_NEEDS_A_LOOK', 6000],
  ])('of two cashiers who each take %s, one is told', async (_, cents, isStated, code, paid) => {
    const amountCents = isStated ? cents : undefined;
    const { codes, paidCents } = await race((caseId) => ({
      tenders: [card(cents)],
      cases: [{ caseId, amountCents }],
    }));
    expect({ codes, paidCents }).toEqual({ codes: [code, 'accepted'], paidCents: paid });
  });

  it('the later of two cash payments gets back what is no longer owed', async () => {
    const { outcomes, paidCents } = await race((caseId) => ({
      tenders: [cash(6000)],
      cases: [{ caseId }],
    }));
    expect(outcomes.map(({ changeCents }) => changeCents).sort()).toEqual([0, 2000]);
    expect(paidCents).toBe(10_000);
  });

  it('payments at several tills get consecutive numbers', async () => {
    const sale = { court, tenders: [cash(50)], sales: [{ fee: 'COPIES' }] };
    const { receiptNumber: last } = await using.desk.take(sale);
    const outcomes = await Promise.all(
      Array.from({ length: 12 }, (_, at) =>
        cashiers[at % 2].api.run('takePayment', sale, { select }),
      ),
    );
    expect(outcomes.map(({ receiptNumber }) => receiptNumber - last).sort((a, b) => a - b)).toEqual(
      Array.from({ length: 12 }, (_, at) => at + 1),
    );
  });

  it('a payment that races its till’s close is either counted or refused', async () => {
    const [{ api, tillId }] = cashiers;
    const { takenCents } = await using.desk.read(`till(id: "${tillId}") { takenCents }`);
    const [closed, paid] = await Promise.all([
      api.send('closeTill', { tillId, confirmed: true }),
      api.send('takePayment', {
        court,
        tenders: [{ tender: 'MONEY_ORDER', amountCents: 50 }],
        sales: [{ fee: 'COPIES' }],
      }),
    ]);
    const after = await using.desk.api
      .with({ 'courtroll-after': closed.position })
      .query(`{ till(id: "${tillId}") { takenCents overCents } }`);
    expect(paid.code ?? 'TILL_IS_CLOSED').toBe('TILL_IS_CLOSED');
    expect(after.till.overCents).toBe(-after.till.takenCents);
    expect(after.till.takenCents).toBe(takenCents + (paid.code ? 0 : 50));
  });
});
