import { addParticipant, caseSlice, linksSlice, participantsSlice } from '@courtroll/cases';
import { addCharge } from '@courtroll/charges';
import { tableCommands } from '@courtroll/courts';
import {
  addAttorney,
  CIVIL_SUIT,
  counts,
  DELINQUENCY,
  faultOf,
  named,
  TEST_NOW,
  TestCase,
  TestCourt,
} from '@courtroll/test-court';
import { missingFrom } from './completeness';
import { declineFiling } from './declining';
import { openCase } from './intake';

const dana = { role: 'DEFENDANT', newParty: { name: { first: 'Dana', last: 'Whitlock' } } };
const theft = { offence: 'THEFT', offenceOn: '2026-01-15' };
const misdemeanour = { court: 'ELM', caseType: 'MIS', participants: [dana], charges: [theft] };

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

describe('opening a case', () => {
  it('numbers it, and records its parties, counts, caption and docket in one command', async () => {
    const events = await court.events(openCase, misdemeanour, { as: await court.staff('CLERK') });

    expect(events.map(({ type }) => type)).toEqual([
      'PartyRegistered',
      'ValueClaimed',
      'NumberIssued',
      'CaseOpened',
      'EntryDocketed',
      'ParticipantAdded',
      'EntryDocketed',
      'ChargeFiled',
      'CaseCaptioned',
    ]);
    const file = await court.file(events[3].stream.slice('case-'.length));
    expect(file.state(caseSlice)).toMatchObject({
      number: '2026-CM-000001',
      caption: 'State v. Dana Whitlock',
      filedOn: '2026-03-09',
      filedTime: '10:00',
    });
    expect(file.state(participantsSlice)).toMatchObject([{ label: 'D-1', name: 'Dana Whitlock' }]);
    const { parties } = await court.queries();
    expect((await parties.search({ text: 'witlock' }, { first: 5 })).items).toHaveLength(1);
  });

  it('stamps a filing at 23:30 with the court’s day and year, when UTC is already in the next', async () => {
    court.setTime('2027-01-01T05:30:00.000Z');
    const file = await TestCase.open(court, { filedOn: undefined });
    court.setTime(TEST_NOW);
    expect(await file.case()).toMatchObject({
      filedOn: '2026-12-31',
      filedTime: '23:30',
      number: expect.stringMatching(/^2026-/),
    });
  });

  it('takes counsel, a pleading, a judge and a long title with it', async () => {
    const counsel = { kind: 'PRIVATE', attorneyId: await addAttorney(court, 'Marlowe') } as const;
    const [plaintiff, defendant] = CIVIL_SUIT.participants;
    const file = await TestCase.open(court, {
      ...CIVIL_SUIT,
      participants: [{ ...plaintiff, counsel }, defendant],
      pleading: 'COMPLAINT',
      judge: 'OKAFOR',
      longTitle: 'In full',
    });
    expect((await file.entries()).map(({ code }) => code)).toEqual([
      'CASE_OPENED',
      'COUNSEL_APPEARED',
      'COMPLAINT',
      'JUDGE_ASSIGNED',
    ]);
    expect(await file.case()).toMatchObject({
      caption: 'Pia Plover v. Dev Dunlin',
      longTitle: 'In full',
    });
  });

  it.each<[object, string]>([
    [{ court: 'NONE' }, 'UNKNOWN_COURT at court'],
    [{ caseType: 'NONE' }, 'UNKNOWN_CODE at caseType'],
    [{ filedOn: '2026-03-10' }, 'DATE_IN_FUTURE at filedOn'],
    [{ pleading: 'PETITION' }, 'CODE_NOT_FOR_CASE_TYPE at pleading'],
    [{ participants: [], charges: [] }, 'FILING_INCOMPLETE at participants, charges'],
    [{ participants: [dana, { role: 'WITNESS' }] }, 'PARTY_NOT_CHOSEN at participants.1.partyId'],
    [{ charges: counts('THEFT', 'NONE') }, 'UNKNOWN_CODE at charges.1.offence'],
    [{ charges: [{ ...theft, defendant: 7 }] }, 'CANNOT_BE_CHARGED at charges.0.defendant'],
    [
      { participants: [named('VICTIM', 'Vireo'), dana] },
      'CANNOT_BE_CHARGED at charges.0.defendant',
    ],
    [{ identifiers: [{ type: 'ORI', value: '1' }] }, 'WRONG_FORMAT at identifiers.0.value'],
  ])('refuses %j', async (change, fault) => {
    expect(await faultOf(court.refused(openCase, { ...misdemeanour, ...change }))).toBe(fault);
  });

  it('keeps each clerk to their own case types', async () => {
    const [clerk, juvenile] = [await court.staff('CLERK'), await court.staff('JUVENILE_CLERK')];
    const petition = { court: 'ELM', ...DELINQUENCY };
    expect(await faultOf(court.refused(openCase, petition, { as: clerk }))).toBe(
      'NOT_PERMITTED at caseType',
    );
    expect(await faultOf(court.refused(openCase, misdemeanour, { as: juvenile }))).toBe(
      'NOT_PERMITTED',
    );
    expect((await court.run(openCase, petition, { as: juvenile })).cases).toHaveLength(1);
  });

  it('flags a skeleton as incomplete until it is filled in', async () => {
    const file = await TestCase.open(court, { skeleton: true, participants: [], charges: [] });
    expect(missingFrom(await court.file(file.id))).toEqual({ roles: ['DEFENDANT'], charge: true });
    await file.run(addCharge, { ...(await file.run(addParticipant, dana)), ...theft });
    expect(missingFrom(await court.file(file.id))).toBeUndefined();
  });
});

