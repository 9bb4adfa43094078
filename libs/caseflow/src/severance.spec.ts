import {
  addParticipant,
  counselSlice,
  enterAppearance,
  linksSlice,
  participantsSlice,
  restoreDocketEntry,
} from '@courtroll/cases';
import { amendCharge, chargesSlice, disposeCharges, enterPlea } from '@courtroll/charges';
import {
  addAttorney,
  CIVIL_SUIT,
  counts,
  named,
  reason,
  TestCase,
  TestCourt,
} from '@courtroll/test-court';
import { severCase } from './severance';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

const agreed = { reason, confirmed: true };

describe('severance', () => {
  it('moves a count, with its versions and plea, and leaves the defendant in both cases', async () => {
    const file = await TestCase.open(court, {
      charges: counts('THEFT', 'BURGLARY'),
      judge: 'OKAFOR',
    });
    const [stays, moves] = await file.chargeIds();
    await file.run(amendCharge, { chargeId: moves, offence: 'TRESPASS', reason });
    await file.run(enterPlea, { chargeIds: [moves], plea: 'NOT_GUILTY' });
    await file.run(disposeCharges, { chargeIds: [stays], disposition: 'NOLLE' });
    const severed = new TestCase(
      court,
      (await file.run(severCase, { chargeIds: [moves], ...agreed })).cases[0].id,
    );

    expect(await severed.case()).toMatchObject({
      origin: 'SEVERED',
      caption: 'State v. Dana Whitlock',
      judges: [{ judge: 'OKAFOR' }],
    });
    expect((await severed.state(chargesSlice)).charges).toMatchObject([
      {
        versions: [{ offence: 'BURGLARY' }, { offence: 'TRESPASS' }],
        pleas: [{ plea: 'NOT_GUILTY' }],
      },
    ]);
    expect((await file.state(linksSlice)).all).toEqual([
      { kind: 'SEVERED_TO', otherId: severed.id },
    ]);
    expect([await file.chargeIds(), (await file.case()).status]).toEqual([[stays], 'DISPOSED']);
  });

  it('moves a defendant with their counsel and their own guardian', async () => {
    const file = await TestCase.open(court, CIVIL_SUIT);
    const { participantId } = await file.run(addParticipant, named('DEFENDANT', 'Eli Egret'));
    await file.run(addParticipant, {
      ...named('GAL', 'Stays'),
      attachedTo: await file.idOf('D-1'),
    });
    await file.run(addParticipant, { ...named('GAL', 'Moves'), attachedTo: participantId });
    await file.run(enterAppearance, {
      kind: 'PRIVATE',
      participantId,
      attorneyId: await addAttorney(court, 'Marlowe'),
    });
    const severed = new TestCase(
      court,
      (await file.run(severCase, { participantIds: [participantId], ...agreed })).cases[0].id,
    );

    expect((await severed.state(participantsSlice)).map(({ name }) => name)).toEqual([
      'Pia Plover',
      'Eli Egret',
      'Moves',
    ]);
    expect(await severed.state(counselSlice)).toMatchObject([
      { attorneyName: 'Marlowe', participantId: await severed.idOf('D-1') },
    ]);
    expect((await file.case()).caption).toBe('Pia Plover v. Dev Dunlin');
  });

  it('takes some but not all, after a warning', async () => {
    const file = await TestCase.open(court, { charges: counts('THEFT', 'TRESPASS') });
    const chargeIds = await file.chargeIds();
    const witness = await file.run(addParticipant, named('WITNESS', 'Wren'));
    expect(await file.fault(severCase, agreed)).toBe('NOTHING_TO_SEVER at participantIds');
    expect(await file.fault(severCase, { chargeIds, ...agreed })).toBe(
      'NOTHING_TO_SEVER at participantIds',
    );
    expect(
      await file.fault(severCase, { participantIds: [witness.participantId], ...agreed }),
    ).toBe('NOT_A_DEFENDANT at participantIds');
    expect(await file.fault(severCase, { chargeIds: chargeIds.slice(1), reason })).toBe(
      'SEVERANCE_CHANGES_CASES',
    );
  });

  it('keeps a struck disposition of the count from being restored', async () => {
    const file = await TestCase.open(court, { charges: counts('THEFT', 'TRESPASS') });
    const chargeIds = (await file.chargeIds()).slice(1);
    await file.run(disposeCharges, { chargeIds, disposition: 'NOLLE' });
    const number = await file.strike('DISPOSITION');
    await file.run(severCase, { chargeIds, ...agreed });
    expect(await file.fault(restoreDocketEntry, { number, reason })).toBe('CANNOT_BE_RESTORED');
  });
});
