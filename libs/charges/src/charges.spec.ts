import { addParticipant, removeParticipant } from '@courtroll/cases';
import { tableCommands } from '@courtroll/courts';
import {
  CIVIL_SUIT,
  counts,
  faultOf,
  named,
  reason,
  TestCase,
  TestCourt,
} from '@courtroll/test-court';
import { chargesSlice, currentPlea, currentVersion, leadCharge, type Charge } from './charges';
import { addCharge, amendCharge } from './charging';
import { disposeCase, disposeCases, disposeCharges } from './disposing';
import { enterPlea, recordVerdict, withdrawPlea } from './pleading';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

async function lead(file: TestCase): Promise<string> {
  return currentVersion(leadCharge(await file.state(chargesSlice))!).offence;
}

async function firstCount(file: TestCase): Promise<Charge> {
  return (await file.state(chargesSlice)).charges[0];
}

describe('a count', () => {
  it('takes the offence as it stood on the offence date, whatever the table later says', async () => {
    const set = (name: string, effectiveFrom: string): Promise<unknown> =>
      court.run(tableCommands.offences, {
        court: 'ELM',
        row: { code: 'FRAUD', name, severity: 'M1', effectiveFrom },
      });
    await set('Old fraud', '2020-01-01');
    await set('New fraud', '2026-01-16');
    const file = await TestCase.open(court, { charges: counts('fraud') });
    await set('Reworded', '2020-01-01');
    expect(currentVersion(await firstCount(file))).toMatchObject({
      offence: 'FRAUD',
      description: 'Old fraud',
    });
    const tooEarly = {
      participantId: await file.idOf('D-1'),
      offence: 'FRAUD',
      offenceOn: '2019-12-31',
    };
    expect(await file.fault(addCharge, tooEarly)).toBe('CODE_NOT_IN_FORCE at offence');
  });

  it('is against a defendant, for something that has already happened', async () => {
    const file = await TestCase.open(court);
    const witness = await file.run(addParticipant, named('WITNESS', 'Wren'));
    const count = {
      participantId: await file.idOf('D-1'),
      offence: 'TRESPASS',
      offenceOn: '2026-01-15',
    };
    expect(await file.fault(addCharge, { ...count, ...witness })).toBe(
      'CANNOT_BE_CHARGED at participantId',
    );
    expect(await file.fault(addCharge, { ...count, offenceOn: '2026-03-10' })).toBe(
      'DATE_OUT_OF_ORDER at offenceOn',
    );
    expect(
      await file.fault(addCharge, { ...count, circumstances: { arrestedOn: '2026-01-14' } }),
    ).toBe('DATE_OUT_OF_ORDER at circumstances.arrestedOn');
    expect(await file.fault(addCharge, { ...count, stage: 'REDUCED' })).toBe(
      'WRONG_STAGE at stage',
    );
    await file.run(addCharge, count);
    expect((await file.entry('CHARGE_FILED')).text).toBe(
      'Count 2 against Dana Whitlock (D-1): Trespass, TRESPASS.',
    );
    expect(
      await file.fault(removeParticipant, { participantId: count.participantId, reason }),
    ).toBe('PARTICIPANT_IS_NEEDED');
  });

  it('is a chain of versions, and the lead charge moves with it', async () => {
    const file = await TestCase.open(court, { charges: counts('BURGLARY', 'THEFT') });
    const [chargeId, theft] = await file.chargeIds();
    const reduction = { chargeId, offence: 'TRESPASS', stage: 'REDUCED', reason } as const;
    expect(await lead(file)).toBe('BURGLARY');
    await file.run(amendCharge, reduction);
    expect(await lead(file)).toBe('THEFT');
    await file.run(disposeCharges, { chargeIds: [theft], disposition: 'NOLLE' });
    expect(await lead(file)).toBe('TRESPASS');

    expect((await firstCount(file)).versions.map(({ offence }) => offence)).toEqual([
      'BURGLARY',
      'TRESPASS',
    ]);
    expect(await file.fault(amendCharge, { ...reduction, offence: 'THEFT' })).toBe(
      'NOT_A_REDUCTION at offence',
    );
    expect(await file.fault(amendCharge, { ...reduction, on: '2026-03-01' })).toBe(
      'DATE_OUT_OF_ORDER at on',
    );
    await file.strike('CHARGE_AMENDED');
    expect(await lead(file)).toBe('BURGLARY');
  });
});

