import { standardRows } from '@courtroll/courts';
import {
  cash,
  counts,
  DELINQUENCY,
  flatFee,
  moneyProfile,
  named,
  reason,
} from '@courtroll/test-court';
import { useGateway } from './gateway.fixture';
import { Desk, useDesk } from './money.fixture';
import { paperFor } from './papers/papers.fixture';

const RELATIVE = { name: 'Gail Godwit', address: '4 Quarry Road' };

async function open(desk: Desk, filing: object = {}) {
  const usual = { caseType: 'MIS', judge: 'OKAFOR', charges: counts('THEFT') };
  const participants = [named('DEFENDANT', 'Dana Whitlock')];
  const { cases } = await desk.run(
    'openCase',
    { court: 'ELM', ...usual, participants, ...filing },
    'cases { id }',
  );
  const caseId: string = cases[0].id;
  const file = await desk.case(caseId, 'charges { id } participants { id party { id } }');
  const [{ id: participantId, party }] = file.participants;
  return { caseId, participantId, partyId: party.id, chargeIds: file.charges.map(({ id }) => id) };
}

const alertsOn = async (desk: Desk, caseId: string) =>
  (await desk.case(caseId, 'alerts { code }')).alerts.map(({ code }) => code);

describe('from a missed court date to a closed case', () => {
  const sitting = { minutes: 180, judge: 'OKAFOR', room: 'A', cap: 60, time: '09:00' };
  const profile = moneyProfile('ELM', {
    fines: [
      { code: 'SEATBELT', name: 'No seat belt', fineCents: 20_000, effectiveFrom: '2026-04-01' },
    ],
    fees: [flatFee('FTA', 'Failure to appear', 5000, { assessedOn: 'FAILURE_TO_APPEAR' })],
    caseTypes: [
      {
        ...standardRows('caseTypes').find(({ code }) => code === 'TRF')!,
        closesAs: 'DECIDED',
        effectiveFrom: '2026-01-01',
      } as never,
    ],
    recurringSittings: [
      { ...sitting, code: 'TUESDAY', name: 'Tuesday docket', weekdays: ['TUESDAY'] },
      { ...sitting, code: 'JAIL', name: 'Jail docket', weekdays: ['MONDAY'] },
    ],
  });
  const gateway = useGateway({}, [profile]);
  const goTo = (day: string) => gateway.court.setTime(`${day}T16:00:00.000Z`);

  it('serves the warrant, credits two days in jail, and banks only what a relative pays', async () => {
    goTo('2026-04-06');
    const desk = await Desk.of(gateway, 'ADMIN');
    const citation = {
      court: 'ELM',
      number: 'E0000001',
      officer: 'PD-12',
      offenceOn: '2026-04-06',
    };
    const defendant = { newParty: { name: { first: 'Dana', last: 'Whitlock' } } };
    const cited = { ...citation, defendant, violations: [{ offence: 'SEATBELT' }] };
    const caseId = (await desk.run('enterCitation', cited, 'cases { id }')).cases[0].id;
    const [count] = (await desk.case(caseId, 'charges { id defendant { id } }')).charges;
    const [chargeId, participantId] = [count.id, count.defendant.id];
    const setFor = (sittingId: string) =>
      desk.run('setHearing', { caseId, type: 'ARRAIGNMENT', sittingId }, 'hearingId');
    const standing = () => desk.case(caseId, 'status account { balanceCents } warrants { status }');
    await setFor('TUESDAY.2026-05-12');

    goTo('2026-05-12');
    await desk.run('recordNoShows', { court: 'ELM', sittingId: 'TUESDAY.2026-05-12' });
    const [missed] = (await desk.case(caseId, 'failuresToAppear { unsignedWarrantId }'))
      .failuresToAppear;
    await desk.run('signOrder', { caseId, paperId: missed.unsignedWarrantId });
    expect(await standing()).toEqual({
      status: 'INACTIVE',
      account: { balanceCents: 25_000 },
      warrants: [{ status: 'ACTIVE' }],
    });

    goTo('2026-06-13');
    const service = { officer: 'Officer Haddad, Elm Police', time: '02:10' };
    await desk.run('serveWarrant', { caseId, number: 1, service, heldAt: 'City Jail', reason });
    const { hearingId } = await setFor('JAIL.2026-06-15');
    expect(await standing()).toMatchObject({ status: 'PENDING', warrants: [{ status: 'SERVED' }] });
    expect(await alertsOn(desk, caseId)).toContain('IN_CUSTODY');

    goTo('2026-06-15');
    const sentence = [{ kind: 'FINE', amountCents: 20_000 }];
    const heard = [{ chargeId, plea: 'GUILTY', disposition: 'GUILTY_PLEA', sentence }];
    await desk.run('postBenchEntry', {
      cases: [{ caseId, hearingId, participantId, counts: heard }],
    });
    await desk.run('creditTime', { caseId, debtorId: participantId, jailDays: 2, reason });
    expect((await standing()).account.balanceCents).toBe(15_000);
    await desk.openTill();
    await desk.take({ tenders: [cash(15_000)], cases: [{ caseId }], payer: RELATIVE });
    const release = { caseId, template: 'RELEASE_ORDER', subjectId: participantId };
    const { paperId } = await desk.run('draftPaper', release, 'paperId');
    await desk.run('signOrder', { caseId, paperId });
    await desk.run('recordCustody', { caseId, participantId, status: 'RELEASED' });
    await desk.bank();

    expect((await desk.trialBalance('2026-06-15'))['BANK:MAIN']).toBe(15_000);
    expect(await standing()).toMatchObject({ status: 'CLOSED', account: { balanceCents: 0 } });
    expect(await alertsOn(desk, caseId)).toEqual([]);
  });

  it('starts the forfeiture of an absentee’s bond, and stops it with the default', async () => {
    goTo('2026-06-16');
    const desk = await Desk.of(gateway, 'ADMIN');
    const { caseId, participantId } = await open(desk);
    const sittingId = 'TUESDAY.2026-06-23';
    await desk.run('postBond', {
      caseId,
      participantId,
      kind: 'SURETY',
      bondsman: 'ACE',
      amountCents: 900,
    });
    const { hearingId } = await desk.run(
      'setHearing',
      { caseId, type: 'ARRAIGNMENT', sittingId },
      'hearingId',
    );
    const bonds = async () => (await desk.case(caseId, 'bonds { status forfeitureDueOn }')).bonds;

    goTo('2026-06-23');
    const { defaultId } = await desk.run(
      'recordFailureToAppear',
      { caseId, hearingId, participantId },
      'defaultId',
    );
    expect(await bonds()).toEqual([{ status: 'DEFAULTED', forfeitureDueOn: '2026-09-21' }]);
    await desk.run('setAsideDefault', { caseId, defaultId, reason });
    expect(await bonds()).toEqual([{ status: 'POSTED', forfeitureDueOn: null }]);
  });
});

