import { balanceOf } from '@courtroll/accounts';
import { CaseView } from '@courtroll/dockets-projection';
import { distinct, id, isPresent, sumOf } from '@courtroll/kernel';
import { familyIds } from '@courtroll/parties-projection';
import type { Context } from '../../context';
import { MAX_PAGE, QUERY_COST } from '../../limits';
import { builder } from '../builder';
import { participantsOf } from '../cases/participants';
import { argumentsOf } from '../derive';
import { CaseRef, PartyRef } from '../refs';

interface Owed {
  readonly view: CaseView;
  readonly cents: number;
}

/** The cases, among the newest that the caller may see, in which a party has something to pay. */
export async function casesOwedBy(partyId: string, context: Context): Promise<Owed[]> {
  const party = await context.survivor(partyId);
  const partyIds = party ? familyIds(party) : [];
  const { items } = await context.dockets.cases({ partyIds, flag: 'OWING' }, { first: MAX_PAGE });
  context.budget.spend(items.length + QUERY_COST);
  return items
    .map(({ item }) => new CaseView(item))
    .map((view) => {
      const theirs = participantsOf(view, context.actor).filter((participant) =>
        partyIds.includes(participant.partyId ?? ''),
      );
      return { view, cents: sumOf(theirs, (debtor) => balanceOf(view, debtor.id)) };
    })
    .filter(({ cents }) => cents > 0)
    .reverse();
}

const OwedType = builder.objectRef<Owed>('CaseBalance').implement({
  description: 'What one party owes in one case.',
  fields: (t) => ({
    case: t.expose('view', { type: CaseRef, description: 'The case.' }),
    owingCents: t.expose('cents', {
      type: 'Cents',
      description: 'Their part of its balance, before interest not yet posted.',
    }),
  }),
});

builder.objectField(PartyRef, 'balances', (t) =>
  t.field({
    type: [OwedType],
    description: 'The cases in which they owe money, oldest first, up to 500.',
    resolve: (party, _, { context }) => casesOwedBy(party.id, context),
  }),
);

const byIds = argumentsOf({ ids: distinct(id, 200).describe('Up to 200 cases.') });

builder.queryField('casesById', (t) =>
  t.field({
    type: [CaseRef],
    description: 'Several cases, as for one payment. Any that the caller may not see is left out.',
    args: byIds.args,
    async resolve(_, given, { context }) {
      const views = byIds.parse(given).ids.map((caseId) => context.case(caseId));
      return (await Promise.all(views)).filter(isPresent);
    },
  }),
);
