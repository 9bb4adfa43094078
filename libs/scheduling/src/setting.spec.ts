import { addParticipant, endRepresentation, enterAppearance } from '@courtroll/cases';
import { disposeCharges } from '@courtroll/charges';
import { tableCommands, closuresOn } from '@courtroll/courts';
import { courtDay } from '@courtroll/kernel';
import { addAttorney, cash, DELINQUENCY, faultOf, fine, named } from '@courtroll/test-court';
import { TEST_NOW, TestCase, TestOffice, type TestCourt } from '@courtroll/test-court';
import { caseSetFor, outside, reason, sittingOf, tuesday } from './calendar.fixture';
import { hearingsSlice } from './hearings';
import { enterLeave, withdrawLeave } from './leave';
import { continueHearing, markHearingHeld, setHearing, vacateHearing } from './setting';

let office: TestOffice;
let court: TestCourt;
beforeAll(async () => {
  office = await TestOffice.open();
  ({ court } = office);
});
afterEach(() => court.setTime(TEST_NOW));

const asked = { requestedBy: 'The defense', reason };
const elsewhere = { judge: 'OKAFOR', room: 'A' };

describe('a hearing', () => {
  it('keeps its clock time, its instant and its history, and dockets each step', async () => {
    const { file, hearingId, hearing } = await caseSetFor(court, tuesday('03-10'));
    await file.run(continueHearing, { hearingId, ...asked, ...tuesday('03-17') });
    expect(await file.fault(markHearingHeld, { hearingId })).toBe('HEARING_IS_TO_COME');
    court.setTime('2026-03-17T15:00:00.000Z');
    await file.run(markHearingHeld, { hearingId, presidedBy: 'lindqvist' });

    expect(await hearing()).toMatchObject({
      status: 'HELD',
      presidedBy: 'LINDQVIST',
      setting: { day: '2026-03-17', time: '09:00', startsAt: '2026-03-17T14:00:00.000Z' },
      attendees: [{ name: 'D-1' }],
      history: [{ setting: { day: '2026-03-10' } }, { kind: 'CONTINUED', ...asked }, {}],
    });
    const entries = (await file.entries()).filter(({ code }) => code !== 'PAPER_ISSUED');
    expect(entries.slice(-3).map(({ title }) => title)).toEqual([
      'Arraignment set',
      'Arraignment continued',
      'Arraignment held',
    ]);
    expect((await sittingOf(court, '03-10')).places).toEqual([]);
    expect(await file.fault(vacateHearing, { hearingId, reason })).toBe('HEARING_IS_OVER');
  });

  it.each([
    [outside('11-01', { time: '01:30' }), 'TIME_IS_AMBIGUOUS at time'],
    [outside('', { day: '2027-03-14', time: '02:30' }), 'TIME_DOES_NOT_EXIST at time'],
    [outside('03-06'), 'DATE_IN_PAST at day'],
    [outside('03-11', { time: '23:45' }), 'RUNS_PAST_MIDNIGHT at minutes'],
    [outside('03-14'), 'COURT_CLOSED'],
    [outside('07-03'), 'COURT_CLOSED'],
    [outside('12-01', elsewhere), 'CLASH'],
    [{ type: 'MOTION', day: '2026-03-11' }, 'SETTING_INCOMPLETE at time, judge, room'],
    [tuesday('03-11'), 'UNKNOWN_SITTING at sittingId'],
    [tuesday('02-30'), 'INVALID_INPUT at sittingId'],
    [{ ...tuesday('03-24'), room: 'B' }, 'SET_BY_SITTING at room'],
  ])('is not set for %j', async (setting, fault) => {
    expect(await (await TestCase.open(court)).fault(setHearing, setting)).toBe(fault);
  });

  it('goes to one of two clerks who want the last place', async () => {
    await caseSetFor(court, tuesday('03-24'));
    const caseIds = [await court.openCase(), await court.openCase()];
    const outcomes = await Promise.all(
      caseIds.map((caseId) => court.send(setHearing, { caseId, ...tuesday('03-24') })),
    );
    expect(outcomes.flatMap((one) => (one.accepted ? [] : one.refusal.code))).toEqual([
      'SITTING_FULL',
    ]);
    expect((await sittingOf(court, '03-24')).places).toHaveLength(2);
  });

  it('is moved by the first of two clerks, and the second is told where to', async () => {
    const { file, hearingId } = await caseSetFor(court, tuesday('03-31'));
    const seen = { caseId: file.id, hearingId, seenRevision: await file.revision(), ...asked };
    await file.docket('LETTER');
    await court.run(continueHearing, { ...seen, ...tuesday('04-07') });
    expect(await court.refused(continueHearing, { ...seen, ...tuesday('04-14') })).toMatchObject({
      kind: 'STALE',
      message: expect.stringContaining('to 2026-04-07 at 09:00 before Judge Ada Okafor'),
    });
  });

  it('is set past the cut-off only by someone who may override, with a reason', async () => {
    court.setTime('2026-04-21T13:00:00.000Z');
    const file = await TestCase.open(court);
    const insisting = { ...tuesday('04-21'), overrideReason: reason };
    expect(await file.fault(setHearing, tuesday('04-21'))).toBe('SITTING_CLOSED');
    expect(await file.fault(setHearing, insisting, await court.staff('CLERK'))).toBe(
      'NOT_PERMITTED',
    );
    await file.run(setHearing, insisting, await court.staff('SUPERVISOR'));
    expect(await file.state(hearingsSlice)).toMatchObject([
      {
        setting: { isAddOn: true },
        history: [
          { actorId: 'ELM-SUPERVISOR', override: { obstacles: ['SITTING_CLOSED'], reason } },
        ],
      },
    ]);
  });
});