describe('from an arrest to the refund of a relative’s bond', () => {
  const office = useDesk();

  it('applies $680 with their consent, and mails them $320', async () => {
    const { desk } = office;
    await office.goTo('2026-07-11');
    const { caseId, participantId, chargeIds } = await open(desk);
    const who = { caseId, participantId };
    await desk.run('recordCustody', { ...who, status: 'IN_CUSTODY', heldAt: 'City Jail' });
    const deposit = { amountCents: 100_000, tenders: [cash(100_000)], payer: RELATIVE };
    const { number } = await desk.run(
      'postCashBond',
      { ...who, ...deposit, isReleased: true },
      'number',
    );
    expect(await desk.trialBalance('2026-07-13')).toEqual({ TILLS: 100_000, TRUST: -100_000 });

    await office.goTo('2026-08-04');
    const sentence = [
      { kind: 'FINE', amountCents: 50_000 },
      { kind: 'FEE', amountCents: 18_000 },
    ];
    await desk.run('disposeCharges', { caseId, chargeIds, disposition: 'GUILTY_PLEA', sentence });
    const bond = { caseId, number, reason };
    expect(await desk.refusal('applyBond', bond)).toBe('CONSENT_REQUIRED');
    await desk.run('applyBond', { ...bond, consent: 'Signed in court.' });
    expect((await desk.report('bond-overpayments', '2026-07-01', '2026-08-04')).rows).toMatchObject(
      [{ postedBy: 'Gail Godwit', appliedCents: 68_000, excessCents: 32_000 }],
    );
    await desk.run('refundBond', bond);

    await office.goTo('2026-08-07');
    const [refund] = (await desk.account(caseId, 'held { id payee }')).held;
    expect(refund.payee).toBe('Gail Godwit');
    const sums = [{ caseId, parcelId: refund.id }];
    const { payoutIds } = await desk.run('payOut', { court: 'ELM', sums }, 'payoutIds');
    await desk.run('markPayout', { payoutId: payoutIds[0], step: 'MAILED' });

    const after =
      'bonds { status need heldCents appliedCents refundedCents } participants { custody { status } }';
    expect(await desk.case(caseId, after)).toEqual({
      bonds: [
        {
          status: 'EXONERATED',
          need: null,
          heldCents: 0,
          appliedCents: 68_000,
          refundedCents: 32_000,
        },
      ],
      participants: [{ custody: { status: 'RELEASED_ON_BAIL' } }],
    });
    expect(await desk.trialBalance('2026-08-07')).toEqual({
      'BANK:MAIN': 68_000,
      'FUND:CITY': -35_000,
      'FUND:STATE': -15_000,
      'FUND:GENERAL': -18_000,
    });
    const journal = await desk.report('bond-journal', '2026-07-01', '2026-08-31');
    expect(journal.rows.map(({ movement }) => movement)).toEqual([
      'Cash received',
      'Cash applied to debts',
      'Refund ordered',
      'Refund paid out',
    ]);
    expect(journal.totals).toMatchObject({
      receivedCents: 100_000,
      appliedCents: 68_000,
      returnedCents: 32_000,
      heldCents: 0,
    });
  });
});

