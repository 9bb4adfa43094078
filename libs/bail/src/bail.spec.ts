import { applyHeldMoney, assessFee, forfeitHeldMoney, refundHeldMoney } from '@courtroll/accounts';
import { fileAppeal, identifyParticipant, removeParticipant } from '@courtroll/cases';
import { dishonourPayment, transferPayment, voidReceipt } from '@courtroll/cashiering';
import { disposeCharges } from '@courtroll/charges';
import { issueOf, papersSlice } from '@courtroll/papers';
import {
  cash,
  cheque,
  CIVIL_SUIT,
  fine,
  named,
  reason,
  TestCase,
  type TestOffice,
} from '@courtroll/test-court';
import { issueWarrant, warrantsSlice } from '@courtroll/warrants';
import { Accused, openOffice, RELATIVE } from './bail.fixture';
import { bailSlice } from './bond';
import { forfeitBond, reinstateBond, remitForfeiture, startForfeiture } from './forfeiting';
import { orderBail } from './ordering';
import { postBond, postCashBond } from './posting';
import { applyBond, exonerateBond, refundBond, surrenderOnBond, voidBond } from './releasing';
import { needOf, securedBy } from './standing';

let office: TestOffice;
let dana: Accused;
let file: TestCase;
let participantId: string;
beforeEach(async () => {
  office = await openOffice();
  dana = await Accused.in(office);
  ({ file, participantId } = dana);
});

const BOND = { number: 1, reason };
const RECEIPT = { court: 'ELM', receiptNumber: 1, reason };
const need = async () => needOf(await office.court.file(file.id), await dana.bond());
const papers = async (purpose: string) =>
  (await file.state(papersSlice)).filter((paper) => paper.purpose === purpose);

async function sentence({ file: its }: Accused, cents: number) {
  const chargeIds = await its.chargeIds();
  await its.run(disposeCharges, { chargeIds, disposition: 'GUILTY_PLEA', sentence: [fine(cents)] });
}

describe('a bail order', () => {
  it('is docketed when set, changed and revoked, and then bars any bond', async () => {
    await file.run(orderBail, { participantId, amountCents: 50_000, conditions: ['NO_CONTACT'] });
    expect((await file.entry('BAIL_SET')).text).toMatch(/\$500\.00\. Conditions: No contact/);
    await file.run(orderBail, { participantId, amountCents: 90_000, kinds: ['CASH'] });
    expect((await file.entry('BAIL_MODIFIED')).text).toContain('$900.00. Cash bond.');
    const promise = { participantId, kind: 'OWN_RECOGNISANCE' } as const;
    expect(await file.fault(postBond, promise)).toBe('KIND_NOT_ALLOWED at kind');

    const revoked = { participantId, decision: 'REVOKED' } as const;
    expect(await file.fault(orderBail, revoked)).toBe('REASON_REQUIRED at reason');
    await file.run(orderBail, { ...revoked, reason });
    const deposits = [{ caseId: file.id, amountCents: 90_000, inTrust: true }];
    expect(await office.fault({ tenders: [cash(90_000)], deposits })).toBe('HELD_WITHOUT_BAIL');
  });

  it('warns of another amount, and of a warrant that the bond does not recall', async () => {
    await file.run(orderBail, { participantId, amountCents: 50_000 });
    await file.run(issueWarrant, { participantId, type: 'BENCH', reason });
    const short = { caseId: file.id, participantId, amountCents: 100, tenders: [cash(100)] };
    expect((await office.court.refused(postCashBond, short)).message).toBe(
      'Warrant 1 is outstanding, and a bond does not recall it. The bail order calls for $500.00.',
    );
  });

  it('covers several cases with one bond, which pays each and is refunded once', async () => {
    const [other, stranger] = [await Accused.in(office, dana), await Accused.in(office)];
    const order = { participantId, amountCents: 100_000 };
    expect(await file.fault(orderBail, { ...order, otherCaseIds: [stranger.file.id] })).toBe(
      'NOT_THEIR_CASE at otherCaseIds',
    );
    await file.run(orderBail, { ...order, otherCaseIds: [other.file.id] });
    await dana.cash(100_000);
    expect((await other.file.entry('BOND_POSTED')).text).toBe(
      'Bond 1, $1,000.00. Cash bond, in 2 cases.',
    );
    await sentence(dana, 30_000);
    await sentence(other, 20_000);

    await other.file.run(applyBond, BOND);
    await other.file.run(refundBond, BOND);
    expect([await office.balance(file), await office.balance(other.file)]).toEqual([0, 0]);
    expect(await dana.bond()).toMatchObject({
      status: 'EXONERATED',
      money: { heldCents: 0, appliedCents: 50_000, refundDueCents: 50_000 },
    });
    expect(await file.fault(refundBond, BOND)).toBe('NOTHING_HELD');
  });

  it('puts a warrant in any of its cases before staff, once they have bonded out', async () => {
    const other = await Accused.in(office, dana);
    for (const one of [dana, other])
      await one.file.run(issueWarrant, { participantId: one.participantId, type: 'BENCH', reason });
    const unreviewed = async (one: Accused) =>
      (await one.file.state(warrantsSlice)).all[0]?.unreviewed;
    await dana.surety(100);
    expect(await unreviewed(dana)).toMatchObject({ bond: 1, cents: 0 });
    await dana.cash(5000, { otherCaseIds: [other.file.id] });
    expect(await unreviewed(dana)).toMatchObject({ bond: 2, cents: 5000 });
    expect(await unreviewed(other)).toMatchObject({ bond: 2, cents: 0 });
  });

  it('never leaves one bond answering for two people', async () => {
    const other = await Accused.in(office, dana);
    await dana.cash(5000, { otherCaseIds: [other.file.id] });
    const { newParty } = named('DEFENDANT', 'Sam Stranger');
    const correction = { participantId: other.participantId, newParty, reason };
    expect(await other.file.fault(identifyParticipant, correction)).toBe('BOND_IS_IN_FORCE');
    await file.run(refundBond, BOND);
    await other.file.run(identifyParticipant, correction);
  });

  it('never ties a public case to a hidden one', async () => {
    const { partyId } = await file.participant('D-1');
    const child = await TestCase.open(office.court, {
      caseType: 'JUV',
      participants: [{ role: 'CHILD', partyId }],
    });
    const order = { participantId, amountCents: 100, otherCaseIds: [child.id] };
    expect(await file.fault(orderBail, order)).toBe('LEVELS_DIFFER at otherCaseIds');
    expect(await file.fault(orderBail, order, await office.court.staff('CLERK'))).toBe(
      'UNKNOWN_CASE at otherCaseIds',
    );
  });
});

