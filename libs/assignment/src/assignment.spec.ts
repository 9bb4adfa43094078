import {
  assignJudge,
  consolidateCases,
  linkCases,
  linksSlice,
  unlinkCases,
} from '@courtroll/cases';
import { severCase } from '@courtroll/caseflow';
import { enterCitation } from '@courtroll/citations';
import { tableCommands, type ProfileFile } from '@courtroll/courts';
import { deadlinesSlice } from '@courtroll/deadlines';
import { draftPaper } from '@courtroll/notices';
import { papersSlice, recordOrderSigned, unsentCopies } from '@courtroll/papers';
import {
  awaitedHearings,
  continueHearing,
  enterLeave,
  hearingsSlice,
  moveSitting,
  setHearing,
  vacateHearing,
} from '@courtroll/scheduling';
import {
  cash,
  CIVIL_SUIT,
  counts,
  faultOf,
  reason,
  TestCase,
  TestCourt,
  TestOffice,
  testProfile,
} from '@courtroll/test-court';
import {
  disqualifyJudge,
  drawJudge,
  leadOfGroup,
  reassignCases,
  returnCasesToFormerJudge,
} from './index';

const judges = ['OKAFOR', 'LINDQVIST', 'MARSH'];
const tables: ProfileFile['tables'] = {
  judges: judges.map((code) => ({ code, name: `Judge ${code}` })),
  locations: [
    { code: 'MAIN', name: 'Main' },
    { code: 'NORTH', name: 'North' },
  ],
  recurringSittings: [
    {
      code: 'TUESDAY',
      name: 'Docket',
      weekdays: ['TUESDAY'],
      time: '09:00',
      minutes: 180,
      judge: 'OKAFOR',
      room: 'A',
      cap: 3,
    },
  ],
  closedDays: [{ code: 'TRAINING', name: 'Training', kind: 'OFFICE_CLOSURE', day: '2026-03-24' }],
  judgePools: [
    {
      code: 'FEL',
      name: 'Felony',
      judges,
      method: 'ROTATION',
      caseTypes: ['FEL'],
      drawsAtFiling: true,
    },
    {
      code: 'CAPITAL',
      name: 'Capital',
      judges: ['MARSH'],
      designations: ['CAPITAL'],
      order: 1,
      drawsAtFiling: true,
    },
    {
      code: 'CIV',
      name: 'Civil',
      judges,
      method: 'BALANCE',
      caseTypes: ['CIV'],
      drawsAtFiling: true,
    },
    { code: 'MIS', name: 'Misdemeanor', judges, caseTypes: ['MIS'], keepsRelatedTogether: true },
  ],
  citationRoutes: [
    {
      code: 'ALL',
      name: 'Traffic',
      hearingType: 'ARRAIGNMENT',
      daysAhead: 14,
      groupsWithinMinutes: 30,
    },
    {
      code: 'NORTH',
      name: 'North',
      zones: ['N1'],
      order: 1,
      location: 'NORTH',
      hearingType: 'ARRAIGNMENT',
      skipsPayable: true,
    },
  ],
};
let court: TestCourt;
beforeEach(async () => {
  court = await TestCourt.open([testProfile('ELM', { tables })]);
});

const judgeOf = async (file: TestCase) => (await file.case()).judges.at(-1)?.judge;
const open = (filing = {}) => TestCase.open(court, filing);
const settings = async (file: TestCase) =>
  awaitedHearings(await court.file(file.id)).map(
    ({ setting }) => `${setting.day} ${setting.judge}`,
  );
const own = (judge: string) => ({
  type: 'STATUS',
  day: '2026-04-01',
  time: '13:00',
  judge,
  room: 'B',
});

