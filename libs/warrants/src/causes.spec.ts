import { relieveDebts } from '@courtroll/accounts';
import { reactivateCase, restoreDocketEntry, strikeDocketEntry } from '@courtroll/cases';
import {
  addCharge,
  amendCharge,
  chargesSlice,
  disposeCase,
  disposeCharges,
  vacateDisposition,
} from '@courtroll/charges';
import {
  cash,
  CIVIL_SUIT,
  counts,
  fine,
  named,
  reason,
  TestCase,
  TestOffice,
} from '@courtroll/test-court';
import { issueWarrant } from './issuing';
import { warrantsSlice } from './warrant';

let office: TestOffice;
beforeAll(async () => {
  office = await TestOffice.open();
});

const open = (filing = {}) => TestCase.open(office.court, filing);
const issue = async (matter: TestCase, type = 'BENCH', label = 'D-1') =>
  matter.run(issueWarrant, {
    participantId: await matter.idOf(label),
    type,
    judge: 'OKAFOR',
    reason,
    confirmed: true,
  });
const statusIn = async (matter: TestCase) => (await matter.state(warrantsSlice)).all[0]!.status;
const convict = async (matter: TestCase, more = {}) =>
  matter.run(disposeCharges, {
    chargeIds: await matter.chargeIds(),
    disposition: 'GUILTY_BENCH',
    ...more,
  });
async function waiveAll(matter: TestCase) {
  const obligationIds = (await office.debts(matter)).map(({ id }) => id);
  await matter.run(relieveDebts, { obligationIds, relief: 'WAIVED', reason });
}

describe('a warrant is recalled', () => {
  it('when the conviction behind its debt is vacated', async () => {
    const matter = await office.sentenced([fine(10_000)]);
    await issue(matter, 'FAILURE_TO_PAY');
    const dispositionId = (await matter.state(chargesSlice)).dispositions[0]!.id;

    await matter.run(vacateDisposition, { dispositionId, reason });

    expect(await statusIn(matter)).toBe('RECALLED');
  });

  it('when a fine that was imposed after it is paid', async () => {
    const matter = await open();
    await issue(matter);
    await convict(matter, { sentence: [fine(10_000)] });
    expect(await statusIn(matter)).toBe('ACTIVE');

    await office.pay(matter, cash(10_000));

    expect(await statusIn(matter)).toBe('RECALLED');
  });

  it('when a struck dismissal is restored', async () => {
    const matter = await open();
    await matter.run(disposeCase, { disposition: 'DISMISSED' });
    const number = await matter.strike('DISPOSITION');
    await issue(matter, 'ARREST');

    await matter.run(restoreDocketEntry, { number, reason });

    expect([await statusIn(matter), (await matter.case()).status]).toEqual([
      'RECALLED',
      'DISPOSED',
    ]);
  });

  it('when the one count that was not dismissed is struck', async () => {
    const matter = await open({ charges: counts('THEFT', 'TRESPASS') });
    await issue(matter, 'ARREST');
    const chargeIds = (await matter.chargeIds()).slice(0, 1);
    await matter.run(disposeCharges, { chargeIds, disposition: 'NOLLE' });

    await matter.strike('CHARGE_FILED');

    expect(await statusIn(matter)).toBe('RECALLED');
  });

  it('for a witness, when a suit is settled with each defendant in turn', async () => {
    const participants = [...CIVIL_SUIT.participants!, named('WITNESS', 'Wes Teal')];
    const matter = await open({ ...CIVIL_SUIT, participants });
    await issue(matter, 'BENCH', 'W-1');

    await matter.run(disposeCase, {
      disposition: 'SETTLED',
      participantId: await matter.idOf('D-1'),
    });

    expect(await statusIn(matter)).toBe('RECALLED');
  });
});

describe('a warrant stays active', () => {
  it('when they owe nothing, but are still to be sentenced or to serve time', async () => {
    const [unsentenced, jailed] = [await open(), await open()];
    await issue(unsentenced);
    await issue(jailed);

    await convict(unsentenced);
    await convict(jailed, { sentence: [fine(10_000), { kind: 'CUSTODY', days: 30 }] });
    await waiveAll(jailed);

    expect([await statusIn(unsentenced), await statusIn(jailed)]).toEqual(['ACTIVE', 'ACTIVE']);
  });

  it('when a ticket is amended to a count that cannot be paid', async () => {
    const ticket = await office.ticket();
    await issue(ticket);
    const [chargeId] = await ticket.chargeIds();

    await ticket.run(amendCharge, { chargeId: chargeId!, offence: 'THEFT', reason });

    expect(await statusIn(ticket)).toBe('ACTIVE');
  });

  it('while a miskeyed count is replaced, and is never left with none', async () => {
    const matter = await open();
    await issue(matter);
    await expect(matter.strike('CHARGE_FILED')).rejects.toThrow('their only count');
    const {
      entry: number,
      participantId,
      offenceOn,
    } = (await matter.state(chargesSlice)).charges[0]!;

    await matter.run(addCharge, { participantId, offence: 'TRESPASS', offenceOn });
    await matter.run(strikeDocketEntry, { number, reason });

    expect(await statusIn(matter)).toBe('ACTIVE');
  });

  it('and stops its case again when a disposition is struck, until that is overridden', async () => {
    const matter = await open();
    await issue(matter);
    await convict(matter);

    await matter.strike('DISPOSITION');
    expect((await matter.case()).status).toBe('INACTIVE');
    await matter.run(reactivateCase, { reason });

    expect([await statusIn(matter), (await matter.case()).status]).toEqual(['ACTIVE', 'PENDING']);
  });
});
