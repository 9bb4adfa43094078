import { makeDeposit, reconcileBank } from '@courtroll/banking';
import {
  approveReversal,
  closeTill,
  dishonourPayment,
  transferPayment,
  voidReceipt,
} from '@courtroll/cashiering';
import { card, cash, cheque, fine, TestOffice, type TestCourt } from '@courtroll/test-court';
import { addUser } from '@courtroll/users';
import { cells, whole } from '../reports.fixture';

const MONDAY = { from: '2026-03-09', to: '2026-03-09' };
const DAILY = [
  'daily-receipts',
  'receipt-detail',
  'till-summary',
  'receipt-audit',
  'deposit-reconciliation',
  'payments-by-channel',
  'voids-and-adjustments',
  'distribution',
  'trial-balance',
  'receivables-ageing',
  'account-history',
  'partial-payments',
  'trust-balances',
  'journal-export',
];

describe('a day at the window', () => {
  let court: TestCourt;
  let mondayNight: unknown;
  const everyDaily = () => Promise.all(DAILY.map((name) => whole(court, name, MONDAY)));

  async function person(name: string, role: string) {
    const { userId } = await court.run(addUser, {
      court: 'ELM',
      username: role.toLowerCase(),
      name,
      roles: [role],
    });
    return { ...(await court.staff(role)), id: userId };
  }

  beforeAll(async () => {
    ({ court } = await TestOffice.open({ rules: { secondPersonFor: ['TRANSFER'] } }));
    const [cashier, supervisor] = [
      await person('Cy Cash', 'CASHIER'),
      await person('Sue Soup', 'SUPERVISOR'),
    ];
    const office = await new TestOffice(court, cashier).openTill(20_000);
    const [first, second] = [await office.ticket(), await office.ticket()];
    const theft = await office.sentenced([fine(20_000)]);

    const inCash = await office.pay(first, cash(6000));
    const mixed = await office.pay(theft, cheque(8000), card(4000));
    const mistaken = await office.pay(second, cash(1000));
    await office.take({
      tenders: [cheque(50_100)],
      deposits: [{ caseId: theft.id, amountCents: 50_000, inTrust: true }],
      sales: [{ fee: 'COPIES', quantity: 2 }],
      payer: { name: 'Bea Bond' },
      channel: 'MAIL',
      manualNumber: 'H-7',
    });
    await court.run(voidReceipt, { ...mistaken, reason: 'Keyed twice.' }, { as: supervisor });
    const moved = {
      ...mixed,
      caseId: theft.id,
      toCaseId: second.id,
      amountCents: 2000,
      reason: 'Wrong case.',
    };
    await court.run(transferPayment, moved, { as: cashier });
    await court.run(approveReversal, mixed, { as: supervisor });
    const counts = Object.entries({ CASH: 24_500, CHECK: 58_100, CARD: 4000 }).map(
      ([tender, amountCents]) => ({ tender, amountCents }),
    );
    await court.run(closeTill, { tillId: office.tillId, counts, confirmed: true }, { as: cashier });
    const { depositId } = await court.run(
      makeDeposit,
      { court: 'ELM', tillIds: [office.tillId] },
      { as: supervisor },
    );
    mondayNight = await everyDaily();

    court.setTime('2026-03-12T15:00:00.000Z');
    await court.run(voidReceipt, { ...inCash, reason: 'Not their ticket.' }, { as: supervisor });
    await court.run(
      dishonourPayment,
      { ...mixed, tender: 0, reason: 'No funds.' },
      { as: supervisor },
    );
    await (await office.openTill()).pay(first, card(500));
    await court.run(reconcileBank, {
      court: 'ELM',
      through: '2026-03-11',
      statementCents: 66_600,
      clearedIds: [depositId],
    });
  });

  it('lists each receipt with its tenders, net of change', async () => {
    const columns =
      'receiptNumber time cashier payer receivedCents voidedCents netCents cashCents chequeCents cardCents';
    expect(await cells(court, 'daily-receipts', columns, MONDAY)).toEqual([
      [1, '10:00', 'Cy Cash', 'Dana Whitlock', 5000, 0, 5000, 5000, 0, 0],
      [2, '10:00', 'Cy Cash', 'Dana Whitlock', 12_000, 0, 12_000, 0, 8000, 4000],
      [3, '10:00', 'Cy Cash', 'Dana Whitlock', 1000, -1000, 0, 0, 0, 0],
      [4, '10:00', 'Cy Cash', 'Bea Bond', 50_100, 0, 50_100, 0, 50_100, 0],
    ]);
  });

  it('keeps bond money apart from revenue', async () => {
    expect(
      await cells(court, 'receipt-detail', 'receiptNumber paidFor revenueCents heldCents', MONDAY),
    ).toEqual([
      [1, 'Fine', 5000, 0],
      [2, 'Fine', 12_000, 0],
      [4, 'Copies', 100, 0],
      [4, 'Trust deposit', 0, 50_000],
    ]);
  });

  it('sets each tender against its count, and leaves an open till uncounted', async () => {
    expect(
      await cells(
        court,
        'till-summary',
        'status tender payments voidedCents netCents floatCents countedCents overShortCents',
      ),
    ).toEqual([
      ['Closed', 'Card', 1, 0, 4000, 0, 4000, 0],
      ['Closed', 'Cash', 2, -1000, 5000, 20_000, 24_500, -500],
      ['Closed', 'Check', 2, 0, 58_100, 0, 58_100, 0],
      ['Open', 'Card', 1, 0, 500, null, null, null],
    ]);
  });

  it('explains the deposit by its receipts and the shortage', async () => {
    const columns =
      'reviewedBy receiptsCents overShortCents cashCents otherCents depositedCents differenceCents clearedOn';
    expect(await cells(court, 'deposit-reconciliation', columns)).toEqual([
      ['Sue Soup', 67_100, -500, 4500, 62_100, 66_600, 0, '2026-03-11'],
    ]);
  });

  it('adds up each channel', async () => {
    expect(
      await cells(court, 'payments-by-channel', 'channel tender payments netCents', MONDAY),
    ).toEqual([
      ['Counter', 'Card', 1, 4000],
      ['Counter', 'Cash', 2, 5000],
      ['Counter', 'Check', 1, 8000],
      ['Mail', 'Check', 1, 50_100],
    ]);
  });

  it('accounts for every receipt number, or those in a range', async () => {
    expect(
      await cells(
        court,
        'receipt-audit',
        'receiptNumber status manualNumber gaps issuedCents netCents',
      ),
    ).toEqual([
      [1, 'Voided', null, 0, 5000, 0],
      [2, 'Partly dishonored, transferred', null, 0, 12_000, 4000],
      [3, 'Voided', null, 0, 1000, 0],
      [4, 'Issued', 'H-7', 0, 50_100, 50_100],
      [5, 'Issued', null, 0, 500, 500],
    ]);
    const parameters = { firstNumber: '2', lastNumber: '3' };
    expect(await cells(court, 'receipt-audit', 'receiptNumber', { parameters })).toEqual([
      [2],
      [3],
    ]);
  });

  it('says who posted a payment, who corrected it, who approved and why', async () => {
    const posted = 'Receipted 2026-03-09 by Cy Cash';
    expect(
      await cells(
        court,
        'voids-and-adjustments',
        'change receiptNumber details by approvedBy reason reversedCents',
      ),
    ).toEqual([
      ['Payment voided', 3, posted, 'Sue Soup', null, 'Keyed twice.', 1000],
      [
        'Payment transferred',
        2,
        `${posted}; moved to 2026-TR-000002`,
        'Cy Cash',
        'Sue Soup',
        'Wrong case.',
        2000,
      ],
      ['Payment voided', 1, posted, 'Sue Soup', null, 'Not their ticket.', 5000],
      ['Payment dishonored', 2, posted, 'Sue Soup', null, 'No funds.', 8000],
    ]);
  });

  it('gives the same figures for the day after later voids, returned checks and payments', async () => {
    expect(await everyDaily()).toEqual(mondayNight);
  });
});

it('shows a void on the day it is made, and a late till on the next business day', async () => {
  const office = await TestOffice.open();
  const { court } = office;
  const ticket = await office.ticket();
  const receipt = await office.pay(ticket, cash(2000));
  court.setTime('2026-03-10T15:00:00.000Z');
  await court.run(voidReceipt, { ...receipt, reason: 'Wrong ticket.' });
  await office.goTo('2026-03-11');
  await office.goTo('2026-03-11');
  await office.pay(ticket, cash(700));

  expect(await cells(court, 'daily-receipts', 'on receiptNumber netCents')).toEqual([
    ['2026-03-09', 1, 2000],
    ['2026-03-10', 1, -2000],
    ['2026-03-12', 2, 700],
  ]);
});
