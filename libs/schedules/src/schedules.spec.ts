import { TABLE_NAMES, tableCommands, type TableName } from '@courtroll/courts';
import { moneyProfile, TestCourt } from '@courtroll/test-court';
import { loadTable } from './loading';
import { tableAsCsv } from './saving';

let court: TestCourt;
beforeEach(async () => {
  court = await TestCourt.open([moneyProfile()]);
});

function sheet(table: TableName, content: string | Buffer, more = {}) {
  return { court: 'ELM', table, file: Buffer.from(content).toString('base64'), ...more };
}

const stored = async <Name extends TableName>(table: Name, code: string) =>
  (await court.profile()).versionsOf(table, code);

describe('a table as CSV', () => {
  it('loads back unchanged, whichever table it is', async () => {
    const row = { code: 'SUM', name: '=SUM(A1), "quoted"', payee: '+1' };
    await court.run(tableCommands.funds, { court: 'ELM', row });
    const profile = await court.profile();
    expect(tableAsCsv(profile, 'funds')).toContain(`"'=SUM(A1), ""quoted""",,,'+1`);

    for (const table of TABLE_NAMES) {
      const unchanged = profile.allVersions(table).flat().length;
      const counts = await court.run(loadTable, sheet(table, tableAsCsv(profile, table)));
      expect([table, counts]).toEqual([table, { added: 0, corrected: 0, unchanged }]);
    }
  });

  it('adds a fee with its shares, as a spreadsheet in another locale saves it', async () => {
    const text = [
      'Fees for next year',
      '',
      'CODE;Name;Kind;Assessed On;Effective From;Amount;Per;Shares',
      'DNA;Pénalité;surcharge;with fine;01.07.2026;$ 5.00;10,00;fund=CITY fixed=1.50 | Fund = STATE percent=100%',
      ';;;;;;;',
    ].join('\r\n');

    const input = sheet('fees', Buffer.from(text, 'latin1'), { dateOrder: 'DMY' });

    expect(await court.run(loadTable, input)).toMatchObject({ added: 1 });
    expect(await stored('fees', 'DNA')).toMatchObject([
      {
        name: 'Pénalité',
        kind: 'SURCHARGE',
        assessedOn: 'WITH_FINE',
        effectiveFrom: '2026-07-01',
        amountCents: 500,
        perCents: 1000,
        shares: [
          { fund: 'CITY', fixedCents: 150 },
          { fund: 'STATE', percent: 100 },
        ],
      },
    ]);
  });

  it('keeps the columns that a file lacks, in a correction and in a new version', async () => {
    const text = 'code,name,effectiveFrom,bail\ntheft,Theft,,500\nTHEFT,Theft,2027-01-01,750';

    const counts = await court.run(loadTable, sheet('offences', text));

    expect(counts).toEqual({ added: 1, corrected: 1, unchanged: 0 });
    expect(await stored('offences', 'THEFT')).toMatchObject([
      { code: 'THEFT', severity: 'M1', bailCents: 50_000 },
      { severity: 'M1', bailCents: 75_000, effectiveFrom: '2027-01-01' },
    ]);
  });

  it.each([
    ['code,name,fien\nTHEFT,Theft,5', 'The column "fien" is not one of'],
    ['code,name,fineCents\nTHEFT,Theft,500', 'The column "fineCents" is not one of'],
    ['code,name,fine,Fine\nTHEFT,Theft,5,6', 'is there twice'],
    ['code,fine\nTHEFT,5', 'has no column "name"'],
    ['', 'It is empty'],
    ['code,name,fine\nTHEFT,Theft,50\nMETER,Meter,-5', 'Line 3, fine: "-5" is negative'],
    ['code,name,fine\nTHEFT,Theft,50\ntheft,Theft,60', 'Line 3: Line 2 has the same code'],
    ['code,name,effectiveFrom\nTHEFT,Theft,03/04/2026', 'Line 2, effectiveFrom:'],
    ['code,name,bands\nTHEFT,Theft,6 mph', 'Line 2, bands: "6 mph" is not name=value'],
    ['code,name,fine\nTHEFT,,5', 'Line 2, name: Is required'],
    ['code,name,,fine\nTHEFT,Theft,9,5', 'Line 2: It has a value under no heading'],
    ['code,name,fixedFees\nTHEFT,Theft,fee=NONE amount=1', 'Line 2, fixedFees: This court has no'],
  ])('refuses all of %j, naming the cause', async (text, cause) => {
    const { problems } = await court.refused(loadTable, sheet('fines', text));
    expect(problems).toEqual([{ message: expect.stringContaining(cause) }]);
  });

  it('takes the right to edit the profile, and for roles the right to manage users', async () => {
    const editor = {
      id: 'e',
      grants: [{ court: 'ELM', permissions: ['EDIT_PROFILE'], caseTypes: [] }],
    };
    const roles = sheet('roles', 'code,name,permissions\nCLERK,Clerk,MANAGE_USERS');
    const judges = sheet('judges', 'code,name\nNEW,Judge New');

    expect((await court.refused(loadTable, roles, { as: editor as never })).kind).toBe('FORBIDDEN');
    expect((await court.refused(loadTable, judges, { as: await court.staff('CLERK') })).kind).toBe(
      'FORBIDDEN',
    );
    expect(await court.run(loadTable, judges, { as: editor as never })).toMatchObject({ added: 1 });
  });
});