describe('judges', () => {
  test('rotation takes each in turn, passing over one on leave, and a flag picks another pool', async () => {
    const drawn = [];
    for (let at = 0; at < 5; at += 1) {
      if (at === 3)
        await court.run(enterLeave, {
          court: 'ELM',
          kind: 'JUDGE',
          key: 'OKAFOR',
          from: '2026-03-09',
          to: '2026-03-10',
        });
      drawn.push(await judgeOf(await open({ caseType: 'FEL' })));
    }
    expect(drawn).toEqual([...judges, 'LINDQVIST', 'MARSH']);
    expect(await judgeOf(await open({ caseType: 'FEL', designations: ['CAPITAL'] }))).toBe('MARSH');
    expect(await judgeOf(await open({ caseType: 'FEL', judge: 'OKAFOR' }))).toBe('OKAFOR');
  });

  test('balancing stays even, also when cases are filed at once', async () => {
    const files = await Promise.all(Array.from({ length: 9 }, () => open(CIVIL_SUIT)));
    expect((await Promise.all(files.map(judgeOf))).sort()).toEqual(
      judges.flatMap((one) => [one, one, one]).sort(),
    );
  });

  test('a lot can fall on any judge, and drawing again takes a reason', async () => {
    const file = await open();
    const drawn = new Set([(await file.run(drawJudge, {})).judge]);
    expect(await file.fault(drawJudge, {})).toBe('REASON_REQUIRED at reason');
    // Each draw leaves out the present judge, so missing one takes 60 tosses the same way.
    for (let at = 0; at < 60 && drawn.size < 3; at += 1)
      drawn.add((await file.run(drawJudge, { reason })).judge);
    expect(drawn.size).toBe(3);
  });

  test('a related case stays with its judge, unless that judge is disqualified from it', async () => {
    const [first, second] = [await open({ judge: 'MARSH' }), await open()];
    await court.run(linkCases, { caseIds: [first.id, second.id], kind: 'SAME_DEFENDANT' });
    expect((await second.run(drawJudge, {})).judge).toBe('MARSH');
    await second.run(disqualifyJudge, { judge: 'MARSH', ground: 'CHALLENGE', reason });
    expect(await judgeOf(second)).not.toBe('MARSH');
  });

  test('a recused judge is replaced, and can neither be assigned nor hear the case, until that is struck', async () => {
    const file = await open({ caseType: 'FEL' });
    await file.run(disqualifyJudge, { judge: 'OKAFOR', ground: 'RECUSAL', reason });
    expect((await file.case()).judges.at(-1)).toMatchObject({
      judge: 'LINDQVIST',
      reason: 'Drawn in rotation from Felony. Judge recused: Judge OKAFOR.',
    });
    expect(await file.fault(assignJudge, { judge: 'OKAFOR' })).toBe('JUDGE_IS_DISQUALIFIED');
    expect(await file.fault(setHearing, { ...own('OKAFOR'), overrideReason: reason })).toBe(
      'JUDGE_IS_DISQUALIFIED',
    );
    await file.strike('JUDGE_DISQUALIFIED');
    await file.run(assignJudge, { judge: 'OKAFOR' });
    expect(await judgeOf(file)).toBe('OKAFOR');
  });

  test('a missed deadline sets no hearing before a recused judge, and is not held up by that', async () => {
    await court.run(tableCommands.deadlineRules, {
      court: 'ELM',
      row: { code: 'PLAN', name: 'Plan', startsWith: 'FILING', length: 45, hearingType: 'STATUS' },
    });
    const file = await open({ caseType: 'FEL' });
    await file.run(disqualifyJudge, { judge: 'OKAFOR', ground: 'RECUSAL', reason });
    await court.work('2026-03-25T15:00:00.000Z');
    expect((await file.state(deadlinesSlice))[0].isMissed).toBe(true);
    expect((await settings(file)).join()).not.toContain('OKAFOR');
  });

  test('an order is not recorded as signed by a judge who had stood aside', async () => {
    const file = await open({ caseType: 'FEL' });
    const { paperId = '' } = await file.run(draftPaper, { template: 'ORDER' });
    await file.run(disqualifyJudge, {
      judge: 'OKAFOR',
      ground: 'RECUSAL',
      reason,
      on: '2026-03-06',
    });
    expect(await file.fault(recordOrderSigned, { paperId, judge: 'OKAFOR' })).toBe(
      'JUDGE_IS_DISQUALIFIED at judge',
    );
    await file.run(recordOrderSigned, { paperId, judge: 'MARSH' });
  });

  test('a recusal follows counts that are severed', async () => {
    const file = await open({ caseType: 'FEL', charges: counts('THEFT', 'THEFT') });
    await file.run(disqualifyJudge, { judge: 'OKAFOR', ground: 'RECUSAL', reason });
    const chargeIds = (await file.chargeIds()).slice(1);
    const { cases } = await file.run(severCase, { chargeIds, reason, confirmed: true });
    expect(await new TestCase(court, cases[0].id).fault(assignJudge, { judge: 'OKAFOR' })).toBe(
      'JUDGE_IS_DISQUALIFIED',
    );
  });

  test('with nobody to draw, a recusal must name the new judge', async () => {
    const file = await open({ caseType: 'TRF', judge: 'OKAFOR' });
    expect(await file.fault(disqualifyJudge, { judge: 'OKAFOR', ground: 'RECUSAL', reason })).toBe(
      'NO_JUDGE_TO_DRAW at replacement',
    );
  });

  test('a caseload moves with its hearings, and comes back', async () => {
    const files = [await open({ judge: 'MARSH' }), await open({ judge: 'MARSH' })];
    for (const file of files) await file.run(setHearing, own('MARSH'));
    const moved = { caseIds: files.map(({ id }) => id), reason, movesHearings: true };
    await court.run(reassignCases, { ...moved, judge: 'LINDQVIST' });
    expect([await judgeOf(files[1]), await settings(files[1])]).toEqual([
      'LINDQVIST',
      ['2026-04-01 LINDQVIST'],
    ]);
    await court.run(returnCasesToFormerJudge, moved);
    expect([await judgeOf(files[0]), await settings(files[0])]).toEqual([
      'MARSH',
      ['2026-04-01 MARSH'],
    ]);
  });
});

