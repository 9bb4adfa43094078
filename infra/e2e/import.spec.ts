import { join } from 'node:path';
import { Api } from '@courtroll/test-court';
import { describeWithMongo, temporaryFolder } from '@courtroll/test-engines';
import { courtroll, printed, serve } from './support/processes';

const JUNIPER = [
  'import',
  'docs/examples/juniper.csv',
  '--mapping',
  'docs/examples/juniper.mapping.json',
];

const reportOf = async (args: string[], variables: Record<string, string>) =>
  JSON.parse(await printed([...args, '--json'], variables));

function importsTheExample(engines: () => Promise<Record<string, string>>) {
  it('makes the court and its administrator, adds what a dry run foretold, and adds nothing twice', async () => {
    const variables = { COURTROLL_DATA: join(temporaryFolder(), 'new'), ...(await engines()) };
    const { cases, charges, docketEntries } = await reportOf([...JUNIPER, '--dry-run'], variables);

    const { stdout, stderr } = await courtroll([...JUNIPER, '--json'], variables);

    expect(cases).toBeGreaterThan(0);
    expect(JSON.parse(stdout)).toMatchObject({
      cases,
      charges,
      docketEntries,
      rejected: 0,
      assessedCents: 30_500,
      paidCents: 23_000,
    });
    const before = await printed(['verify'], variables);
    expect(await reportOf(JUNIPER, variables)).toMatchObject({
      cases: 0,
      charges: 0,
      docketEntries: 0,
    });
    expect(await printed(['verify'], variables)).toBe(before);
    const session = await new Api((await serve([], variables)).url).signIn(
      'admin',
      /password: (\S+)/.exec(stderr)![1],
    );
    expect((await session.query('{ viewer { username } }')).viewer.username).toBe('admin');
  });
}

describe('courtroll import', () => {
  importsTheExample(async () => ({}));

  it('exits 1, naming the cause, for a file that is not there', async () => {
    const missing = await courtroll([
      ...JUNIPER.with(1, 'absent.csv'),
      '--data',
      temporaryFolder(),
    ]);

    expect(missing).toMatchObject({
      status: 1,
      stdout: '',
      stderr: expect.stringContaining('absent.csv'),
    });
  });
});

describeWithMongo('courtroll import on MongoDB', (mongo) =>
  importsTheExample(async () => ({ COURTROLL_MONGODB_URL: await mongo.freshUrl() })),
);