describe('a cash bond', () => {
  const parcel = async () => ({
    parcelId: (await office.parcels(file)).find(({ purpose }) => purpose === 'TRUST')!.id,
    reason,
  });

  it('is the same bond, under the same rules, at the window and in the account', async () => {
    const deposits = [{ caseId: file.id, amountCents: 50_000, inTrust: true }];
    await office.take({ tenders: [cash(50_000)], deposits, payer: RELATIVE });
    expect(await dana.bond()).toMatchObject({ kind: 'CASH', postedBy: RELATIVE, receiptNumber: 1 });
    const [notice] = await papers('VICTIM_BAIL_NOTICE');
    expect(notice?.copies).toMatchObject([{ participantId: await file.idOf('V-1') }]);

    await file.run(assessFee, { fee: 'PLAN' });
    expect(await file.fault(applyHeldMoney, await parcel())).toBe('CONSENT_REQUIRED at consent');
    await file.run(startForfeiture, BOND);
    expect(await file.fault(refundHeldMoney, await parcel())).toBe('FORFEITURE_HAS_STARTED');
    await file.run(forfeitHeldMoney, {
      ...(await parcel()),
      fee: 'FORFEITURE',
      amountCents: 20_000,
    });
    expect(await dana.bond()).toMatchObject({
      status: 'FORFEITED',
      money: { heldCents: 30_000, forfeitedCents: 20_000 },
    });
    expect(await need()).toBe('RELEASE_DUE');
  });

  it('is forfeited from the account only as it would be from the bond', async () => {
    await dana.cash(50_000);
    const forfeiture = { ...(await parcel()), fee: 'FORFEITURE' };
    const permissions = ['VIEW_CASES', 'PAY_OUT'] as const;
    const bookkeeper = { id: 'books', grants: [{ court: 'ELM', caseTypes: [], permissions }] };
    expect(await file.fault(forfeitHeldMoney, forfeiture, bookkeeper)).toBe('NOT_PERMITTED');
    await file.run(exonerateBond, BOND);
    expect(await file.fault(forfeitHeldMoney, forfeiture)).toBe('WRONG_BOND_STATUS');
  });

  it('is not made of a civil deposit', async () => {
    const suit = await TestCase.open(office.court, CIVIL_SUIT);
    await office.take({
      tenders: [cash(100)],
      deposits: [{ caseId: suit.id, amountCents: 100, inTrust: true }],
    });
    expect((await suit.state(bailSlice)).bonds).toEqual([]);
  });

  it('is void once its receipt is, and moves with a transfer', async () => {
    await dana.cash(10_000);
    expect(await file.fault(voidBond, BOND)).toBe('VOID_THE_RECEIPT');
    await office.run(voidReceipt, RECEIPT);
    expect(await dana.bond()).toMatchObject({ status: 'VOIDED', reversedCents: 10_000 });

    const right = await Accused.in(office);
    await dana.cash(7000);
    await office.run(transferPayment, {
      ...RECEIPT,
      receiptNumber: 2,
      caseId: file.id,
      toCaseId: right.file.id,
    });
    expect(await dana.bond()).toMatchObject({ number: 2, status: 'VOIDED' });
    expect(await right.bond()).toMatchObject({ number: 3, money: { heldCents: 7000 } });
  });

  it('shows a check that bounces, even after it has paid a fine', async () => {
    await dana.cash(50_000, { tenders: [cheque(50_000)] });
    await sentence(dana, 20_000);
    await file.run(applyBond, BOND);
    await office.goTo('2026-03-13');
    await office.run(dishonourPayment, { ...RECEIPT, waiveFee: true });
    expect(await dana.bond()).toMatchObject({
      status: 'VOIDED',
      reversedCents: 50_000,
      money: { heldCents: 0, appliedCents: 0 },
    });
    expect(await office.balance(file)).toBe(20_000);
  });

  it('is revenue only while it stands forfeited', async () => {
    await dana.cash(50_000);
    expect(await file.fault(forfeitBond, BOND, await office.court.staff('CLERK'))).toBe(
      'NOT_PERMITTED',
    );
    await file.run(forfeitBond, BOND);
    await file.run(remitForfeiture, { ...BOND, amountCents: 10_000 });
    expect(await office.ledger()).toEqual({
      TILLS: 50_000,
      TRUST: -10_000,
      'FUND:GENERAL': -40_000,
    });
    expect(await file.fault(remitForfeiture, { ...BOND, amountCents: 40_001 })).toBe(
      'MORE_THAN_THE_BOND at amountCents',
    );
    await file.run(reinstateBond, BOND);
    expect(await office.ledger()).toEqual({ TILLS: 50_000, TRUST: -50_000 });
    expect((await dana.bond()).status).toBe('POSTED');
  });

  it('is due back when the time to appeal has run in its last case, and not during an appeal', async () => {
    const other = await Accused.in(office, dana);
    await dana.cash(50_000, { otherCaseIds: [other.file.id] });
    await sentence(dana, 1000);
    await office.court.work('2026-05-01T15:00:00.000Z');
    expect(await need()).toBeUndefined();
    await sentence(other, 1000);
    await office.court.work('2026-06-01T04:59:00.000Z');
    expect(await need()).toBeUndefined();
    await office.court.work('2026-06-01T05:00:00.000Z');
    expect(await need()).toBe('RELEASE_DUE');

    await other.file.run(fileAppeal, { appellateCourt: 'Court of Appeals' });
    await office.court.work();
    expect(await need()).toBeUndefined();
  });
});

