import {
  cash,
  cheque,
  fine,
  liveAndRebuilt,
  named,
  reason,
  restitution,
} from '@courtroll/test-court';
import { useDesk } from './money.fixture';

const court = 'ELM';
const ALL_TO_STATE = {
  code: 'FINE',
  name: 'Fine',
  kind: 'FINE',
  assessedOn: 'SENTENCE',
  shares: [{ fund: 'STATE', percent: 100 }],
};

describe('a joint and several debt', () => {
  const using = useDesk();

  it('is $900 for three, and one who pays it all is owed $300 by each of the others', async () => {
    const { desk } = using;
    const first = await desk.sentence([restitution(90_000)]);
    const { participants } = await desk.case(first, 'participants { party { id } }');
    const victim = { role: 'VICTIM', partyId: participants[1].party.id };
    const caseIds = [first];
    for (const name of ['Bob Brant', 'Cy Coot']) {
      const filing = { participants: [named('DEFENDANT', name), victim] };
      caseIds.push(await desk.sentence([restitution(90_000)], [], filing));
    }
    const accounts = () =>
      Promise.all(caseIds.map((id) => desk.account(id, 'balanceCents debts { id payee }')));
    const [held, ...others] = (await accounts()).map(({ debts }, at) => ({
      caseId: caseIds[at],
      obligationId: debts[0].id,
    }));
    await desk.run('joinDebts', { ...held, others, reason });
    expect((await desk.trialBalance('2026-03-09')).RECEIVABLE).toBe(90_000);

    await desk.pay(caseIds[1], cash(90_000));
    expect((await accounts()).map(({ balanceCents }) => balanceCents)).toEqual([0, 0, 0]);
    await desk.run('orderContribution', { ...held, reason });
    const owesBob = { balanceCents: 30_000, debts: [{}, { payee: 'Bob Brant' }] };
    expect(await accounts()).toMatchObject([owesBob, { balanceCents: 0 }, owesBob]);
  });
});

describe('a closed month', () => {
  const using = useDesk();

  it('stays closed: a remitted $100 that is voided leaves $40 to carry after $60 is earned', async () => {
    const { desk, goTo } = using;
    await desk.run('setFee', { court, row: ALL_TO_STATE });
    const caseId = await desk.sentence([fine(50_000)]);
    const receipt = await desk.pay(caseId, cash(10_000));
    await goTo('2026-04-01');
    await desk.run('closeMonth', { court, month: '2026-03' });
    const march = await desk.report('trial-balance', '2026-03-01', '2026-03-31');

    await desk.run('voidReceipt', { ...receipt, reason });
    const payment = { court, tenders: [cash(6000)], cases: [{ caseId }] };
    expect(await desk.refusal('takePayment', { ...payment, receivedOn: '2026-03-31' })).toBe(
      'PERIOD_IS_CLOSED',
    );
    await desk.take(payment);
    await goTo('2026-05-01');
    await desk.run('closeMonth', { court, month: '2026-04', confirmed: true });

    expect((await desk.report('agency-remittance', '2026-03-01', '2026-04-30')).rows).toMatchObject(
      [
        { month: '2026-03', remittedCents: 10_000, carriedCents: 0 },
        { month: '2026-04', remittedCents: 0, carriedCents: -4000 },
      ],
    );
    expect(await desk.report('trial-balance', '2026-03-01', '2026-03-31')).toEqual(march);
  });
});

describe('a payment', () => {
  const using = useDesk();

  it('stores its case, its debt and its funds, so that a newer table changes no cent', async () => {
    const { desk, gateway } = using;
    const newer = await desk.sentence([fine(10_000), restitution(1000)]);
    const older = await desk.sentence([fine(5000)], undefined, { filedOn: '2026-02-02' });
    const receipt = await desk.take({
      tenders: [cash(8001)],
      cases: [{ caseId: newer }, { caseId: older }],
    });
    const paid = (id: string) =>
      desk.account(id, 'debts { paidCents } funds { fund { code } paidCents }');
    const funds = (city: number, state: number) => [
      { fund: { code: 'CITY' }, paidCents: city },
      { fund: { code: 'STATE' }, paidCents: state },
    ];

    await desk.run('setFee', { court, row: ALL_TO_STATE });
    const { live, rebuilt } = await liveAndRebuilt(gateway.court);
    expect(rebuilt).toEqual(live);
    expect(await paid(older)).toEqual({ debts: [{ paidCents: 5000 }], funds: funds(3500, 1500) });
    expect(await paid(newer)).toEqual({
      debts: [{ paidCents: 2001 }, { paidCents: 1000 }],
      funds: funds(1401, 600),
    });

    await desk.run('voidReceipt', { ...receipt, caseId: older, reason });
    expect(await desk.trialBalance('2026-03-09')).toMatchObject({
      'FUND:CITY': -1401,
      'FUND:STATE': -600,
      TILLS: 3001,
    });
  });
});