describe('the diaries', () => {
  it('let cases share a slot, and name a clashing case only to those who see it', async () => {
    const { file } = await caseSetFor(court, outside('04-01'), DELINQUENCY);
    const { number } = await file.case();
    const overlapping = { caseId: await court.openCase(), ...outside('04-01', { time: '10:15' }) };
    const told = async (role: string) =>
      JSON.stringify(await court.refused(setHearing, overlapping, { as: await court.staff(role) }));
    expect(await told('SUPERVISOR')).toContain(`Courtroom B is booked for ${number}`);
    expect(await told('CLERK')).toContain('Judge Per Lindqvist is booked for another matter');
    expect(await told('CLERK')).not.toContain(number);
    await court.run(setHearing, { ...overlapping, time: '10:00' });
    await court.run(setHearing, { ...overlapping, time: '10:30' });
  });

  it('follow counsel who appear and withdraw after the hearing is set', async () => {
    const counsel = { kind: 'PROSECUTOR', attorneyId: await addAttorney(court, 'Marsh') } as const;
    const { file } = await caseSetFor(court, outside('04-02'));
    const { representationId } = await file.run(enterAppearance, counsel);
    const other = await TestCase.open(court);
    await other.run(enterAppearance, counsel);
    expect(await other.fault(setHearing, outside('04-02', elsewhere))).toBe('CLASH');
    await file.run(endRepresentation, { representationId, reason });
    await other.run(setHearing, outside('04-02', elsewhere));
  });

  it('keep a trial off the citing officer’s leave, until it is withdrawn', async () => {
    const away = { court: 'ELM', kind: 'OFFICER', key: 'pd-12' } as const;
    const days = { from: '2026-05-04', to: '2026-05-08' };
    const { leaveId } = await court.run(enterLeave, { ...away, ...days });
    const ticket = await office.ticket();
    const trial = outside('05-06', { type: 'TRIAL' });
    expect(await ticket.fault(setHearing, trial)).toBe('ON_LEAVE');
    await court.run(withdrawLeave, { leaveId });
    await ticket.run(setHearing, trial);
    expect(await faultOf(court.refused(enterLeave, { ...away, ...days }))).toBe('ALREADY_BOOKED');
  });
});

