import type { Schema } from '../../api/graphql';
import { formatDay } from '../../format/days';
import { joined } from '../../format/words';

export type DetailList =
  'addresses' | 'contacts' | 'identifiers' | 'otherNames' | 'birthDates' | 'relationships';

export interface Detail {
  readonly id: string;
  /** The record that holds it, which may be one merged into the party shown. */
  readonly partyId: string;
  readonly from?: string | null;
  /** Absent from a detail that cannot end. */
  readonly to?: string | null;
  readonly confidential?: boolean;
}

export const NAME_KINDS: Record<Schema<'NameKind'>, string> = {
  ALIAS: 'Alias',
  FORMER: 'Former name',
  TRADE: 'Trade name',
};

export const ADDRESS_SOURCES: Record<Schema<'AddressSource'>, string> = {
  PARTY: 'Given by the party',
  FILING: 'On a filing',
  VERIFIED: 'Verified in an outside register',
  CONVERSION: 'From the earlier system',
};

export function describePeriod({ from, to }: Detail): string {
  if (from && to) return `${formatDay(from)} to ${formatDay(to)}`;
  return joined([from && `Since ${formatDay(from)}`, to && `Until ${formatDay(to)}`]);
}
