import { bankSlice, bankStream, PayoutIssued } from '@courtroll/banking';
import { tableCommands } from '@courtroll/courts';
import { START } from '@courtroll/event-store';
import { logReader } from '@courtroll/installation';
import {
  addDays,
  addMonths,
  courtDay,
  grouped,
  is,
  OPERATOR,
  sumOf,
  totalOf,
} from '@courtroll/kernel';
import { booksOf, isPayable, MoneyMoved, netted, postingOf, type Parcel } from '@courtroll/ledger';
import { runReport } from '@courtroll/reports';
import { liveAndRebuilt, type TestOffice } from '@courtroll/test-court';
import fc from 'fast-check';
import { fineSplit, RandomOffice } from './random-money.fixture';

const court = 'ELM';
const STEPS = 220;
const number = fc.noBias(fc.nat());
const step = fc.array(number, { minLength: 12, maxLength: 12 });
const steps = fc.array(step, { minLength: STEPS, maxLength: STEPS });

const from = (first: number, count: number) => Array.from({ length: count }, (_, at) => first + at);

async function eventsOf({ court: { installation } }: TestOffice) {
  return installation.journal.decode(await installation.journal.log.readAll(START, 100_000));
}

async function report(office: TestOffice, name: string, period: object = {}) {
  const { readModels, installation } = office.court;
  const sources = { reader: readModels.view(), log: logReader(installation), actor: OPERATOR };
  const run = await runReport(sources, { name, court, ...period });
  const rows = (await run.page({ first: 500 })).items.map(({ item }) => item);
  return { rows, totals: await run.totals() } as {
    rows: Record<string, number>[];
    totals: Record<string, number>;
  };
}

async function receiptsOf(office: TestOffice) {
  const { lastReceipt } = await booksOf(office, court);
  return Promise.all(
    from(1, lastReceipt).map((receiptNumber) => office.receipt({ receiptNumber })),
  );
}

async function parcelsOf({ office, files }: RandomOffice): Promise<Parcel[]> {
  const receipts = (await receiptsOf(office)).map((receipt) => ({ receiptNumber: receipt.number }));
  return (await Promise.all([...files, ...receipts].map((place) => office.parcels(place)))).flat();
}

/** What each control account should hold, worked out from the cases, tills and bank alone. */
async function subsidiaryBalances(run: RandomOffice): Promise<Record<string, number>> {
  const { office, files, tillIds } = run;
  const parcels = await parcelsOf(run);
  const debts = (await Promise.all(files.map((file) => office.debts(file)))).flat();
  const tills = await Promise.all(tillIds.map((tillId) => office.till(tillId)));
  const tallies = tills.flatMap((till) => till.tallies ?? []);
  const { outstanding } = (await office.read(bankStream(court, 'MAIN'))).state(bankSlice);
  const cancelled = outstanding.map(({ cancels }) => cancels);
  const paidOut = (await eventsOf(office)).flatMap((event) =>
    is(event, PayoutIssued) &&
    !event.data.remits &&
    !cancelled.includes(event.stream.slice('payout-'.length))
      ? event.data
      : [],
  );
  const held = (isCounted: (parcel: Parcel) => unknown) => -totalOf(parcels.filter(isCounted));
  const owing = sumOf(debts, ({ owingCents }) => owingCents);
  const controls = {
    RECEIVABLE: owing,
    UNCOLLECTED: -owing,
    TILLS: totalOf(tills.flatMap((till) => (till.status === 'OPEN' ? till.takings : []))),
    OVER_SHORT: sumOf(tallies, (tally) => tally.expectedCents - tally.countedCents),
    'BANK:MAIN': totalOf(outstanding),
    TRUST: held(({ purpose }) => purpose === 'TRUST'),
    UNAPPLIED: held(({ purpose }) => purpose === 'PREPAID' || purpose === 'UNAPPLIED'),
    REFUNDS: held((parcel) => isPayable(parcel) && parcel.purpose === 'REFUND'),
    RESTITUTION: held((parcel) => isPayable(parcel) && parcel.purpose === 'APPLIED'),
    RECOVERABLE: totalOf(paidOut) + held(({ payoutId }) => payoutId),
  };
  const { unremitted } = await booksOf(office, court);
  const lines = netted([
    ...Object.entries(controls).map(([account, cents]) => ({ account, cents })),
    ...unremitted.map(({ fund, cents, paidCents }) => ({
      account: `FUND:${fund}`,
      cents: paidCents - cents,
    })),
  ]);
  return Object.fromEntries(lines.map(({ account, cents }) => [account, cents]));
}

async function expectEveryCentPlaced(run: RandomOffice): Promise<void> {
  const parcels = await parcelsOf(run);
  for (const { number: wanted, totalCents, reversals } of await receiptsOf(run.office)) {
    const returned = totalOf(reversals.flatMap((done) => done.returned));
    const theirs = parcels.filter(({ receiptNumber }) => receiptNumber === wanted);
    expect([wanted, totalOf(theirs)]).toEqual([wanted, totalCents - returned]);
  }
  for (const { purpose, payee, cents, shares } of parcels) {
    const isRevenue = purpose === 'EARNED' || (purpose === 'APPLIED' && !payee);
    expect(totalOf(shares)).toBe(isRevenue ? cents : 0);
  }
}

