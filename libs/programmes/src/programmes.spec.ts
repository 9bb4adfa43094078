import { balanceOf, delinquencyOf } from '@courtroll/accounts';
import { closeCase, severCase } from '@courtroll/caseflow';
import { participantsSlice } from '@courtroll/cases';
import { voidReceipt } from '@courtroll/cashiering';
import {
  amendCharge,
  changeSentence,
  chargesSlice,
  disposeCharges,
  standingDispositions,
} from '@courtroll/charges';
import { enterCitation } from '@courtroll/citations';
import {
  hoursWorked,
  releaseOf,
  reportOnTerm,
  servedTerms,
  spansOf,
  standingOf,
} from '@courtroll/compliance';
import { tableCommands } from '@courtroll/courts';
import { clocksSlice, deadlinesSlice, extendDeadline, limitReachedOn } from '@courtroll/deadlines';
import { addDays, courtDay, dayOfWeek } from '@courtroll/kernel';
import { papersSlice, signOrder, waitingOrders } from '@courtroll/papers';
import { hearingsSlice } from '@courtroll/scheduling';
import {
  cash,
  counts,
  DELINQUENCY,
  flatFee,
  reason,
  TEST_NOW,
  TestCase,
  TestOffice,
} from '@courtroll/test-court';
import fc from 'fast-check';
import {
  acceptReferral,
  completeProgramme,
  enrolInProgramme,
  recordProof,
  referralsIn,
  referralsOf,
  referToProgramme,
  rejectReferral,
  statusOf,
  withdrawFromProgramme,
} from './index';

const school = {
  kind: 'DRIVING_SCHOOL',
  days: 30,
  fees: ['SCHOOL'],
  completesAs: 'WITHHELD',
  failsAs: 'GUILTY_DEFAULT',
  lateFee: 'LATE_SCHOOL',
} as const;
let office: TestOffice;

beforeAll(async () => {
  office = await TestOffice.open({
    offences: [
      { code: 'THEFT', name: 'Theft', severity: 'M1' },
      { code: 'SPEED', name: 'Speeding', severity: 'INF', appearance: 'PAYABLE' },
      { code: 'METER', name: 'Meter', severity: 'PKG', appearance: 'PAYABLE' },
      {
        code: 'SEATBELT',
        name: 'No seat belt',
        severity: 'INF',
        appearance: 'PAYABLE',
        defaultCaseType: 'TRF',
      },
      {
        code: 'NO_CARD',
        name: 'No insurance card',
        severity: 'INF',
        appearance: 'PAYABLE',
        defaultCaseType: 'TRF',
        proofRequired: true,
      },
    ],
    fines: [{ code: 'NO_CARD', name: 'No insurance card', fineCents: 9000 }],
    fees: [
      flatFee('SCHOOL', 'School fee', 4000, {}),
      flatFee('LATE_SCHOOL', 'Late fee', 2000, {}),
      flatFee('DISMISSAL', 'Dismissal fee', 1000, {}),
      flatFee('LATE', 'Delinquency fee', 1600, { assessedOn: 'DELINQUENCY' }),
    ],
    timeLimits: [
      { code: 'SPEEDY', name: 'Speedy trial', startsWith: 'FILING', days: 90, caseTypes: ['FEL'] },
    ],
    proofRules: [
      { code: 'PROOF', name: 'Proof', fee: 'DISMISSAL', disposition: 'DISMISSED', days: 20 },
    ],
    programmes: [
      {
        ...school,
        fees: [...school.fees],
        code: 'SCHOOL',
        name: 'Driving school',
        monthsBetween: 12,
        barsCommercial: true,
      },
      {
        ...school,
        fees: [...school.fees],
        code: 'HEARD',
        name: 'Advanced school',
        hearingType: 'STATUS',
        noticeDays: 7,
      },
      {
        code: 'DRUG',
        name: 'Drug court',
        kind: 'TREATMENT_COURT',
        completesAs: 'DISMISSED',
        maxEnrolments: 1,
        stopsClocks: true,
      },
    ],
  });
});
beforeEach(() => office.court.setTime(TEST_NOW));

const ticket = async (more = {}) =>
  new TestCase(office.court, (await office.run(enterCitation, office.citation(more))).cases[0].id);
const read = (file: TestCase) => office.court.file(file.id);
const owing = async (file: TestCase) => balanceOf(await read(file));
const pay = (file: TestCase, cents: number) =>
  office.take({ tenders: [cash(cents)], cases: [{ caseId: file.id }] });
