import { creditTime } from '@courtroll/accounts';
import { identifyParticipant, placeCaseInactive, removeParticipant } from '@courtroll/cases';
import { disposeCase, disposeCharges } from '@courtroll/charges';
import { mergeParties, unmergeParties } from '@courtroll/parties';
import {
  cash,
  CIVIL_SUIT,
  counts,
  fine,
  named,
  reason,
  TestCase,
  TestOffice,
} from '@courtroll/test-court';
import {
  holdWarrant,
  quashWarrant,
  recallWarrant,
  releaseWarrant,
  returnWarrant,
  serveWarrant,
} from './advancing';
import { outstandingFor, warrantNumbered } from './checking';
import { issueWarrant } from './issuing';
import { warrantsSlice } from './warrant';

let office: TestOffice;
beforeEach(async () => {
  office = await TestOffice.open();
});

const open = (filing = {}) => TestCase.open(office.court, filing);
const terms = async (matter: TestCase, more = {}, label = 'D-1') => ({
  participantId: await matter.idOf(label),
  type: 'BENCH',
  judge: 'OKAFOR',
  reason,
  ...more,
});
const issue = async (...given: Parameters<typeof terms>) =>
  (await given[0].run(issueWarrant, await terms(...given))).number;
const statuses = async (matter: TestCase) =>
  (await matter.state(warrantsSlice)).all.map(({ status }) => status);
const wanted = async (partyId: string) =>
  (await outstandingFor(office, partyId)).map(({ warrant }) => warrant.number);

describe('a warrant', () => {
  it('takes the next number even when several are issued at once, and is docketed', async () => {
    const matters = [await open(), await open(), await open()];

    const numbers = await Promise.all(matters.map((one) => issue(one, { bailCents: 50_000 })));

    expect(numbers.toSorted()).toEqual([1, 2, 3]);
    expect((await warrantNumbered(office, 'ELM', numbers[1]!))?.caseId).toBe(matters[1]!.id);
    expect(await warrantNumbered(office, 'OAK', 1)).toBeUndefined();
    expect((await matters[0]!.entry('WARRANT_ISSUED')).text).toContain('Bail $500.00');
  });

  it('stops the case until the last one has ended, a hold included', async () => {
    const matter = await open();
    const first = await issue(matter);
    expect(await matter.fault(issueWarrant, await terms(matter))).toBe('WARRANT_NEEDS_A_LOOK');
    const second = await issue(matter, { confirmed: true });

    await matter.run(recallWarrant, { number: first, reason });
    await matter.run(holdWarrant, { number: second, reason });
    expect(await matter.statuses()).toEqual(['PENDING', 'INACTIVE']);
    await matter.run(releaseWarrant, { number: second, reason });
    await matter.run(serveWarrant, { number: second, reason });

    expect(await matter.statuses()).toEqual(['PENDING', 'INACTIVE', 'PENDING']);
    expect(await statuses(matter)).toEqual(['RECALLED', 'SERVED']);
  });

  it('neither lifts a stay, nor stops the case for a witness', async () => {
    const stayed = await open();
    await stayed.run(placeCaseInactive, { reason });
    await stayed.run(quashWarrant, { number: await issue(stayed), reason });
    const tried = await open({
      participants: [named('DEFENDANT', 'Di Lark'), named('WITNESS', 'Wes Teal')],
    });
    await issue(tried, {}, 'W-1');

    expect([(await stayed.case()).status, (await tried.case()).status]).toEqual([
      'INACTIVE',
      'PENDING',
    ]);
  });

  it.each([holdWarrant, recallWarrant, quashWarrant, returnWarrant])(
    'cannot be served after $name',
    async (step) => {
      const matter = await open();
      const number = await issue(matter);
      await matter.run(step, { number, reason });

      const refusal = await office.court.refused(serveWarrant, {
        caseId: matter.id,
        number,
        reason,
      });

      expect(refusal.message).toContain('allows no arrest');
    },
  );

  it('never comes back once it is recalled', async () => {
    const matter = await open();
    const number = await issue(matter);
    await matter.run(recallWarrant, { number, reason });

    expect(await matter.fault(releaseWarrant, { number, reason })).toBe('WRONG_WARRANT_STATUS');
    await expect(matter.strike('WARRANT_RECALLED')).rejects.toThrow(/striking cannot undo/);
  });

  it('is refused for a minor, a company, or bail that it denies', async () => {
    const born = (day: string) => ({
      role: 'DEFENDANT',
      newParty: { name: { last: 'Y' }, birthDates: [day] },
    });
    const minor = await open({ participants: [born('2008-03-10')] });
    const adult = await open({ participants: [born('2008-03-09')] });
    const company = await open({
      participants: [{ role: 'DEFENDANT', newParty: { name: { organisation: 'Acme' } } }],
    });
    const denied = await terms(adult, { bailCents: 100, conditions: ['NO_BAIL'] });

    expect(await minor.fault(issueWarrant, await terms(minor))).toBe('SUBJECT_IS_A_MINOR at type');
    expect(await company.fault(issueWarrant, await terms(company))).toBe(
      'NOT_A_PERSON at participantId',
    );
    expect(await adult.fault(issueWarrant, denied)).toBe('BAIL_DENIED at bailCents');
    expect(await issue(adult)).toBe(1);
  });

  it('is issued or released by a judge, and recalled by any clerk', async () => {
    const [clerk, judge, cashier] = await Promise.all(
      ['CLERK', 'JUDGE', 'CASHIER'].map((role) => office.court.staff(role)),
    );
    const matter = await open();
    expect(await matter.fault(issueWarrant, await terms(matter), clerk)).toBe('NOT_PERMITTED');
    const { number } = await matter.run(issueWarrant, await terms(matter), judge);
    await matter.run(holdWarrant, { number, reason }, clerk);

    expect(await matter.fault(releaseWarrant, { number, reason }, clerk)).toBe('NOT_PERMITTED');
    expect(await matter.fault(recallWarrant, { number, reason }, cashier)).toBe('NOT_PERMITTED');
    await matter.run(recallWarrant, { number, reason }, clerk);
  });

  it('is found under either of two merged records, and only its own once they are parted', async () => {
    const [matter, other] = [await open(), await open()];
    const [{ partyId: duplicateId }, { partyId: survivorId }] = [
      await matter.participant('D-1'),
      await other.participant('D-1'),
    ];
    const [first, second] = [await issue(matter), await issue(other)];
    await office.run(mergeParties, { survivorId, duplicateId, reason, confirmed: true });
    expect(await wanted(survivorId)).toEqual([second, first]);
    expect(await wanted(duplicateId)).toEqual([first, second]);

    await office.run(unmergeParties, { duplicateId, reason, confirmed: true });
    await other.run(recallWarrant, { number: second, reason });

    expect([await wanted(survivorId), await wanted(duplicateId)]).toEqual([[], [first]]);
  });

  it('keeps its subject in the case, and the same person', async () => {
    const matter = await open({
      participants: [named('DEFENDANT', 'Di Lark'), named('WITNESS', 'Wes Teal')],
    });
    const participantId = await matter.idOf('W-1');
    const newParty = { name: { last: 'Another' } };
    await issue(matter, {}, 'W-1');

    expect(await matter.fault(removeParticipant, { participantId, reason })).toBe(
      'WARRANT_IS_OUTSTANDING',
    );
    expect(await matter.fault(identifyParticipant, { participantId, newParty, reason })).toBe(
      'WARRANT_IS_OUTSTANDING',
    );
  });
});

