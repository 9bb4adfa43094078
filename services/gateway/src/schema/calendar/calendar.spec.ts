import { recordCustody } from '@courtroll/warrants';
import { CalendarQueries } from '@courtroll/calendars-projection';
import { closeCase } from '@courtroll/caseflow';
import { disposeCase } from '@courtroll/charges';
import { enterCitation } from '@courtroll/citations';
import { DueQueries } from '@courtroll/dockets-projection';
import { logReader } from '@courtroll/installation';
import { addDays } from '@courtroll/kernel';
import { runReport } from '@courtroll/reports';
import { continueHearing, setHearing } from '@courtroll/scheduling';
import {
  DELINQUENCY,
  liveAndRebuilt,
  moneyProfile,
  TestCase,
  TestCourt,
  TestOffice,
  type Api,
} from '@courtroll/test-court';
import { describeWithMongo } from '@courtroll/test-engines';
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

describe('a feed', () => {
  it('needs no sign-in, names no non-public case, and ends when its owner ends it', async () => {
    const judge = await running.as('JUDGE');
    const { feedId } = await judge.run(
      'openCalendarFeed',
      { court: 'ELM', room: 'A' },
      { select: 'feedId' },
    );
    const [{ path }] = (await ofCourt(judge, 'myCalendarFeeds { path }')).myCalendarFeeds;
    expect((await ofCourt(clerk, 'myCalendarFeeds { path }')).myCalendarFeeds).toEqual([]);
    const feed = await (await running.anonymous.get(path)).text();
    expect(feed).toContain('Non-public hearing');
    expect(feed).not.toContain('-JV-');
    expect((await running.anonymous.get(path.replace('.ics', '0.ics'))).status).toBe(404);
    expect((await clerk.send('closeCalendarFeed', { feedId })).code).toBe('UNKNOWN_FEED');
    await judge.run('closeCalendarFeed', { feedId });
    expect((await running.anonymous.get(path)).status).toBe(404);
  });
});

describe('a roster', () => {
  const load = (text: string) =>
    clerk.send(
      'loadRoster',
      { court: 'ELM', file: Buffer.from(text).toString('base64') },
      { select: 'entered passedOver' },
    );

  it('enters leave once, by code, name or badge, and passes over what is past', async () => {
    const roster =
      'June duty\n\nWho;From;To\n12;2026-06-01;2026-06-03\njudge per lindqvist;2026-06-08;\nB;2026-01-05;2026-01-06\n';
    expect(await load(roster)).toMatchObject({ entered: 2, passedOver: 1 });
    expect(await load(roster)).toMatchObject({ entered: 0, passedOver: 3 });
  });

  it('is refused whole, by line', async () => {
    const { problems } = await load(
      'who,from,to\nB,2026-07-01,\nNobody,2026-07-01,\nB,2026-07-09,2026-07-08\n',
    );
    expect(problems.map(({ message }) => message.split(':')[0])).toEqual([
      'Line 3, who',
      'Line 4, to',
    ]);
    expect(
      (await ofCourt(clerk, 'leave(from: "2026-07-01") { totalCount }')).leave.totalCount,
    ).toBe(0);
  });
});

function listsFollowTheCalendar(engines: () => Promise<Record<string, string>>) {
  it('the day’s lists are current after a reset, and keep to what the reader may see', async () => {
    const court = await TestCourt.open([moneyProfile()], await engines());
    const office = new TestOffice(court);
    const speeding = {
      violations: [{ offence: 'SPEED', speed: 48, speedLimit: 35 }],
      witnesses: [{ newParty: { name: { last: 'Seer' } } }],
    };
    const ticket = new TestCase(
      court,
      (await court.run(enterCitation, office.citation(speeding))).cases[0].id,
    );
    const child = await TestCase.open(court, DELINQUENCY);
    const { hearingId } = await ticket.run(setHearing, { type: 'TRIAL', sittingId });
    await child.run(setHearing, { type: 'ARRAIGNMENT', sittingId });
    const custody = {
      participantId: await ticket.idOf('D-1'),
      status: 'IN_CUSTODY',
      heldAt: 'County jail',
    } as const;
    await ticket.run(recordCustody, custody);
    const closed = await TestCase.open(court);
    await closed.run(disposeCase, { disposition: 'DISMISSED' });
    await closed.run(closeCase, { closureReason: 'DECIDED' });

    async function list(name: string, role = 'CLERK', day = '2026-03-10') {
      await court.project();
      const source = {
        actor: await court.staff(role),
        reader: court.readModels.view(),
        log: logReader(court.installation),
      };
      const report = await runReport(source, { name, court: 'ELM', from: day, to: day });
      return (await report.page({ first: 50 })).items.map(({ item }) => item);
    }
    expect(await list('docket')).toMatchObject([
      {
        name: 'Dana Whitlock',
        speed: '48 in 35',
        officer: 'Officer Noor Haddad',
        dueCents: 11_000,
      },
    ]);
    expect((await list('first-appearances', 'JUDGE')).map(({ marks }) => marks).sort()).toEqual([
      '',
      'Juvenile',
    ]);
    expect(await list('published-calendar', 'JUDGE')).toHaveLength(1);
    expect(await list('officers-list')).toMatchObject([{ mustAttend: 'Yes' }]);
    expect(await list('prosecutors-list')).toMatchObject([{ violations: 'Speeding' }]);
    expect(await list('witness-list')).toMatchObject([{ witness: 'Seer' }]);
    expect(await list('transport-list')).toMatchObject([
      { heldAt: 'County jail', by: 'In person' },
    ]);
    expect(await list('closed-case-summary', 'CLERK', '2026-03-09')).toMatchObject([{ days: 35 }]);

    await ticket.run(continueHearing, {
      hearingId,
      requestedBy: 'Both',
      reason,
      sittingId: 'TUESDAY.2026-03-17',
    });
    expect([
      (await list('docket')).length,
      (await list('docket', 'CLERK', '2026-03-17')).length,
    ]).toEqual([0, 1]);

    const [view, profile, reader] = [
      court.readModels.view(),
      await court.profile(),
      await court.staff('CLERK'),
    ];
    const calendar = new CalendarQueries(view, reader);
    const sittings = await calendar.sittings(profile, {
      from: profile.today,
      to: addDays(profile.today, 8),
    });
    expect(sittings.map(({ places }) => places.length)).toEqual([1, 1]);
    expect(await calendar.countHearings('ELM', { officer: 'pd-12' })).toBe(1);
    const due = new DueQueries(view, reader);
    expect((await due.needingAttention(profile, 'IDLE', { first: 5 })).items).toEqual([]);
    await court.installation.close();
  });
}

describe('on the embedded stores', () => listsFollowTheCalendar(async () => ({})));
describeWithMongo('on MongoDB', (mongo) =>
  listsFollowTheCalendar(async () => ({ COURTROLL_MONGODB_URL: await mongo.freshUrl() })),
);
