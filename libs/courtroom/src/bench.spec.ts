import { assessFee } from '@courtroll/accounts';
import { closeCase } from '@courtroll/caseflow';
import { strikeDocketEntry } from '@courtroll/cases';
import {
  amendCharge,
  changeSentence,
  chargesSlice,
  imposeSentence,
  vacateDisposition,
} from '@courtroll/charges';
import type { Actor } from '@courtroll/kernel';
import { waitingOrders } from '@courtroll/papers';
import { hearingsSlice } from '@courtroll/scheduling';
import {
  cash,
  faultOf,
  reason,
  TestCase,
  type TestCourt,
  type TestOffice,
} from '@courtroll/test-court';
import { approveAmendment, declineAmendment, requestAmendment } from './amendments/amending';
import { callHearing, requireApproval } from './attendance/calling';
import { markAttendance } from './attendance/checking-in';
import { fineOf, GUILTY, listed, openCourt, SITTING } from './courtroom.fixture';
import { approveBenchEntry, returnBenchEntry } from './entries/approving';
import { finaliseMinutes, reviseMinutes } from './entries/finalising';
import { minutesSlice } from './entries/minutes';
import { postBenchEntry } from './entries/posting';

let office: TestOffice;
let court: TestCourt;
let clerk: Actor, judge: Actor, supervisor: Actor;

beforeAll(async () => {
  office = await openCourt();
  ({ court } = office);
  clerk = await court.staff('CLERK');
  judge = await court.staff('JUDGE');
  supervisor = await court.staff('SUPERVISOR');
});

const NEXT_WEEK = { sittingId: 'TUESDAY.2026-03-17' };
const drafts = async ({ id }: TestCase) =>
  waitingOrders(await court.file(id)).map(({ purpose }) => purpose);
const refusalOf = (input) => faultOf(court.refused(postBenchEntry, input, { as: clerk }));

describe('an entry from the bench', () => {
  it('amends, pleads, sentences and sets a date in two cases, and all else follows', async () => {
    const [theft, ticket] = [await listed(office), await listed(office, () => office.ticket())];
    await theft.file.run(markAttendance, {
      hearingId: theft.hearingId,
      keys: [theft.participantId],
      isPresent: true,
    });
    await theft.file.run(callHearing, { hearingId: theft.hearingId });
    court.setTime('2026-03-10T15:07:00.000Z');
    const dismissed = ticket.part({ disposition: 'DISMISSED', reason: 'Plea agreement' });
    await court.run(
      postBenchEntry,
      {
        cases: [
          theft.part({ ...GUILTY, amendedTo: 'TRESPASS' }),
          { ...dismissed, skipsNextDate: true },
        ],
        ...{
          presidedBy: 'LINDQVIST',
          recording: 'AUDIO',
          next: { type: 'PAYMENT_REVIEW', ...NEXT_WEEK },
        },
      },
      { as: clerk },
    );

    const { charges } = await theft.file.state(chargesSlice);
    expect(charges[0]?.versions.map(({ offence, stage }) => `${stage} ${offence}`)).toEqual([
      'FILED THEFT',
      'REDUCED TRESPASS',
    ]);
    expect([await office.balance(theft.file), await office.balance(ticket.file)]).toEqual([
      20_000, 0,
    ]);
    expect(await theft.file.state(hearingsSlice)).toMatchObject([
      { status: 'HELD', presidedBy: 'LINDQVIST', setting: { judge: 'OKAFOR' } },
      { status: 'SET', type: 'PAYMENT_REVIEW', setting: { day: '2026-03-17' } },
    ]);
    expect((await theft.file.state(minutesSlice)).posted).toMatchObject([
      {
        calledAt: '10:00',
        startedAt: '10:00',
        endedAt: '10:07',
        appeared: ['Dana Whitlock (D-1)'],
      },
    ]);
    expect((await ticket.file.state(minutesSlice)).posted).toMatchObject([{ endedAt: '10:07' }]);
    expect((await ticket.file.entry('DISPOSITION')).text).toContain('Dismissed. Plea agreement.');
    expect(await drafts(theft.file)).toEqual(['PLEA_FORM', 'JUDGMENT']);
  });

  it('continues the hearing when the next date has no type', async () => {
    const { file, post } = await listed(office);
    await post({ plea: 'NOT_GUILTY' }, { next: { ...NEXT_WEEK, reason: 'To find counsel' } });
    const hearings = await file.state(hearingsSlice);
    expect(hearings.map(({ status, history }) => [status, history.at(-1)?.kind])).toEqual([
      ['SET', 'CONTINUED'],
    ]);
    expect(await drafts(file)).toEqual([]);
  });

  it('is refused whole, at the field that is wrong', async () => {
    const [one, two] = [await listed(office), await listed(office)];
    const second = (outcome: object) => refusalOf({ cases: [one.part(GUILTY), two.part(outcome)] });
    expect(await second({ disposition: 'DISMISSED' })).toBe(
      'REASON_REQUIRED at cases.1.counts.0.reason',
    );
    expect(await second({ disposition: 'GUILTY_PLEA' })).toBe(
      'PLEA_REQUIRED at cases.1.counts.0.plea',
    );
    expect(await second({ ...GUILTY, sentence: [{ kind: 'CUSTODY' }] })).toBe(
      'TERM_INCOMPLETE at cases.1.counts.0.sentence.0.days',
    );
    expect(
      await refusalOf({ cases: [one.part(GUILTY)], next: { type: 'TRIAL', ...NEXT_WEEK } }),
    ).toBe('NEXT_DATE_NEEDLESS at next.type');

    const seenRevision = await one.file.revision();
    expect(await refusalOf({ cases: [one.part({ plea: 'NOT_GUILTY' })] })).toBe('NO_NEXT_DATE');
    await one.post({ plea: 'NOT_GUILTY' }, { confirmed: true });
    expect(await refusalOf({ cases: [{ ...one.part(), seenRevision }] })).toBe(
      'CHANGED_SINCE_SHOWN',
    );
  });

  it('has preliminary minutes and then final ones, even with no hearing', async () => {
    const file = await TestCase.open(court);
    const cases = [{ caseId: file.id }];
    expect(await refusalOf({ cases })).toBe('JUDGE_REQUIRED at presidedBy');
    const { entryId } = await court.run(postBenchEntry, {
      cases,
      presidedBy: 'OKAFOR',
      notes: 'Ex prate.',
    });
    await file.run(reviseMinutes, { entryId, notes: 'Ex parte.' });
    await court.run(finaliseMinutes, { caseIds: [file.id] });
    expect((await file.entry('MINUTES')).text).toBe(
      'Proceeding not on the calendar, before Judge Ada Okafor. Ex parte.',
    );
    expect(await drafts(file)).toEqual(['MINUTES']);
    expect(await file.fault(reviseMinutes, { entryId })).toBe('MINUTES_ARE_FINAL');
  });
});

