import { enterAppearance, fileDocketEntry, removeParticipant } from '@courtroll/cases';
import {
  changeSentence,
  chargesSlice,
  disposeCharges,
  vacateDisposition,
} from '@courtroll/charges';
import { tableCommands } from '@courtroll/courts';
import {
  addAttorney,
  cash,
  CIVIL_SUIT,
  counts,
  enterCitation,
  fine,
  flatFee,
  named,
  reason,
  restitution,
  TestCase,
  TestOffice,
} from '@courtroll/test-court';
import { relieveDebts } from './adjusting';
import { assessFee } from './assessing';
import { overrideShares } from './shares';

let office: TestOffice;
beforeAll(async () => {
  office = await TestOffice.open({
    fees: [
      flatFee('PARKING', 'Parking costs', 700, {
        assessedOn: 'FIRST_CONVICTION',
        caseTypes: ['PRK'],
      }),
      flatFee('OPENING', 'Opening fee', 4500, {
        assessedOn: 'DOCKET_ENTRY',
        entryCodes: ['CASE_OPENED'],
        caseTypes: ['SMC'],
      }),
      flatFee('COUNSEL', 'Counsel fee', 5000, {
        assessedOn: 'DOCKET_ENTRY',
        entryCodes: ['COUNSEL_APPOINTED'],
      }),
      flatFee('SERVICE', 'Service of process', 4000, { maxCents: 6000 }),
    ],
  });
});

const speeding = (speed?: number) => ({
  violations: [{ offence: 'SPEED', speed, speedLimit: 35 }],
});

async function resentence(file: TestCase, ...terms: ReturnType<typeof fine>[]): Promise<void> {
  const [{ id: sentenceId }] = (await file.state(chargesSlice)).sentences;
  await file.run(changeSentence, { sentenceId, action: 'MODIFIED', terms, reason });
}

async function purposes(file: TestCase): Promise<[string, number][]> {
  return (await office.parcels(file)).map(({ purpose, cents }) => [purpose, cents]);
}

describe('a citation', () => {
  it.each([
    [41, 10_000],
    [50, 10_000],
    [51, 15_000],
    [55, 17_000],
    [150, 50_000],
  ])('for %i in a 35 zone is fined %i cents, with its surcharge', async (speed, cents) => {
    const file = await office.ticket(speeding(speed));
    expect(await office.owing(file)).toEqual({ FINE: cents, SURCHARGE: cents / 10 });
    expect((await office.debts(file))[0].dueOn).toBe('2026-04-01');
  });

  it.each([
    [40, 'BELOW_THRESHOLD at violations.0.speed'],
    [undefined, 'MEASURE_REQUIRED at violations.0.speed'],
  ])('with a speed of %p is refused', async (speed, fault) => {
    expect(await office.refuses(enterCitation, office.citation(speeding(speed)))).toBe(fault);
  });

  it('bears a once-a-case fee once, and a vehicle can owe it', async () => {
    const file = await office.ticket({
      defendant: undefined,
      vehicle: { newParty: { kind: 'VEHICLE', vehicle: { plate: 'ABC123', state: 'IL' } } },
      violations: [{ offence: 'METER' }, { offence: 'METER' }],
    });
    expect(await office.owing(file)).toEqual({ FINE: 7200, PARKING: 700 });
  });

  it('is priced by the schedule of the offence date, and never again', async () => {
    const own = await TestOffice.open();
    const before = await own.ticket();
    const row = { code: 'SEATBELT', name: 'No seat belt', fineCents: 7500 };
    const published = {
      ...row,
      effectiveFrom: '2026-03-05',
      fixedFees: [{ fee: 'SURCHARGE', amountCents: 123 }],
    };
    await own.run(tableCommands.fines, { court: 'ELM', row: published });
    expect(await own.owing(await own.ticket())).toEqual({ FINE: 5000 });
    const after = await own.ticket({ offenceOn: '2026-03-05' });
    expect(await own.owing(after)).toEqual({ FINE: 7500, SURCHARGE: 123 });

    await own.run(tableCommands.fines, { court: 'ELM', row });
    await before.docket('NOTE');
    await before.strike('NOTE');
    expect(await own.owing(before)).toEqual({ FINE: 5000 });
  });

  it('is admitted by paying it in full, and stays vacated if the judge says so', async () => {
    const file = await office.ticket();
    await office.pay(file, cash(4999));
    expect((await file.case()).status).toBe('PENDING');
    await office.pay(file, cash(1));
    const [{ id: dispositionId, outcome }] = (await file.state(chargesSlice)).dispositions;
    expect([outcome, (await file.case()).status]).toEqual(['CONVICTED', 'DISPOSED']);

    await file.run(vacateDisposition, { dispositionId, reason });
    const obligationId = await office.debtId(file, 'FINE');
    await file.run(overrideShares, { obligationId, shares: [], resplitPaid: true, reason });
    expect((await file.case()).status).toBe('PENDING');
  });

  it('owes nothing once dismissed, and what was paid waits on the case', async () => {
    const file = await office.ticket();
    await office.pay(file, cash(2000));
    await file.run(disposeCharges, { chargeIds: await file.chargeIds(), disposition: 'DISMISSED' });
    expect(await office.owing(file)).toEqual({});
    expect(await purposes(file)).toEqual([['PREPAID', 2000]]);
  });
});

