import { bailSlice, postBond } from '@courtroll/bail';
import { consolidateCases, identifyParticipant, participantsSlice } from '@courtroll/cases';
import { chargesSlice, disposeCase, disposeCharges, enterPlea } from '@courtroll/charges';
import {
  draftWordings,
  papersSlice,
  reviseOrder,
  signOrder,
  waitingOrders,
} from '@courtroll/papers';
import { mergeParties } from '@courtroll/parties';
import { hearingsSlice, setHearing } from '@courtroll/scheduling';
import {
  counts,
  DELINQUENCY,
  faultOf,
  named,
  reason,
  TestCase,
  type TestOffice,
} from '@courtroll/test-court';
import { recordCustody, warrantsSlice } from '@courtroll/warrants';
import { addWalkIns } from '../attendance/calling';
import { markAttendance } from '../attendance/checking-in';
import { loadInSitting } from '../attendance/in-sitting';
import { fineOf, GUILTY, listed, openCourt, SITTING } from '../courtroom.fixture';
import { postBenchEntry } from '../entries/posting';
import { recordFailureToAppear, recordNoShows } from './defaulting';
import { defaultsSlice } from './defaults';
import { absenteesOf } from './sanctions';
import { setAsideDefault } from './setting-aside';

let office: TestOffice;

beforeAll(async () => {
  office = await openCourt({
    caseTypes: [
      {
        code: 'MIS',
        name: 'Misdemeanor',
        kind: 'CRIMINAL',
        numberFormat: '{year}-MM-{seq:6}',
        captionPattern: 'State v. {DEFENDANT}',
        effectiveFrom: '2020-01-01',
      },
    ],
    noShowRules: [
      {
        code: 'ADULT',
        name: 'Adults',
        answerDays: 10,
        warrantType: 'BENCH',
        offences: ['TRESPASS'],
        caseTypes: ['MIS'],
      },
    ],
  });
});

const drafts = async ({ id }: TestCase) =>
  waitingOrders(await office.court.file(id), { kind: 'FAILURE_TO_APPEAR' });

test('the batch passes over whoever is in jail, is here on another case, or was heard', async () => {
  const { court } = office;
  const [absent, jailed, here] = [await listed(office), await listed(office), await listed(office)];
  const { partyId } = await here.file.participant('D-1');
  const alsoHere = await listed(office, () =>
    TestCase.open(court, { participants: [{ role: 'DEFENDANT', partyId }] }),
  );
  const pair = await listed(office, () =>
    TestCase.open(court, {
      participants: [named('DEFENDANT', 'Al Avocet'), named('DEFENDANT', 'Bo Bittern')],
      charges: [...counts('THEFT'), { ...counts('THEFT')[0]!, defendant: 1 }],
    }),
  );
  await jailed.file.run(recordCustody, { ...jailed, status: 'IN_CUSTODY', heldAt: 'County jail' });
  await here.file.run(markAttendance, { ...here, keys: [here.participantId], isPresent: true });
  await pair.post(GUILTY);

  court.setTime('2026-03-10T13:59:00.000Z');
  expect(await faultOf(court.refused(recordNoShows, SITTING))).toBe('NOT_YET_DUE');
  court.setTime('2026-03-10T16:00:00.000Z');
  expect(await court.run(recordNoShows, SITTING)).toEqual({
    defaults: 2,
    letters: 2,
    warrants: 2,
    feeCents: 10_000,
  });
  const defaulted = [absent, jailed, here, alsoHere, pair].map(async ({ file }) =>
    (await file.state(defaultsSlice)).map(({ participantId }) => participantId),
  );
  expect(await Promise.all(defaulted)).toEqual([
    [absent.participantId],
    [],
    [],
    [],
    [await pair.file.idOf('D-2')],
  ]);
  expect(await faultOf(court.refused(recordNoShows, SITTING))).toBe('NO_NO_SHOWS');
});

type Line = Awaited<ReturnType<typeof listed>>;
const JAILED = { status: 'IN_CUSTODY', heldAt: 'County jail' } as const;
const NEXT_WEEK = { sittingId: 'TUESDAY.2026-03-17', reason };

async function excuseOf({ file }: Pick<Line, 'file'>, as = office.as) {
  const tx = office.court.pipeline.consult(as);
  const absentees = await absenteesOf(tx, await loadInSitting(SITTING, tx));
  const theirs = absentees.find((one) => one.file.id === file.id);
  return theirs && (theirs.excuse ?? 'none');
}

async function alsoAgainst({ file }: Line) {
  const { partyId } = await file.participant('D-1');
  return listed(office, () =>
    TestCase.open(office.court, { participants: [{ role: 'DEFENDANT', partyId }] }),
  );
}

