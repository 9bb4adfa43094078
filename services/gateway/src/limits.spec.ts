import { fileDocketEntries } from '@courtroll/cases';
import type { Api } from '@courtroll/test-court';
import { jest } from '@jest/globals';
import { useGateway } from './gateway.fixture';
import { MAX_PAGE, RECORDS_PER_REQUEST } from './limits';

describe('the work that one request can ask for', () => {
  const gateway = useGateway();
  let clerk: Api;
  let id: string;

  const codeOf = async (selection: string) =>
    (
      await clerk.post(
        `query ($id: ID!, $first: Int) { case(id: $id) { docket(first: $first) { nodes { case { ${selection} } } } } }`,
        { id, first: MAX_PAGE },
      )
    ).errors?.[0].extensions.code;

  beforeAll(async () => {
    clerk = await gateway.as('CLERK');
    const charges = Array(40).fill({ offence: 'THEFT', offenceOn: '2026-01-15' });
    id = await gateway.court.openCase({ charges });
    for (let batch = 0; batch < 8; batch += 1) {
      const entries = Array(20).fill({ code: 'NOTE' });
      await gateway.court.run(fileDocketEntries, { caseIds: [id], entries });
    }
    await gateway.court.project();
  });
  afterEach(() => jest.restoreAllMocks());

  it('stops reading once pages within pages have spent the budget', async () => {
    const find = jest.spyOn(gateway.court.installation.store, 'find');

    expect(await codeOf('docket(first: $first) { nodes { number } }')).toBe('TOO_COSTLY');

    const read = (await Promise.all(find.mock.results.map(({ value }) => value))).flat();
    expect(read.length).toBeLessThan(RECORDS_PER_REQUEST + 2 * MAX_PAGE);
  });

  it('pays for each count', async () => {
    const counts = Array.from({ length: 40 }, (_, at) => `a${at}: totalCount`);

    expect(await codeOf('docket(first: 1) { totalCount }')).toBeUndefined();
    expect(await codeOf(`docket(first: 1) { ${counts} }`)).toBe('TOO_COSTLY');
  });

  it('pays for lists that are not paged', async () => {
    const lists = Array.from({ length: 10 }, (_, at) => `a${at}: charges { id }`);

    expect(await codeOf(lists[0])).toBeUndefined();
    expect(await codeOf(lists.join(' '))).toBe('TOO_COSTLY');
  });

  it('parses only a short request before sign-in', async () => {
    const long = `{ viewer { id } } # ${'x'.repeat(5000)}`;

    expect(await gateway.anonymous.post(long)).toMatchObject({
      status: 401,
      errors: [{ extensions: { code: 'UNAUTHENTICATED' } }],
    });
    expect((await clerk.post(long)).errors).toBeUndefined();
  });
});
