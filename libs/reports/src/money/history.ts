import { participantsSlice } from '@courtroll/cases';
import { CaseView } from '@courtroll/dockets-projection';
import { joined, refuse } from '@courtroll/kernel';
import {
  historyPage,
  inHistory,
  TRANSACTION_NAMES,
  transactions,
  type HistoryCriteria,
} from '@courtroll/ledger-projection';
import { familyIds } from '@courtroll/parties-projection';
import { balance, CASE, day, money, note, RECEIPT, text } from '../columns';
import { partyParameter, textParameter } from '../parameters';
import { defineReport, type Run } from '../report';
import { described, sums } from '../rows';
import { OWED } from './common';

const MOST_CASES = 2000;

async function casesNumbered({ lookups, profile }: Run, number: string): Promise<CaseView[]> {
  const { items } = await lookups.dockets.casesNumbered(number, { first: 20 });
  const found = items.filter(({ item }) => item.closeness === 'EXACT').map(({ item }) => item.doc);
  if (found.length === 0)
    refuse('NOT_FOUND', 'UNKNOWN_CASE', `There is no case ${number}.`, 'case');
  const own = found.filter(({ court }) => court === profile.code);
  if (own.length > 1 && own.every((one) => one.number !== number))
    refuse(
      'INVALID',
      'SEVERAL_CASES',
      `Several cases answer to ${number}. Give the whole case number.`,
      'case',
    );
  return own
    .filter((one) => own.length === 1 || one.number === number)
    .map((one) => new CaseView(one));
}

/** Only in cases where the reader may know of their part, since a row would give that away. */
async function debtsOfPerson(
  { lookups, profile }: Run,
  partyId: string,
): Promise<{ cases: CaseView[]; debtorIds: string[] }> {
  const [party] = await lookups.parties.partiesById([partyId]);
  if (!party) refuse('NOT_FOUND', 'UNKNOWN_PARTY', 'There is no such person.', 'person');
  const partyIds = familyIds(party);
  const page = await lookups.dockets.cases(
    { court: profile.code, partyIds },
    { first: MOST_CASES },
  );
  if (page.hasMore)
    refuse(
      'INVALID',
      'TOO_MANY_CASES',
      `They are in more than ${MOST_CASES.toLocaleString('en-US')} cases. Name one case instead.`,
      'person',
    );
  const cases = page.items.map(({ item }) => new CaseView(item));
  const parts = cases
    .flatMap((view) => view.state(participantsSlice))
    .filter((one) => partyIds.includes(one.partyId));
  return { cases, debtorIds: parts.map(({ id }) => id) };
}

async function criteriaFor(
  run: Run,
  given: { case?: string; person?: string },
): Promise<HistoryCriteria> {
  const theirs = given.person ? await debtsOfPerson(run, given.person) : undefined;
  const named = given.case ? await casesNumbered(run, given.case) : undefined;
  const cases =
    named?.filter(({ id }) => theirs?.cases.some((view) => view.id === id) ?? true) ??
    theirs?.cases;
  return {
    of: cases ?? run.profile.code,
    debtorIds: theirs?.debtorIds,
    from: run.from,
    to: run.to,
  };
}

export const accountHistory = defineReport({
  ...OWED,
  name: 'account-history',
  title: 'Account history',
  description:
    'Every transaction in a case, or on a person’s debts, in the order recorded, with the balance after each. With neither, it covers the whole court. Held money is deposits, prepayments, refunds and restitution not yet paid out.',
  period: 'HISTORY',
  parameters: {
    case: textParameter('Case number', 'A case or citation number.'),
    person: partyParameter('Person', 'The debtor.'),
  },
  columns: {
    postedOn: day('Day'),
    ...CASE,
    debtor: text('Debtor'),
    transaction: text('Transaction'),
    details: note('Details'),
    ...RECEIPT,
    by: text('By'),
    heldCents: money('Held'),
    owedCents: money('Owed'),
    balanceCents: balance('Balance'),
  },
  async rows(run, given) {
    const { reader, lookups } = run;
    const criteria = await criteriaFor(run, given);
    const measures = sums('heldCents', 'owedCents');
    return {
      page: async (request) =>
        described(await historyPage(reader, criteria, request), async (line) => {
          const about = await lookups.about(line.caseId);
          return {
            ...line,
            ...about.cells,
            debtor: about.participant(line.debtorId),
            transaction: TRANSACTION_NAMES[line.kind],
            details: about.text(joined([line.subjects.join(', '), line.reason], '. ')),
            by: await lookups.staff(line.actorId),
          };
        }),
      totals: async () =>
        (await reader.total(transactions, { where: inHistory(criteria), by: [], measures })).sums,
    };
  },
});
