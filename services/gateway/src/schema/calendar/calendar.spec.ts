import { DELINQUENCY, liveAndRebuilt, type Api } from '@courtroll/test-court';
import ICAL from 'ical.js';
import { useGateway } from '../../gateway.fixture';

const running = useGateway();
const reason = 'Good cause';
const sittingId = 'TUESDAY.2026-03-10';

let supervisor: Api;
let clerk: Api;
let adult: string;

const ofCourt = async (api: Api, fields: string) =>
  (await api.query(`{ court(code: "ELM") { ${fields} } }`)).court;

const captionsFor = async (api: Api, criteria = 'from: "2026-03-09"') =>
  (await ofCourt(api, `hearings(${criteria}) { nodes { case { caption } } }`)).hearings.nodes.map(
    (hearing) => hearing.case.caption,
  );

beforeAll(async () => {
  [supervisor, clerk] = [await running.as('SUPERVISOR'), await running.as('CLERK')];
  adult = await running.court.openCase();
  const child = await running.court.openCase(DELINQUENCY);
  await supervisor.run('setHearing', { caseId: child, type: 'ARRAIGNMENT', sittingId });
  await clerk.run('setHearing', { caseId: adult, type: 'PRETRIAL', sittingId, priority: 1 });
  await running.court.project();
});

describe('the calendar', () => {
  it('lists hearings by priority, and only those that the caller may see', async () => {
    expect(await captionsFor(supervisor)).toEqual([
      expect.stringContaining('Whitlock'),
      expect.any(String),
    ]);
    expect(await captionsFor(clerk)).toHaveLength(1);
    expect(await captionsFor(supervisor, 'judge: "okafor", type: "PRETRIAL"')).toHaveLength(1);
    expect(await captionsFor(supervisor, 'room: "B"')).toEqual([]);
    expect(await ofCourt(clerk, `sitting(id: "${sittingId}") { placesLeft hearingCount }`)).toEqual(
      {
        sitting: { placesLeft: 0, hearingCount: 1 },
      },
    );
  });

  it('shows nothing to another court’s staff', async () => {
    const stranger = await running.as('SUPERVISOR', 'OAK');
    expect(await captionsFor(stranger)).toEqual([]);
    for (const field of [
      'leave { totalCount }',
      `sitting(id: "${sittingId}") { id }`,
      'calendar(from: "2026-03-09", to: "2026-03-10") { day }',
    ]) {
      await expect(ofCourt(stranger, field)).rejects.toThrow('do not let you see');
    }
    expect((await stranger.get('/calendars/ELM/hearings.ics?room=A')).status).toBe(403);
  });

  it('offers the next dates, passing over a full sitting and leave, and following a move', async () => {
    const caseId = await running.court.openCase();
    await running.court.project();
    const away = { kind: 'JUDGE', key: 'OKAFOR', from: '2026-03-16', to: '2026-03-20' };
    await supervisor.run('enterLeave', { court: 'ELM', ...away });
    await supervisor.run('moveSitting', {
      ...{ court: 'ELM', sittingId: 'TUESDAY.2026-03-24', day: '2026-04-01' },
      ...{ requestedBy: 'The court', reason },
    });
    const free = await supervisor.query(
      `{ case(id: "${caseId}") { freeSittings(type: "ARRAIGNMENT", first: 3) { day } } }`,
    );
    expect(free.case.freeSittings.map(({ day }) => day)).toEqual([
      '2026-03-31',
      '2026-04-01',
      '2026-04-07',
    ]);
    const left = 'calendar(from: "2026-03-24", to: "2026-03-24") { sittings { id } }';
    expect((await ofCourt(supervisor, left)).calendar).toEqual([{ sittings: [] }]);
  });

  it('downloads as iCalendar, naming no non-public case even to one who sees it', async () => {
    const path = '/calendars/ELM/hearings.ics';
    const response = await supervisor.get(`${path}?judge=OKAFOR`);
    expect(response.headers.get('content-type')).toContain('text/calendar');
    const text = await response.text();
    const events = new ICAL.Component(ICAL.parse(text))
      .getAllSubcomponents('vevent')
      .map((event) => new ICAL.Event(event));
    expect(events.map(({ summary, startDate }) => [summary, startDate.toString()])).toEqual([
      [expect.stringMatching(/^Pretrial conference: .*Whitlock/), '2026-03-10T14:00:00Z'],
      ['Non-public hearing', '2026-03-10T14:00:00Z'],
    ]);
    expect(text).not.toMatch(/JUV|Youngblood/);
    expect((await supervisor.get(path)).status).toBe(400);
    expect((await running.anonymous.get(`${path}?judge=OKAFOR`)).status).toBe(401);
  });

  it('hides a hearing once its case becomes non-public, and is the same when rebuilt', async () => {
    await supervisor.run('reclassifyCase', { caseId: adult, caseType: 'JUV', reason });
    expect(await ofCourt(clerk, 'hearings { totalCount }')).toEqual({
      hearings: { totalCount: 0 },
    });
    const { live, rebuilt } = await liveAndRebuilt(running.court);
    expect([live.hearings, live.sittings, live.leave].map((all) => all?.length)).toEqual([2, 2, 1]);
    expect(rebuilt).toEqual(live);
  });
});
