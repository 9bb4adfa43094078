import { joined, type CourtDay } from '@courtroll/kernel';
import type { Person } from '@courtroll/ledger';
import { addressOf, recordsOf } from '@courtroll/papers';
import type { Block } from '@courtroll/printing';
import type { Context } from '../context';

/** The name, with the address given for the purpose, or else the one in force. Never a protected one. */
export async function addresseeOf(person: Person, day: CourtDay, context: Context): Promise<Block> {
  const party = person.partyId ? await context.survivor(person.partyId) : undefined;
  const log = context.services.pipeline.consult(context.actor);
  const { address, delivery } = addressOf(party ? await recordsOf(log, party.id) : [], day);
  const onRecord = delivery === 'WITHHELD' ? '(Address withheld)' : address;
  return { kind: 'text', text: joined([person.name, person.address ?? onRecord], '\n') };
}
