import { CIVIL_SUIT, DELINQUENCY, reason, TestCase, TestCourt } from '@courtroll/test-court';
import { reclassifyCase } from '../corrections';
import { fileDocketEntries } from '../docket/filing';
import { registerSlice, undecidedMotions, type Entry } from '../docket/register';
import { restoreDocketEntry } from '../docket/striking';
import { consolidateCases, undoConsolidation } from './consolidation';
import { linkCases, unlinkCases } from './linking';
import { linksSlice } from './links';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

const open = (): Promise<TestCase> => TestCase.open(court, CIVIL_SUIT);
const agreed = { reason, confirmed: true };

async function consolidated(): Promise<TestCase[]> {
  const [parent, child] = [await open(), await open()];
  await parent.run(consolidateCases, { childIds: [child.id], ...agreed });
  return [parent, child];
}

async function orders(file: TestCase): Promise<Entry[]> {
  return (await file.entries()).filter(({ code }) => code === 'ORDER');
}

describe('linked cases', () => {
  it('are each linked once to the others, and share no entries', async () => {
    const [one, two, three] = [await open(), await open(), await open()];
    await court.run(linkCases, { caseIds: [one.id, two.id], kind: 'RELATED' });
    await court.run(linkCases, { caseIds: [one.id, two.id, three.id], kind: 'RELATED' });
    await one.docket('ORDER');
    expect((await two.state(linksSlice)).all.map(({ otherId }) => otherId)).toEqual([
      one.id,
      three.id,
    ]);
    expect(await orders(two)).toEqual([]);

    const unlink = { otherId: two.id, kind: 'RELATED', reason } as const;
    await one.run(unlinkCases, unlink);
    expect((await two.state(linksSlice)).all).toEqual([{ otherId: three.id, kind: 'RELATED' }]);
    expect(await one.fault(unlinkCases, unlink)).toBe('NOT_LINKED at otherId');
  });
});

describe('consolidated cases', () => {
  it('get the parent’s entries, once each, until the consolidation is undone', async () => {
    const [parent, child] = await consolidated();
    const number = await parent.docket('ORDER');
    await court.run(fileDocketEntries, {
      caseIds: [child.id, parent.id],
      entries: [{ code: 'ORDER' }],
    });
    expect(await child.fault(undoConsolidation, { reason })).toBe('CONSOLIDATION_CHANGES_CASES');
    await child.run(undoConsolidation, agreed);
    await parent.docket('ORDER');

    expect(await orders(child)).toMatchObject([
      { carriedFrom: { caseId: parent.id, number } },
      { carriedFrom: { number: number + 1 } },
    ]);
    expect(await child.fault(undoConsolidation, agreed)).toBe('NOT_CONSOLIDATED');
  });

  it('leave a motion to be decided in the parent alone', async () => {
    const [parent, child] = await consolidated();
    await parent.docket('MOTION');
    expect(await child.entry('MOTION')).toHaveProperty('carriedFrom');
    expect(undecidedMotions(await child.state(registerSlice))).toEqual([]);
  });

  it('have a copy struck and restored with its original', async () => {
    const [parent, child] = await consolidated();
    await parent.docket('ORDER');
    const original = await parent.strike('ORDER');
    expect(await child.struck()).toEqual(['ORDER']);
    const { number } = await child.entry('ORDER');
    expect(await child.fault(restoreDocketEntry, { number, reason })).toBe(
      'DEPENDS_ON_STRUCK_ENTRY',
    );
    await parent.restore(original);
    expect(await child.struck()).toEqual([]);
  });

  it('form one level, of one access level, after a warning', async () => {
    const [[parent, child], other] = [await consolidated(), await open()];
    const under = (file: TestCase, childId: string): Promise<string> =>
      file.fault(consolidateCases, { childIds: [childId], ...agreed });
    expect(await parent.fault(consolidateCases, { childIds: [other.id], reason })).toBe(
      'CONSOLIDATION_CHANGES_CASES',
    );
    expect(await under(other, other.id)).toBe('SAME_CASE at childIds');
    expect(await under(other, parent.id)).toBe('CASE_IS_CONSOLIDATED at childIds');
    expect(await under(child, other.id)).toBe('CASE_IS_CONSOLIDATED');
    expect(await under(other, await court.openCase(DELINQUENCY))).toBe(
      'CANNOT_CONSOLIDATE at childIds',
    );
    expect(await parent.fault(reclassifyCase, { caseType: 'JUV', reason })).toBe(
      'CASE_IS_CONSOLIDATED at caseType',
    );
  });
});