describe('someone with a public case and a hidden one', () => {
  const office = useDesk();
  let [clerk, admin] = [] as unknown as [Desk, Desk];
  let [adult, child] = [] as unknown as Awaited<ReturnType<typeof open>>[];
  const of = ({ caseId, participantId }: typeof adult) => ({ caseId, participantId });

  beforeAll(async () => {
    [clerk, admin] = [await Desk.of(office.gateway, 'CLERK'), office.desk];
    adult = await open(admin);
    child = await open(admin, {
      ...DELINQUENCY,
      participants: [{ role: 'CHILD', partyId: adult.partyId }],
    });
    for (const one of [adult, child].map(of)) {
      await admin.run('postCashBond', { ...one, amountCents: 5000, tenders: [cash(5000)] });
      await admin.run('issueWarrant', { ...one, type: 'ARREST', bailCents: 700, reason });
    }
    await admin.run('startForfeiture', { caseId: child.caseId, number: 2, reason });
    await admin.run('recordCustody', {
      ...of(child),
      status: 'IN_CUSTODY',
      heldAt: 'Juvenile Hall',
    });
  });

  it('is in custody on both, but only to those who may see where it was keyed', async () => {
    const custody = (desk: Desk) =>
      desk.read(`party(id: "${adult.partyId}") { custody { heldAt } custodyHistory { status } }`);
    expect((await custody(admin)).custody).toEqual({ heldAt: 'Juvenile Hall' });
    expect(await alertsOn(admin, adult.caseId)).toContain('IN_CUSTODY');
    expect(await custody(clerk)).toEqual({ custody: null, custodyHistory: [] });
    expect(await alertsOn(clerk, adult.caseId)).not.toContain('IN_CUSTODY');
  });

  it('carries flags to each case, until they are cleared or lapse', async () => {
    const flag = (kind: string, more = {}) =>
      admin.run(
        'flagPerson',
        { partyId: adult.partyId, kind, text: 'Oak County 4.', ...more },
        'flagId',
      );
    const { flagId } = await flag('OUTSIDE_WARRANT');
    await flag('INTERPRETER', { until: '2026-03-09' });
    const secret = await flag('RESTRAINING_ORDER', { confidential: true });
    const flags = async (desk: Desk) =>
      (await alertsOn(desk, adult.caseId)).filter((code) => /OUTSIDE|INTER|RESTR/.test(code));
    expect(await flags(clerk)).toEqual(['OUTSIDE_WARRANT', 'INTERPRETER']);

    const clearing = { partyId: adult.partyId, reason };
    expect(await clerk.refusal('clearPersonFlag', { ...clearing, flagId: secret.flagId })).toBe(
      'UNKNOWN_FLAG',
    );
    await clerk.run('clearPersonFlag', { ...clearing, flagId });
    await office.goTo('2026-03-11');
    expect(await flags(admin)).toEqual(['RESTRAINING_ORDER']);
  });

  it.each([
    ['outstanding-warrants', 'bailCents', 700, 1400],
    ['warrant-activity', 'issued', 1, 2],
    ['top-ten-defendants', 'warrants', 1, 2],
    ['outstanding-bonds', 'heldCents', 5000, 10_000],
    ['bonds-after-non-appearance', 'securedCents', 0, 5000],
    ['bond-journal', 'receivedCents', 5000, 10_000],
  ])('counts in %s only as far as the reader may see', async (name, total, seen, all) => {
    const [theirs, whole] = await Promise.all(
      [clerk, admin].map((desk) => desk.report(name, '2026-01-01', '2026-06-08')),
    );
    expect([theirs.totals[total], whole.totals[total]]).toEqual([seen, all]);
    expect(JSON.stringify(theirs.rows)).not.toMatch(/Withheld|-JV-/);
  });

  it('is on no list of bonds for the hidden case, and is not yet due a day earlier', async () => {
    const listed = (desk: Desk) => desk.read('bonds(court: "ELM") { totalCount nodes { number } }');
    expect(await listed(clerk)).toEqual({ totalCount: 1, nodes: [{ number: 1 }] });
    expect((await listed(admin)).totalCount).toBe(2);
    expect((await admin.report('bonds-after-non-appearance', '2026-06-06')).rows).toEqual([]);
  });
});

