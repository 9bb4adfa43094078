import { assessFee } from '@courtroll/accounts';
import { participantsSlice } from '@courtroll/cases';
import { dishonourPayment, transferPayment } from '@courtroll/cashiering';
import { agreePlan, noticePlanLate } from '@courtroll/plans';
import {
  cash,
  cheque,
  DELINQUENCY,
  fine,
  moneyProfile,
  reason,
  restitution,
  TestCase,
  TestOffice,
  type Api,
} from '@courtroll/test-court';
import { useGateway } from '../gateway.fixture';
import { paperFor } from './papers.fixture';

const ALL_MONEY = `
  query ($hidden: ID!, $plan: ID!, $ids: [ID!]!) {
    receipts(court: "ELM") {
      nodes {
        number totalCents payer note canBeEmailed
        lines { label amountCents caseId caseNumber citation balanceCents nextDueOn }
        tenders { reference }
        cases { id number caption }
        held { ...Held }
        allocations { label amountCents case { id number } funds { fund { name } } }
        reversals { ...Undoing }
        waiting { ...Undoing }
      }
    }
    ofHidden: receipts(court: "ELM", caseId: $hidden) { totalCount }
    held: heldSums(court: "ELM") { nodes { ...Held } }
    payable: heldSums(court: "ELM", isPayable: true) { nodes { ...Held } }
    plan(id: $plan) { id debtor balanceCents }
    owing: cases(flag: OWING) { totalCount }
    casesById(ids: $ids) {
      id number
      accountHistory { nodes { title subjects debtorLabel reason } }
      account {
        debts { name payee }
        held { ...Held }
        plans { id cases { number } }
        debtors { name party { balances { case { number } } plans { id } } }
      }
    }
  }
  fragment Held on HeldSum { amountCents payer payee payerOwesCents case { id number } }
  fragment Undoing on Reversal { reason case { id number } toCase { id number } }
`;

describe('what a cashier learns of a juvenile case and a victim through money', () => {
  const running = useGateway({}, [moneyProfile()]);
  let secrets: string[];
  let papers: string[];
  let variables: object;

  async function everythingShownTo(api: Api) {
    const data = await api.query(ALL_MONEY, variables);
    const printed = await Promise.all(papers.map((path) => paperFor(api, path)));
    return { data, printed, all: JSON.stringify([data, printed]) };
  }

  beforeAll(async () => {
    const { court } = running;
    const office = await new TestOffice(court).openTill();
    const adult = await office.sentenced([fine(20_000), restitution(5000)]);
    const child = await TestCase.open(court, DELINQUENCY);
    const debtor = (await child.state(participantsSlice))[0];
    await child.run(assessFee, { fee: 'OTHER', amountCents: 40_000, debtorId: debtor.id });
    const terms = { firstDueOn: '2026-03-10', instalmentCents: 20_000, waiveFee: true };
    const plan = { ...terms, partyId: debtor.partyId, caseIds: [child.id] };
    const { planId } = await court.run(agreePlan, plan);

    const toChild = { caseId: child.id, amountCents: 1000 };
    const parent = { name: 'Gail Youngblood' };
    const mixed = await office.take({
      tenders: [{ ...cheque(4000), reference: 'YB-77' }],
      cases: [toChild, { caseId: adult.id, amountCents: 2000 }],
      deposits: [{ caseId: adult.id, amountCents: 500, inTrust: true }],
      payer: parent,
      note: 'For the Youngblood boy',
      confirmed: true,
    });
    const bounced = await office.take({
      tenders: [cheque(1000)],
      cases: [toChild],
      confirmed: true,
    });
    const deposits = [{ ...toChild, inTrust: true }];
    await office.take({ tenders: [cash(1700)], deposits, unappliedCents: 700, payer: parent });
    const misplaced = await office.pay(adult, cash(900));
    const moved = { caseId: adult.id, toCaseId: child.id, reason: 'Meant for Youngblood' };
    await court.run(
      transferPayment,
      { ...misplaced, ...moved },
      { as: await court.staff('SUPERVISOR') },
    );
    await office.goTo('2026-03-12');
    await court.run(dishonourPayment, { ...bounced, reason });
    await court.run(noticePlanLate, { planId });
    await court.project();

    secrets = ['Youngblood', 'YB-77', 'Vireo', child.id, (await child.case()).number, planId];
    variables = { hidden: child.id, plan: planId, ids: [adult.id, child.id] };
    papers = [
      ...[mixed, bounced, misplaced].map(
        ({ receiptNumber }) => `receipts/ELM/${receiptNumber}/receipt`,
      ),
      `receipts/ELM/${bounced.receiptNumber}/demand`,
      `plans/${planId}/agreement`,
      `plans/${planId}/late-notice`,
    ];
  });

  it('is all there for a supervisor', async () => {
    const { all, printed } = await everythingShownTo(await running.as('supervisor'));
    expect(secrets.filter((secret) => !all.includes(secret))).toEqual([]);
    expect(printed.map((paper) => typeof paper)).toEqual(papers.map(() => 'string'));
  });

  it('is nothing, though every receipt number and cent is accounted for', async () => {
    const { all, data, printed } = await everythingShownTo(await running.as('cashier'));
    expect(secrets.flatMap((secret) => new RegExp(`.{0,80}${secret}`).exec(all) ?? [])).toEqual([]);
    expect(printed.slice(3)).toEqual([404, 404, 404]);
    expect(data).toMatchObject({
      ofHidden: { totalCount: 0 },
      owing: { totalCount: 1 },
      plan: null,
    });

    const [, , , mixed] = data.receipts.nodes;
    expect(mixed).toMatchObject({ number: 1, totalCents: 4000, canBeEmailed: false });
    expect(mixed.allocations).toMatchObject([
      { label: 'Restitution to V-1', amountCents: 2000 },
      { label: 'Held in trust', amountCents: 500 },
      { label: 'Refund', amountCents: 500 },
      { label: 'Withheld', amountCents: 1000 },
    ]);
  });
});