describe('citations', () => {
  const keyed = (more = {}) => new TestOffice(court).citation(more);
  const cite = async (more = {}) =>
    new TestCase(court, (await court.run(enterCitation, keyed(more))).cases[0].id);

  test('get the first free sitting that is far enough off, past a closure and a full one', async () => {
    const days = [];
    for (let at = 0; at < 4; at += 1) days.push(...(await settings(await cite())));
    expect(days.map((one) => one.slice(5, 10))).toEqual(['03-31', '03-31', '03-31', '04-07']);
  });

  test('take their division from their zone, and the date written on them', async () => {
    const payable = await cite({ zone: 'n1' });
    expect([(await payable.case()).location, await settings(payable)]).toEqual(['NORTH', []]);
    expect(await settings(await cite({ zone: 'N1', appearOn: '2026-03-17' }))).toEqual([
      '2026-03-17 OKAFOR',
    ]);
    expect(await faultOf(court.refused(enterCitation, keyed({ appearOn: '2026-03-18' })))).toBe(
      'NO_FREE_SITTING at appearOn',
    );
  });

  test('are filed although the sitting has no room for the rest of their group', async () => {
    const stop = { offenceTime: '10:00' };
    const first = await cite({ ...stop, appearOn: '2026-03-17' });
    const [{ id: hearingId }] = awaitedHearings(await court.file(first.id));
    await first.run(vacateHearing, { hearingId, reason });
    for (let at = 0; at < 2; at += 1) await cite();
    const defendant = { partyId: (await first.participant('D-1')).partyId };
    expect(await settings(await cite({ ...stop, defendant }))).toEqual(['2026-03-31 OKAFOR']);
  });

  test('in a group take one override, though only the last of them needs it', async () => {
    const first = await cite({ offenceTime: '10:00', appearOn: '2026-03-17' });
    const defendant = { partyId: (await first.participant('D-1')).partyId };
    const second = await cite({ offenceTime: '10:00', defendant });
    for (let at = 0; at < 2; at += 1) await cite();
    const [{ id: hearingId }] = awaitedHearings(await court.file(first.id));
    const asked = {
      hearingId,
      requestedBy: 'The defense',
      reason,
      sittingId: 'TUESDAY.2026-03-31',
    };
    expect(await first.fault(continueHearing, asked)).toBe('SITTING_FULL');
    await first.run(continueHearing, { ...asked, overrideReason: reason });
    expect(await settings(second)).toEqual(['2026-03-31 OKAFOR']);
  });

  test('in a group leave one notice each in the tray, when continued and when their sitting moves', async () => {
    const first = await cite({ offenceTime: '10:00' });
    const defendant = { partyId: (await first.participant('D-1')).partyId };
    const files = [first, await cite({ offenceTime: '10:00', defendant })];
    const [{ id: hearingId }] = awaitedHearings(await court.file(first.id));
    const asked = { requestedBy: 'The court', reason, sittingId: 'TUESDAY.2026-04-14' };
    await first.run(continueHearing, { ...asked, hearingId });
    await court.run(moveSitting, { ...asked, court: 'ELM', day: '2026-04-15' });
    for (const file of files) {
      const unsent = (await file.state(papersSlice)).map((one) => unsentCopies(one, []).length);
      expect(unsent).toEqual([0, 0, 1]);
    }
  });

  test('that were paid before they came get no hearing and no notice', async () => {
    const office = await TestOffice.open({ citationRoutes: tables.citationRoutes!.slice(0, 1) });
    const citation = office.citation();
    await office.take({
      tenders: [cash(5000)],
      payer: { name: 'Dana Whitlock' },
      awaitedCitations: [{ number: citation.number, caseType: 'TRF', amountCents: 5000 }],
    });
    const file = await office.ticket(citation);
    expect((await file.case()).status).not.toBe('PENDING');
    expect([await file.state(hearingsSlice), await file.state(papersSlice)]).toEqual([[], []]);
  });

  test('from one stop are grouped across midnight under the gravest, and are continued together', async () => {
    const first = await cite({
      offenceOn: '2026-03-01',
      offenceTime: '23:50',
      appearOn: '2026-03-17',
    });
    const defendant = { partyId: (await first.participant('D-1')).partyId };
    const graver = await cite({
      defendant,
      offenceTime: '00:10',
      violations: [{ offence: 'TRESPASS' }],
    });
    const later = await cite({ defendant, offenceTime: '09:00' });
    expect([await settings(graver), (await later.state(linksSlice)).all]).toEqual([
      ['2026-03-17 OKAFOR'],
      [],
    ]);
    const members = [await court.file(first.id), await court.file(graver.id)];
    expect(leadOfGroup(members)).toBe(members[1]);

    const [{ id: hearingId }] = awaitedHearings(members[0]);
    const continued = { hearingId, requestedBy: 'The defense', reason };
    await first.run(continueHearing, { ...continued, sittingId: 'TUESDAY.2026-04-14' });
    expect(await settings(graver)).toEqual(['2026-04-14 OKAFOR']);
    await first.run(unlinkCases, { otherId: graver.id, kind: 'CITATION_GROUP', reason });
    await first.run(continueHearing, { ...continued, sittingId: 'TUESDAY.2026-04-21' });
    expect(await settings(graver)).toEqual(['2026-04-14 OKAFOR']);
  });
});

test('a hearing in a lead case is set in those consolidated under it, and not the other way', async () => {
  const [lead, child] = [await open(), await open()];
  await lead.run(consolidateCases, { childIds: [child.id], reason, confirmed: true });
  await lead.run(setHearing, own('MARSH'));
  await child.run(setHearing, { ...own('MARSH'), type: 'MOTION', day: '2026-04-02' });
  expect([(await settings(lead)).length, (await settings(child)).length]).toEqual([1, 2]);
});