describe('pleas and verdicts', () => {
  it('stay in the history when changed or withdrawn', async () => {
    const file = await TestCase.open(court);
    const chargeIds = await file.chargeIds();
    const withdrawal = { chargeId: chargeIds[0], reason };
    expect(await file.fault(withdrawPlea, withdrawal)).toBe('NO_PLEA');
    expect(await file.fault(enterPlea, { chargeIds, plea: 'ADMIT' })).toBe(
      'CODE_NOT_FOR_CASE_TYPE at plea',
    );
    await file.run(enterPlea, { chargeIds, plea: 'NOT_GUILTY', on: '2026-02-10' });
    expect(await file.fault(enterPlea, { chargeIds, plea: 'GUILTY', on: '2026-02-09' })).toBe(
      'DATE_OUT_OF_ORDER at on',
    );
    await file.run(enterPlea, { chargeIds, plea: 'GUILTY' });
    await file.run(withdrawPlea, withdrawal);
    await file.run(recordVerdict, { chargeIds, finding: 'MISTRIAL', byJury: true });

    const count = await firstCount(file);
    expect(count.pleas.map(({ plea }) => plea)).toEqual(['NOT_GUILTY', 'GUILTY', undefined]);
    expect(currentPlea(count)).toBeUndefined();
    expect(count.verdicts).toMatchObject([{ finding: 'MISTRIAL', byJury: true }]);
  });

  it('are refused from a stale form for the same count only, even if the change was a strike', async () => {
    const file = await TestCase.open(court, { charges: counts('THEFT', 'TRESPASS') });
    const [first, second] = await file.chargeIds();
    await file.run(amendCharge, { chargeId: first, offence: 'SPEED', reason });
    const seen = { plea: 'GUILTY', seenRevision: await file.revision() };
    await file.strike('CHARGE_AMENDED');
    expect(await file.fault(enterPlea, { ...seen, chargeIds: [first] })).toBe(
      'CHANGED_SINCE_SHOWN',
    );
    await file.run(enterPlea, { ...seen, chargeIds: [second] });
    expect(await file.fault(enterPlea, { ...seen, chargeIds: [second] })).toBe(
      'CHANGED_SINCE_SHOWN',
    );
  });
});

describe('a disposition', () => {
  it('decides the counts named and no others, once', async () => {
    const file = await TestCase.open(court, { charges: counts('THEFT', 'TRESPASS') });
    const chargeIds = (await file.chargeIds()).slice(1);
    await file.run(disposeCharges, { chargeIds, disposition: 'DISMISSED' });
    expect(await file.statuses()).toEqual(['PENDING']);
    expect(await file.fault(disposeCharges, { chargeIds, disposition: 'NOLLE' })).toBe(
      'CHARGE_IS_DISPOSED at chargeIds',
    );
    expect(await file.fault(enterPlea, { chargeIds, plea: 'GUILTY' })).toBe(
      'CHARGE_IS_DISPOSED at chargeIds',
    );
    await file.run(disposeCase, { disposition: 'NOLLE' });
    expect(
      (await file.state(chargesSlice)).dispositions.map(({ disposition }) => disposition),
    ).toEqual(['DISMISSED', 'NOLLE']);
    expect(await file.fault(disposeCase, { disposition: 'NOLLE' })).toBe('ALREADY_DISPOSED');
  });

  it('can decide several cases, all or none', async () => {
    const [theft, suit] = [await TestCase.open(court), await TestCase.open(court, CIVIL_SUIT)];
    const caseIds = [theft.id, suit.id];
    expect(await faultOf(court.refused(disposeCases, { caseIds, disposition: 'NOLLE' }))).toBe(
      'CODE_NOT_FOR_CASE_TYPE at disposition',
    );
    await court.run(disposeCases, { caseIds, disposition: 'DISMISSED' });
    expect([(await theft.case()).status, (await suit.case()).status]).toEqual([
      'DISPOSED',
      'DISPOSED',
    ]);
  });
});
