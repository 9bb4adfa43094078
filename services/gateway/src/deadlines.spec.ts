import { cash, DELINQUENCY, flatFee, moneyProfile, reason } from '@courtroll/test-court';
import { extractText } from 'unpdf';
import { useGateway } from './gateway.fixture';
import { Desk } from './money.fixture';

const court = 'ELM';
const gateway = useGateway({}, [
  moneyProfile(court, {
    caseTypes: [
      {
        code: 'TRF',
        name: 'Traffic',
        kind: 'TRAFFIC',
        numberFormat: '{year}-TR-{seq:6}',
        captionPattern: 'State v. {DEFENDANT}',
        closesAs: 'DECIDED',
      },
    ],
    fines: [
      { code: 'SEATBELT', name: 'No seat belt', fineCents: 16_000, effectiveFrom: '2026-04-01' },
    ],
    fees: [flatFee('SCHOOL', 'School amount', 14_500, {}), flatFee('LATE', 'Late fee', 2000, {})],
    programmes: [
      {
        ...{
          code: 'SCHOOL',
          name: 'Driving school',
          kind: 'DRIVING_SCHOOL',
          days: 120,
          fees: ['SCHOOL'],
          maxEnrolments: 2,
        },
        ...{ completesAs: 'WITHHELD', failsAs: 'GUILTY_DEFAULT', lateFee: 'LATE' },
      },
    ],
    deadlineRules: [
      {
        code: 'REPORT',
        name: 'Report',
        startsWith: 'FILING',
        length: 10,
        warnDays: 3,
        caseTypes: ['MIS', 'JUV'],
        staffRole: 'CLERK',
        sendsReminder: true,
      },
    ],
    timeLimits: [
      {
        code: 'SPEEDY',
        name: 'Speedy trial',
        startsWith: 'FILING',
        days: 60,
        caseTypes: ['MIS'],
        metByHearings: ['TRIAL'],
      },
    ],
    caseWatches: [
      {
        code: 'ALL',
        name: 'All',
        needsNextEvent: true,
        idleDays: 30,
        continuanceLimit: 2,
        caseTypes: ['MIS', 'JUV'],
      },
    ],
  }),
]);

/** The worker's commands are then read like any colleague's. */
async function goTo(day: string, desk: Desk) {
  await gateway.court.work(`${day}T15:00:00.000Z`);
  await gateway.court.project();
  return desk;
}

test('the queue and the lists show a clerk what is due and stalled, and nothing of a hidden case', async () => {
  const [admin, clerk] = [await Desk.of(gateway, 'ADMIN'), await Desk.of(gateway, 'CLERK')];
  const caseId = await gateway.court.openCase({ filedOn: '2026-03-09' });
  await gateway.court.openCase({ ...DELINQUENCY, filedOn: '2026-03-09' });
  const counts = async (desk: Desk) =>
    Object.values(
      await desk.read(`court(code: "ELM") {
        all: due { totalCount } pressing: due(pressing: true, staffRole: "CLERK") { totalCount }
        unplanned: casesNeedingAttention(why: NO_NEXT_EVENT) { totalCount } idle: casesNeedingAttention(why: IDLE) { totalCount }
        continued: casesNeedingAttention(why: CONTINUANCES) { totalCount } late: outOfTimeSettings { totalCount } }`),
    ).map((list) => (list as { totalCount: number }).totalCount);

  expect(await counts(await goTo('2026-03-15', clerk))).toEqual([2, 0, 0, 0, 0, 0]);
  expect(await counts(await goTo('2026-03-16', clerk))).toEqual([2, 1, 0, 0, 0, 0]);
  expect(await counts(await goTo('2026-03-20', admin))).toEqual([3, 2, 2, 0, 0, 0]);
  expect(
    await clerk.case(caseId, 'alerts { code } papers { purpose } clocks { elapsedDays lastDay }'),
  ).toEqual({
    alerts: [{ code: 'DEADLINE_OVERDUE' }],
    papers: [{ purpose: 'DEADLINE_REMINDER' }],
    clocks: [{ elapsedDays: 11, lastDay: '2026-05-08' }],
  });

  const { hearingId } = await clerk.run(
    'setHearing',
    { caseId, type: 'TRIAL', sittingId: 'TUESDAY.2026-05-05' },
    'hearingId',
  );
  const continuance = {
    caseId,
    hearingId,
    requestedBy: 'Both',
    reason,
    sittingId: 'TUESDAY.2026-05-12',
  };
  await clerk.run('continueHearing', { ...continuance, confirmed: true });
  expect(await counts(clerk)).toEqual([2, 1, 0, 0, 1, 1]);
});

