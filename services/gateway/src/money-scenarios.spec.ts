import {
  card,
  cash,
  cheque,
  fine,
  flatFee,
  moneyProfile,
  testProfile,
} from '@courtroll/test-court';
import { useGateway } from './gateway.fixture';
import { Desk } from './money.fixture';

const court = 'ELM';
const toFund = (fund: string) => ({ shares: [{ fund, percent: 100 }] });
const payable = { severity: 'INF', appearance: 'PAYABLE', defaultCaseType: 'TRF' } as const;

const profile = moneyProfile(court, {
  caseTypes: [
    {
      code: 'TRF',
      name: 'Traffic',
      kind: 'TRAFFIC',
      numberFormat: '{year}-TR-{seq:6}',
      captionPattern: 'City v. {DEFENDANT}',
      requiresCharge: true,
      closesAs: 'DECIDED',
    },
  ],
  offences: [
    ...testProfile().tables!.offences!,
    { ...payable, code: 'TOO_FAST', name: 'Speeding in town' },
    { ...payable, code: 'UNINSURED', name: 'No insurance', proofRequired: true },
  ],
  fines: [
    {
      code: 'TOO_FAST',
      name: 'Speeding',
      bands: [{ overBy: 6, fineCents: 13_000, perUnitCents: 500 }],
    },
    { code: 'UNINSURED', name: 'No insurance', fineCents: 25_000 },
  ],
  fees: [
    flatFee('DISMISSAL', 'Dismissal fee', 1000, {
      assessedOn: 'DOCKET_ENTRY',
      entryCodes: ['PROOF'],
    }),
    flatFee('CITY_COSTS', 'City costs', 19_600, {}),
    flatFee('VICTIMS', 'Victims’ fee', 5400, toFund('VICTIMS')),
    flatFee('TRAINING', 'Training fee', 3000, toFund('TRAINING')),
  ],
});

describe('a ticket that is paid before it arrives', () => {
  const gateway = useGateway({}, [profile]);
  const on = (day: string) => gateway.court.setTime(`${day}T15:00:00.000Z`);

  it('fills its placeholder, and the stop ends with both cases closed and $195 collected', async () => {
    on('2026-03-03');
    const [cashier, clerk] = [
      await Desk.of(gateway, 'CASHIER'),
      await Desk.of(gateway, 'SUPERVISOR'),
    ];
    await cashier.openTill();
    await cashier.take({
      tenders: [cash(18_500)],
      awaitedCitations: [{ number: 'E0000101', caseType: 'TRF', amountCents: 18_500 }],
      payer: { name: 'Dana Whitlock' },
    });
    const { lines } = await cashier.read(
      'receipt(court: "ELM", receiptNumber: 1) { lines { caseId citation amountCents } }',
    );
    expect(lines).toMatchObject([{ citation: 'E0000101', amountCents: 18_500 }]);
    await cashier.run('closeTill', { tillId: cashier.tillId, counts: [cash(18_500)] });

    on('2026-03-04');
    const defendant = { newParty: { name: { first: 'Dana', last: 'Whitlock' } } };
    const cite = async (citation: object): Promise<string> => {
      const input = { court, officer: 'PD-12', defendant, ...citation };
      return (await clerk.run('enterCitation', input, 'cases { id }')).cases[0].id;
    };
    const speeding = await cite({
      number: 'E0000101',
      offenceOn: '2026-03-02',
      offenceTime: '23:58',
      violations: [{ offence: 'TOO_FAST', speed: 52, speedLimit: 35 }],
    });
    const uninsured = await cite({
      number: 'E0000102',
      offenceOn: '2026-03-03',
      offenceTime: '00:02',
      violations: [{ offence: 'UNINSURED' }],
    });
    expect(speeding).toBe(lines[0].caseId);
    expect(await clerk.account(uninsured)).toEqual({ balanceCents: 25_000, paidCents: 0 });

    on('2026-03-10');
    await clerk.run('fileDocketEntry', { caseId: uninsured, code: 'PROOF' });
    await clerk.run('disposeCase', { caseId: uninsured, disposition: 'DISMISSED' });
    await cashier.openTill();
    await cashier.pay(uninsured, cash(2000));

    const standing = (id: string) => clerk.case(id, 'status account { balanceCents paidCents }');
    expect([await standing(speeding), await standing(uninsured)]).toEqual([
      { status: 'CLOSED', account: { balanceCents: 0, paidCents: 18_500 } },
      { status: 'CLOSED', account: { balanceCents: 0, paidCents: 1000 } },
    ]);
    expect((await clerk.report('distribution', '2026-03-01', '2026-03-31')).totals.netCents).toBe(
      19_500,
    );
    expect(await clerk.trialBalance('2026-03-03')).toEqual({ TILLS: 18_500, UNAPPLIED: -18_500 });
  });
});

