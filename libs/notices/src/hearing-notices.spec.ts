import { addParticipant, enterAppearance } from '@courtroll/cases';
import { disposeCase } from '@courtroll/charges';
import { tableCommands } from '@courtroll/courts';
import { documentsSlice } from '@courtroll/documents';
import { papersSlice, recordMailing, signOrder } from '@courtroll/papers';
import { addPartyDetails, flagPerson } from '@courtroll/parties';
import {
  cancelSitting,
  continueHearing,
  restoreSitting,
  setHearing,
  vacateHearing,
} from '@courtroll/scheduling';
import {
  addAttorney,
  CIVIL_SUIT,
  liveAndRebuilt,
  reason,
  TEST_NOW,
  TestCase,
  TestCourt,
} from '@courtroll/test-court';
import { chooseNoticeRecipient, setPaperLanguage } from './audience';
import { draftPaper } from './drafting';
import { freeTime, issuedIn, living, trayOf } from './notices.fixture';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});
beforeEach(() => court.setTime(TEST_NOW));

const dana = living('DEFENDANT', 'Dana Whitlock', '1 Elm St');
const open = (...participants) => TestCase.open(court, { participants });
const set = (file: TestCase, more: object = {}) =>
  file.run(setHearing, { type: 'MOTION', ...freeTime(), ...more });
const lastIn = async (file: TestCase) => (await issuedIn(court, file)).at(-1)!;
const namesOnLast = async (file: TestCase) => (await lastIn(file)).copies.map(({ name }) => name);

async function retain(file: TestCase, label: string, attorneyId: string) {
  const participantId = await file.idOf(label);
  await file.run(enterAppearance, { participantId, attorneyId, kind: 'PRIVATE' });
}

async function attorneyAt(last: string, line1: string) {
  const partyId = await addAttorney(court, last);
  await court.run(addPartyDetails, { partyId, addresses: [{ line1 }] });
  return partyId;
}

async function mailAll(file: TestCase) {
  const { copies } = await lastIn(file);
  await court.run(recordMailing, {
    copies: copies.map(({ id }) => ({ caseId: file.id, copyId: id })),
  });
}

describe('setting a hearing', () => {
  it('dockets one notice, with a copy each for defendant, witness, surety and counsel', async () => {
    const file = await open(
      dana,
      living('WITNESS', 'Wes Ito', '2 Oak St'),
      living('SURETY', 'Sue Bond'),
      living('COMPLAINANT', 'Mo Tan', '4 Ash St'),
    );
    await retain(file, 'D-1', await attorneyAt('Okoro', '9 Law Row'));
    await set(file, { day: '2026-04-09', time: '13:30' });
    expect(await trayOf(file)).toEqual([
      'Notice of hearing: Dana Whitlock, 1 Elm St',
      'Notice of hearing: Wes Ito, 2 Oak St',
      'Notice of hearing: Sue Bond, NO_ADDRESS',
      'Notice of hearing: Okoro, 9 Law Row',
    ]);
    expect((await lastIn(file)).text).toContain('April 9, 2026 at 1:30 p.m.');
    expect((await file.entry('PAPER_ISSUED')).text).toMatch(
      /^To Dana Whitlock \(D-1\); .*Okoro\.$/,
    );
  });

  it('gives an attorney for two parties one copy, and tells no party who is left out', async () => {
    const participants = [...CIVIL_SUIT.participants, living('DEFENDANT', 'Di Second')];
    const file = await TestCase.open(court, { ...CIVIL_SUIT, participants });
    const attorneyId = await addAttorney(court, 'Both');
    for (const label of ['D-1', 'D-2']) await retain(file, label, attorneyId);
    await set(file, { participantIds: [await file.idOf('P-1'), await file.idOf('D-2')] });
    expect(await namesOnLast(file)).toEqual(['Pia Plover', 'Di Second', 'Both']);
  });

  it('uses the address in force on the day, and Spanish where it is asked for', async () => {
    const addresses = [
      { line1: 'Now St', to: '2026-03-31' },
      { line1: 'Past St', to: '2026-03-01' },
      { line1: 'Next St', from: '2026-04-01' },
    ];
    const file = await open(
      living('DEFENDANT', 'Íñigo Peña', ...addresses),
      living('WITNESS', 'Al Roe'),
    );
    const who = { participantId: await file.idOf('D-1') };
    await file.run(setPaperLanguage, { who, language: 'SPANISH' });
    await set(file);
    const { copies, wordings } = await lastIn(file);
    expect(copies).toMatchObject([
      { address: 'Now St', language: 'SPANISH' },
      { language: 'ENGLISH' },
    ]);
    expect(JSON.stringify(wordings[1])).toContain('2 de abril de 2026');
  });

  it('is in Spanish for someone flagged as needing a Spanish interpreter', async () => {
    const file = await open(dana);
    const { partyId } = await file.participant('D-1');
    await court.run(flagPerson, { partyId, kind: 'INTERPRETER', text: 'Spanish' });
    await set(file);
    expect((await lastIn(file)).copies).toMatchObject([{ language: 'SPANISH' }]);
  });

  it('goes to whom the clerk chooses', async () => {
    const file = await open(dana, living('WITNESS', 'Wes Ito'), living('COMPLAINANT', 'Mo Tan'));
    const choose = async (label: string, isNoticed: boolean) =>
      file.run(chooseNoticeRecipient, {
        who: { participantId: await file.idOf(label) },
        isNoticed,
      });
    await choose('W-1', false);
    await set(file);
    expect(await namesOnLast(file)).toEqual(['Dana Whitlock']);
    await choose('CW-1', true);
    expect(await namesOnLast(file)).toEqual(['Mo Tan']);
  });

  it('is not held up in a court that has retired the template', async () => {
    const other = await TestCourt.open();
    const row = (await other.profile()).find('templates', 'HEARING_NOTICE')!;
    await other.run(tableCommands.templates, {
      court: 'ELM',
      row: { ...row, effectiveTo: '2026-01-01' },
    });
    const file = await TestCase.open(other);
    await set(file);
    expect(await file.state(papersSlice)).toEqual([]);
  });
});

