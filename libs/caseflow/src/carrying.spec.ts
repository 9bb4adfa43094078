import { cash, reason, TestCase, TestOffice } from '@courtroll/test-court';
import { severCase } from './severance';
import { acceptTransfer, transferCase } from './transfers/commands';

const LEFT = '$20.00 paid or deposited stays with the original case.';

describe('a part-paid count that moves', () => {
  let office: TestOffice;
  let file: TestCase;
  let chargeIds: string[];

  beforeEach(async () => {
    office = await TestOffice.open();
    const violations = [{ offence: 'SEATBELT' }, { offence: 'SPEED', speed: 45, speedLimit: 35 }];
    file = await office.ticket({ violations });
    chargeIds = (await file.chargeIds()).slice(0, 1);
    await office.take({ tenders: [cash(2000)], cases: [{ caseId: file.id, chargeIds }] });
  });

  const openingOf = async ({ cases }: { cases: { id: string }[] }) =>
    (await new TestCase(office.court, cases[0].id).entry('CASE_OPENED')).text;

  it('is severed with a warning, and its money waits to be transferred', async () => {
    const severing = { caseId: file.id, chargeIds, reason };
    expect((await office.court.refused(severCase, severing)).message).toContain(LEFT);

    const opened = await office.run(severCase, { ...severing, confirmed: true });
    expect(await openingOf(opened)).toContain(LEFT);
    expect(await office.parcels(file)).toMatchObject([{ purpose: 'PREPAID', cents: 2000 }]);
  });

  it('tells the receiving court what was paid', async () => {
    const sending = { toCourt: 'OAK', disposition: 'TRANSFERRED', bailStatus: 'None.', reason };
    await file.run(transferCase, { ...sending, kind: 'TRANSFER' });
    const { caseType } = await file.case();
    const opened = await office.run(acceptTransfer, { caseId: file.id, caseType });
    expect(await openingOf(opened)).toContain(LEFT);
  });
});
