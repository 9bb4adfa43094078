import { Api, PROJECTIONS } from '@courtroll/test-court';
import { describeWithKurrent, describeWithMongo, waitUntil } from '@courtroll/test-engines';
import { initCourt, misdemeanour, openCase } from './support/court';
import { courtroll, printed, serve, type Server } from './support/processes';

const range = (from: number, count: number) => Array.from({ length: count }, (_, at) => from + at);

/** The whole path, through real processes: two gateways, one of which also runs the projector. */
function theRecordRuns(engines: () => Promise<Record<string, string>>) {
  let variables: Record<string, string>;
  let token: string;
  let servers: Server[];
  let apis: Api[];

  async function start() {
    servers = await Promise.all([serve([], variables), serve(['--only', 'gateway'], variables)]);
    apis = servers.map(({ url }) => Api.withToken(url, token));
  }

  beforeAll(async () => {
    ({ variables, token } = await initCourt({
      ...(await engines()),
      COURTROLL_READ_WAIT_MS: '30000',
    }));
    await start();
  });
  afterAll(() => Promise.all(servers.map(({ end }) => end())));

  it('gives 50 cases opened at once through two gateways 50 consecutive numbers', async () => {
    const opened = await Promise.all(
      range(0, 50).map((at) => openCase(apis[at % 2], misdemeanour(`Crowd${at}`))),
    );

    expect(opened.map(({ number }) => number).sort()).toEqual(
      range(1, 50).map((sequence) => `2026-CM-${String(sequence).padStart(6, '0')}`),
    );
  });

  it('gives 20 entries filed at once on a docket of 1,100 the numbers 1101 to 1120', async () => {
    const { id: caseId } = await openCase(apis[0]);
    for (let entries = 2; entries < 1100; entries += 18) {
      await apis[0].run('fileDocketEntries', {
        caseIds: [caseId],
        entries: Array(18).fill({ code: 'NOTE' }),
      });
    }

    const filed = await Promise.all(
      range(0, 20).map((at) =>
        apis[at % 2].run(
          'fileDocketEntry',
          { caseId, code: 'NOTE', text: `Note ${at}` },
          { select: 'number' },
        ),
      ),
    );

    expect(filed.map(({ number }) => number).sort()).toEqual(range(1101, 20));
    const { position } = filed.find(({ number }) => number === 1120);
    const shown = await apis[1]
      .with({ 'courtroll-after': position })
      .query(
        'query ($caseId: ID!) { case(id: $caseId) { docket(newestFirst: true, first: 20) { totalCount nodes { number text } } } }',
        { caseId },
      );
    expect(shown.case.docket.totalCount).toBe(1120);
    expect(shown.case.docket.nodes).toEqual(
      filed
        .map(({ number }, at) => ({ number, text: `Note ${at}` }))
        .sort((a, b) => b.number - a.number),
    );
  });

  it('answers a command resent after a crash as it first did, and writes nothing', async () => {
    const resend = (api: Api) =>
      api.run('openCase', misdemeanour('Resent'), {
        commandId: 'resent-1',
        select: 'cases { id number }',
      });
    const first = await resend(apis[0]);
    const before = await printed(['verify', '--json'], variables);

    await Promise.all(servers.map(({ end }) => end('SIGKILL')));
    await start();

    for (const api of apis) expect(await resend(api)).toEqual({ ...first, repeated: true });
    expect(await printed(['verify', '--json'], variables)).toBe(before);
    expect(JSON.parse(before)).toMatchObject({ intact: true });
  });

  it('shows a case pending again in every view once its last disposition is vacated, live and rebuilt', async () => {
    const [api] = apis;
    const { id: caseId, number } = await openCase(api, misdemeanour('Vacatur'));
    const views = () =>
      api.query(
        `query ($caseId: ID!, $number: String!) {
          case(id: $caseId) { status statusHistory { status } dispositions { id } charges { disposition { code } } docket { nodes { title } } }
          pending: cases(partyName: "vacatur", statuses: [PENDING]) { totalCount }
          closed: cases(partyName: "vacatur", statuses: [CLOSED]) { totalCount }
          searchCases(text: $number, first: 1) { nodes { case { status } } }
          searchParties(text: "vakatur") { nodes { party { cases { nodes { status } } } } }
        }`,
        { caseId, number },
      );
    await api.run('disposeCase', { caseId, disposition: 'DISMISSED' });
    await api.run('closeCase', { caseId, closureReason: 'DISMISSED' });
    const closed = await views();
    expect(closed).toMatchObject({
      case: { status: 'CLOSED' },
      pending: { totalCount: 0 },
      closed: { totalCount: 1 },
    });

    await api.run('vacateDisposition', {
      caseId,
      dispositionId: closed.case.dispositions[0].id,
      reason: 'Entered without notice.',
    });

    const live = await views();
    expect(live).toMatchObject({
      case: {
        status: 'PENDING',
        charges: [{ disposition: null }],
        statusHistory: ['PENDING', 'DISPOSED', 'CLOSED', 'PENDING'].map((status) => ({ status })),
      },
      pending: { totalCount: 1 },
      closed: { totalCount: 0 },
      searchCases: { nodes: [{ case: { status: 'PENDING' } }] },
      searchParties: { nodes: [{ party: { cases: { nodes: [{ status: 'PENDING' }] } } }] },
    });
    const rebuilt = await courtroll(['rebuild'], variables);
    expect(rebuilt).toMatchObject({
      status: 0,
      stderr: expect.stringMatching(/dockets: \d+%[^]*dockets: rebuilt from [\d,]+ events/),
    });
    expect(await views()).toEqual(live);
  });

  it('credits a payment once through two gateways, and lets only one of two cashiers pay off the rest', async () => {
    const other = await printed(['token', '--role', 'cashier'], variables);
    const cashiers = [apis[0], Api.withToken(servers[1].url, other)];
    const { id: caseId } = await openCase(apis[0], misdemeanour('Payer'));
    await apis[0].run('assessFee', { caseId, fee: 'OTHER', amountCents: 10_000 });
    for (const cashier of cashiers) await cashier.run('openTill', { court: 'ELM', floatCents: 0 });
    const pay = (api: Api, amountCents: number, commandId?: string) =>
      api.send(
        'takePayment',
        {
          court: 'ELM',
          cases: [{ caseId, amountCents }],
          tenders: [{ tender: 'CASH', amountCents }],
          confirmed: true,
        },
        { select: 'receiptNumber', commandId },
      );

    const repeats = await Promise.all(
      range(0, 10).map((at) => pay(apis[at % 2], 4000, 'one-payment')),
    );
    const rivals = await Promise.all(cashiers.map((cashier) => pay(cashier, 6000)));

    expect(repeats.map(({ receiptNumber }) => receiptNumber)).toEqual(Array(10).fill(1));
    expect(rivals.map(({ receiptNumber, code }) => receiptNumber ?? code).sort()).toEqual([
      2,
      'NOTHING_OWED',
    ]);
  });

  it('goes on projecting into the rebuilt read models, and reports no lag', async () => {
    const { id } = await openCase(apis[1], misdemeanour('Afterwards'));

    expect(await apis[1].query('query ($id: ID!) { case(id: $id) { caption } }', { id })).toEqual({
      case: { caption: 'State v. Dana Afterwards' },
    });
    const metrics = async () => (await fetch(`${servers[1].url}/metrics`)).text();
    await waitUntil(
      'no projection lags',
      async () => (await metrics()).match(/lag_seconds\{.*\} 0\n/g)?.length === PROJECTIONS.length,
    );
    expect((await fetch(`${servers[1].url}/readyz`)).status).toBe(200);
    expect(await Promise.all(servers.map(({ end }) => end()))).toEqual([0, 0]);
    expect(servers.map(({ output }) => output.stderr)).toEqual(['', '']);
  });
}

describe('the record on embedded stores', () => theRecordRuns(async () => ({})));

describeWithMongo('the record with read models and vault on MongoDB', (mongo) =>
  theRecordRuns(async () => ({ COURTROLL_MONGODB_URL: await mongo.freshUrl() })),
);

describeWithKurrent('the record with its log on KurrentDB', (kurrent) =>
  theRecordRuns(async () => ({ COURTROLL_EVENTSTORE_URL: await kurrent.freshUrl() })),
);
