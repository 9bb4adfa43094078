import { creditTime, deferDebts, relieveDebts } from '@courtroll/accounts';
import { agreePlan } from '@courtroll/plans';
import {
  cash,
  fine,
  reason,
  TestOffice,
  type TestCase,
  type TestCourt,
} from '@courtroll/test-court';
import { cells, start, whole } from '../reports.fixture';

describe('what is owed', () => {
  let court: TestCourt;
  let [ticket, theft] = [] as TestCase[];

  /** The ticket is due on 1 April and the fine on 8 April. */
  beforeAll(async () => {
    const office = await TestOffice.open();
    court = office.court;
    [ticket, theft] = [await office.ticket(), await office.sentenced([fine(40_000)])];
    await office.pay(theft, cash(10_000));
    const obligationIds = (await office.debts(theft)).map(({ id }) => id);

    await office.goTo('2026-05-11');
    await theft.run(relieveDebts, { obligationIds, relief: 'WAIVED', amountCents: 4000, reason });
    await theft.run(creditTime, { debtorId: await theft.idOf('D-1'), jailDays: 2, reason });
    // Late in the evening at the court, when in UTC it is already the 12th.
    court.setTime('2026-05-12T03:00:00.000Z');
    await theft.run(deferDebts, { obligationIds, dueOn: '2026-08-01', reason });
    await office.goTo('2026-07-06');
    await office.take({
      tenders: [cash(1000)],
      cases: [{ caseId: ticket.id }],
      receivedOn: '2026-07-01',
      confirmed: true,
    });
  });

  const BUCKETS = 'notDueCents days1To30Cents days31To60Cents days61To90Cents over90Cents';

  it.each([
    ['2026-03-08', []],
    [
      '2026-04-01',
      [
        [5000, 0, 0, 0, 0],
        [30_000, 0, 0, 0, 0],
      ],
    ],
    [
      '2026-04-02',
      [
        [0, 5000, 0, 0, 0],
        [30_000, 0, 0, 0, 0],
      ],
    ],
    [
      '2026-05-01',
      [
        [0, 5000, 0, 0, 0],
        [0, 30_000, 0, 0, 0],
      ],
    ],
    [
      '2026-05-02',
      [
        [0, 0, 5000, 0, 0],
        [0, 30_000, 0, 0, 0],
      ],
    ],
    [
      '2026-05-11',
      [
        [0, 0, 5000, 0, 0],
        [16_000, 0, 0, 0, 0],
      ],
    ],
    [
      '2026-06-30',
      [
        [0, 0, 0, 5000, 0],
        [16_000, 0, 0, 0, 0],
      ],
    ],
    [
      '2026-07-01',
      [
        [0, 0, 0, 0, 4000],
        [16_000, 0, 0, 0, 0],
      ],
    ],
  ])('is aged as it stood on %s', async (to, aged) => {
    expect(await cells(court, 'receivables-ageing', BUCKETS, { to })).toEqual(aged);
  });

  it.each([
    [{ overdueDays: '24' }, [5000, 30_000]],
    [{ overdueDays: '25' }, [5000]],
    [{ overdueCents: '5001' }, [30_000]],
    [{ overdueDays: '25', overdueCents: '5001' }, []],
  ])('is narrowed by %j', async (parameters, owing) => {
    expect(
      (
        await cells(court, 'receivables-ageing', 'owingCents', { to: '2026-05-02', parameters })
      ).flat(),
    ).toEqual(owing);
  });

  it('lists part payments made in the period', async () => {
    const columns = 'caseId lastPaidOn debtCents paidCents owingCents';
    expect(await cells(court, 'partial-payments', columns, { to: '2026-03-31' })).toEqual([
      [theft.id, '2026-03-09', 40_000, 10_000, 30_000],
    ]);
    expect(await cells(court, 'partial-payments', columns, { from: '2026-07-01' })).toEqual([
      [ticket.id, '2026-07-01', 5000, 1000, 4000],
    ]);
  });

  it('keeps waivers, deferrals and non-cash credits apart', async () => {
    expect(await cells(court, 'waivers', 'debtor change deferredCents adjustedCents')).toEqual([
      ['Dana Whitlock', 'Waived', 0, -4000],
      ['Dana Whitlock', 'Deferred', 16_000, 0],
    ]);
    expect(await cells(court, 'non-cash-credits', 'postedOn change creditCents')).toEqual([
      ['2026-05-11', 'Jail credit', 10_000],
    ]);
  });

  it('gives a case’s history with a running balance, from whatever day or page', async () => {
    const parameters = { case: (await theft.case()).number.toLowerCase() };
    const history = [
      ['Assessed', null, 40_000, 40_000],
      ['Payment', 1, -10_000, 30_000],
      ['Waived', null, -4000, 26_000],
      ['Jail credit', null, -10_000, 16_000],
    ];
    const columns = 'transaction receiptNumber owedCents balanceCents';
    expect(await cells(court, 'account-history', columns, { parameters })).toEqual(history);
    expect(
      await cells(court, 'account-history', columns, { parameters, from: '2026-05-01' }),
    ).toEqual(history.slice(2));

    const run = await start(court, 'account-history', { parameters });
    const { items } = await run.page({
      first: 1,
      after: (await run.page({ first: 2 })).items[1]!.key,
    });
    expect(items.map(({ item }) => item.balanceCents)).toEqual([26_000]);
  });

  it('gives a person’s history, and not that of a namesake', async () => {
    const parameters = { person: (await ticket.participant('D-1')).partyId };
    expect(await cells(court, 'account-history', 'caseId balanceCents', { parameters })).toEqual([
      [ticket.id, 5000],
      [ticket.id, 4000],
    ]);
    expect((await whole(court, 'account-history')).totals.owedCents).toBe(20_000);
  });
});

describe('a debtor on a plan', () => {
  it('is shown as up to date or behind by the plan’s dates', async () => {
    const office = await TestOffice.open();
    const file = await office.sentenced([fine(40_000)]);
    const { partyId } = await file.participant('D-1');
    const terms = { firstDueOn: '2026-06-01', instalmentCents: 5000 };
    await office.run(agreePlan, { partyId, caseIds: [file.id], ...terms });
    const standing = () => cells(office.court, 'receivables-ageing', 'plan');

    await office.goTo('2026-06-01');
    expect(await standing()).toEqual([['Up to date']]);
    await office.goTo('2026-07-06');
    expect(await standing()).toEqual([['$100.00 behind, 35 days']]);
  });
});