describe('closing July and answering the auditor', () => {
  const gateway = useGateway({}, [profile]);
  const on = (day: string) => gateway.court.setTime(`${day}T15:00:00.000Z`);
  const DAILY = [
    'daily-receipts',
    'receipt-detail',
    'till-summary',
    'voids-and-adjustments',
    'distribution',
  ];
  const lastDay = (desk: Desk) => Promise.all(DAILY.map((name) => desk.report(name, '2026-07-31')));
  let [cashier, supervisor]: Desk[] = [];
  let asFirstRun: unknown;
  let [wrong, right]: string[] = [];

  it('counts the last day’s drawer $5 short, with its bond kept out of revenue', async () => {
    on('2026-07-15');
    [cashier, supervisor] = [
      await Desk.of(gateway, 'CASHIER'),
      await Desk.of(gateway, 'SUPERVISOR'),
    ];
    const earlier = await supervisor.sentence([fine(5_233_500)]);
    for (const fee of ['CITY_COSTS', 'VICTIMS', 'TRAINING']) {
      await supervisor.run('assessFee', { caseId: earlier, fee, quantity: 100 });
    }
    await supervisor.openTill();
    await supervisor.pay(earlier, { tender: 'TRANSFER', amountCents: 8_033_500 });
    await supervisor.bank();

    on('2026-07-31');
    [wrong, right] = [
      await supervisor.sentence([fine(400_000)]),
      await supervisor.sentence([fine(12_000)]),
    ];
    await cashier.openTill(20_000);
    const misposted = await cashier.pay(wrong, cash(12_000));
    await cashier.pay(wrong, cash(62_000), cheque(61_500), card(231_000));
    await cashier.take({
      tenders: [cash(50_000)],
      deposits: [{ caseId: right, amountCents: 50_000, inTrust: true }],
    });
    await supervisor.run('transferPayment', {
      ...misposted,
      caseId: wrong,
      toCaseId: right,
      reason: 'Keyed to the wrong case.',
    });
    const closing = {
      tillId: cashier.tillId,
      counts: [cash(143_500), cheque(61_500), card(231_000)],
    };
    expect(await cashier.refusal('closeTill', closing)).toBe('TILL_DOES_NOT_BALANCE');
    await cashier.run('closeTill', { ...closing, confirmed: true });
    await supervisor.run('makeDeposit', { court, tillIds: [cashier.tillId] });

    const [receipts, detail, tills] = (asFirstRun = await lastDay(supervisor));
    expect(receipts.totals).toMatchObject({
      cashCents: 124_000,
      chequeCents: 61_500,
      cardCents: 231_000,
      netCents: 416_500,
    });
    expect(detail.totals).toMatchObject({ revenueCents: 366_500, heldCents: 50_000 });
    expect(tills.rows).toContainEqual(
      expect.objectContaining({ floatCents: 20_000, countedCents: 143_500, overShortCents: -500 }),
    );
  });

  it('sends July’s $84,000 to its four funds, and a balanced journal to finance', async () => {
    on('2026-08-01');
    const row = {
      code: 'FINE',
      name: 'Fine',
      kind: 'FINE',
      assessedOn: 'SENTENCE',
      ...toFund('STATE'),
    };
    await (
      await Desk.of(gateway, 'ADMIN')
    ).run('setFee', { court, row: { ...row, effectiveFrom: '2026-08-01' } });
    await supervisor.run('closeMonth', { court, month: '2026-07' });

    const { rows, totals } = await supervisor.report(
      'agency-remittance',
      '2026-07-01',
      '2026-07-31',
    );
    expect(totals.remittedCents).toBe(8_400_000);
    expect(
      Object.fromEntries(rows.map((one: Record<string, unknown>) => [one.fund, one.remittedCents])),
    ).toEqual({
      CITY: 5_880_000,
      STATE: 1_680_000,
      VICTIMS: 540_000,
      TRAINING: 300_000,
    });
    const journal = (await supervisor.report('journal-export', '2026-07-01', '2026-07-31')).totals;
    expect(journal.debitCents).toBeGreaterThan(8_400_000);
    expect(journal.creditCents).toBe(journal.debitCents);
    expect(await supervisor.trialBalance('2026-08-01')).toMatchObject({
      'BANK:MAIN': 49_500,
      TRUST: -50_000,
      OVER_SHORT: 500,
    });
  });

  it('shows an auditor the same day in September, with the mistake, its correction and who made each', async () => {
    on('2026-09-14');
    await cashier.openTill();
    await cashier.pay(wrong, cash(1000));
    const auditor = await Desk.of(gateway, 'AUDITOR');
    expect(await lastDay(auditor)).toEqual(asFirstRun);
    const reversals = 'reversals { kind amountCents reason approvedBy case { id } toCase { id } }';
    expect(
      await auditor.read(
        `receipt(court: "ELM", receiptNumber: 2) { cashier lines { caseId } ${reversals} }`,
      ),
    ).toEqual({
      cashier: 'Program (cashier)',
      lines: [{ caseId: wrong }],
      reversals: [
        {
          kind: 'TRANSFER',
          amountCents: 12_000,
          reason: 'Keyed to the wrong case.',
          approvedBy: 'Program (supervisor)',
          case: { id: wrong },
          toCase: { id: right },
        },
      ],
    });
  });
});