describe('the state’s list of warrants', () => {
  const office = useDesk();
  const reconcile = (list: string) =>
    office.desk.read(
      `reconcileWarrants(court: "ELM", ${list}) { agreed unknown notActiveHere { number status } notListed { number } }`,
    );
  const caseIds: string[] = [];

  beforeAll(async () => {
    const { desk, gateway } = office;
    for (let count = 0; count < 4; count += 1) {
      const { caseId, participantId } = await open(desk);
      await desk.run('issueWarrant', { caseId, participantId, type: 'BENCH', reason });
      caseIds.push(caseId);
    }
    await desk.run('recallWarrant', { caseId: caseIds[1], number: 2, reason });
    await desk.run('planWarrantStep', {
      caseId: caseIds[2],
      number: 3,
      status: 'RECALLED',
      on: '2026-03-12',
      reason,
    });
    gateway.court.setTime('2026-03-12T04:59:59.000Z');
  });

  it('is checked against a recall dated ahead from its first moment, with no worker', async () => {
    const status = async () =>
      (await office.desk.read('warrant(court: "ELM", number: 3) { status }')).status;
    expect(await status()).toBe('ACTIVE');
    office.gateway.court.setTime('2026-03-12T05:00:00.000Z');
    expect(await status()).toBe('RECALLED');
    expect(await alertsOn(office.desk, caseIds[2]!)).not.toContain('ACTIVE_WARRANT');
    const { rows } = await office.desk.report('outstanding-warrants', '2026-01-01', '2026-12-31');
    expect(rows.map(({ number }) => number)).toEqual([1, 4]);
  });

  it('lists each recall until it is acknowledged', async () => {
    const waiting = async () =>
      (await office.desk.read('unacknowledgedWarrants(court: "ELM") { nodes { number } }')).nodes;
    expect(await waiting()).toEqual([{ number: 2 }, { number: 3 }]);
    const word = { kind: 'ACKNOWLEDGED', status: 'RECALLED', note: 'Dispatch.' };
    await office.desk.run('recordAgencyContact', { caseId: caseIds[2], number: 3, ...word });
    expect(await waiting()).toEqual([{ number: 2 }]);
  });

  it('shows what differs, pasted or as a spreadsheet saves it', async () => {
    const csv = Buffer.from(
      '\ufeffState list\r\nName;WARRANT NO\r\nPeña;0001\r\n"A;B";3\r\n;\r\nC;77\r\nTotal;81\r\n',
      'utf16le',
    );
    const differences = {
      agreed: 1,
      unknown: [77],
      notActiveHere: [{ number: 3, status: 'RECALLED' }],
      notListed: [{ number: 4 }],
    };
    expect(await reconcile('text: "1\\n 3\\n\\n77\\n3"')).toEqual(differences);
    expect(await reconcile(`file: "${csv.toString('base64')}"`)).toEqual(differences);
  });

  it('is refused whole if a line cannot be read', async () => {
    await expect(reconcile('text: "1\\n2,345"')).rejects.toThrow(
      'Line 2 has "2,345" in place of a number.',
    );
    await expect(reconcile('text: " "')).rejects.toThrow('The list has no numbers.');
  });
});