const outcomes = async (file: TestCase) =>
  standingDispositions(await file.state(chargesSlice)).map(({ disposition }) => disposition);
const statuses = async (file: TestCase) => referralsIn(await read(file)).map(statusOf);
const enrol = async (file: TestCase, more = {}) =>
  file.run(enrolInProgramme, { programme: 'SCHOOL', chargeIds: await file.chargeIds(), ...more });
const dueDays = async (file: TestCase) =>
  (await file.state(deadlinesSlice)).map(({ due, status }) => `${due.on} ${status}`);
const extend = async (file: TestCase, dueOn: string) =>
  file.run(extendDeadline, { deadlineId: (await file.state(deadlinesSlice))[0].id, dueOn, reason });
const closeOffice = (day: string) =>
  office.run(tableCommands.closedDays, {
    court: 'ELM',
    row: { code: `C${day}`, name: 'Storm', kind: 'OFFICE_CLOSURE', day },
  });
const AFTER_SCHOOL = '2026-04-09T15:00:00.000Z';

describe('custody and probation', () => {
  async function sentenced(...sentences: object[][]) {
    const file = await TestCase.open(office.court, {
      charges: counts(...sentences.map(() => 'THEFT')),
    });
    for (const [at, chargeId] of (await file.chargeIds()).entries()) {
      await file.run(disposeCharges, {
        chargeIds: [chargeId],
        disposition: 'GUILTY_PLEA',
        sentence: sentences[at] as never,
      });
    }
    return file;
  }
  const terms = async (file: TestCase) => servedTerms(await read(file));
  const custody = (days: number, more = {}) => ({ kind: 'CUSTODY', days, ...more });

  test.each([
    ['concurrent', [[custody(90)], [custody(90)]], '2026-06-06'],
    ['consecutive', [[custody(90)], [custody(90, { consecutive: true })]], '2026-09-04'],
    [
      'with credit',
      [[custody(90, { creditDays: 10 })], [custody(90, { consecutive: true })]],
      '2026-08-25',
    ],
    ['already served', [[custody(5, { creditDays: 9 })]], '2026-03-09'],
    ['partly suspended', [[custody(10), custody(80, { suspended: true })]], '2026-03-18'],
    [
      'at weekends, from a later day',
      [[custody(5, { weekends: true, startsOn: '2026-03-13' })]],
      '2026-03-28',
    ],
    [
      'after life',
      [[{ kind: 'CUSTODY', description: 'Life' }], [custody(90, { consecutive: true })]],
      undefined,
    ],
  ])('release: %s', async (_, sentences, expected) => {
    expect(releaseOf(await terms(await sentenced(...sentences)))?.on).toBe(expected);
  });

  test('excluded days put back the release, and what follows it', async () => {
    const file = await sentenced([custody(90)], [custody(90, { consecutive: true })]);
    const report = {
      termId: (await terms(file))[0].id,
      kind: 'DAYS_EXCLUDED',
      days: 3,
      note: 'At large.',
    } as const;
    expect(await file.fault(reportOnTerm, { ...report, days: undefined })).toBe(
      'WRONG_MEASURE at days',
    );
    await file.run(reportOnTerm, report);
    expect(releaseOf(await terms(file))?.on).toBe('2026-09-07');
    await file.strike('TERM_DAYS_EXCLUDED');
    expect(releaseOf(await terms(file))?.on).toBe('2026-09-04');
  });

  async function change(file: TestCase, action: 'MODIFIED' | 'REVOKED', ...now: object[]) {
    const [{ id: sentenceId }] = (await file.state(chargesSlice)).sentences;
    await file.run(changeSentence, { sentenceId, action, terms: now as never, reason });
  }
  const report = async (file: TestCase, kind: string, more = {}) =>
    file.run(reportOnTerm, {
      ...{ termId: (await terms(file))[0].id, kind: kind as never, note: reason, ...more },
    });
  const release = async (file: TestCase) => releaseOf(await terms(file))?.on;

  test('custody on a revocation does not end with the custody that was served before', async () => {
    const file = await sentenced([custody(10), { kind: 'PROBATION', years: 1 }]);
    office.court.setTime('2026-03-18T15:00:00.000Z');
    await report(file, 'ENDED');
    office.court.setTime('2026-06-01T15:00:00.000Z');
    await change(file, 'REVOKED', custody(30));
    expect(await release(file)).toBe('2026-06-30');
  });

  test('a release day that was fixed yields to later credit, and to a shorter sentence', async () => {
    const file = await sentenced([custody(90)]);
    await report(file, 'END_OVERRIDDEN', { lastDay: '2026-06-01' });
    await report(file, 'DAYS_CREDITED', { days: 10 });
    expect(await release(file)).toBe('2026-05-22');
    await change(file, 'MODIFIED', custody(90), { kind: 'CONDITION', description: 'No contact' });
    expect(await release(file)).toBe('2026-05-22');
    await change(file, 'MODIFIED', custody(30));
    expect(await release(file)).toBe('2026-03-28');
  });

  test('what a modification adds runs from its own day', async () => {
    const probation = { kind: 'PROBATION', years: 1 };
    const file = await sentenced([probation]);
    office.court.setTime('2026-06-01T15:00:00.000Z');
    await change(file, 'MODIFIED', probation, custody(5), {
      kind: 'SERVICE',
      hours: 8,
      dueInDays: 30,
    });
    expect([await release(file), await dueDays(file)]).toEqual(['2026-06-05', ['2026-07-01 OPEN']]);
    expect((await terms(file))[0].sentencedOn).toBe('2026-03-09');
  });

  test('a condition’s day moves for a closure, which never undoes an extension', async () => {
    const service = [{ kind: 'SERVICE', hours: 8, dueInDays: 100 }];
    const [plain, extended] = [await sentenced(service), await sentenced(service)];
    await extend(extended, '2026-08-03');
    await closeOffice('2026-06-17');
    await office.court.work();
    await report(extended, 'HOURS_WORKED', { hours: 1 });
    expect([await dueDays(plain), await dueDays(extended)]).toEqual([
      ['2026-06-18 OPEN'],
      ['2026-08-03 OPEN'],
    ]);
  });

  test('more time takes back the non-compliance that the day’s passing had brought', async () => {
    const file = await sentenced([{ kind: 'SERVICE', hours: 8, dueInDays: 10 }]);
    await office.court.work('2026-03-20T15:00:00.000Z');
    await extend(file, '2026-04-20');
    expect(standingOf((await terms(file))[0]).status).toBe('OPEN');
  });

  test('a weekend term ends on the day that counting weekend days gives', () => {
    fc.assert(
      fc.property(fc.nat(6), fc.integer({ min: 1, max: 60 }), (offset, days) => {
        const sentencedOn = addDays(courtDay.parse('2026-03-09'), offset);
        const served = Array.from({ length: 250 }, (_, at) => addDays(sentencedOn, at)).filter(
          (day) => dayOfWeek(day) > 5,
        );
        const term = {
          id: 'a',
          kind: 'CUSTODY' as const,
          participantId: '',
          suspended: false,
          weekends: true,
          reports: [],
        };
        expect(releaseOf([{ ...term, days, sentencedOn }])?.on).toBe(served[days - 1]);
      }),
      { seed: 7, numRuns: 40 },
    );
  });

  test('probation keeps its estimated, extended and actual ends', async () => {
    const file = await sentenced([{ kind: 'PROBATION', years: 1, months: 2, weeks: 1, days: 1 }]);
    const [{ id: termId }] = await terms(file);
    const extension = { termId, kind: 'EXTENDED', note: reason } as const;
    expect(await file.fault(reportOnTerm, { ...extension, lastDay: '2027-01-01' })).toBe(
      'NOT_AN_EXTENSION at lastDay',
    );
    await file.run(reportOnTerm, { ...extension, lastDay: '2027-12-31' });
    office.court.setTime('2027-08-02T15:00:00.000Z');
    await file.run(reportOnTerm, { termId, kind: 'ENDED' });
    expect(spansOf(await terms(file)).get(termId)).toMatchObject({
      ...{
        estimatedEnd: '2027-05-16',
        extendedEnd: '2027-12-31',
        actualEnd: '2027-08-02',
        endsOn: '2027-08-02',
      },
    });
  });

  test('hours add up, survive a modification, and hold the case open until they are done', async () => {
    const service = { kind: 'SERVICE', hours: 40, dueInDays: 20, provider: 'Parks' } as const;
    const file = await sentenced([service]);
    const [{ id: termId }] = await terms(file);
    await file.run(reportOnTerm, { termId, kind: 'HOURS_WORKED', hours: 12 });
    expect((await file.entry('TERM_HOURS_WORKED')).text).toContain('making 12 of 40');
    expect(await file.fault(closeCase, { closureReason: 'DECIDED' })).toBe('CANNOT_CLOSE');

    const [{ id: sentenceId }] = (await file.state(chargesSlice)).sentences;
    const modified = [
      { kind: 'CONDITION', description: 'No contact' } as const,
      { ...service, hours: 30, dueInDays: 25 },
    ];
    await file.run(changeSentence, { sentenceId, action: 'MODIFIED', terms: modified, reason });
    await office.court.work('2026-04-04T15:00:00.000Z');
    const term = (await terms(file))[1];
    expect([hoursWorked(term), standingOf(term).status]).toEqual([12, 'NOT_COMPLYING']);

    await file.run(reportOnTerm, { termId, kind: 'HOURS_WORKED', hours: 18 });
    expect(await file.state(deadlinesSlice)).toMatchObject([
      { due: { on: '2026-04-03' }, status: 'MET' },
    ]);
    await file.run(closeCase, { closureReason: 'DECIDED' });
    await file.strike('TERM_HOURS_WORKED');
    expect([(await file.case()).status, (await file.state(deadlinesSlice))[0].status]).toEqual([
      'DISPOSED',
      'OPEN',
    ]);
  });
});