describe('changing a hearing', () => {
  it('replaces an unsent notice with one that covers every hearing, and gives the old time', async () => {
    const file = await open(dana);
    const { hearingId } = await set(file);
    await set(file, freeTime('2026-04-16'));
    await file.run(continueHearing, {
      hearingId,
      requestedBy: 'Both',
      reason,
      ...freeTime('2026-04-23'),
    });
    const { text, hearingIds } = await lastIn(file);
    expect(hearingIds).toHaveLength(2);
    expect(text).toMatch(/April 16[^]*April 23[^]*given before: April 2,/);
    expect(await trayOf(file)).toHaveLength(1);
  });

  it('tells of a canceled sitting, and afresh of its restoring', async () => {
    const file = await open(dana);
    const sitting = { court: 'ELM', sittingId: 'TUESDAY.2026-03-17', reason };
    await file.run(setHearing, { type: 'ARRAIGNMENT', sittingId: sitting.sittingId });
    await mailAll(file);
    await court.run(cancelSitting, sitting);
    expect(await trayOf(file)).toEqual(['Notice of canceled hearing: Dana Whitlock, 1 Elm St']);
    await court.run(restoreSitting, sitting);
    expect(await trayOf(file)).toEqual(['Notice of hearing: Dana Whitlock, 1 Elm St']);
  });

  it('sends nothing for a dropped companion, and a cancellation when the last case goes', async () => {
    const first = await open(dana);
    const companion = await open({
      role: 'DEFENDANT',
      partyId: (await first.participant('D-1')).partyId,
    });
    for (const file of [first, companion])
      await file.run(setHearing, { type: 'ARRAIGNMENT', sittingId: 'TUESDAY.2026-03-24' });
    await companion.run(disposeCase, { disposition: 'DISMISSED' });
    expect(await trayOf(companion)).toEqual([]);
    await first.run(disposeCase, { disposition: 'DISMISSED' });
    expect(await trayOf(first)).toEqual(['Notice of canceled hearing: Dana Whitlock, 1 Elm St']);
  });

  it('sends nothing about a hearing whose time has passed', async () => {
    const file = await open(dana);
    const { hearingId } = await set(file);
    court.setTime('2026-04-03T15:00:00.000Z');
    await file.run(vacateHearing, { hearingId, reason });
    expect(await issuedIn(court, file)).toHaveLength(1);
    expect(await trayOf(file)).toEqual([]);
  });
});