describe('when the judge approves each entry', () => {
  beforeAll(() => court.run(requireApproval, { ...SITTING, isRequired: true }, { as: judge }));
  afterAll(() => court.run(requireApproval, { ...SITTING, isRequired: false }, { as: judge }));

  it('nothing follows, and no other case is called, until then', async () => {
    const [{ file, part, hearingId }, next] = [await listed(office), await listed(office)];
    await file.run(callHearing, { hearingId });
    const send = (outcome: object) =>
      court.run(
        postBenchEntry,
        { cases: [part(outcome)], next: { type: 'PAYMENT_REVIEW', ...NEXT_WEEK } },
        { as: clerk },
      );
    const first = await send({ ...GUILTY, sentence: fineOf(30_000) });
    expect(first.awaitsApproval).toBe(true);
    expect((await file.state(minutesSlice)).proposed[0]?.effect.owingCents).toBe(30_000);
    expect([await office.balance(file), (await file.state(hearingsSlice)).length]).toEqual([0, 1]);
    expect(await next.file.fault(callHearing, next)).toBe('ENTRY_AWAITS_APPROVAL');
    expect(await file.fault(approveBenchEntry, first, supervisor)).toBe('NOT_PERMITTED');

    await file.run(returnBenchEntry, { ...first, reason: 'I said two hundred.' }, judge);
    await file.run(approveBenchEntry, await send(GUILTY), judge);
    expect([await office.balance(file), (await file.state(hearingsSlice)).length]).toEqual([
      20_000, 2,
    ]);
    expect(await file.state(minutesSlice)).toMatchObject({
      proposed: [],
      posted: [{ actorId: clerk.id, approverId: judge.id }],
    });
    await next.file.run(callHearing, next);
  });

  it('the clerk still meets any refusal at once', async () => {
    const { part } = await listed(office);
    const cases = [part({ ...GUILTY, sentence: fineOf(900_000) })];
    expect(await refusalOf({ cases })).toMatch(/^FINE_ABOVE_MAXIMUM/);
    const next = { type: 'TRIAL', ...NEXT_WEEK };
    expect(await refusalOf({ cases: [part(GUILTY)], next })).toBe(
      'NEXT_DATE_NEEDLESS at next.type',
    );
  });
});