describe('a hearing that is no longer needed', () => {
  const statuses = async (file: TestCase) =>
    (await file.state(hearingsSlice)).map(({ status }) => status);

  it('is vacated by paying the ticket, which reopens its place', async () => {
    const ticket = await office.ticket();
    await ticket.run(setHearing, tuesday('06-02'));
    await office.pay(ticket, cash(await office.balance(ticket)));
    expect(await statuses(ticket)).toEqual(['VACATED']);
    expect((await sittingOf(court, '06-02')).places).toEqual([]);
  });

  it('is vacated by a waiver, if it is an arraignment', async () => {
    const { file } = await caseSetFor(court, tuesday('06-09'));
    await file.run(setHearing, outside('06-10'));
    await file.docket('WAIVER_ARRAIGNMENT');
    expect(await statuses(file)).toEqual(['VACATED', 'SET']);
  });

  it('stands for a co-defendant until they waive it too', async () => {
    const file = await TestCase.open(court);
    await file.run(addParticipant, { ...named('DEFENDANT', 'Bo Bittern'), confirmed: true });
    await file.run(setHearing, tuesday('06-16'));
    const [al, bo] = [await file.idOf('D-1'), await file.idOf('D-2')];
    await file.docket('WAIVER_ARRAIGNMENT', { filerName: undefined, filerId: al });
    expect(await file.state(hearingsSlice)).toMatchObject([
      { status: 'SET', attendees: [{ key: bo }] },
    ]);
    await file.docket('WAIVER_ARRAIGNMENT', { concerns: [bo] });
    expect(await statuses(file)).toEqual(['VACATED']);
  });

  it.each([
    ['GUILTY_PLEA', 'SET'],
    ['DISMISSED', 'VACATED'],
  ])('after %s leaves the sentencing %s, and one under way alone', async (disposition, status) => {
    const { file } = await caseSetFor(court, outside('03-09', { time: '09:00' }));
    await file.run(setHearing, outside('06-11', { type: 'TRIAL' }));
    await file.run(setHearing, outside('06-12', { type: 'SENTENCING' }));
    await file.run(disposeCharges, { chargeIds: await file.chargeIds(), disposition });
    expect(await statuses(file)).toEqual(['SET', 'VACATED', status]);
  });

  it('is vacated by the last payment, if it is a payment review', async () => {
    const file = await office.sentenced([fine(10_000)]);
    await file.run(setHearing, outside('06-15', { type: 'PAYMENT_REVIEW' }));
    await office.pay(file, cash(4000));
    expect(await statuses(file)).toEqual(['SET']);
    await office.pay(file, cash(await office.balance(file)));
    expect(await statuses(file)).toEqual(['VACATED']);
  });
});

describe('closed days', () => {
  it.each([
    ['2026-11-26', ['THANKSGIVING']],
    ['2027-05-31', ['MEMORIAL']],
    ['2027-05-24', []],
    ['2027-12-31', ['NEW_YEAR']],
    ['2027-07-05', ['INDEPENDENCE']],
  ])('on %s are %j', async (day, codes) => {
    const closures = closuresOn(await court.profile(), courtDay.parse(day));
    expect(closures.map(({ code }) => code)).toEqual(codes);
  });

  it.each([
    [{ month: 3 }, 'UNCLEAR_CLOSED_DAY at row.day'],
    [{ month: 2, dayOfMonth: 30 }, 'NO_SUCH_DAY at row.dayOfMonth'],
  ])('cannot be %j', async (rule, fault) => {
    const row = { code: 'SHUT', name: 'Shut', kind: 'OFFICE_CLOSURE', ...rule } as const;
    const refused = court.refused(tableCommands.closedDays, { court: 'ELM', row });
    expect(await faultOf(refused)).toBe(fault);
  });
});
