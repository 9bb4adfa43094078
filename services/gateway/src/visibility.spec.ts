import type { Api } from '@courtroll/test-court';
import { getNamedType, isLeafType, isNonNullType, type GraphQLObjectType } from 'graphql';
import { schema } from './schema';
import { useGateway } from './gateway.fixture';

const HIDDEN = {
  child: 'Quillfeather',
  victim: 'Marrowgate',
  shelter: 'Havenwick',
  juvenileText: 'Zugzwang',
  ssn: '900-12',
  juvenileNumber: 'JV-0000',
};

/** Every field that takes no required argument, so that one added later is read without being named. */
function everything(type: GraphQLObjectType, depth: number): string {
  const fields = Object.values(type.getFields()).filter(
    ({ name, args }) => name !== 'court' && !args.some((arg) => isNonNullType(arg.type)),
  );
  return fields
    .flatMap(({ name, type: returned }) => {
      const named = getNamedType(returned);
      if (isLeafType(named)) return name;
      if (named.name === 'Court') return [];
      // A case or party met on the way is read whole where it is the subject.
      const remaining = ['Case', 'Party'].includes(named.name) ? 0 : depth - 1;
      return depth > 0 ? `${name} { ${everything(named as GraphQLObjectType, remaining)} }` : [];
    })
    .join(' ');
}

describe('what is non-public', () => {
  const gateway = useGateway();
  const ids = { cases: [] as string[], parties: [] as string[] };

  async function allThatIsShownTo(api: Api): Promise<string> {
    const replies = [];
    for (const [root, name, known] of [
      ['case', 'Case', ids.cases],
      ['party', 'Party', ids.parties],
    ] as const) {
      const selection = everything(schema.getType(name) as GraphQLObjectType, 3);
      for (const id of known)
        replies.push(
          await api.query(`query ($id: ID!) { ${root}(id: $id) { ${selection} } }`, { id }),
        );
    }
    for (const text of [...Object.values(HIDDEN), '2026-JV-000001', '900-12-3456']) {
      const found = `searchCases(text: $text) { nodes { case { number } } } searchParties(text: $text) { nodes { party { displayName } } } likelyMatches(last: $text) { party { displayName } }`;
      replies.push(await api.query(`query ($text: String!) { ${found} }`, { text }));
    }
    replies.push(
      await api.query(
        'query ($ids: [ID!]!) { cases { nodes { number } } docket(caseIds: $ids) { nodes { text } } }',
        { ids: ids.cases },
      ),
    );
    return JSON.stringify(replies);
  }

  const leaksIn = (text: string) =>
    Object.entries(HIDDEN)
      .filter(([, word]) => text.includes(word))
      .map(([what]) => what);

  beforeAll(async () => {
    const admin = await gateway.as('ADMIN');
    const open = async (filing: object) =>
      (await admin.run('openCase', { court: 'ELM', ...filing }, { select: 'cases { id }' }))
        .cases[0].id;
    const partiesOf = async (id: string) =>
      (
        await admin.query(
          'query ($id: ID!) { case(id: $id) { participants { id party { id } } } }',
          { id },
        )
      ).case.participants;
    const adult = {
      name: { last: 'Whitlock' },
      identifiers: [{ type: 'SSN', value: '900-12-3456' }],
      addresses: [{ line1: `1 ${HIDDEN.shelter}`, confidential: true }],
    };
    const criminal = await open({
      caseType: 'MIS',
      participants: [
        { role: 'DEFENDANT', newParty: adult },
        {
          role: 'VICTIM',
          newParty: {
            name: { last: HIDDEN.victim },
            addresses: [{ line1: `2 ${HIDDEN.victim} Lane` }],
          },
          victim: { guardian: HIDDEN.victim },
        },
      ],
      charges: [{ offence: 'THEFT', offenceOn: '2026-01-15' }],
    });
    const [defendant, victim] = await partiesOf(criminal);
    const juvenile = await open({
      caseType: 'JUV',
      participants: [
        { role: 'CHILD', newParty: { name: { last: HIDDEN.child } } },
        { role: 'PARENT', partyId: defendant.party.id },
      ],
    });
    const [child] = await partiesOf(juvenile);
    await admin.run('fileDocketEntry', {
      caseId: juvenile,
      code: 'NOTE',
      text: HIDDEN.juvenileText,
    });
    await admin.run('fileDocketEntry', {
      caseId: criminal,
      code: 'MOTION',
      filerId: victim.id,
      concerns: [victim.id],
    });
    await admin.run('linkCases', { caseIds: [criminal, juvenile], kind: 'SAME_FAMILY' });
    await admin.run('relateParties', {
      partyId: defendant.party.id,
      otherId: child.party.id,
      type: 'CHILD',
    });
    await admin.run('disposeCase', { caseId: criminal, disposition: 'GUILTY_PLEA' });
    await admin.run('imposeSentence', {
      caseId: criminal,
      participantId: defendant.id,
      terms: [{ kind: 'RESTITUTION', amountCents: 500, victimId: victim.id }],
    });
    Object.assign(ids, {
      cases: [criminal, juvenile],
      parties: [defendant, victim, child].map(({ party }) => party.id),
    });
    await gateway.court.project();
  });

  it('is all there for a supervisor, so the search for it can succeed', async () => {
    expect(leaksIn(await allThatIsShownTo(await gateway.as('SUPERVISOR')))).toEqual(
      Object.keys(HIDDEN),
    );
  });

  it.each([
    ['CLERK', 'ELM', []],
    ['PARTNER', 'ELM', []],
    ['FILER', 'ELM', []],
    ['SUPERVISOR', 'OAK', []],
    ['JUVENILE_CLERK', 'ELM', ['child', 'juvenileText', 'juvenileNumber']],
  ])('comes out by no field or search for %s of %s, beyond %j', async (role, court, allowed) => {
    expect(leaksIn(await allThatIsShownTo(await gateway.as(role, court)))).toEqual(allowed);
  });

  it('is not counted, and tells a clerk only that part of a case is withheld', async () => {
    const shown = await (
      await gateway.as('CLERK')
    ).query(
      'query ($party: ID!, $case: ID!) { cases { totalCount } party(id: $party) { cases { totalCount } } case(id: $case) { alerts { code } } }',
      { party: ids.parties[0], case: ids.cases[0] },
    );

    expect(shown).toEqual({
      cases: { totalCount: 1 },
      party: { cases: { totalCount: 1 } },
      case: { alerts: expect.arrayContaining([{ code: 'PARTLY_WITHHELD' }]) },
    });
  });

  it('is refused in a command exactly as what does not exist', async () => {
    const [clerk, unknown] = [await gateway.as('CLERK'), crypto.randomUUID()];
    const onCase = (caseId: string) => clerk.send('fileDocketEntry', { caseId, code: 'NOTE' });
    const onParty = (partyId: string) =>
      clerk.send('addParticipant', { caseId: ids.cases[0], role: 'WITNESS', partyId });

    expect(await onCase(ids.cases[1])).toEqual({ ...(await onCase(unknown)), kind: 'NOT_FOUND' });
    expect(await onParty(ids.parties[2])).toEqual({
      ...(await onParty(unknown)),
      kind: 'NOT_FOUND',
    });
  });
});
