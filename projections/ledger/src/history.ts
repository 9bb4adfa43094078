import {
  allOf,
  findPage,
  type DocumentReader,
  type Filter,
  type Page,
  type PageRequest,
} from '@courtroll/document-store';
import type { CourtDay } from '@courtroll/kernel';
import { transactions, type Transaction } from './transactions';

export interface HistoryLine extends Transaction {
  /** What was owed once it was recorded. */
  readonly balanceCents: number;
}

export interface HistoryCriteria {
  /** The code of a whole court, or cases that the caller has been allowed to read. */
  readonly of: string | readonly { readonly id: string }[];
  readonly debtorIds?: readonly string[];
  readonly from?: CourtDay;
  readonly to?: CourtDay;
  readonly newestFirst?: boolean;
}

export function inHistory({ of, debtorIds, from, to }: HistoryCriteria): Filter {
  return allOf(
    typeof of === 'string'
      ? { field: 'court', equals: of }
      : { field: 'caseId', oneOf: of.map(({ id }) => id) },
    debtorIds && { field: 'debtorId', oneOf: debtorIds },
    from && { field: 'postedOn', compare: '>=', to: from },
    to && { field: 'postedOn', compare: '<=', to },
  );
}

/** What was owed before a line: all that precedes the period, and the lines above it. */
async function owedBefore(
  reader: DocumentReader,
  { from, ...criteria }: HistoryCriteria,
  id: string,
): Promise<number> {
  const earlier: Filter[] = [
    { field: 'id', compare: '<', to: id },
    ...(from ? [{ field: 'postedOn', compare: '<', to: from } as const] : []),
  ];
  const where = allOf(inHistory(criteria), { any: earlier });
  const { sums } = await reader.total(transactions, {
    where,
    by: [],
    measures: { owed: { sum: 'owedCents' } },
  });
  return sums.owed ?? 0;
}

/** Transactions in the order they were recorded, each with the balance that it left. */
export async function historyPage(
  reader: DocumentReader,
  criteria: HistoryCriteria,
  request: PageRequest,
): Promise<Page<HistoryLine>> {
  const order = { by: [], descending: criteria.newestFirst };
  const page = await findPage(reader, transactions, { where: inHistory(criteria), order }, request);
  const inOrder = <Item>(items: readonly Item[]): readonly Item[] =>
    criteria.newestFirst ? items.toReversed() : items;
  const oldestFirst = inOrder(page.items);
  let balanceCents = oldestFirst[0]
    ? await owedBefore(reader, criteria, oldestFirst[0].item.id)
    : 0;
  const balanced = oldestFirst.map(({ item, key }) => {
    balanceCents += item.owedCents;
    return { key, item: { ...item, balanceCents } };
  });
  return { ...page, items: inOrder(balanced) };
}