describe('the batch also passes over someone', () => {
  it('whose other case was continued from the bench', async () => {
    const heard = await listed(office);
    const other = await alsoAgainst(heard);
    await heard.post(undefined, { next: NEXT_WEEK });
    expect(await excuseOf(other)).toBe('Here for another case');
  });

  it('who checked in under a record that was merged with theirs', async () => {
    const [here, other] = [await listed(office), await listed(office)];
    const [survivorId, duplicateId] = await Promise.all(
      [here, other].map(async ({ file }) => (await file.participant('D-1')).partyId),
    );
    await office.court.run(mergeParties, { survivorId, duplicateId, reason, confirmed: true });
    await here.file.run(markAttendance, { ...here, keys: [here.participantId], isPresent: true });
    expect(await excuseOf(other)).toBe('Here for another case');
  });

  it('who pleaded, or was sentenced, at the window', async () => {
    const [pleaded, fined] = [await listed(office), await listed(office)];
    await pleaded.file.run(enterPlea, { chargeIds: [pleaded.chargeId], plea: 'NOT_GUILTY' });
    const outcome = { disposition: 'GUILTY_PLEA', sentence: fineOf(5000) };
    await fined.file.run(disposeCharges, { chargeIds: [fined.chargeId], ...outcome });
    expect([await excuseOf(pleaded), await excuseOf(fined)]).toEqual([
      'Pleaded that day',
      'Nothing is left to answer',
    ]);
  });

  it('who was booked after the sitting began', async () => {
    const file = await TestCase.open(office.court);
    await file.run(setHearing, { ...SITTING, type: 'ARRAIGNMENT', overrideReason: reason });
    expect(await excuseOf({ file })).toBe('Set too late to be told');
  });

  it('who was in jail on the day, and is out by the time that it is run', async () => {
    const line = await listed(office);
    await line.file.run(recordCustody, { ...line, ...JAILED });
    office.court.setTime('2026-03-11T15:00:00.000Z');
    await line.file.run(recordCustody, { ...line, status: 'RELEASED' });
    expect(await excuseOf(line)).toBe('In custody that day');
  });
});

test('custody in a hidden case gives nothing away, and stops the judge who may see it', async () => {
  const { file, ...line } = await listed(office);
  const { partyId } = await file.participant('D-1');
  const hidden = await TestCase.open(office.court, {
    ...DELINQUENCY,
    participants: [{ role: 'CHILD', partyId }],
  });
  const [child] = await hidden.state(participantsSlice);
  await hidden.run(recordCustody, { participantId: child!.id, ...JAILED });
  const clerk = await office.court.staff('CLERK');
  expect(await excuseOf({ file }, clerk)).toBe('none');
  await file.run(recordFailureToAppear, line, clerk);
  expect(await file.fault(signOrder, (await drafts(file))[0]!)).toBe('WAS_IN_CUSTODY');
});

test('missing two hearings of one case on one day is punished once', async () => {
  const { file, ...line } = await listed(office);
  const second = await file.run(setHearing, { ...SITTING, type: 'MOTION', overrideReason: reason });
  await file.run(recordFailureToAppear, line);
  await file.run(recordFailureToAppear, { ...line, ...second });
  expect([await office.balance(file), (await file.chargeIds()).length]).toEqual([5000, 2]);
});

describe('an unsigned warrant', () => {
  const causes: Record<string, (line: Line) => Promise<unknown>> = {
    'they walk in': ({ file }) =>
      office.court.run(addWalkIns, { ...SITTING, caseIds: [file.id], type: 'MOTION' }),
    'they plead': ({ file, chargeId }) =>
      file.run(enterPlea, { chargeIds: [chargeId], plea: 'NOT_GUILTY' }),
    'they post a bond': ({ file, participantId }) =>
      file.run(postBond, { participantId, kind: 'OWN_RECOGNISANCE' }),
    'their counts are decided, though a fee is owing': async ({ file }) =>
      file.run(disposeCharges, { chargeIds: await file.chargeIds(), disposition: 'GUILTY_PLEA' }),
    'the case is moved to another person': ({ file, participantId }) => {
      const { newParty } = named('DEFENDANT', 'Sam Stranger');
      return file.run(identifyParticipant, { participantId, newParty, reason });
    },
    'the case is dismissed': ({ file }) => file.run(disposeCase, { disposition: 'DISMISSED' }),
  };

  it.each(Object.entries(causes))('is withdrawn when %s', async (_, cause) => {
    const line = await listed(office);
    await line.file.run(recordFailureToAppear, line);
    expect(await drafts(line.file)).toHaveLength(1);
    await cause(line);
    expect(await drafts(line.file)).toEqual([]);
  });

  it('cannot be reworded, since signing issues it on the rule’s terms', async () => {
    const { file, ...line } = await listed(office);
    await file.run(recordFailureToAppear, line);
    const { paperId } = (await drafts(file))[0]!;
    const wordings = draftWordings(await office.court.file(file.id), paperId);
    expect(await file.fault(reviseOrder, { paperId, wordings })).toBe('WARRANT_IS_NOT_REWORDED');
  });
});