describe('driving school', () => {
  test('paying its fee admits nothing, and striking the enrolment puts the ticket back', async () => {
    const file = await ticket();
    await enrol(file);
    await pay(file, 4000);
    expect([await owing(file), await outcomes(file)]).toEqual([0, []]);
    await file.strike('PROGRAMME_ENROLLED');
    expect([
      await owing(file),
      await statuses(file),
      (await file.state(deadlinesSlice))[0].status,
    ]).toEqual([1000, [], 'LAPSED']);
  });

  test('is refused with every reason, unless the court allows it', async () => {
    const file = await ticket({ commercialLicence: true });
    const asked = {
      programme: 'SCHOOL',
      chargeIds: await file.chargeIds(),
      enrolledElsewhereOn: ['2025-06-01'],
    };
    const { problems } = await office.court.refused(enrolInProgramme, {
      ...asked,
      caseId: file.id,
    });
    expect(problems.map(({ message }) => message)).toEqual([
      'It is not open to commercial drivers.',
      'They enrolled on 2025-06-01, and cannot again until 2026-06-01.',
    ]);
    await file.run(enrolInProgramme, { ...asked, overrideReason: reason });
    expect((await file.entry('PROGRAMME_ENROLLED')).text).toContain('Allowed by exception');
  });

  test('of two elections at once by one driver, one is refused', async () => {
    const first = await ticket();
    const second = await ticket({
      defendant: { partyId: (await first.participant('D-1')).partyId },
    });
    const settled = await Promise.allSettled([enrol(first), enrol(second)]);
    expect(settled.map(({ status }) => status).sort()).toEqual(['fulfilled', 'rejected']);
  });

  test.each([
    [
      'a late certificate',
      (file: TestCase, referralId: string) => file.run(completeProgramme, { referralId }),
      ['WITHHELD'],
    ],
    [
      'an extension',
      async (file: TestCase) =>
        file.run(extendDeadline, {
          deadlineId: (await file.state(deadlinesSlice))[0].id,
          dueOn: '2026-05-01',
          reason,
        }),
      [],
    ],
    [
      'a dismissal',
      async (file: TestCase) =>
        file.run(disposeCharges, { chargeIds: await file.chargeIds(), disposition: 'DISMISSED' }),
      ['DISMISSED'],
    ],
  ])('%s takes back the order of conviction that was waiting', async (what, act, expected) => {
    const file = await ticket();
    const { referralId } = await enrol(file);
    await office.court.work(AFTER_SCHOOL);
    expect(waitingOrders(await read(file))).toHaveLength(1);
    await act(file, referralId);
    expect([waitingOrders(await read(file)), await outcomes(file)]).toEqual([[], expected]);
    expect(await owing(file)).toBe(what === 'a dismissal' ? 0 : 4000);
  });

  test('an enrolment that is struck and entered again has its own last day', async () => {
    const file = await ticket();
    const asked = { programme: 'SCHOOL', chargeIds: await file.chargeIds() };
    const referral = await file.run(referToProgramme, asked);
    await file.run(acceptReferral, referral);
    await file.strike('PROGRAMME_ENROLLED');
    office.court.setTime('2026-04-01T15:00:00.000Z');
    await file.run(acceptReferral, referral);
    expect(await dueDays(file)).toEqual(['2026-04-08 LAPSED', '2026-05-01 OPEN']);
  });

  test('comes back when a mistaken dismissal is struck', async () => {
    const file = await ticket();
    await enrol(file);
    await file.run(disposeCharges, { chargeIds: await file.chargeIds(), disposition: 'DISMISSED' });
    await file.strike('DISPOSITION');
    expect([await statuses(file), await owing(file)]).toEqual([['ENROLLED'], 4000]);
  });

  test('ordered school becomes delinquent, with no conviction, and can still be finished', async () => {
    const file = await ticket();
    const { referralId } = await enrol(file, { isOrdered: true });
    await office.court.work(AFTER_SCHOOL);
    await file.run(signOrder, { paperId: waitingOrders(await read(file))[0].paperId });
    expect([await statuses(file), await outcomes(file), await owing(file)]).toEqual([
      ['DELINQUENT'],
      [],
      6000,
    ]);
    await file.run(completeProgramme, { referralId });
    expect(await outcomes(file)).toEqual(['WITHHELD']);
  });

  test('where the court prefers it, a missed day sets a hearing to show cause', async () => {
    const file = await ticket();
    await enrol(file, { programme: 'HEARD' });
    await office.court.work(AFTER_SCHOOL);
    expect(await file.state(hearingsSlice)).toMatchObject([
      { type: 'STATUS', setting: { day: '2026-04-21' } },
    ]);
    expect((await file.state(papersSlice)).map(({ purpose }) => purpose)).toContain(
      'SHOW_CAUSE_ORDER',
    );
  });
});

