import {
  cash,
  fine,
  moneyProfile,
  named,
  TestOffice,
  type Api,
  type TestCase,
} from '@courtroll/test-court';
import { useGateway } from '../../gateway.fixture';

const REPORT = `query ($name: String!, $to: Day, $parameters: [ReportArgumentInput!], $after: String) {
  report(name: $name, to: $to, parameters: $parameters, first: 1, after: $after) {
    rows totals totalCount pageInfo { hasNextPage endCursor }
  }
}`;

describe('reports over HTTP', () => {
  const gateway = useGateway({}, [moneyProfile(), moneyProfile('OAK')]);
  let [analyst, cashier] = [] as Api[];
  let ticket: TestCase;

  beforeAll(async () => {
    const office = await new TestOffice(gateway.court).openTill();
    ticket = await office.ticket();
    const participants = [named('CHILD', 'Kit Youngblood'), named('VICTIM', 'Vi Vireo')];
    await office.pay(
      await office.sentenced([fine(9000)], { caseType: 'JUV', participants }),
      cash(9000),
    );
    await office.pay(ticket, cash(2000));
    await gateway.court.project();
    [analyst, cashier] = [await gateway.as('analyst'), await gateway.as('cashier')];
  });

  it('are offered, and run, only for those who may see the books', async () => {
    const catalogue = '{ reports { name parameters { key } columns { key kind } } }';
    expect((await analyst.query(catalogue)).reports).toContainEqual(
      expect.objectContaining({
        name: 'trial-balance',
        columns: expect.arrayContaining([{ key: 'debitCents', kind: 'MONEY' }]),
      }),
    );
    const offered = (await cashier.query('{ reports { permission } }')).reports;
    expect(new Set(offered.map(({ permission }) => permission))).toEqual(new Set(['VIEW_CASES']));
    expect(
      (await cashier.post(REPORT, { name: 'trial-balance' })).errors![0]!.extensions.code,
    ).toBe('FORBIDDEN');
  });

  it('come in pages, each with the totals of the whole', async () => {
    const { report: first } = await analyst.query(REPORT, { name: 'daily-receipts' });
    const { report: second } = await analyst.query(REPORT, {
      name: 'daily-receipts',
      after: first.pageInfo.endCursor,
    });

    expect([first, second]).toMatchObject([
      {
        rows: [{ payer: 'Withheld', caseId: null, netCents: 9000 }],
        pageInfo: { hasNextPage: true },
      },
      { rows: [{ payer: 'Dana Whitlock', caseId: ticket.id }], pageInfo: { hasNextPage: false } },
    ]);
    expect(second).toMatchObject({ totalCount: 2, totals: { netCents: 11_000 } });
  });

  it.each([
    [{ name: 'trial-balance', to: 'soon' }, '“soon” must be a real date'],
    [{ name: 'trial-balance', after: 'nonsense' }, 'The cursor does not come from this list.'],
    [{ name: 'distribution', parameters: [{ key: '__proto__', value: 'x' }] }, 'no parameter'],
  ])('refuse %j', async (variables, told) => {
    expect((await analyst.post(REPORT, variables)).errors![0]!.message).toContain(told);
  });

  it('cannot be multiplied without limit in one request', async () => {
    const many = Array.from(
      { length: 20 },
      (_, at) => `r${at}: report(name: "trial-balance") { totals totalCount }`,
    );
    expect((await analyst.post(`{ ${many.join(' ')} }`)).errors![0]!.extensions.code).toBe(
      'TOO_COSTLY',
    );
  });

  it('are downloaded whole, withholding what the screen withholds', async () => {
    const response = await analyst.get('/reports/daily-receipts.csv?to=2026-03-09');
    const text = await response.text();

    expect(response.headers.get('content-disposition')).toBe(
      'attachment; filename=daily-receipts_ELM_2026-03-09.csv',
    );
    expect(text.trimEnd().split('\r\n')).toEqual([
      expect.stringContaining('Court,Day,Receipt'),
      expect.stringContaining('Withheld,Withheld,90.00'),
      expect.stringContaining('Dana Whitlock,2026-TR-000001,20.00'),
    ]);
  });

  it('are refused as files with a status that says why', async () => {
    const asked = [
      gateway.anonymous.get('/reports/trial-balance.csv'),
      cashier.get('/reports/trial-balance.xlsx'),
      analyst.get('/reports/trial-balance.json?court=OAK'),
      analyst.get('/reports/nonsense.csv'),
      analyst.get('/reports/trial-balance.csv?to=soon'),
      analyst.get('/reports/trial-balance.csv?to=2026-03-09&to=2026-03-10'),
    ];
    expect((await Promise.all(asked)).map(({ status }) => status)).toEqual([
      401, 403, 403, 404, 400, 400,
    ]);
  });

  it('give a case’s own history to anyone who may see the case', async () => {
    const history = `query ($id: ID!) { case(id: $id) { accountHistory(newestFirst: true) {
      nodes { title subjects debtorLabel receiptNumber amountCents balanceCents } } } }`;
    const line = { subjects: ['Fine'], debtorLabel: 'D-1' };

    expect((await cashier.query(history, { id: ticket.id })).case.accountHistory.nodes).toEqual([
      { ...line, title: 'Payment', receiptNumber: 2, amountCents: 2000, balanceCents: 3000 },
      { ...line, title: 'Assessed', receiptNumber: null, amountCents: 5000, balanceCents: 5000 },
    ]);
  });
});
