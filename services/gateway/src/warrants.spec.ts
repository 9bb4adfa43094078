import { issueProgramToken } from '@courtroll/installation';
import {
  Api,
  DELINQUENCY,
  named,
  PROJECTIONS,
  reason,
  TestCase,
  TestCourt,
  testProfile,
} from '@courtroll/test-court';
import { issueWarrant } from '@courtroll/warrants';
import { startGateway, type Gateway } from './server';

/* No projector runs here: the read models move only when a test says so. */
let court: TestCourt;
let gateway: Gateway;

beforeAll(async () => {
  const settings = { COURTROLL_PORT: '0', COURTROLL_READ_WAIT_MS: '50' };
  court = await TestCourt.open([testProfile(), testProfile('OAK')], settings);
  gateway = await startGateway({ installation: court.installation, projections: PROJECTIONS });
});
afterAll(() => gateway.stop());

const as = async (role: string, courts = ['ELM']) =>
  Api.withToken(gateway.url, await issueProgramToken(court.installation, courts, role));

async function issue(filing = {}, label = 'D-1', type = 'BENCH') {
  const matter = await TestCase.open(court, filing);
  const { id: participantId, partyId } = await matter.participant(label);
  const { number } = await matter.run(issueWarrant, {
    participantId,
    type,
    judge: 'OKAFOR',
    reason,
  });
  return { caseId: matter.id, number, partyId };
}

const check = (api: Api, warrant: object) =>
  api.query(
    `query ($number: Int!, $partyId: ID!) {
      warrant(court: "ELM", number: $number) { status name }
      warrantsFor(partyId: $partyId) { number }
    }`,
    warrant,
  );

const alertsOn = async (api: Api, id: string) =>
  (
    await api.query('query ($id: ID!) { case(id: $id) { alerts { code message } } }', { id })
  ).case.alerts
    .filter(({ code }) => code === 'ACTIVE_WARRANT')
    .map(({ message }) => message);

describe('the warrant check', () => {
  it('reports a recall at once while the projector is stopped, even on pages that are behind', async () => {
    const [clerk, police] = [await as('CLERK'), await as('PARTNER')];
    const { partyId, ...warrant } = await issue();
    await court.project();
    const page = () =>
      police.query(
        'query ($caseId: ID!) { case(id: $caseId) { status hasActiveWarrant warrants { status } } }',
        warrant,
      );
    expect((await page()).case.hasActiveWarrant).toBe(true);

    await clerk.run('recallWarrant', { ...warrant, reason });

    for (const asker of [police, clerk]) {
      expect(await check(asker, { ...warrant, partyId })).toEqual({
        warrant: { status: 'RECALLED', name: 'Dana Whitlock' },
        warrantsFor: [],
      });
    }
    expect((await page()).case).toEqual({
      status: 'INACTIVE',
      hasActiveWarrant: false,
      warrants: [{ status: 'RECALLED' }],
    });
    expect(await alertsOn(police, warrant.caseId)).toEqual([]);
  });

  it('flags a person in their other cases, and other courts, for those who may see the warrant', async () => {
    const { partyId, number } = await issue();
    const elsewhere = await court.openCase({
      court: 'OAK',
      participants: [{ role: 'DEFENDANT', partyId }],
    });
    await court.project();

    expect(await alertsOn(await as('CLERK', ['ELM', 'OAK']), elsewhere)).toEqual([
      expect.stringMatching(
        new RegExp(`^Active warrant for Dana Whitlock: Bench warrant ${number}, in ELM 2026-`),
      ),
    ]);
    expect(await alertsOn(await as('CLERK', ['OAK']), elsewhere)).toEqual([]);
  });

  it('tells a clerk nothing of a child’s or a withheld witness’s, and a stranger nothing at all', async () => {
    const witness = { ...named('WITNESS', 'Wes Teal'), confidential: true };
    const hidden = [
      await issue(DELINQUENCY, 'C-1', 'PICK_UP'),
      await issue({ participants: [named('DEFENDANT', 'Di Lark'), witness] }, 'W-1'),
    ];
    await court.project();
    const [clerk, judge] = [await as('CLERK'), await as('JUDGE')];

    for (const { caseId, number, partyId } of hidden) {
      expect(await check(clerk, { number, partyId })).toEqual({ warrant: null, warrantsFor: [] });
      expect((await check(judge, { number, partyId })).warrant.status).toBe('ACTIVE');
      expect((await clerk.send('recallWarrant', { caseId, number, reason })).kind).toBe(
        'NOT_FOUND',
      );
      await expect(check(new Api(gateway.url), { number, partyId })).rejects.toThrow('Sign in');
    }
    expect(await alertsOn(clerk, hidden[1]!.caseId)).toEqual([]);
  });
});