describe('a sentence', () => {
  it('makes a debt of each kind, with a suspended part kept apart', async () => {
    const file = await office.sentenced([
      fine(20_000),
      { ...fine(5000), suspended: true },
      { kind: 'FEE', amountCents: 1500 },
      restitution(30_000),
    ]);
    expect(await office.debts(file)).toMatchObject([
      { fee: 'FINE', owingCents: 20_000, dueOn: '2026-04-08' },
      { fee: 'FINE', owingCents: 0, adjustments: { SUSPENDED: -5000 } },
      { fee: 'COSTS', owingCents: 1500 },
      { name: 'Restitution to V-1', payee: { name: 'Vi Vireo', confidential: true } },
    ]);
  });

  it.each([
    [250_001, counts('THEFT'), 'FINE_ABOVE_MAXIMUM'],
    [500_001, counts('THEFT', 'THEFT'), 'FINE_ABOVE_MAXIMUM'],
    [999, counts('THEFT'), 'FINE_BELOW_MINIMUM'],
    [100_000_001, counts('TRESPASS'), 'AMOUNT_TOO_LARGE'],
  ])('of %i cents is outside the law', async (cents, charges, code) => {
    const sentencing = office.sentenced([fine(cents)], { charges });
    await expect(sentencing).rejects.toMatchObject({ refusal: { code } });
  });

  it('when lowered, takes back a waiver before it gives back cash', async () => {
    const file = await office.sentenced([fine(30_000)]);
    await office.pay(file, cash(20_000));
    const obligationIds = [await office.debtId(file, 'FINE')];
    await file.run(relieveDebts, { obligationIds, relief: 'WAIVED', amountCents: 5000, reason });
    await resentence(file, fine(15_000));
    expect(await office.debts(file)).toMatchObject([{ owingCents: 0, adjustments: { WAIVED: 0 } }]);
    expect(await office.funds(file)).toEqual({ CITY: 10_500, STATE: 4500 });

    await resentence(file, fine(18_000));
    expect((await purposes(file)).at(-1)).toEqual(['PREPAID', 2000]);
    expect(await office.balance(file)).toBe(0);
  });

  it('when struck, cannot take back restitution that has been paid out', async () => {
    const file = await office.sentenced([restitution(30_000)]);
    await office.pay(file, cash(10_000));
    await office.payOut(file);
    await file.strike('SENTENCE');
    expect(await office.debts(file)).toMatchObject([
      { orderedCents: 0, adjustments: { PAID_OUT: 10_000 }, owingCents: 0 },
    ]);
  });
});

