import { readFileSync } from 'node:fs';
import { catalogue } from '@courtroll/catalogue';
import type { Api } from '@courtroll/test-court';
import { jest } from '@jest/globals';
import {
  getIntrospectionQuery,
  getNamedType,
  isLeafType,
  isNonNullType,
  lexicographicSortSchema,
  printSchema,
} from 'graphql';
import { schema } from './schema';
import { useGateway } from './gateway.fixture';

const codeOf = ({ errors }) => errors?.[0].extensions.code;

describe('the schema', () => {
  it('is the one published in the docs (run `npm run schema` after changing it)', () => {
    expect(readFileSync('docs/schema.graphql', 'utf8')).toBe(
      `${printSchema(lexicographicSortSchema(schema))}\n`,
    );
  });

  it('describes every type, field, argument and value', () => {
    const undescribed = Object.values(schema.getTypeMap())
      .filter(({ name }) => !name.startsWith('__'))
      .flatMap((type) => {
        const members =
          'getFields' in type
            ? Object.values(type.getFields())
            : 'getValues' in type
              ? type.getValues()
              : [];
        const parts = [type, ...members, ...members.flatMap((member) => member.args ?? [])];
        return parts
          .filter(({ description }) => !description)
          .map(({ name }) => `${type.name}.${name}`);
      });

    expect(undescribed).toEqual([]);
  });

  it('has a mutation for each command but the internal ones', () => {
    const mutations = Object.keys(schema.getMutationType()!.getFields());

    expect(
      catalogue.commands.filter(
        ({ name, internal }) => mutations.includes(name) === Boolean(internal),
      ),
    ).toEqual([]);
  });
});

