import { participantsSlice } from '@courtroll/cases';
import { chargesSlice } from '@courtroll/charges';
import { faultOf, TestCase, TestCourt } from '@courtroll/test-court';
import type { z } from 'zod';
import { citationSlice } from './citation';
import { enterCitation } from './commands';

let court: TestCourt;
beforeAll(async () => {
  court = await TestCourt.open();
});

type Ticket = z.input<typeof enterCitation.input>;
const vehicle = { newParty: { vehicle: { plate: 'KLM-4821', plateState: 'ZZ' } } };
let issued = 1_000_000;

function ticket(change: Partial<Ticket> = {}): Ticket {
  return {
    court: 'ELM',
    number: `E${(issued += 1)}`,
    officer: 'PD-12',
    offenceOn: '2026-03-01',
    defendant: { newParty: { name: { first: 'Dana', last: 'Whitlock' } } },
    vehicle,
    violations: [{ offence: 'SPEED', speed: 52, speedLimit: 35 }, { offence: 'SEATBELT' }],
    ...change,
  };
}

async function enter(keyed: Ticket): Promise<TestCase> {
  return new TestCase(
    court,
    (await court.run(enterCitation, keyed, { as: await court.staff('CLERK') })).cases[0].id,
  );
}

describe('a citation', () => {
  it('opens a case with a count for each violation', async () => {
    const witnesses = [{ newParty: { name: { last: 'Wren' } } }];
    const keyed = ticket({ place: 'Mill Road', accident: true, witnesses });
    const file = await enter(keyed);
    expect(await file.case()).toMatchObject({
      caseType: 'TRF',
      identifiers: [{ type: 'CITATION', value: keyed.number }],
    });
    expect(await file.state(citationSlice)).toMatchObject({
      agency: 'PD',
      officerName: 'Officer Noor Haddad',
      accident: true,
    });
    expect((await file.state(participantsSlice)).map(({ label }) => label)).toEqual([
      'D-1',
      'VEH-1',
      'W-1',
    ]);
    expect((await file.state(chargesSlice)).charges).toMatchObject([
      { count: 1, circumstances: { speed: 52, speedLimit: 35, place: 'Mill Road' } },
      { count: 2, circumstances: { citationNumber: keyed.number } },
    ]);
  });

  it('opens in the division of its gravest violation', async () => {
    const file = await enter(ticket({ violations: [{ offence: 'SPEED' }, { offence: 'THEFT' }] }));
    expect((await file.case()).caseType).toBe('MIS');
  });

  it('is against the vehicle when it is a parking ticket with no owner', async () => {
    const file = await enter(ticket({ defendant: undefined, violations: [{ offence: 'METER' }] }));
    expect((await file.case()).caption).toBe('Parking: ZZ KLM-4821');
    expect((await file.state(chargesSlice)).charges).toMatchObject([
      { participantId: await file.idOf('VEH-1') },
    ]);
  });

  it('cannot reuse a number, even one on a hidden case, but a refusal does not use one up', async () => {
    await court.refused(
      enterCitation,
      ticket({ number: 'E7000001', violations: [{ offence: 'NONE' }] }),
    );
    await court.run(enterCitation, ticket({ number: 'E7000001', caseType: 'JUV' }));
    const again = court.refused(enterCitation, ticket({ number: 'e-700 0001' }), {
      as: await court.staff('CLERK'),
    });
    expect(await faultOf(again)).toBe('CITATION_NUMBER_USED at number');
  });

  it.each<[Partial<Ticket>, string]>([
    [{ number: 'X1' }, 'WRONG_FORMAT at number'],
    [{ officer: undefined }, 'INVALID_INPUT at officer'],
    [{ officer: 'PD-99' }, 'UNKNOWN_CODE at officer'],
    [{ offenceOn: '2026-03-10' }, 'DATE_IN_FUTURE at offenceOn'],
    [{ filedOn: '2026-02-27' }, 'DATE_OUT_OF_ORDER at offenceOn'],
    [
      { violations: [{ offence: 'SPEED' }, { offence: 'NONE' }] },
      'UNKNOWN_CODE at violations.1.offence',
    ],
    [{ violations: [{ offence: 'BURGLARY' }] }, 'CASE_TYPE_REQUIRED at caseType'],
    [{ defendant: undefined }, 'FILING_INCOMPLETE at defendant'],
    [{ defendant: vehicle }, 'WRONG_KIND_OF_PARTY at defendant'],
    [{ vehicle: undefined, violations: [{ offence: 'METER' }] }, 'FILING_INCOMPLETE at vehicle'],
    [{ witnesses: [{}] }, 'PARTY_NOT_CHOSEN at witnesses.0.partyId'],
  ])('is refused with %j', async (change, fault) => {
    expect(await faultOf(court.refused(enterCitation, ticket(change)))).toBe(fault);
  });
});
