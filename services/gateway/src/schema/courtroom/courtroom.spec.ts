import { issueProgramToken } from '@courtroll/installation';
import {
  Api,
  checkIn,
  DELINQUENCY,
  docketProfile,
  fillTuesdayDocket,
  payTickets,
  PROJECTIONS,
  TUESDAY_DOCKET,
  type Driver,
} from '@courtroll/test-court';
import { addUser } from '@courtroll/users';
import { useGateway } from '../../gateway.fixture';
import { SUBSCRIPTIONS_PER_CALLER } from '../../limits';
import { startGateway } from '../../server';

const gateway = useGateway({ COURTROLL_REQUESTS_PER_MINUTE: '100000' }, [docketProfile]);
let admin: Api, clerk: Api, judge: Api;
let drivers: Driver[];

beforeAll(async () => {
  gateway.court.setTime('2026-05-01T15:00:00.000Z');
  [admin, clerk, judge] = [
    await gateway.as('ADMIN'),
    await gateway.as('CLERK'),
    await gateway.as('JUDGE'),
  ];
});

/** One account is promised only its own writes, so every read here waits for the whole log. */
async function read(as: Api, query: string) {
  const position = await gateway.court.installation.journal.log.head();
  return as.with({ 'courtroll-after': position }).query(query);
}
const ofSitting = async (fields: string, as = clerk) =>
  (
    await read(
      as,
      `{ court(code: "ELM") { sitting(id: "${TUESDAY_DOCKET.sittingId}") { ${fields} } } }`,
    )
  ).court.sitting;
const ofCase = async ({ caseId }: { caseId: string }, fields: string, as = clerk) =>
  (await read(as, `{ case(id: "${caseId}") { ${fields} } }`)).case;

