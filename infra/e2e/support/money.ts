import { moneyProfile, type Api } from '@courtroll/test-court';
import { serveCourt } from './case-screen';
import { initCourt } from './court';

export async function serveMoneyCourt(tables?: Parameters<typeof moneyProfile>[1]) {
  return serveCourt(await initCourt({}, moneyProfile('ELM', tables)));
}

export interface Ticket {
  readonly id: string;
  readonly number: string;
  readonly citation: string;
  readonly partyId: string;
}

let lastCitation = 0;

/** A $50 seat belt ticket for a new person of this surname, or for whoever got an earlier one. */
export async function ticket(api: Api, of: string | Ticket, more: object = {}): Promise<Ticket> {
  const citation = `E${String((lastCitation += 1)).padStart(7, '0')}`;
  const keyed = {
    court: 'ELM',
    number: citation,
    officer: 'PD-12',
    offenceOn: '2026-03-02',
    defendant:
      typeof of === 'string'
        ? { newParty: { name: { first: 'Dana', last: of } } }
        : { partyId: of.partyId },
    violations: [{ offence: 'SEATBELT' }],
    ...more,
  };
  const [opened] = (await api.run('enterCitation', keyed, { select: 'cases { id number }' })).cases;
  const query = 'query ($id: ID!) { case(id: $id) { participants { party { id } } } }';
  const [{ party }] = (await api.query(query, opened)).case.participants;
  return { ...opened, citation, partyId: party.id };
}
