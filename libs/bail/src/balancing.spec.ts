import { applyHeldMoney, assessFee, forfeitHeldMoney, refundHeldMoney } from '@courtroll/accounts';
import { creditTrustInterest, markPayout, payOut } from '@courtroll/banking';
import { strikeDocketEntry } from '@courtroll/cases';
import { dishonourPayment, takePayment, transferPayment, voidReceipt } from '@courtroll/cashiering';
import { addDays, sumOf, type Command, type CourtDay } from '@courtroll/kernel';
import { isHeld } from '@courtroll/ledger';
import { cash, cheque, reason, type TestOffice } from '@courtroll/test-court';
import fc from 'fast-check';
import { Accused, openOffice, RELATIVE } from './bail.fixture';
import { bailSlice } from './bond';
import { forfeitBond, reinstateBond, remitForfeiture, startForfeiture } from './forfeiting';
import { moneyIn, totalMoney } from './money';
import { postCashBond } from './posting';
import { applyBond, exonerateBond, refundBond } from './releasing';

const ON_A_BOND = [
  applyBond,
  refundBond,
  forfeitBond,
  remitForfeiture,
  reinstateBond,
  startForfeiture,
  exonerateBond,
];
const ON_A_PARCEL = [applyHeldMoney, refundHeldMoney, forfeitHeldMoney];
const OTHERS = [
  postCashBond,
  takePayment,
  assessFee,
  strikeDocketEntry,
  voidReceipt,
  transferPayment,
  dishonourPayment,
];
const DEEDS = [
  ...ON_A_BOND,
  ...ON_A_PARCEL,
  ...OTHERS,
  creditTrustInterest,
  payOut,
  markPayout,
] as Command[];
/** These need much to have gone before, or begin the rest. */
const LIKELIER = [postCashBond, forfeitBond, remitForfeiture, remitForfeiture] as Command[];

/** Each command takes the fields it knows and ignores the rest, so one input serves them all. */
async function inputFor(
  office: TestOffice,
  cases: Accused[],
  deed: Command,
  [a = 0, b = 0, c = 0]: number[],
) {
  const pick = <Item>(items: readonly Item[], at: number) =>
    items.at(-1 - (at % Math.min(3, items.length)));
  const { file, participantId } = pick(cases, a)!;
  const [caseId, cents] = [file.id, 1 + (c % 40_000)];
  const bond = pick((await file.state(bailSlice)).bonds, b);
  const fee = (await office.debts(file)).at(-1)?.source.split('/')[1];
  const isTaking = deed === postCashBond || deed === takePayment;
  return {
    ...{ caseId, participantId, reason, consent: reason, confirmed: true, step: 'STOPPED' },
    ...(await office.payableIn(file)),
    number: deed === strikeDocketEntry ? Number(fee) : bond?.number,
    receiptNumber: bond?.receiptNumber,
    amountCents:
      isTaking || deed === assessFee || deed === creditTrustInterest || c % 2 ? cents : undefined,
    tenders: [b % 2 ? cash(cents) : cheque(cents)],
    deposits: [{ caseId, amountCents: cents, inTrust: true }],
    payer: c % 3 ? { ...RELATIVE, name: `Payer ${c}` } : undefined,
    otherCaseIds: c % 2 ? cases.map((one) => one.file.id) : undefined,
    caseIds: [caseId],
    toCaseId: pick(cases, a + 1)!.file.id,
    fee: deed === assessFee ? 'OTHER' : 'FORFEITURE',
    parcelId: pick((await office.parcels(file)).filter(isHeld), b)?.id,
    payoutId: (await office.parcels(file)).findLast(({ payoutId }) => payoutId)?.payoutId,
  };
}

async function expectBalanced(office: TestOffice, cases: Accused[]) {
  const parcels = (await Promise.all(cases.map(({ file }) => office.parcels(file)))).flat();
  const bonds = (await Promise.all(cases.map(({ file }) => file.state(bailSlice)))).flatMap(
    (bail) => bail.bonds,
  );
  for (const { money, depositId, amountCents, interestCents, reversedCents } of bonds) {
    expect(money).toEqual(moneyIn(parcels.filter(({ deposit }) => deposit?.id === depositId)));
    expect(totalMoney(money) + reversedCents).toBe(amountCents + interestCents);
  }
  return { bonds, parcels };
}

it('accounts for every cent of every bond, whichever command moves it', async () => {
  const reached = new Set<string>();
  const steps = fc.array(
    fc.tuple(
      fc.constantFrom(...DEEDS, ...LIKELIER),
      fc.array(fc.nat(), { minLength: 3, maxLength: 3 }),
    ),
    {
      minLength: 160,
      maxLength: 160,
    },
  );
  const property = fc.asyncProperty(steps, async (work) => {
    const office = await openOffice();
    const first = await Accused.in(office);
    const cases = [first, await Accused.in(office, first)];
    for (const [at, [deed, dice]] of work.entries()) {
      if (at % 20 === 19) await office.goTo(addDays('2026-03-09' as CourtDay, at));
      const outcome = await office.court.send(deed, await inputFor(office, cases, deed, dice));
      if (outcome.accepted) reached.add(deed.name);
      await expectBalanced(office, cases);
    }
    const { bonds, parcels } = await expectBalanced(office, cases);
    const released = parcels.filter(({ deposit, purpose }) => deposit && purpose === 'PREPAID');
    const { TRUST = 0, TRANSFERS = 0 } = await office.ledger();
    expect(sumOf(bonds, ({ money }) => money.heldCents) + TRUST).toBe(moneyIn(released).heldCents);
    expect(TRANSFERS).toBe(0);
  });
  await fc.assert(property, { seed: 5, numRuns: 3, endOnFailure: true, unbiased: true });
  expect(DEEDS.map(({ name }) => name).filter((name) => !reached.has(name))).toEqual([]);
}, 120_000);