test('three drivers ask for school: one is refused, one passes, and one is convicted', async () => {
  const [desk, judge] = [await Desk.of(gateway, 'ADMIN'), await Desk.of(gateway, 'JUDGE')];
  await goTo('2026-04-06', desk);
  const tickets = [];
  for (const [at, last] of ['Refused', 'Passes', 'Misses'].entries()) {
    const citation = {
      court,
      number: `E000010${at}`,
      officer: 'PD-12',
      offenceOn: '2026-04-06',
      violations: [{ offence: 'SEATBELT' }],
    };
    const caseId = (
      await desk.run(
        'enterCitation',
        { ...citation, defendant: { newParty: { name: { last } } } },
        'cases { id }',
      )
    ).cases[0].id;
    const { charges, account } = await desk.case(
      caseId,
      'charges { id } account { balanceCents debts { dueOn } }',
    );
    expect(account).toEqual({ balanceCents: 16_000, debts: [{ dueOn: '2026-05-06' }] });
    tickets.push({ caseId, programme: 'SCHOOL', chargeIds: [charges[0].id] });
  }
  const [refused, passes, misses] = tickets;

  await goTo('2026-04-20', desk);
  await desk.openTill();
  expect(
    await desk.refusal('enrolInProgramme', {
      ...refused,
      enrolledElsewhereOn: ['2019-02-01', '2023-07-01'],
    }),
  ).toBe('NOT_ELIGIBLE');
  const referralIds = [];
  for (const ticket of [passes, misses]) {
    referralIds.push((await desk.run('enrolInProgramme', ticket, 'referralId')).referralId);
    await desk.pay(ticket.caseId, cash(14_500));
    expect(
      await desk.case(ticket.caseId, 'status account { balanceCents } deadlines { dueOn }'),
    ).toEqual({
      ...{ status: 'PENDING', account: { balanceCents: 0 }, deadlines: [{ dueOn: '2026-08-18' }] },
    });
  }

  const outcome = 'status charges { disposition { outcome } } account { balanceCents }';
  await goTo('2026-08-10', desk);
  await desk.run('completeProgramme', { caseId: passes.caseId, referralId: referralIds[0] });
  expect(await desk.case(passes.caseId, outcome)).toEqual({
    ...{
      status: 'CLOSED',
      charges: [{ disposition: { outcome: 'WITHHELD' } }],
      account: { balanceCents: 0 },
    },
  });

  const queued = async (day: string) =>
    (await (await goTo(day, judge)).case(misses.caseId, 'draftOrders { id }')).draftOrders;
  expect(await queued('2026-08-18')).toEqual([]);
  const [{ id: paperId }] = await queued('2026-08-19');
  await judge.run('signOrder', { caseId: misses.caseId, paperId });
  expect(await desk.case(misses.caseId, outcome)).toEqual({
    ...{
      status: 'DISPOSED',
      charges: [{ disposition: { outcome: 'CONVICTED' } }],
      account: { balanceCents: 3500 },
    },
  });
  const { papers } = await desk.case(misses.caseId, 'papers { purpose path }');
  const letter = papers.find(
    ({ purpose }: { purpose: string }) => purpose === 'MISSED_SCHOOL_LETTER',
  );
  expect(
    (await extractText(await desk.download(letter.path), { mergePages: true })).text,
  ).toContain('$35.00');
});