describe('a docket entry', () => {
  it('assesses its fee on its filer, which striking reverses and restoring brings back', async () => {
    const file = await TestCase.open(office.court, { ...CIVIL_SUIT, pleading: 'COMPLAINT' });
    expect(await office.debts(file)).toMatchObject([{ debtorId: await file.idOf('P-1') }]);
    await office.pay(file, cash(5000));
    const number = await file.strike('COMPLAINT');
    expect([await office.owing(file), await office.funds(file)]).toEqual([{}, {}]);
    await file.restore(number);
    expect(await office.owing(file)).toEqual({ FILING: 10_000 });
    expect(await office.funds(file)).toEqual({ STATE: 2000, CITY: 3000 });
  });

  it('can be one that an action writes by itself', async () => {
    const file = await TestCase.open(office.court, { ...CIVIL_SUIT, caseType: 'SMC' });
    expect(await office.owing(file)).toEqual({ OPENING: 4500 });
  });

  it('charges for counsel who is appointed, and not for one who is hired', async () => {
    const file = await TestCase.open(office.court);
    const participantId = await file.idOf('D-1');
    for (const kind of ['PRIVATE', 'PUBLIC_DEFENDER'] as const) {
      const attorneyId = await addAttorney(office.court, kind);
      await file.run(enterAppearance, { kind, participantId, attorneyId });
    }
    expect(await office.debts(file)).toMatchObject([{ fee: 'COUNSEL', debtorId: participantId }]);
  });

  it('once struck, does not spend one party’s money on the other’s debt', async () => {
    const file = await TestCase.open(office.court, { ...CIVIL_SUIT, pleading: 'COMPLAINT' });
    await office.pay(file, cash(15_000));
    await file.run(assessFee, { fee: 'SERVICE', debtorId: await file.idOf('D-1') });
    await file.strike('COMPLAINT');
    expect(await office.owing(file)).toEqual({ SERVICE: 4000 });
    expect(await purposes(file)).toEqual([['PREPAID', 15_000]]);
  });

  it('that applies for a waiver defers the filer’s fees until the ruling', async () => {
    const file = await TestCase.open(office.court, { ...CIVIL_SUIT, pleading: 'COMPLAINT' });
    const answers = await file.docket('FEE_WAIVER', { filerId: await file.idOf('P-1') });
    await file.run(assessFee, { fee: 'SERVICE' });
    await file.run(assessFee, { fee: 'SERVICE', debtorId: await file.idOf('D-1') });
    const dueDays = async () => (await office.debts(file)).map(({ dueOn }) => dueOn);
    expect(await dueDays()).toEqual([undefined, undefined, '2026-03-09']);
    expect(await office.balance(file)).toBe(23_000);

    await file.run(fileDocketEntry, { code: 'RULING', answers, result: 'Denied' });
    expect(await dueDays()).toEqual(['2026-04-08', '2026-04-08', '2026-03-09']);
  });
});

describe('a fee assessed by hand', () => {
  it('goes by quantity, keeps its debtor in the case, and is reversed by striking', async () => {
    const participants = [...CIVIL_SUIT.participants, named('INTERVENOR', 'Ida Ibis')];
    const file = await TestCase.open(office.court, { ...CIVIL_SUIT, participants });
    const debtorId = await file.idOf('I-1');
    await file.run(assessFee, { fee: 'SERVICE', quantity: 3, debtorId });
    expect((await file.entry('FEE_ASSESSED')).text).toBe(
      'Service of process $120.00 against Ida Ibis (I-1).',
    );
    const removal = { participantId: debtorId, reason };
    expect(await file.fault(removeParticipant, removal)).toBe('PARTICIPANT_IS_NEEDED');
    await file.strike('FEE_ASSESSED');
    expect(await office.owing(file)).toEqual({});
  });

  it.each([
    [{ fee: 'SERVICE', amountCents: 5000 }, 'REASON_REQUIRED at reason'],
    [{ fee: 'SERVICE', amountCents: 6001, reason }, 'OUTSIDE_FEE_LIMITS at amountCents'],
    [{ fee: 'OTHER' }, 'AMOUNT_REQUIRED at amountCents'],
    [{ fee: 'OTHER', amountCents: 100_000_001 }, 'AMOUNT_TOO_LARGE at amountCents'],
    [{ fee: 'FINE', amountCents: 50_001 }, 'FINE_ABOVE_MAXIMUM at amountCents'],
    [{ fee: 'RESTITUTION', amountCents: 100 }, 'VICTIM_REQUIRED at victimId'],
    [{ fee: 'FILING' }, 'CODE_NOT_FOR_CASE_TYPE at fee'],
  ])('is refused: %j', async (input, fault) => {
    expect(await (await office.sentenced([fine(200_000)])).fault(assessFee, input)).toBe(fault);
  });
});

it.each([
  ['fines', { code: 'THEFT', name: 'Theft', fineCents: 200, maxCents: 100 }, 'row.fineCents'],
  ['fees', flatFee('ODD', 'Odd', 1, { minCents: 2, maxCents: 1 }), 'row.minCents'],
  ['fees', flatFee('ODD', 'Odd', 1, { shares: [{ fund: 'CITY', percent: 99 }] }), 'row.shares'],
  ['fees', flatFee('ODD', 'Odd', 1, { entryCodes: ['FEE_ASSESSED'] }), 'row.entryCodes'],
] as const)('refuses a row of %s that cannot be applied: %j', async (table, row, field) => {
  const fault = await office.refuses(tableCommands[table], { court: 'ELM', row } as never);
  expect(fault.split(' at ')[1]).toBe(field);
});