describe('a posted outcome', () => {
  async function amend(file: TestCase, count: { chargeId: string }) {
    await file.run(
      approveAmendment,
      await file.run(requestAmendment, { counts: [count], reason }, clerk),
      supervisor,
    );
  }

  it('is beyond the commands that one person can send', async () => {
    const { file, post, chargeId, participantId } = await listed(office);
    await post(GUILTY);
    const { dispositions, sentences } = await file.state(chargesSlice);
    const terms = fineOf(1000);
    const faults = [
      await file.fault(vacateDisposition, { dispositionId: dispositions[0]!.id, reason }),
      await file.fault(changeSentence, {
        sentenceId: sentences[0]!.id,
        action: 'MODIFIED',
        terms,
        reason,
      }),
      await file.fault(amendCharge, { chargeId, offence: 'TRESPASS', reason }),
      await file.fault(imposeSentence, { participantId, terms }),
    ];
    for (const code of ['CHARGE_FILED', 'PLEA_ENTERED', 'DISPOSITION', 'SENTENCE'])
      faults.push(
        await file.fault(strikeDocketEntry, { number: (await file.entry(code)).number, reason }),
      );
    expect(faults).toEqual(Array(8).fill('NEEDS_SECOND_PERSON'));
  });

  it('takes no sentence on all counts together, which one person could then change', async () => {
    const { file, post, participantId, chargeId } = await listed(office);
    await post({ ...GUILTY, sentence: undefined }, { confirmed: true });
    const sentence = { participantId, terms: fineOf(1000) };
    expect(await file.fault(imposeSentence, sentence)).toBe('SENTENCE_EACH_COUNT at chargeId');
    const { sentenceId } = await file.run(imposeSentence, { ...sentence, chargeId });
    expect(await file.fault(changeSentence, { sentenceId, action: 'VACATED', reason })).toBe(
      'NEEDS_SECOND_PERSON',
    );
  });

  it('changes only when someone else approves, and is as guarded afterwards', async () => {
    const { file, post, chargeId } = await listed(office);
    await post(GUILTY);
    const request = { counts: [{ chargeId, ...GUILTY, sentence: fineOf(15_000) }], reason };
    const own = await file.run(requestAmendment, request, supervisor);
    expect(await file.fault(approveAmendment, own, supervisor)).toBe('NEEDS_SECOND_PERSON');
    expect(await file.fault(approveAmendment, own, clerk)).toBe('NOT_PERMITTED');
    expect(await file.fault(declineAmendment, { ...own, reason }, clerk)).toBe('NOT_PERMITTED');
    expect(await office.balance(file)).toBe(20_000);

    await file.run(approveAmendment, own, judge);
    const { dispositions, sentences } = await file.state(chargesSlice);
    expect(sentences[0]?.versions.map(({ action }) => action)).toEqual(['IMPOSED', 'MODIFIED']);
    expect([await office.balance(file), await drafts(file)]).toEqual([
      15_000,
      ['PLEA_FORM', 'JUDGMENT'],
    ]);
    expect(
      await file.fault(vacateDisposition, { dispositionId: dispositions[0]!.id, reason }),
    ).toBe('NEEDS_SECOND_PERSON');
    expect(await file.fault(requestAmendment, request)).toBe('NOTHING_CHANGED');
  });

  it('when undone leaves a ticket at its scheduled amount with late fees, and a crime at nothing', async () => {
    const [ticket, theft] = [await listed(office, () => office.ticket()), await listed(office)];
    for (const { file, post, chargeId } of [ticket, theft]) {
      await post({ ...GUILTY, sentence: fineOf(2000) });
      await file.run(assessFee, { fee: 'FTA' });
      await amend(file, { chargeId });
      expect([(await file.case()).status, await drafts(file)]).toEqual(['PENDING', []]);
    }
    expect([await office.balance(ticket.file), await office.balance(theft.file)]).toEqual([
      10_000, 0,
    ]);
  });

  it('reopens a closed case when it is raised', async () => {
    const { file, post, chargeId } = await listed(office, () => office.ticket());
    await post({ ...GUILTY, sentence: fineOf(2000) });
    await office.goTo('2026-03-11');
    await office.pay(file, cash(2000));
    await file.run(closeCase, { closureReason: 'DECIDED' });
    await amend(file, { chargeId, ...GUILTY, sentence: fineOf(3000) } as { chargeId: string });
    expect([(await file.case()).status, await office.balance(file)]).toEqual(['DISPOSED', 1000]);
  });
});