test('a person’s referrals are kept across cases, and a hidden one is neither shown nor counted', async () => {
  const { court } = office;
  const child = await TestCase.open(court, DELINQUENCY);
  const { partyId } = (await child.state(participantsSlice))[0];
  await enrol(child, { programme: 'DRUG' });
  const adult = await TestCase.open(court, { participants: [{ role: 'DEFENDANT', partyId }] });
  const [clerk, judge] = [await court.staff('CLERK'), await court.staff('JUDGE')];
  const refer = async () =>
    adult.run(referToProgramme, { programme: 'DRUG', chargeIds: await adult.chargeIds() });
  await adult.run(rejectReferral, { ...(await refer()), reason });
  const referral = await refer();
  expect(await adult.fault(acceptReferral, referral, judge)).toBe('NOT_ELIGIBLE');
  await adult.run(acceptReferral, referral, clerk);
  const seenBy = async (actor: typeof clerk) => {
    const tx = court.pipeline.consult(actor);
    return (await referralsOf(tx, partyId, (scope) => tx.sees(scope))).map(statusOf);
  };
  expect([await seenBy(clerk), await seenBy(judge)]).toEqual([
    ['REJECTED', 'ENROLLED'],
    ['ENROLLED', 'REJECTED', 'ENROLLED'],
  ]);
});