describe('local rules', () => {
  async function setRule(change: object): Promise<void> {
    const row = {
      ...(await court.profile()).require('caseTypes', 'FEL', { field: 'code' }),
      ...change,
    };
    await court.run(tableCommands.caseTypes, { court: 'ELM', row });
  }

  it.each([
    ['INCIDENT', [3]],
    ['DEFENDANT', [2, 1]],
    ['OFFENCE', [2, 1]],
    ['DEFENDANT_OFFENCE', [1, 1, 1]],
  ])('number by %s, linking the cases and giving each the victim', async (unit, countsInEach) => {
    await setRule({ unit });
    const { cases } = await court.run(openCase, {
      ...misdemeanour,
      caseType: 'FEL',
      participants: [dana, named('DEFENDANT', 'Eli Egret'), named('VICTIM', 'Vi Vireo')],
      charges: [...counts('THEFT', 'BURGLARY'), { ...theft, defendant: 1 }],
    });
    const files = cases.map(({ id }) => new TestCase(court, id));
    expect(await Promise.all(files.map(async (file) => (await file.chargeIds()).length))).toEqual(
      countsInEach,
    );
    for (const file of files) {
      expect((await file.state(linksSlice)).all).toHaveLength(files.length - 1);
      expect((await file.participant('V-1')).name).toBe('Vi Vireo');
    }
  });

  it('list every required field that is missing', async () => {
    await setRule({ requiredFields: ['JUDGE', 'BIRTH_DATE', 'ADDRESS'] });
    expect(await faultOf(court.refused(openCase, { ...misdemeanour, caseType: 'FEL' }))).toBe(
      'FILING_INCOMPLETE at judge, participants.0.newParty.birthDates.0, participants.0.newParty.addresses.0.line1',
    );
  });
});

describe('declining a filing', () => {
  it('keeps the reason, and uses no number', async () => {
    const matter = {
      court: 'ELM',
      caseType: 'CIV',
      title: 'A v. B',
      filer: 'A',
      reason: 'Unsigned.',
    };
    expect(await court.events(declineFiling, matter)).toMatchObject([
      { type: 'FilingDeclined', data: { reason: 'Unsigned.', on: '2026-03-09' } },
    ]);
  });
});