describe('while a hearing is set', () => {
  it('tells new counsel and their client, and a new party, and nobody else', async () => {
    const file = await open(dana, living('WITNESS', 'Wes Ito'));
    await set(file);
    await retain(file, 'D-1', await addAttorney(court, 'Newly'));
    expect(await namesOnLast(file)).toEqual(['Dana Whitlock', 'Newly']);
    await file.run(addParticipant, living('DEFENDANT', 'Late Comer'));
    expect(await namesOnLast(file)).toEqual(['Late Comer']);
  });

  it('follows a party or an attorney to a new address, from its first day and only once', async () => {
    const file = await open(dana);
    const attorneyId = await attorneyAt('Mover', '9 Law Row');
    await retain(file, 'D-1', attorneyId);
    await set(file);
    await mailAll(file);
    const { partyId } = await file.participant('D-1');
    await court.run(addPartyDetails, { partyId, contacts: [{ kind: 'PHONE', value: '555-0100' }] });
    await court.run(addPartyDetails, {
      partyId,
      addresses: [{ line1: '5 New St', from: '2026-03-20' }],
    });
    await court.run(addPartyDetails, { partyId: attorneyId, addresses: [{ line1: '1 Bar Sq' }] });
    await court.work();
    expect(await trayOf(file)).toEqual(['Notice of hearing: Mover, 1 Bar Sq']);
    await court.work('2026-03-20T15:00:00.000Z');
    await court.work('2026-03-21T15:00:00.000Z');
    expect((await trayOf(file)).slice(1)).toEqual(['Notice of hearing: Dana Whitlock, 5 New St']);
    expect(await issuedIn(court, file)).toHaveLength(3);
  }, 30_000);

  it('sends nothing for an address that an import brings', async () => {
    const file = await open(dana);
    await set(file);
    const { partyId } = await file.participant('D-1');
    const addresses = [{ line1: '8 Old St', source: 'CONVERSION' as const }];
    expect(await court.events(addPartyDetails, { partyId, addresses })).toHaveLength(1);
  });
});

describe('a protected address', () => {
  const refuge = { line1: '77 Refuge Lane', confidential: true };

  it('is on no notice: not from an older entry, the filing or a victim’s record', async () => {
    const file = await open(
      {
        ...living('DEFENDANT', 'Dana Whitlock', '77 refuge lane.', refuge),
        addressOnFiling: refuge,
      },
      living('WITNESS', 'Wes Ito', '3 Former St', refuge),
      { ...living('VICTIM', 'Vera Hidden', '6 Refuge Court'), victim: { rightsInvoked: true } },
    );
    await retain(file, 'D-1', await attorneyAt('Shield', '9 Law Row'));
    await set(file);
    const notice = await lastIn(file);
    expect(notice.copies).toMatchObject([
      { delivery: 'CARE_OF_COUNSEL', address: 'c/o Shield\n9 Law Row', level: 'PUBLIC' },
      { delivery: 'WITHHELD' },
      { delivery: 'WITHHELD', level: 'NON_PUBLIC' },
      { name: 'Shield' },
    ]);
    expect(JSON.stringify(notice)).not.toMatch(/refuge|Former/i);
    expect(notice.text + (await file.entry('PAPER_ISSUED')).text).not.toContain('Vera');
  });

  it('is not given away by a victim’s other role in the case', async () => {
    const file = await open(dana, living('WITNESS', 'Vera Hidden', '6 Refuge Court'));
    const { partyId } = await file.participant('W-1');
    await set(file);
    await file.run(addParticipant, { role: 'VICTIM', partyId });
    await set(file);
    const copies = (await file.state(papersSlice)).flatMap((paper) => paper.copies);
    expect(JSON.stringify(copies.filter(({ level }) => level === 'PUBLIC'))).not.toMatch(/Refuge/);
    expect(JSON.stringify(await lastIn(file))).not.toMatch(/Refuge/);
  });

  it('is taken out of a draft that merged it before it was protected', async () => {
    const file = await open(living('DEFENDANT', 'Dana Whitlock', '77 Refuge Lane'));
    const row = {
      code: 'HOME',
      name: 'Order',
      purpose: 'ORDER',
      english: '{{name}}\nOf {{address}}',
    } as const;
    await court.run(tableCommands.templates, { court: 'ELM', row });
    const { paperId = '' } = await file.run(draftPaper, { template: 'HOME' });
    const { partyId } = await file.participant('D-1');
    await court.run(addPartyDetails, { partyId, addresses: [refuge] });
    await file.run(signOrder, { paperId });
    expect((await lastIn(file)).text).toBe('Dana Whitlock\n(Address withheld)');
  });

  it('closes at once the copies that showed it before it was protected', async () => {
    const file = await open(dana, living('WITNESS', 'Wes Ito', '77 Refuge Lane'));
    await set(file);
    await court.work();
    const { partyId } = await file.participant('W-1');
    await court.run(addPartyDetails, { partyId, addresses: [refuge] });
    const levels = [{ level: 'PUBLIC' }, { level: 'NON_PUBLIC' }];
    expect((await file.state(papersSlice))[0]!.copies).toMatchObject(levels);
    expect(await file.state(documentsSlice)).toMatchObject(levels);
    await court.work();
    expect((await trayOf(file)).at(-1)).toBe('Notice of hearing: Wes Ito, WITHHELD');
  }, 30_000);
});

it('issues no notice on a rebuild, or when the worker goes over everything again', async () => {
  await court.work();
  const { log } = court.installation.journal;
  const head = await log.head();
  const { live, rebuilt } = await liveAndRebuilt(court);
  await court.work();
  expect(live.unsent!.length).toBeGreaterThan(5);
  expect(rebuilt).toEqual(live);
  expect(await log.head()).toBe(head);
}, 30_000);
