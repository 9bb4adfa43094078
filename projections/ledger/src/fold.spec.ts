import { applyHeldMoney, relieveDebts } from '@courtroll/accounts';
import { closeMonth, payOut } from '@courtroll/banking';
import { voidReceipt } from '@courtroll/cashiering';
import { EVERYTHING, type Document } from '@courtroll/document-store';
import { START } from '@courtroll/event-store';
import { envelopeOf } from '@courtroll/journal';
import type { RecordedEvent } from '@courtroll/kernel';
import { isPayable } from '@courtroll/ledger';
import { catchUp, type Documents } from '@courtroll/read-models';
import {
  cash,
  fine,
  liveAndRebuilt,
  reason,
  restitution,
  TestOffice,
  type TestCase,
} from '@courtroll/test-court';
import { generalLedger } from './fold';
import { historyPage } from './history';
import { journalLines } from './journal';
import { receipts } from './takings';

let office: TestOffice;
let theft: TestCase;

/** Projects after each step, so that the live documents are built in many batches. */
beforeAll(async () => {
  office = await TestOffice.open();
  const { court } = office;
  theft = await office.sentenced([restitution(5000), fine(20_000)]);
  const sums = async () =>
    (await office.parcels(theft))
      .filter(isPayable)
      .map(({ id }) => ({ parcelId: id, caseId: theft.id }));
  const trust = async () =>
    (await office.parcels(theft)).find(({ purpose }) => purpose === 'TRUST')!.id;
  const steps = [
    () => office.pay(theft, cash(8000)),
    async () => court.run(voidReceipt, { ...(await office.pay(theft, cash(100))), reason }),
    () =>
      office.take({
        tenders: [cash(3000)],
        deposits: [{ caseId: theft.id, amountCents: 3000, inTrust: true }],
      }),
    async () => court.run(payOut, { court: 'ELM', sums: await sums() }),
    async () => theft.run(applyHeldMoney, { parcelId: await trust(), amountCents: 2000, reason }),
    async () => {
      const obligationIds = (await office.debts(theft)).map(({ id }) => id);
      await theft.run(relieveDebts, { obligationIds, relief: 'WAIVED', amountCents: 500, reason });
    },
    () => office.goTo('2026-04-01'),
    () => court.run(closeMonth, { court: 'ELM', month: '2026-03' }),
  ];
  for (const step of steps) await step().then(() => court.project());
});

async function logged() {
  const { journal } = office.court.installation;
  const stored = await journal.log.readAll(START, 100_000);
  return { stored, events: await journal.decode(stored) };
}

async function folded(events: readonly RecordedEvent[]) {
  const all = new Map<string, Document>();
  const documents = {
    get: async ({ name }, id) => all.get(`${name}/${id}`),
    put: ({ name }, document) => void all.set(`${name}/${document.id}`, document),
  } as Documents;
  for (const event of events) await generalLedger.apply(event, documents);
  return all;
}

it('holds every journal line once, however many projectors race over the same events', async () => {
  const { court } = office;
  await office.pay(await office.ticket(), cash(700));
  await Promise.all([1, 2, 3].map(() => catchUp(court.installation, [generalLedger])));

  const grouping = {
    where: EVERYTHING,
    by: ['account'],
    measures: { cents: { sum: 'cents' } },
    having: { not: { field: 'cents', equals: 0 } },
  };
  const balances = await court.readModels.view().group(journalLines, grouping, 100);
  expect(Object.fromEntries(balances.map(({ account, cents }) => [account, cents]))).toEqual(
    await office.ledger(),
  );
});

it('is the same when rebuilt in one batch', async () => {
  const { live, rebuilt } = await liveAndRebuilt(office.court);
  expect(generalLedger.collections.filter(({ name }) => live[name]!.length === 0)).toEqual([]);
  expect(rebuilt).toEqual(live);
});

it('takes no amount from a field that an expungement would destroy', async () => {
  const { stored, events } = await logged();
  const erased = (value: unknown): unknown => {
    if (Array.isArray(value)) return value.map(erased);
    if (typeof value === 'object')
      return Object.fromEntries(Object.entries(value!).map(([key, item]) => [key, erased(item)]));
    return typeof value === 'string' ? '' : undefined;
  };
  const shredded = events.map((event, at) => ({
    ...event,
    data: { ...(erased(event.data) as object), ...envelopeOf(stored[at]!).clear },
  }));
  const amounts = async (from: RecordedEvent[]) =>
    [...(await folded(from)).values()].flatMap((document) =>
      Object.entries(document).filter(([key]) => /cents$/i.test(key)),
    );

  expect(await amounts(shredded)).toEqual(await amounts(events));
});

it('notices a receipt number that is missing from the log', async () => {
  const { events } = await logged();
  const all = await folded(events.filter(({ stream }) => stream !== 'receipt-ELM-2'));
  expect([1, 3].map((number) => all.get(`${receipts.name}/receipt-ELM-${number}`))).toMatchObject([
    { followsAGap: false },
    { followsAGap: true },
  ]);
});

it('tells a case’s history in either order', async () => {
  const history = async (newestFirst: boolean, first: number) => {
    const { items } = await historyPage(
      office.court.readModels.view(),
      { of: [theft], newestFirst },
      { first },
    );
    return items.map(({ item }) => [
      item.kind,
      item.amountCents,
      item.owedCents,
      item.heldCents,
      item.balanceCents,
    ]);
  };
  const lines = [
    ['ASSESSED', 5000, 5000, 0, 5000],
    ['ASSESSED', 20_000, 20_000, 0, 25_000],
    ['RECEIPT', 8000, -8000, 5000, 17_000],
    ['RECEIPT', 100, -100, 0, 16_900],
    ['VOID', 100, 100, 0, 17_000],
    ['RECEIPT', 3000, 0, 3000, 17_000],
    ['PAYOUT', 5000, 0, -5000, 17_000],
    ['APPLICATION', 2000, -2000, 0, 15_000],
    ['APPLICATION', 2000, 0, -2000, 15_000],
    ['WAIVED', 500, -500, 0, 14_500],
  ];
  expect(await history(false, 50)).toEqual(lines);
  expect(await history(true, 3)).toEqual(lines.slice(-3).reverse());
});