describe('a printed warrant', () => {
  const office = useDesk();
  /** The headers of a JPEG of one grey dot, which are all that a PDF's writer reads. */
  const PHOTO = Buffer.from(
    'ffd8ffe000104a46494600010100000100010000ffc0000b080001000101011100ffd9',
    'hex',
  );

  it('has identifiers, vehicle, photo and today’s balance, and says when it has ended', async () => {
    const { desk, gateway } = office;
    const identifiers = [{ type: 'DL', value: 'W123' }];
    const participants = [
      {
        role: 'DEFENDANT',
        newParty: { name: { last: 'Peña' }, birthDates: ['1990-05-04'], identifiers },
      },
      { role: 'VEHICLE', newParty: { vehicle: { plate: 'ABC123', make: 'Ford' } } },
    ];
    const { caseId, participantId } = await open(desk, { participants });
    await desk.run('issueWarrant', { caseId, participantId, type: 'ARREST', reason });
    await desk.run('assessFee', { caseId, fee: 'PLAN' });
    const upload = await fetch(
      `${desk.api.url}/documents/uploads/photo-1?caseId=${caseId}&entry=1`,
      {
        method: 'PUT',
        headers: { ...desk.api.headers, 'courtroll-file-name': 'booking.jpg' },
        body: PHOTO,
      },
    );
    const { documentId } = (await upload.json()) as { documentId: string };
    await desk.run('choosePhoto', { caseId, participantId, documentId });

    const path = 'warrants/ELM/1/warrant';
    expect(Buffer.from(await desk.download(`/papers/${path}.pdf`)).includes(PHOTO)).toBe(true);
    const words = await paperFor(desk.api, path);
    for (const part of [
      'Active when printed',
      'Peña',
      'May 4, 1990',
      'W123',
      'Ford',
      'Balance today $25.00',
    ])
      expect(words).toContain(part);
    await desk.run('recallWarrant', { caseId, number: 1, reason });
    expect(await paperFor(desk.api, path)).toMatch(/RECALLED on .* ALLOWS NO ARREST/);

    const child = await open(desk, DELINQUENCY);
    await desk.run('issueWarrant', {
      caseId: child.caseId,
      participantId: child.participantId,
      type: 'PICK_UP',
      reason,
    });
    expect(await paperFor(await gateway.as('CLERK'), 'warrants/ELM/2/warrant')).toBe(404);
  });
});