describe('someone with a signed warrant', () => {
  async function wanted() {
    const line = await listed(office);
    await line.file.run(recordFailureToAppear, { ...line, without: ['CHARGE'], reason });
    await line.file.run(signOrder, (await drafts(line.file))[0]!);
    return line;
  }

  it('is not heard in default by leaving their name off the entry', async () => {
    const cases = [{ ...(await wanted()).part(GUILTY), participantId: undefined }];
    expect(await faultOf(office.court.refused(postBenchEntry, { cases }))).toBe('IN_DEFAULT');
  });

  it('does not leave the bench with it unremarked, unless the entry ends it', async () => {
    const { part, file } = await wanted();
    const entry = (outcome: object) => ({
      cases: [{ ...part(outcome), hearingId: undefined }],
      presidedBy: 'OKAFOR',
    });
    expect(await faultOf(office.court.refused(postBenchEntry, entry(GUILTY)))).toBe(
      'WARRANT_IS_OUTSTANDING',
    );
    await office.court.run(postBenchEntry, entry({ disposition: 'DISMISSED', reason }));
    expect((await file.state(warrantsSlice)).all).toMatchObject([{ status: 'RECALLED' }]);
  });
});

test('setting a default aside undoes all that followed from it', async () => {
  const { file, part, ...line } = await listed(office);
  const bondStatus = async () => (await file.state(bailSlice)).bonds[0]?.status;
  await file.run(postBond, { ...line, kind: 'OWN_RECOGNISANCE', confirmed: true });
  const { defaultId } = await file.run(recordFailureToAppear, line);
  expect(await bondStatus()).toBe('DEFAULTED');
  expect((await file.state(warrantsSlice)).all).toEqual([]);
  await file.run(signOrder, (await drafts(file))[0]!);
  expect((await file.state(defaultsSlice))[0]).toMatchObject({
    answerBy: '2026-03-20',
    warrantNumber: expect.any(Number),
  });
  expect([(await file.case()).status, await office.balance(file)]).toEqual(['INACTIVE', 5000]);
  expect(await faultOf(office.court.refused(postBenchEntry, { cases: [part(GUILTY)] }))).toBe(
    'IN_DEFAULT',
  );

  await file.run(setAsideDefault, { defaultId, reason, isPresent: true });
  expect((await file.state(warrantsSlice)).all).toMatchObject([{ status: 'RECALLED' }]);
  expect((await file.state(chargesSlice)).dispositions).toMatchObject([{ outcome: 'DISMISSED' }]);
  expect([(await file.case()).status, await office.balance(file)]).toEqual(['PENDING', 0]);
  expect(await bondStatus()).toBe('POSTED');
  const letter = (await file.state(papersSlice)).find((one) => one.purpose === 'COURTESY_LETTER');
  expect(letter?.copies.at(-1)?.withdrawnFor).toBeDefined();
  await line.post(GUILTY);
  expect(await office.balance(file)).toBe(20_000);
});

test('one no-show can be given less than the rule, for a reason', async () => {
  const { file, ...line } = await listed(office);
  const lenient = { ...line, without: ['FEE' as const, 'WARRANT' as const, 'CHARGE' as const] };
  expect(await file.fault(recordFailureToAppear, lenient)).toBe('REASON_REQUIRED at reason');
  await file.run(recordFailureToAppear, { ...lenient, reason: 'In the hospital.' });
  expect([await office.balance(file), await drafts(file), (await file.chargeIds()).length]).toEqual(
    [0, [], 1],
  );
  expect(await file.fault(recordFailureToAppear, line)).toBe('ALREADY_IN_DEFAULT');
});

test('a clerk adds a walk-in after the cut-off, without summoning anyone else', async () => {
  const { court } = office;
  const participants = [named('DEFENDANT', 'Al Avocet'), named('DEFENDANT', 'Bo Bittern')];
  const file = await TestCase.open(court, { participants });
  const { id, partyId } = await file.participant('D-2');
  const child = await TestCase.open(court);
  await file.run(consolidateCases, { childIds: [child.id], reason, confirmed: true });
  const walkIn = { ...SITTING, caseIds: [file.id], type: 'ARRAIGNMENT' };
  const as = await court.staff('CLERK');
  expect(await faultOf(court.refused(addWalkIns, walkIn, { as }))).toBe(
    'SEVERAL_DEFENDANTS at partyId',
  );
  await court.run(addWalkIns, { ...walkIn, partyId }, { as });
  expect(await file.state(hearingsSlice)).toMatchObject([
    { setting: { isAddOn: true }, attendees: [{ key: id }] },
  ]);
  expect(await child.state(hearingsSlice)).toEqual([]);
});