describe('the Tuesday arraignment docket', () => {
  it('goes from 60 to 59 as three pay and two walk in', async () => {
    drivers = await fillTuesdayDocket(clerk);
    expect(await ofSitting('placesLeft')).toEqual({ placesLeft: 0 });
    gateway.court.setTime('2026-05-08T15:00:00.000Z');
    await payTickets(await gateway.as('CASHIER'), drivers.slice(48, 51));
    gateway.court.setTime('2026-05-12T13:45:00.000Z');
    const caseIds = drivers.slice(60).map(({ caseId }) => caseId);
    await clerk.run('addWalkIns', { ...TUESDAY_DOCKET, caseIds, type: 'ARRAIGNMENT' });
    expect((await ofSitting('list { id }')).list).toHaveLength(59);
  });

  it('checks fifty in, one of whom needs Spanish', async () => {
    await checkIn(clerk, drivers.slice(0, 48));
    await clerk.run('flagPerson', {
      partyId: drivers[1]!.partyId,
      kind: 'INTERPRETER',
      text: 'Spanish',
    });
    const hearingIds = [drivers[1]!.hearingId, drivers[0]!.hearingId];
    await clerk.run('orderList', { ...TUESDAY_DOCKET, hearingIds });
    const { list } = await ofSitting('list { status defendant { name party { flags { text } } } }');
    expect(list.filter(({ status }) => status === 'PRESENT')).toHaveLength(50);
    expect(list.slice(0, 3).map(({ defendant: { name, party } }) => [name, party.flags])).toEqual([
      ['Dana Driver02', [{ text: 'Spanish' }]],
      ['Dana Driver01', []],
      ['Dana Driver03', []],
    ]);
  });

  it('cuts a $300 fine to $200 with $85 costs, and prints the signed judgment', async () => {
    const { caseId, hearingId, participantId, chargeId } = drivers[0]!;
    gateway.court.setTime('2026-05-12T14:05:00.000Z');
    expect(await ofCase({ caseId }, 'account { balanceCents }')).toEqual({
      account: { balanceCents: 30_000 },
    });
    await clerk.run('callHearing', { caseId, hearingId });
    const sentence = [
      { kind: 'FINE', amountCents: 20_000 },
      { kind: 'FEE', amountCents: 8500 },
    ];
    const counts = [{ chargeId, plea: 'NO_CONTEST', disposition: 'NO_CONTEST', sentence }];
    await clerk.run('postBenchEntry', { cases: [{ caseId, hearingId, participantId, counts }] });

    const { draftOrders } = await ofCase({ caseId }, 'draftOrders { id purpose }');
    await judge.run('signOrder', {
      caseId,
      paperId: draftOrders.find(({ purpose }) => purpose === 'JUDGMENT').id,
    });
    const { account, papers } = await ofCase(
      { caseId },
      'account { balanceCents } papers { path signature { method } wordings { passages { text } } }',
    );
    expect([account.balanceCents, papers.at(-1).signature.method]).toEqual([28_500, 'ELECTRONIC']);
    expect(JSON.stringify(papers.at(-1).wordings)).toContain('You owe $285.00');
    expect((await clerk.get(papers.at(-1).path)).headers.get('content-type')).toBe(
      'application/pdf',
    );
  });

  it('defaults nine at once, with nine letters and, for the adults, eight warrants', async () => {
    gateway.court.setTime('2026-05-12T16:00:00.000Z');
    const { noShows } = await ofSitting('noShows { whyNoWarrant }');
    expect(noShows.map(({ whyNoWarrant }) => whyNoWarrant)).toEqual([
      ...Array(8).fill(null),
      'A minor',
    ]);
    const done = await clerk.run('recordNoShows', TUESDAY_DOCKET, {
      select: 'defaults letters warrants feeCents',
    });
    expect(done).toMatchObject({ defaults: 9, letters: 9, warrants: 8, feeCents: 45_000 });
    for (const { caseId } of drivers.slice(51, 59)) {
      const [missed] = (await ofCase({ caseId }, 'failuresToAppear { unsignedWarrantId }'))
        .failuresToAppear;
      await judge.run('signOrder', { caseId, paperId: missed.unsignedWarrantId });
    }
  });

  it('sets one default aside, leaving seven warrants and $400 in fees', async () => {
    gateway.court.setTime('2026-05-12T16:20:00.000Z');
    const { caseId } = drivers[51]!;
    const [{ id: defaultId }] = (await ofCase({ caseId }, 'failuresToAppear { id }'))
      .failuresToAppear;
    await judge.run('setAsideDefault', {
      caseId,
      defaultId,
      reason: 'Came at 11:20.',
      isPresent: true,
    });

    const { list } = await ofSitting(
      'list { hearing { case { hasActiveWarrant account { debts { fee owingCents } } } } }',
    );
    const cases = list.map(({ hearing }) => hearing.case);
    const fees = cases.flatMap(({ account }) => account.debts).filter(({ fee }) => fee === 'FTA');
    expect(cases.filter(({ hasActiveWarrant }) => hasActiveWarrant)).toHaveLength(7);
    expect(fees.reduce((sum, { owingCents }) => sum + owingCents, 0)).toBe(40_000);
    const { docket } = await ofCase({ caseId }, 'docket(first: 100) { nodes { code } }');
    const steps = ['FAILURE_TO_APPEAR', 'WARRANT_ISSUED', 'DEFAULT_SET_ASIDE', 'WARRANT_RECALLED'];
    expect(docket.nodes.map(({ code }) => code).filter((code) => steps.includes(code))).toEqual(
      steps,
    );
  });

  it('keeps a judge’s notes from everyone else, and the clerk’s from outsiders', async () => {
    const { caseId, hearingId } = drivers[2]!;
    const { revision } = await ofCase({ caseId }, 'revision');
    await judge.run('keepJudgeNotes', { caseId, text: 'Seemed sorry.' });
    const mine = [judge, admin, clerk].map((as) => ofCase({ caseId }, 'myNotes revision', as));
    expect(await Promise.all(mine)).toEqual(
      ['Seemed sorry.', null, null].map((myNotes) => ({ myNotes, revision })),
    );

    await clerk.run('annotateHearing', { caseId, hearingId, note: 'Must leave by noon.' });
    const noteFor = async (as: Api) => (await ofSitting('list { note }', as)).list[2].note;
    expect([await noteFor(judge), await noteFor(await gateway.as('PARTNER'))]).toEqual([
      'Must leave by noon.',
      null,
    ]);
    const { court } = await read(
      clerk,
      '{ court(code: "ELM") { benchWork(kind: MINUTES) { nodes { id } } } }',
    );
    expect(court.benchWork.nodes).toEqual([{ id: drivers[0]!.caseId }]);
  });
});