/** At the end of every day, and not only of the last. */
async function expectNothingHeldToGoNegative(office: TestOffice): Promise<void> {
  const postings = (await eventsOf(office)).flatMap((event) => postingOf(event) ?? []);
  postings.sort((a, b) => a.postedOn.localeCompare(b.postedOn));
  let balances: ReturnType<typeof netted> = [];
  for (const day of grouped(postings, ({ postedOn }) => postedOn)) {
    balances = netted([...balances, ...day.flatMap(({ lines }) => lines)]);
    const wrong = balances.filter(({ account, cents }) =>
      ['TRUST', 'UNAPPLIED', 'REFUNDS', 'RESTITUTION'].includes(account)
        ? cents > 0
        : account === 'TRANSFERS',
    );
    expect([day[0].postedOn, wrong]).toEqual([day[0].postedOn, []]);
  }
}

async function expectReportsToAgree(run: RandomOffice): Promise<void> {
  const { office } = run;
  const controls = await subsidiaryBalances(run);
  const trial = await report(office, 'trial-balance');
  const net = trial.rows.map((row) => [row.account, row.debitCents - row.creditCents]);
  expect(trial.totals.debitCents).toBe(trial.totals.creditCents);
  expect(Object.fromEntries(net.filter(([, cents]) => cents !== 0))).toEqual(controls);

  const ageing = await report(office, 'receivables-ageing', { to: '2030-01-01' });
  expect(ageing.totals.owingCents).toBe(controls.RECEIVABLE ?? 0);
  const trust = await report(office, 'trust-balances');
  expect(trust.totals.closingCents + (controls.TRUST ?? 0)).toBe(0);
  const shares = (await parcelsOf(run)).flatMap((parcel) => parcel.shares);
  expect((await report(office, 'distribution')).totals.netCents).toBe(totalOf(shares));

  const receipts = (await report(office, 'receipt-audit')).rows.map((row) => row.receiptNumber);
  expect(receipts).toEqual(from(1, (await booksOf(office, court)).lastReceipt));
  const cheques = (await report(office, 'cheque-register')).rows.map((row) => row.chequeNumber);
  expect(cheques.sort()).toEqual(from(1001, cheques.length));
}

function figuresOf(office: TestOffice, month: string) {
  const first = courtDay.parse(`${month}-01`);
  const period = { from: first, to: addDays(addMonths(first, 1), -1) };
  const names = ['trial-balance', 'fund-balances', 'daily-receipts', 'trust-balances'];
  return Promise.all(names.map((name) => report(office, name, period)));
}

/** Returns the commands that were accepted, and the ways in which money moved. */
async function keepBooks(proRata: boolean, work: number[][]): Promise<string[]> {
  const run = await RandomOffice.open(proRata);
  const { office } = run;
  const closed = new Map<string, unknown>();
  for (const numbers of work) {
    await run.take(numbers);
    for (const file of run.files) {
      expect((await office.debts(file)).filter(({ owingCents }) => owingCents < 0)).toEqual([]);
    }
    const { closedThrough } = await booksOf(office, court);
    if (!closedThrough || closed.has(closedThrough)) continue;
    await office.court.project();
    await expectReportsToAgree(run);
    closed.set(closedThrough, await figuresOf(office, closedThrough));
  }
  await expectEveryCentPlaced(run);
  await expectNothingHeldToGoNegative(office);
  await office.court.project();
  await expectReportsToAgree(run);

  await office.run(tableCommands.fees, { court, row: fineSplit(4321) });
  const { live, rebuilt } = await liveAndRebuilt(office.court);
  expect(rebuilt).toEqual(live);
  await expectReportsToAgree(run);
  expect(closed.size).toBeGreaterThan(1);
  for (const [month, figures] of closed) expect(await figuresOf(office, month)).toEqual(figures);
  const moves = (await eventsOf(office)).flatMap((event) =>
    is(event, MoneyMoved) ? event.data.movement : [],
  );
  return [...run.done, ...moves];
}

it('keeps the books to the cent under random work, live and rebuilt under other fees', async () => {
  const reached = new Set<string>();
  await fc.assert(
    fc.asyncProperty(fc.boolean(), steps, async (proRata, work) => {
      for (const deed of await keepBooks(proRata, work)) reached.add(deed);
    }),
    {
      seed: 7,
      numRuns: 3,
      endOnFailure: true,
    },
  );
  const expected =
    `takePayment voidReceipt transferPayment dishonourPayment assignMoney refundUnapplied
    assessFee relieveDebts raiseDebt creditTime orderInterest overrideShares changeSentence
    strikeDocketEntry restoreDocketEntry setFee applyHeldMoney forfeitHeldMoney refundHeldMoney
    creditTrustInterest payOut markPayout remitFund closeTill makeDeposit closeMonth
    RELEASE REALLOCATION PAYOUT_CANCELLED`.split(/\s+/);
  expect(expected.filter((deed) => !reached.has(deed))).toEqual([]);
}, 180_000);
