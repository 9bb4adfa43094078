import { bailSlice, postBond } from '@courtroll/bail';
import { consolidateCases } from '@courtroll/cases';
import { chargesSlice, disposeCase } from '@courtroll/charges';
import { signOrder, waitingOrders } from '@courtroll/papers';
import { hearingsSlice } from '@courtroll/scheduling';
import { counts, faultOf, named, reason, TestCase, type TestOffice } from '@courtroll/test-court';
import { recordCustody, warrantsSlice } from '@courtroll/warrants';
import { addWalkIns } from '../attendance/calling';
import { markAttendance } from '../attendance/checking-in';
import { GUILTY, listed, openCourt, SITTING } from '../courtroom.fixture';
import { postBenchEntry } from '../entries/posting';
import { recordFailureToAppear, recordNoShows } from './defaulting';
import { defaultsSlice } from './defaults';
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
    warrantNumber: 1,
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

test('an unsigned warrant is withdrawn when the case is dismissed', async () => {
  const { file, ...line } = await listed(office);
  await file.run(recordFailureToAppear, line);
  expect(await drafts(file)).toHaveLength(1);
  await file.run(disposeCase, { disposition: 'DISMISSED' });
  expect(await drafts(file)).toEqual([]);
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
