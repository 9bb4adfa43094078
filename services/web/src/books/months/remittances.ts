import { graphql, type ResultOf } from '../../api/graphql';
import type { Column } from '../../ui/DataTable';
import { moneyColumn } from '../../ui/money';

export const REMITTANCE = graphql(`
  fragment RemittanceFields on Remittance {
    fund {
      code
      name
    }
    broughtCents
    collectedCents
    paidEarlierCents
    remittedCents
    carriedCents
  }
`);
export type Remittance = ResultOf<typeof REMITTANCE>;

/** Most months have no shortfall and no early payment, and then those columns are left out. */
export function remittanceColumns(
  funds: readonly Remittance[],
  paid: string,
): (Column<Remittance> | false)[] {
  const column = (heading: string, key: Exclude<keyof Remittance, 'fund'>): Column<Remittance> =>
    moneyColumn(heading, (fund) => fund[key], { totalled: true });
  const ifAny: (...given: Parameters<typeof column>) => Column<Remittance> | false = (
    heading,
    key,
  ) => funds.some((fund) => fund[key] !== 0) && column(heading, key);
  return [
    { heading: 'Fund', cell: ({ fund }) => fund.name },
    ifAny('Shortfall brought forward', 'broughtCents'),
    column('Collected', 'collectedCents'),
    ifAny('Paid during the month', 'paidEarlierCents'),
    column(paid, 'remittedCents'),
    ifAny('Shortfall carried forward', 'carriedCents'),
  ];
}