describe('the end of a warrant’s cause', () => {
  it('recalls it with the dismissal of the last count, and not before', async () => {
    const matter = await open({ charges: counts('THEFT', 'TRESPASS') });
    const [theft, trespass] = await matter.chargeIds();
    await issue(matter, { type: 'ARREST' });
    await matter.run(disposeCharges, { chargeIds: [theft!], disposition: 'DISMISSED' });
    expect(await statuses(matter)).toEqual(['ACTIVE']);

    await matter.run(disposeCharges, { chargeIds: [trespass!], disposition: 'NOLLE' });

    expect(await statuses(matter)).toEqual(['RECALLED']);
    expect(await matter.statuses()).toEqual(['PENDING', 'INACTIVE', 'DISPOSED']);
  });

  it('recalls it when a civil case is settled', async () => {
    const matter = await open(CIVIL_SUIT);
    await issue(matter);

    await matter.run(disposeCase, { disposition: 'SETTLED' });

    expect(await statuses(matter)).toEqual(['RECALLED']);
  });

  it('recalls one for a debt that is worked off, but leaves one that money cannot answer', async () => {
    const matter = await office.sentenced([fine(10_000)]);
    await issue(matter, { type: 'FAILURE_TO_PAY' });
    await issue(matter, { type: 'ARREST', confirmed: true });

    await matter.run(creditTime, { debtorId: await matter.idOf('D-1'), jailDays: 2, reason });

    expect(await statuses(matter)).toEqual(['RECALLED', 'ACTIVE']);
  });

  it('is not missed when it comes just before the warrant is keyed', async () => {
    const [paid, dismissed] = [await office.sentenced([fine(10_000)]), await open()];
    await office.pay(paid, cash(10_000));
    await dismissed.run(disposeCase, { disposition: 'DISMISSED' });

    for (const matter of [paid, dismissed]) {
      expect(await matter.fault(issueWarrant, await terms(matter))).toBe('WARRANT_NEEDS_A_LOOK');
    }
  });
});
