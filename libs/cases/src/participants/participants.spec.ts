import { CIVIL_SUIT, named, reason, TestCase, TestCourt } from '@courtroll/test-court';
import { captionCase } from './caption';
import {
  addParticipant,
  identifyParticipant,
  removeParticipant,
  setVictimDetails,
} from './commands';
import { discloseParticipant } from './recasting';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

describe('participants', () => {
  it('get labels that are never reused, and the caption follows them', async () => {
    const file = await TestCase.open(court, CIVIL_SUIT);
    await file.run(addParticipant, named('DEFENDANT', 'Eli Egret'));
    expect((await file.case()).caption).toBe('Pia Plover v. Dev Dunlin, et al.');
    await file.run(removeParticipant, { participantId: await file.idOf('D-1'), reason });
    expect((await file.case()).caption).toBe('Pia Plover v. Eli Egret');
    await file.run(addParticipant, named('DEFENDANT', 'Fay Finch'));
    expect((await file.entry('PARTICIPANT_ADDED')).text).toBe('Defendant: Fay Finch (D-3).');
  });

  it('leave a fixed caption alone until it is given up', async () => {
    const file = await TestCase.open(court, CIVIL_SUIT);
    await file.run(captionCase, { caption: 'In re the Mill Dam' });
    await file.run(addParticipant, named('PLAINTIFF', 'Ona Oriole'));
    expect((await file.case()).caption).toBe('In re the Mill Dam');
    await file.run(captionCase, {});
    expect((await file.case()).caption).toBe('Pia Plover, et al. v. Dev Dunlin');
  });

  it('are never spelt out in a caption when confidential, even if an organisation', async () => {
    const shelter = {
      role: 'PLAINTIFF',
      confidential: true,
      newParty: { name: { organisation: 'Harbor House' } },
    };
    const file = await TestCase.open(court, {
      ...CIVIL_SUIT,
      participants: [shelter, named('DEFENDANT', 'Dev Dunlin')],
    });
    expect((await file.case()).caption).toBe('H.H. v. Dev Dunlin');
  });

  it('may hold several roles, each once, if the role suits the case and the party', async () => {
    const file = await TestCase.open(court);
    const { partyId } = await file.participant('D-1');
    await file.run(addParticipant, {
      role: 'WITNESS',
      partyId,
      attachedTo: await file.idOf('D-1'),
    });
    expect(await file.fault(addParticipant, { role: 'WITNESS', partyId })).toBe(
      'ALREADY_IN_CASE at partyId',
    );
    expect(await file.fault(addParticipant, { role: 'VEHICLE', partyId })).toBe(
      'WRONG_KIND_OF_PARTY at role',
    );
    expect(await file.fault(addParticipant, { role: 'PLAINTIFF', partyId })).toBe(
      'CODE_NOT_FOR_CASE_TYPE at role',
    );
    expect(await file.fault(addParticipant, { role: 'SURETY' })).toBe(
      'PARTY_NOT_CHOSEN at partyId',
    );
    expect(await file.fault(addParticipant, { role: 'SURETY', partyId, victim: {} })).toBe(
      'NOT_A_VICTIM at victim',
    );
    expect(await file.fault(addParticipant, { role: 'SURETY', partyId, attachedTo: file.id })).toBe(
      'UNKNOWN_PARTICIPANT at attachedTo',
    );
  });

  it('can be moved to the right person', async () => {
    const file = await TestCase.open(court);
    const correction = {
      participantId: await file.idOf('D-1'),
      newParty: { name: { last: 'Wheelock' } },
      reason,
      seenRevision: await file.revision(),
    };
    await file.run(identifyParticipant, correction);
    expect((await file.case()).caption).toBe('State v. Wheelock');
    expect(await file.fault(identifyParticipant, correction)).toBe('CHANGED_SINCE_SHOWN');
  });

  it('include victims, whose details only a confidant may change', async () => {
    const [file, clerk] = [await TestCase.open(court), await court.staff('CLERK')];
    const { participantId } = await file.run(addParticipant, named('VICTIM', 'Vi Vireo'), clerk);
    const victim = { isMinor: true, guardian: 'Gus Vireo', languages: ['Hmong'] };
    expect(await file.fault(setVictimDetails, { participantId, victim }, clerk)).toBe(
      'NOT_PERMITTED',
    );
    expect(await file.fault(removeParticipant, { participantId, reason }, clerk)).toBe(
      'NOT_PERMITTED',
    );
    expect(await file.fault(discloseParticipant, { participantId, reason })).toBe(
      'ROLE_IS_CONFIDENTIAL at participantId',
    );
    expect(
      await file.fault(setVictimDetails, { participantId: await file.idOf('D-1'), victim }),
    ).toBe('NOT_A_VICTIM at participantId');
    await file.run(setVictimDetails, { participantId, victim });
    expect(await file.participant('V-1')).toMatchObject({ confidential: true, victim });
  });
});
