import { joined } from '@courtroll/kernel';
import type { Person } from '@courtroll/ledger';
import type { Block } from '@courtroll/printing';
import type { Context } from '../context';
import { currentAddress } from '../schema/parties/details';

/** The name, with the address given for the purpose, or else the latest that the caller may see. */
export async function addresseeOf(person: Person, context: Context): Promise<Block> {
  const party = person.partyId ? await context.survivor(person.partyId) : undefined;
  const { line1, line2, city, region, postalCode, country } =
    (party && currentAddress(party, context.actor)) ?? {};
  const onRecord = [line1, line2, joined([city, joined([region, postalCode])], ', '), country];
  const lines = [person.name, ...(person.address ? [person.address] : onRecord)];
  return { kind: 'text', text: joined(lines, '\n') };
}
