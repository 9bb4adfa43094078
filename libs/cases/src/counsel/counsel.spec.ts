import { mergeParties } from '@courtroll/parties';
import { addAttorney, CIVIL_SUIT, reason, TestCase, TestCourt } from '@courtroll/test-court';
import { removeParticipant } from '../participants/commands';
import { endRepresentation, enterAppearance, substituteCounsel } from './commands';
import { counselSlice } from './counsel';

let court: TestCourt;
let marlowe: string;
let tench: string;
beforeAll(async () => {
  court = await TestCourt.open();
  [marlowe, tench] = [await addAttorney(court, 'Marlowe'), await addAttorney(court, 'Tench')];
});

async function defendedBy(attorneyId: string): Promise<TestCase> {
  const file = await TestCase.open(court, CIVIL_SUIT);
  await file.run(enterAppearance, {
    kind: 'PRIVATE',
    attorneyId,
    participantId: await file.idOf('D-1'),
  });
  return file;
}

async function ofRecord(file: TestCase): Promise<string[]> {
  return (await file.state(counselSlice))
    .filter(({ ended }) => !ended)
    .map(({ attorneyName = 'Self', isLead }) => (isLead ? `${attorneyName}, lead` : attorneyName));
}

describe('an appearance', () => {
  it('ends self-representation, and leaves one lead counsel', async () => {
    const file = await TestCase.open(court);
    const participantId = await file.idOf('D-1');
    await file.run(enterAppearance, { kind: 'SELF', participantId });
    await file.run(enterAppearance, {
      kind: 'PUBLIC_DEFENDER',
      participantId,
      attorneyId: marlowe,
    });
    expect(await ofRecord(file)).toEqual(['Marlowe, lead']);
    const { representationId } = await file.run(enterAppearance, {
      kind: 'PRIVATE',
      participantId,
      attorneyId: tench,
      isLead: true,
    });
    expect(await ofRecord(file)).toEqual(['Marlowe', 'Tench, lead']);

    expect(
      await file.fault(endRepresentation, { representationId, reason, on: '2026-03-01' }),
    ).toBe('DATE_OUT_OF_ORDER at on');
    await file.run(endRepresentation, { representationId, reason });
    expect(await ofRecord(file)).toEqual(['Marlowe']);
  });

  it('needs a client and an attorney who may appear', async () => {
    const file = await defendedBy(marlowe);
    const { id: participantId, partyId } = await file.participant('D-1');
    const faultWith = (attorneyId?: string): Promise<string> =>
      file.fault(enterAppearance, { kind: 'PRIVATE', participantId, attorneyId });
    expect(await faultWith()).toBe('ATTORNEY_NOT_CHOSEN at attorneyId');
    expect(await faultWith(marlowe)).toBe('ALREADY_APPEARS at attorneyId');
    expect(await faultWith(partyId)).toBe('NOT_AN_ATTORNEY at attorneyId');
    expect(await faultWith(await addAttorney(court, 'Pike', { standing: 'SUSPENDED' }))).toBe(
      'ATTORNEY_MAY_NOT_APPEAR at attorneyId',
    );
    expect(await file.fault(enterAppearance, { kind: 'PRIVATE', attorneyId: tench })).toBe(
      'CLIENT_NOT_CHOSEN at participantId',
    );
    expect(await file.fault(enterAppearance, { kind: 'SELF', participantId })).toBe(
      'HAS_COUNSEL at kind',
    );
  });

  it('ends when the client leaves the case', async () => {
    const file = await defendedBy(marlowe);
    await file.run(removeParticipant, { participantId: await file.idOf('D-1'), reason });
    expect(await ofRecord(file)).toEqual([]);
  });
});

describe('a substitution', () => {
  it('changes every case or none, naming the one in the way', async () => {
    const [one, two, other] = [
      await defendedBy(marlowe),
      await defendedBy(marlowe),
      await defendedBy(tench),
    ];
    const change = { outgoingId: marlowe, incomingId: tench, reason };
    const { message } = await court.refused(substituteCounsel, {
      ...change,
      caseIds: [one.id, other.id],
    });
    expect(message).toBe(`${(await other.case()).number}: The outgoing attorney is not of record.`);
    await court.run(substituteCounsel, { ...change, caseIds: [one.id, two.id] });
    expect([await ofRecord(one), await ofRecord(two)]).toEqual([['Tench, lead'], ['Tench, lead']]);
  });

  it('reaches an attorney who appeared under a record that has since been merged', async () => {
    const duplicateId = await addAttorney(court, 'Marlow');
    const file = await defendedBy(duplicateId);
    await court.run(mergeParties, { survivorId: marlowe, duplicateId, reason, confirmed: true });
    await court.run(substituteCounsel, {
      caseIds: [file.id],
      outgoingId: marlowe,
      incomingId: tench,
      reason,
    });
    expect(await ofRecord(file)).toEqual(['Tench, lead']);
  });
});
