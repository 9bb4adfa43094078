import { fileAppeal } from '@courtroll/cases';
import { reason, TestCase, TestCourt } from '@courtroll/test-court';
import { destroyExhibit, moveExhibit, returnExhibit } from './custody';
import { exhibitsSlice, rulingOn } from './exhibits';
import { receiveExhibit, relabelExhibit, ruleOnExhibit } from './marking';

const KNIFE = { description: 'A knife', submitterName: 'The prosecution', holder: 'Vault' };

let court: TestCourt;
let file: TestCase;
let exhibitId: string;
beforeAll(async () => {
  court = await TestCourt.open();
});
beforeEach(async () => {
  file = await TestCase.open(court);
  ({ exhibitId } = await file.run(receiveExhibit, { ...KNIFE, on: '2026-02-10' }));
});

const knife = async () => (await file.state(exhibitsSlice))[0]!;
const to = (holder: string, more = {}) => ({ exhibitId, holder, reason, ...more });

describe('an exhibit', () => {
  it('takes the next number or its own, never one in use, and keeps its tag when renumbered', async () => {
    const { number } = await file.case();
    await file.run(receiveExhibit, {
      ...KNIFE,
      number: 'D-A',
      submitterId: await file.idOf('D-1'),
    });
    await file.run(receiveExhibit, KNIFE);
    const taken = 'EXHIBIT_NUMBER_TAKEN at number';
    expect(await file.fault(receiveExhibit, { ...KNIFE, number: 'd-a' })).toBe(taken);
    expect(await file.fault(relabelExhibit, { exhibitId, number: '2', reason })).toBe(taken);
    expect(await file.fault(relabelExhibit, { exhibitId, reason })).toBe(
      'NOTHING_CHANGED at number',
    );
    await file.run(relabelExhibit, { exhibitId, number: 'S-1', reason });

    expect(await file.state(exhibitsSlice)).toMatchObject([
      { number: 'S-1', formerNumbers: ['1'], tag: `${number}-X1` },
      { number: 'D-A', submitterName: 'Dana Whitlock (D-1)', tag: `${number}-X2` },
      { number: '2' },
    ]);
    expect((await file.entry('EXHIBIT_RELABELLED')).text).toBe(
      `Exhibit 1 is now exhibit S-1. ${reason}`,
    );
  });

  it('needs a submitter, and someone who may file', async () => {
    expect(await file.fault(receiveExhibit, { ...KNIFE, submitterName: undefined })).toBe(
      'SUBMITTER_REQUIRED at submitterId',
    );
    expect(await file.fault(moveExhibit, to('Home'), await court.staff('CASHIER'))).toBe(
      'NOT_PERMITTED',
    );
  });

  it('stands on its latest ruling that is not struck', async () => {
    await file.run(ruleOnExhibit, { exhibitId, ruling: 'REFUSED' });
    await file.run(ruleOnExhibit, { exhibitId, ruling: 'ADMITTED' });
    expect(await file.fault(ruleOnExhibit, { exhibitId, ruling: 'ADMITTED' })).toBe(
      'ALREADY_SO_RULED at ruling',
    );
    const entry = await file.strike('EXHIBIT_RULED_ON');
    expect(rulingOn(await knife())?.ruling).toBe('REFUSED');
    await file.restore(entry);
    expect(rulingOn(await knife())?.ruling).toBe('ADMITTED');
  });

  it('keeps every move in order, through a return and back', async () => {
    const seenRevision = await file.revision();
    await file.run(moveExhibit, to('Jury room', { on: '2026-02-12' }));
    expect(await file.fault(moveExhibit, to('Lab', { seenRevision }))).toBe('CHANGED_SINCE_SHOWN');
    expect(await file.fault(moveExhibit, to('Lab', { on: '2026-02-11' }))).toBe(
      'DATE_OUT_OF_ORDER at on',
    );
    expect(await file.fault(returnExhibit, to('Owner'))).toBe('EXHIBIT_MAY_BE_NEEDED');
    await file.run(returnExhibit, to('Owner', { confirmed: true }));
    expect(await file.fault(destroyExhibit, to('Sheriff'))).toBe('EXHIBIT_NOT_HELD');
    expect(await file.fault(moveExhibit, to('Vault'))).toBe('EXHIBIT_WAS_RETURNED');
    await file.run(moveExhibit, to('Vault', { confirmed: true }));

    expect((await knife()).chain.map(({ status, holder }) => `${status} ${holder}`)).toEqual([
      'HELD Vault',
      'HELD Jury room',
      'RETURNED Owner',
      'HELD Vault',
    ]);
  });

  it('is destroyed only after a warning, and for good', async () => {
    expect(await file.fault(destroyExhibit, to('Sheriff'))).toBe('DESTRUCTION_IS_FINAL');
    await file.run(destroyExhibit, to('Sheriff', { confirmed: true }));
    expect(await file.fault(moveExhibit, to('Vault', { confirmed: true }))).toBe(
      'EXHIBIT_NOT_HELD',
    );
  });

  it('is not destroyed during an appeal', async () => {
    await file.run(fileAppeal, { appellateCourt: 'the Court of Appeals' });
    expect(await file.fault(destroyExhibit, to('Sheriff', { confirmed: true }))).toBe(
      'APPEAL_IS_UNDECIDED',
    );
  });
});
