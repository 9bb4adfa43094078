import type { Schema } from '../../api/graphql';
import { withoutBlanks, type Draft } from '../../forms/values';

export type PartyKind = Schema<'PartyKind'>;
type NewParty = Draft<Schema<'NewPartyInput'>>;

/** What `PartyEntry` keeps in a form. */
export interface KeyedParty {
  partyId?: string | null;
  newParty?: NewParty | null;
  addressOnFiling?: Draft<Schema<'PostalAddressInput'>> | null;
}

/** The party identifier type of the licence field. */
export const LICENCE = 'DL';

/**
 * The party as a command takes it. Picking a record keeps what was typed, in case the clerk goes
 * back, so here it is dropped, all but the address: that is still the one on the filing.
 */
export function chosenParty<Keyed extends KeyedParty>(keyed: Keyed): Keyed;
export function chosenParty<Keyed extends KeyedParty>(
  keyed: Keyed | null | undefined,
): Keyed | undefined;
export function chosenParty(keyed: KeyedParty | null | undefined): KeyedParty | undefined {
  if (!keyed) return undefined;
  const typed = withoutBlanks(keyed.newParty) as NewParty | undefined;
  if (keyed.partyId)
    return { ...keyed, newParty: undefined, addressOnFiling: typed?.addresses?.[0] };
  const identifiers = typed?.identifiers?.map((identifier) => ({ type: LICENCE, ...identifier }));
  return { ...keyed, newParty: typed && { ...typed, identifiers } };
}