describe('a subscription', () => {
  let hangUp: AbortController;
  beforeEach(() => void (hangUp = new AbortController()));
  afterEach(() => hangUp.abort());

  /** Gives a function that waits for the next message, and gives undefined at the end. */
  async function subscribe({ url, headers }: Api, field: string) {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { ...headers, 'content-type': 'application/json', accept: 'text/event-stream' },
      body: JSON.stringify({ query: `subscription { change: ${field} }` }),
      signal: hangUp.signal,
    });
    const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
    let received = '';
    return async function next() {
      const [message, data] = /^data: (\{.*\})\n/m.exec(received) ?? [];
      if (message) {
        received = received.replace(message, '');
        return JSON.parse(data!);
      }
      const { value, done } = await reader.read();
      received += value;
      return done ? undefined : next();
    };
  }
  const toCase = (as: Api, { caseId }: { caseId: string }) =>
    subscribe(as, `caseChanged(id: "${caseId}") { case { entryCount } }`);
  const note = ({ caseId }: { caseId: string }) =>
    admin.run('fileDocketEntry', { caseId, code: 'NOTE', text: 'A note.' });
  const codeOf = (message) => message.errors[0].extensions.code;

  it('hears of a write through another gateway, and does not hold up its own shutdown', async () => {
    const { installation } = gateway.court;
    const other = await startGateway({ installation, projections: PROJECTIONS });
    const next = await toCase(
      Api.withToken(other.url, await issueProgramToken(installation, ['ELM'], 'CLERK')),
      drivers[3]!,
    );
    const { entryCount } = (await next()).data.change.case;
    await note(drivers[3]!);
    expect((await next()).data.change.case).toEqual({ entryCount: entryCount + 1 });
    // A connection that had to be cut would make this read fail.
    await other.stop();
    expect(await next()).toBeUndefined();
  });

  it('says nothing of a case that the caller may not see, and ends when one is hidden', async () => {
    const caseId = await gateway.court.openCase(DELINQUENCY);
    await admin.run('addWalkIns', { ...TUESDAY_DOCKET, caseIds: [caseId], type: 'ARRAIGNMENT' });
    expect(codeOf(await (await toCase(clerk, { caseId }))())).toBe('NOT_FOUND');
    expect(codeOf(await (await toCase(gateway.anonymous, drivers[3]!))())).toBe('UNAUTHENTICATED');

    const sitting = `sittingChanged(court: "ELM", id: "${TUESDAY_DOCKET.sittingId}") { position sitting { list { id } } }`;
    const [forClerk, forJudge] = [await subscribe(clerk, sitting), await subscribe(judge, sitting)];
    const firsts = [await forClerk(), await forJudge()];
    expect(firsts.map(({ data }) => data.change.sitting.list.length)).toEqual([59, 60]);
    await note({ caseId });
    await forJudge();
    const { position } = await note(drivers[3]!);
    expect((await forClerk()).data.change.position).toBe(position);

    const toBeHidden = { caseId: await gateway.court.openCase() };
    const next = await toCase(clerk, toBeHidden);
    await next();
    await admin.run('reclassifyCase', { ...toBeHidden, caseType: 'JUV', reason: 'A child.' });
    expect(await next()).toBeUndefined();
  });

  it('does not keep an idle session alive, and ends with it', async () => {
    const { court } = gateway;
    const { credentials, settings } = court.installation;
    const { userId } = await court.run(addUser, {
      court: 'ELM',
      username: 'idle',
      name: 'Idle',
      roles: ['CLERK'],
    });
    const session = await gateway.anonymous.signIn(
      'idle',
      await credentials.issuePassword(userId, 'idle', { mustChange: false }),
    );
    const afterIdle = (share: number) =>
      new Date(
        Date.parse('2026-05-12T16:20:00.000Z') + share * settings.idleMinutes * 60_000,
      ).toISOString();
    const next = await toCase(session, drivers[4]!);
    await next();
    court.setTime(afterIdle(0.75));
    await note(drivers[4]!);
    expect(await next()).toBeDefined();
    expect(
      (await session.with({ 'courtroll-unattended': 'true' }).query('{ viewer { username } }'))
        .viewer,
    ).toEqual({ username: 'idle' });
    court.setTime(afterIdle(1.25));
    await note(drivers[4]!);
    expect(await next()).toBeUndefined();
  });

  it('is one of only so many for each caller', async () => {
    const auditor = await gateway.as('AUDITOR');
    const opening = Array.from({ length: SUBSCRIPTIONS_PER_CALLER + 1 }, async () =>
      (await toCase(auditor, drivers[3]!))(),
    );
    const refused = (await Promise.all(opening)).filter(({ errors }) => errors);
    expect(refused.map(codeOf)).toEqual(['TOO_MANY_SUBSCRIPTIONS']);
  });
});
