import { booksOf } from '@courtroll/ledger';
import { cash, cheque, fine, TestOffice } from '@courtroll/test-court';
import { closeMonth } from './month-end';

it('carries a ticket and a sentence from the window to the funds', async () => {
  const office = await TestOffice.open();
  const ticket = await office.ticket({
    violations: [{ offence: 'SPEED', speed: 52, speedLimit: 35 }],
  });
  const theft = await office.sentenced([fine(20_000)]);
  expect(await office.owing(ticket)).toEqual({ FINE: 15_500, SURCHARGE: 1550 });
  expect(await office.ledger()).toEqual({ RECEIVABLE: 37_050, UNCOLLECTED: -37_050 });

  await office.pay(ticket, cash(20_000));
  await office.pay(theft, cheque(10_000));
  const owing = { RECEIVABLE: 10_000, UNCOLLECTED: -10_000 };
  const funds = { 'FUND:CITY': -17_850, 'FUND:STATE': -7650, 'FUND:VICTIMS': -1550 };
  expect(await office.ledger()).toEqual({ ...owing, ...funds, TILLS: 27_050 });

  await office.goTo('2026-04-01');
  expect(await office.ledger()).toEqual({ ...owing, ...funds, 'BANK:MAIN': 27_050 });

  await office.court.run(closeMonth, { court: 'ELM', month: '2026-03' });
  expect(await office.ledger()).toEqual(owing);
  expect(await booksOf(office, 'ELM')).toEqual({
    lastReceipt: 2,
    closedThrough: '2026-03',
    unremitted: [],
  });
});