describe('a promise', () => {
  it('takes a licensed bondsman, who is one party in every case and cannot leave it', async () => {
    const bond = { participantId, kind: 'SURETY', amountCents: 100 } as const;
    expect(await file.fault(postBond, bond)).toBe('BOND_IS_INCOMPLETE at bondsman');
    expect(await file.fault(postBond, { ...bond, bondsman: 'LAPSED' })).toBe(
      'LICENCE_EXPIRED at bondsman',
    );
    const other = await Accused.in(office);
    await dana.surety(100);
    await other.surety(100);
    const surety = await file.participant('SUR-1');
    expect((await other.file.participant('SUR-1')).partyId).toBe(surety.partyId);
    expect(await file.fault(removeParticipant, { participantId: surety.id, reason })).toBe(
      'BOND_IS_IN_FORCE',
    );
  });

  it('is noticed, flagged on the court’s day, forfeited as the surety’s debt, paid and remitted', async () => {
    await dana.surety(200_000);
    await file.run(startForfeiture, BOND);
    const [notice] = await papers('FORFEITURE_NOTICE');
    expect(notice?.copies[0]).toMatchObject({ name: 'Ace Bail Bonds', address: '1 Jail Road' });
    expect(JSON.stringify(issueOf(await office.court.file(file.id), notice!.paperId))).toContain(
      'by June 7, 2026',
    );
    await office.court.work('2026-06-07T04:59:00.000Z');
    expect(await need()).toBeUndefined();
    await office.court.work('2026-06-07T05:00:00.000Z');
    expect(await need()).toBe('FORFEITURE_DUE');

    await office.goTo('2026-06-09');
    await file.run(forfeitBond, BOND);
    const debtorId = await file.idOf('SUR-1');
    expect(await office.debts(file)).toMatchObject([{ debtorId, owingCents: 200_000 }]);
    expect(await need()).toBe('PAYMENT_DUE');
    await office.take({
      tenders: [cash(200_000)],
      cases: [{ caseId: file.id, debtorId }],
      confirmed: true,
    });
    expect(await need()).toBeUndefined();

    await file.run(remitForfeiture, { ...BOND, amountCents: 150_000 });
    expect(await office.ledger()).toMatchObject({ 'FUND:GENERAL': -50_000, REFUNDS: -150_000 });
    expect((await office.parcels(file)).at(-1)?.payee?.name).toBe('Ace Bail Bonds');
  });

  it('is never paid, once forfeited, with money meant for the defendant', async () => {
    await dana.surety(200_000);
    await file.run(forfeitBond, BOND);
    await sentence(dana, 30_000);
    const caseId = file.id;
    expect(await office.fault({ tenders: [cash(100)], cases: [{ caseId }] })).toBe(
      'DEBTOR_REQUIRED at cases.0.debtorId',
    );
    await office.take({
      tenders: [cash(1000)],
      deposits: [{ caseId, amountCents: 1000 }],
      payer: RELATIVE,
    });
    await dana.cash(5000);
    const parcelId = (await office.parcels(file)).at(-1)!.id;
    expect(await file.fault(applyHeldMoney, { parcelId, reason })).toBe(
      'NOT_THEIR_DEBT at debtorId',
    );
    expect(await office.owing(file)).toEqual({ FORFEITURE: 200_000, FINE: 29_000 });
  });

  it('is flagged afresh after a set-aside, and not after a surrender', async () => {
    await dana.surety(200_000);
    await file.run(startForfeiture, BOND);
    await office.court.work('2026-07-01T15:00:00.000Z');
    await file.run(reinstateBond, BOND);
    expect((await papers('FORFEITURE_NOTICE'))[0]?.copies[0]?.withdrawnFor).toBeDefined();
    await file.run(startForfeiture, BOND);
    await office.court.work('2026-09-28T15:00:00.000Z');
    expect(await need()).toBeUndefined();
    await office.court.work('2026-09-29T15:00:00.000Z');
    expect(await need()).toBe('FORFEITURE_DUE');
    await file.run(surrenderOnBond, { ...BOND, heldAt: 'County Jail' });
    await office.court.work('2027-09-29T15:00:00.000Z');
    expect([await need(), (await file.entry('CUSTODY')).title]).toEqual([undefined, 'In custody']);
    expect(await file.fault(forfeitBond, BOND)).toBe('WRONG_BOND_STATUS');
  });

  it('may pledge another’s property, and be exonerated in part', async () => {
    const pledge = { participantId, kind: 'PROPERTY', amountCents: 900_000 } as const;
    expect(await file.fault(postBond, pledge)).toBe('BOND_IS_INCOMPLETE at security');
    const surety = { newParty: named('SURETY', 'Gail Godwit').newParty };
    await file.run(postBond, { ...pledge, surety, security: 'Lot 4, Quarry Road' });
    await file.run(exonerateBond, { ...BOND, amountCents: 400_000 });
    expect(securedBy(await dana.bond())).toBe(500_000);
    await file.run(exonerateBond, BOND);
    expect(await dana.bond()).toMatchObject({
      status: 'EXONERATED',
      postedBy: { name: 'Gail Godwit' },
    });
  });
});