describe('money that is held', () => {
  const using = useDesk();

  it('is a liability, waits for its cheque to clear or its appeal to end, and goes back to its payer', async () => {
    const { desk, goTo } = using;
    const caseId = await desk.sentence([restitution(10_000)]);
    const deposits = [{ caseId, amountCents: 50_000, inTrust: true }];
    await desk.take({ tenders: [cheque(50_000)], deposits, payer: { name: 'Acme Roofing' } });
    await desk.pay(caseId, cash(10_000));
    expect(await desk.trialBalance('2026-03-09')).toEqual({
      TILLS: 60_000,
      TRUST: -50_000,
      RESTITUTION: -10_000,
    });

    const held = async (purpose: string) => {
      const sums: { id: string; purpose: string }[] = (
        await desk.account(caseId, 'held { id purpose }')
      ).held;
      return { caseId, parcelId: sums.find((sum) => sum.purpose === purpose)?.id };
    };
    const bond = { ...(await held('TRUST')), reason };
    expect(await desk.refusal('refundHeldMoney', { ...bond, amountCents: 50_001 })).toBe(
      'MORE_THAN_RECEIVED',
    );
    await desk.run('refundHeldMoney', bond);
    await desk.run('fileAppeal', { caseId, appellateCourt: 'Appeals' });
    const refund = { court, sums: [await held('REFUND')] };
    expect(await desk.refusal('payOut', refund)).toBe('PAYOUT_IS_HELD');

    await goTo('2026-03-19');
    await desk.run('payOut', refund);
    expect(await desk.refusal('payOut', { court, sums: [await held('APPLIED')] })).toBe(
      'PAYOUT_IS_HELD',
    );
    expect(
      (await desk.read('payouts(court: "ELM") { nodes { payee amountCents } }')).nodes,
    ).toEqual([{ payee: 'Acme Roofing', amountCents: 50_000 }]);
  });
});

describe('reprinting and rebuilding', () => {
  const using = useDesk();

  it('post nothing, and a voided receipt keeps its content and its place', async () => {
    const { desk, gateway } = using;
    const caseId = await desk.sentence([fine(50_000)]);
    const first = await desk.pay(caseId, cash(10_000));
    const printed = () =>
      desk.read(
        'receipt(court: "ELM", receiptNumber: 1) { number totalCents lines { amountCents balanceCents } }',
      );
    const original = await printed();
    await desk.pay(caseId, cash(5000));
    await desk.run('voidReceipt', { ...first, reason });
    await desk.pay(caseId, cash(1000));

    const { log } = gateway.court.installation.journal;
    const head = await log.head();
    const pdf = await desk.download('/papers/receipts/ELM/1/receipt.pdf');
    expect(new TextDecoder().decode(pdf.slice(0, 5))).toBe('%PDF-');
    await liveAndRebuilt(gateway.court);
    expect(await log.head()).toBe(head);
    expect(await printed()).toEqual(original);
    expect((await desk.report('receipt-audit', '2026-03-09')).rows).toMatchObject([
      { receiptNumber: 1, netCents: 0 },
      { receiptNumber: 2, netCents: 5000 },
      { receiptNumber: 3, netCents: 1000 },
    ]);
  });
});

describe('an amount that cannot be right', () => {
  const using = useDesk();

  it.each([
    [-100, 'NEGATIVE_AMOUNT'],
    [0.5, 'FRACTIONAL_CENTS'],
    [1e9, 'AMOUNT_TOO_LARGE'],
    [1e21, 'AMOUNT_TOO_LARGE'],
  ])('is refused by name, at its field: %p', async (amountCents, code) => {
    const sale = { court, tenders: [cash(amountCents)], sales: [{ fee: 'COPIES' }] };
    expect(await using.desk.api.send('takePayment', sale)).toMatchObject({
      code,
      problems: [{ field: 'tenders.0.amountCents' }],
    });
  });
});