describe('the gateway', () => {
  const gateway = useGateway();
  let clerk: Api;

  const raw = (body: string, headers = {}, method = 'POST') =>
    fetch(`${clerk.url}/graphql`, {
      method,
      body: method === 'POST' ? body : undefined,
      headers: { 'content-type': 'application/json', ...headers },
    });

  beforeAll(async () => {
    clerk = await gateway.as('CLERK');
    for (let day = 10; day < 35; day += 1) {
      const participants = [{ role: 'DEFENDANT', newParty: { name: { last: `Listed${day}` } } }];
      await gateway.court.openCase({ filedOn: `2026-02-${Math.min(day, 20)}`, participants });
    }
    await gateway.court.project();
  });
  afterEach(() => jest.restoreAllMocks());

  it('answers no query, mutation or introspection before sign-in', async () => {
    const sample = (type) => {
      if (!isNonNullType(type)) return undefined;
      const named = getNamedType(type);
      if (String(type).startsWith('[')) return [];
      if ('getValues' in named) return named.getValues()[0].name;
      if (isLeafType(named))
        return { Int: 1, Float: 1, Cents: 1, Boolean: true }[named.name] ?? 'x';
      return Object.fromEntries(
        Object.values(named.getFields()).map((field) => [field.name, sample(field.type)]),
      );
    };
    const open: string[] = [];

    for (const [operation, root] of Object.entries({
      query: schema.getQueryType()!,
      mutation: schema.getMutationType()!,
    })) {
      for (const { name, args, type } of Object.values(root.getFields())) {
        const list = (each) => (args.length > 0 ? `(${args.map(each)})` : '');
        const query = `${operation} ${list((arg) => `$${arg.name}: ${arg.type}`)} { ${name}${list((arg) => `${arg.name}: $${arg.name}`)} ${isLeafType(getNamedType(type)) ? '' : '{ __typename }'} }`;
        const reply = await gateway.anonymous.post(
          query,
          Object.fromEntries(args.map((arg) => [arg.name, sample(arg.type)])),
        );
        if (codeOf(reply) !== 'UNAUTHENTICATED') open.push(name);
      }
    }

    expect(open.sort()).toEqual(['changePassword', 'signIn', 'signOut', 'viewer']);
    expect(codeOf(await gateway.anonymous.post(getIntrospectionQuery()))).toBe('UNAUTHENTICATED');
    expect((await clerk.query(getIntrospectionQuery())).__schema.types.length).toBeGreaterThan(100);
  });

  it('refuses what a page on another site could make a browser send', async () => {
    const body = '{"query":"{ viewer { id } }"}';
    const statuses = [
      raw(body, { 'content-type': 'text/plain' }),
      raw('query={viewer{id}}', { 'content-type': 'application/x-www-form-urlencoded' }),
      raw(body, { origin: 'http://elsewhere.invalid' }),
      raw(body, { 'sec-fetch-site': 'same-site' }),
      raw(body, {}, 'GET'),
      raw(body, { origin: 'http://elsewhere.invalid' }, 'OPTIONS'),
      raw(body, { origin: clerk.url }),
    ];

    expect((await Promise.all(statuses)).map(({ status }) => status)).toEqual([
      415, 415, 403, 403, 405, 405, 200,
    ]);
  });

  it('pages by cursor without losing or repeating a case, while another is filed', async () => {
    const numbers: string[] = [];
    let pageInfo = { hasNextPage: true, endCursor: null };

    while (pageInfo.hasNextPage) {
      const { cases } = await clerk.query(
        'query ($after: String) { cases(first: 7, after: $after) { nodes { number } pageInfo { hasNextPage endCursor } } }',
        { after: pageInfo.endCursor },
      );
      numbers.push(...cases.nodes.map(({ number }) => number));
      pageInfo = cases.pageInfo;
      await clerk.run('openCase', { court: 'ELM', caseType: 'CIV', skeleton: true });
    }

    expect(numbers).toEqual(
      Array.from({ length: 25 }, (_, at) => `2026-CM-${String(25 - at).padStart(6, '0')}`),
    );
    for (const after of ['nonsense', btoa('[1]'), btoa('{"$gt":""}')]) {
      expect(
        codeOf(
          await clerk.post('query ($after: String) { cases(after: $after) { totalCount } }', {
            after,
          }),
        ),
      ).toBe('INVALID');
    }
  });

  it('loads the parties of a page of cases in one read', async () => {
    const getMany = jest.spyOn(gateway.court.installation.store, 'getMany');

    const { cases } = await clerk.query(
      '{ cases(caseType: "MIS") { nodes { participants { party { displayName } } } } }',
    );

    expect(cases.nodes).toHaveLength(25);
    expect(
      getMany.mock.calls
        .filter(([{ name }]) => name.startsWith('parties'))
        .map(([, ids]) => ids.length),
    ).toEqual([25]);
  });

  it('returns a refusal as a value that names the field, and treats null as absent', async () => {
    const filing = {
      court: 'ELM',
      caseType: 'MIS',
      judge: null,
      participants: [{ role: 'DEFENDANT', newParty: { name: { last: 'Ito', first: null } } }],
    };

    const refusal = await clerk.send('openCase', {
      ...filing,
      charges: [{ offence: 'ARSON', offenceOn: '2026-01-02' }],
    });

    expect(refusal).toMatchObject({
      kind: 'INVALID',
      code: 'UNKNOWN_CODE',
      problems: [{ field: 'charges.0.offence' }],
    });
  });

  it('refuses a query that is too deep, too costly, too large or malformed', async () => {
    const nested = (levels: number, first: string, leaf = 'id'): string =>
      levels === 0
        ? leaf
        : `participants { party { cases(first: ${first}) { nodes { ${nested(levels - 1, first, leaf)} } } } }`;
    const messageOf = async (query: string, variables = {}) =>
      (await clerk.post(query, variables)).errors?.[0].message;
    const many = Array.from(
      { length: 45 },
      (_, at) => `a${at}: likelyMatches(last: "x") { points }`,
    ).join(' ');

    expect(await messageOf(`{ cases(first: 1) { nodes { ${nested(4, '1')} } } }`)).toMatch(
      /depth limit/,
    );
    expect(await messageOf(`{ cases(first: 500) { nodes { ${nested(2, '500')} } } }`)).toMatch(
      /Cost limit/,
    );
    expect(await messageOf(`{ ${many} }`)).toMatch(/at most 10,000 records/);
    expect(
      await messageOf('query ($first: Int) { cases(first: $first) { totalCount } }', {
        first: 501,
      }),
    ).toMatch(/^first: .*500/);
    expect((await clerk.post(' '.repeat(2 ** 20))).status).toBe(413);
    expect((await raw('{"query":')).status).toBe(400);
    expect((await raw('[{"query":"{ viewer { id } }"}]')).status).toBe(400);
  });

  it('hides an unexpected error from the caller', async () => {
    jest
      .spyOn(gateway.court.installation.store, 'count')
      .mockRejectedValue(new Error('Dana Whitlock'));

    const reply = await clerk.post('{ cases { totalCount } }');

    expect(codeOf(reply)).toBe('INTERNAL_SERVER_ERROR');
    expect(JSON.stringify(reply)).not.toContain('Whitlock');
  });
});

describe('the rate limit', () => {
  const gateway = useGateway({ COURTROLL_REQUESTS_PER_MINUTE: '3' });

  it('stops one caller without stopping another', async () => {
    const [busy, other] = [await gateway.as('CLERK'), await gateway.as('CLERK')];

    const replies = await Promise.all(
      Array.from({ length: 5 }, () => busy.post('{ viewer { id } }')),
    );

    expect(replies.map(({ status }) => status).sort()).toEqual([200, 200, 200, 429, 429]);
    expect(
      Number(replies.find(({ status }) => status === 429)!.headers.get('retry-after')),
    ).toBeGreaterThan(0);
    expect((await other.post('{ viewer { id } }')).status).toBe(200);
  });
});