test('time in a program that stops clocks is not counted', async () => {
  const file = await TestCase.open(office.court, { caseType: 'FEL' });
  const lastDay = async () => limitReachedOn((await file.state(clocksSlice))[0]);
  const referral = await enrol(file, { programme: 'DRUG' });
  expect(await lastDay()).toBeUndefined();
  office.court.setTime('2026-03-19T15:00:00.000Z');
  await file.run(withdrawFromProgramme, { ...referral, reason });
  expect(await lastDay()).toBe('2026-05-13');
  await file.strike('PROGRAMME_ENROLLED');
  expect(await lastDay()).toBe('2026-05-03');
});

describe('a correctable offence', () => {
  const noCard = () => ticket({ violations: [{ offence: 'NO_CARD' }] });
  const showProof = async (file: TestCase, more = {}) =>
    file.run(recordProof, { chargeId: (await file.chargeIds())[0], description: 'Card', ...more });
  const delinquency = async (file: TestCase) => [
    await owing(file),
    delinquencyOf(await read(file)).delinquentSince,
  ];
  const AFTER_WARNING = '2026-03-31T15:00:00.000Z';

  test('is dismissed by proof and the fee, and not once the fee is voided', async () => {
    const file = await noCard();
    await showProof(file);
    expect([await owing(file), await outcomes(file)]).toEqual([1000, []]);
    const receipt = await pay(file, 1000);
    expect([await owing(file), await outcomes(file)]).toEqual([0, ['DISMISSED']]);
    await office.run(voidReceipt, { ...receipt, reason });
    expect([await owing(file), await outcomes(file)]).toEqual([1000, []]);
  });

  test('paid first, is dismissed when the proof comes', async () => {
    const file = await noCard();
    await pay(file, 9000);
    await showProof(file);
    expect([await outcomes(file), (await file.state(deadlinesSlice))[0].status]).toEqual([
      ['DISMISSED'],
      'MET',
    ]);
  });

  test('is at its usual price once it is decided otherwise, or charged as something else', async () => {
    const [convicted, amended] = [await noCard(), await noCard()];
    for (const file of [convicted, amended]) await showProof(file);
    const chargeIds = await convicted.chargeIds();
    await convicted.run(disposeCharges, { chargeIds, disposition: 'GUILTY_DEFAULT' });
    const [chargeId] = await amended.chargeIds();
    await amended.run(amendCharge, { chargeId, offence: 'SEATBELT', reason });
    expect([await owing(convicted), await owing(amended)]).toEqual([9000, 5000]);
  });

  test('paid again after a void, has a new warning and all its days', async () => {
    const file = await noCard();
    await office.run(voidReceipt, { ...(await pay(file, 9000)), reason });
    office.court.setTime('2026-04-01T15:00:00.000Z');
    await office.goTo('2026-04-01');
    await pay(file, 9000);
    await office.court.work();
    expect(await dueDays(file)).toEqual(['2026-03-30 LAPSED', '2026-04-21 OPEN']);
    expect(await delinquency(file)).toEqual([0, undefined]);
  });

  test('leaves no delinquency behind when it is severed, and brings only one for two counts', async () => {
    const two = () => ticket({ violations: [{ offence: 'NO_CARD' }, { offence: 'NO_CARD' }] });
    const severed = await ticket({ violations: [{ offence: 'NO_CARD' }, { offence: 'SEATBELT' }] });
    const both = await two();
    await pay(severed, 14_000);
    await pay(both, 18_000);
    const chargeIds = (await severed.chargeIds()).slice(0, 1);
    await severed.run(severCase, { chargeIds, reason, confirmed: true });
    expect(await dueDays(severed)).toEqual(['2026-03-30 LAPSED']);
    await office.court.work(AFTER_WARNING);
    expect(await delinquency(both)).toEqual([1600, '2026-03-31']);
  });

  test.each([
    ['proof that came in time is keyed', (file: TestCase) => showProof(file, { on: '2026-03-30' })],
    ['its time is extended', (file: TestCase) => extend(file, '2026-04-15')],
  ])('is no longer delinquent once %s', async (_, act) => {
    const file = await noCard();
    await pay(file, 9000);
    await office.court.work(AFTER_WARNING);
    await act(file);
    const fee = (await office.debts(file)).find((debt) => debt.fee === 'LATE');
    expect([fee?.paidCents, ...(await delinquency(file))]).toEqual([0, 0, undefined]);
  });

  test('paid without proof, brings a warning and is delinquent on the day after the last', async () => {
    await office.goTo('2026-03-10');
    const file = await noCard();
    await pay(file, 9000);
    expect([
      await outcomes(file),
      (await file.state(papersSlice)).map(({ purpose }) => purpose),
    ]).toEqual([[], ['PROOF_WARNING']]);
    await office.court.work('2026-03-30T23:00:00.000Z');
    expect(await owing(file)).toBe(0);
    await office.court.work('2026-03-31T06:00:00.000Z');
    expect([await owing(file), delinquencyOf(await read(file)).delinquentSince]).toEqual([
      1600,
      '2026-03-31',
    ]);
  });
});

test('a disposition that is retired meanwhile stops neither a payment nor a certificate', async () => {
  await office.goTo('2026-04-02');
  const [card, pupil] = [await ticket({ violations: [{ offence: 'NO_CARD' }] }), await ticket()];
  await card.run(recordProof, { chargeId: (await card.chargeIds())[0], description: 'Card' });
  const referral = await enrol(pupil);
  for (const code of ['DISMISSED', 'WITHHELD']) {
    const row = {
      ...(await office.court.profile()).find('dispositions', code)!,
      effectiveTo: '2026-04-02',
    };
    await office.run(tableCommands.dispositions, { court: 'ELM', row });
  }
  await office.goTo('2026-04-03');
  await pay(card, 1000);
  await pupil.run(completeProgramme, referral);
  expect([await outcomes(card), await outcomes(pupil)]).toEqual([['DISMISSED'], ['WITHHELD']]);
});
