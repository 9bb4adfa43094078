import type { Api } from './api';
import { flatFee, moneyProfile } from './money-profile';

export const TUESDAY_DOCKET = { court: 'ELM', sittingId: 'TUESDAY.2026-05-12' };

/** A sitting for 60, $300 tickets, and $50 for not coming. */
export const docketProfile = moneyProfile('ELM', {
  fines: [
    { code: 'SEATBELT', name: 'No seat belt', fineCents: 30_000, effectiveFrom: '2026-04-01' },
  ],
  fees: [flatFee('FTA', 'Failure to appear', 5000, { assessedOn: 'FAILURE_TO_APPEAR' })],
  recurringSittings: [
    {
      ...{ code: 'TUESDAY', name: 'Tuesday docket', weekdays: ['TUESDAY'], time: '09:00' },
      ...{ minutes: 180, judge: 'OKAFOR', room: 'A', cap: 60, cutOffDays: 1 },
    },
  ],
  sentenceTemplates: [
    {
      ...{ code: 'TICKET', name: 'Ticket with costs' },
      terms: [
        { kind: 'FINE', amountCents: 30_000 },
        { kind: 'FEE', amountCents: 8500 },
      ],
    },
  ],
});

export interface Driver {
  readonly caseId: string;
  readonly number: string;
  readonly participantId: string;
  readonly partyId: string;
  readonly chargeId: string;
  hearingId?: string;
}

/** Driver 60 is seventeen. */
async function cite(api: Api, serial: number): Promise<Driver> {
  const name = { first: 'Dana', last: `Driver${String(serial).padStart(2, '0')}` };
  const birthDates = [serial === 60 ? '2009-01-20' : '1990-01-20'];
  const citation = {
    ...{
      court: 'ELM',
      number: `E${5_000_000 + serial}`,
      officer: 'PD-12',
      offenceOn: '2026-04-20',
    },
    ...{ defendant: { newParty: { name, birthDates } }, violations: [{ offence: 'SEATBELT' }] },
  };
  const [opened] = (await api.run('enterCitation', citation, { select: 'cases { id number }' }))
    .cases;
  const query =
    'query ($id: ID!) { case(id: $id) { charges { id defendant { id party { id } } } } }';
  const [{ id: chargeId, defendant }] = (await api.query(query, opened)).case.charges;
  const who = { participantId: defendant.id, partyId: defendant.party.id };
  return { caseId: opened.id, number: opened.number, chargeId, ...who };
}

/** Cites 62 drivers, and sets the first 60 for the sitting, in order. */
export async function fillTuesdayDocket(api: Api): Promise<Driver[]> {
  const drivers = await Promise.all(Array.from({ length: 62 }, (_, at) => cite(api, at + 1)));
  for (const driver of drivers.slice(0, 60)) {
    const setting = {
      caseId: driver.caseId,
      type: 'ARRAIGNMENT',
      sittingId: TUESDAY_DOCKET.sittingId,
    };
    driver.hearingId = (await api.run('setHearing', setting, { select: 'hearingId' })).hearingId;
  }
  return drivers;
}

export async function payTickets(api: Api, drivers: readonly Driver[]): Promise<void> {
  await api.run('openTill', { court: 'ELM', floatCents: 0 });
  for (const { caseId } of drivers) {
    const tenders = [{ tender: 'CARD', amountCents: 30_000 }];
    await api.run('takePayment', { court: 'ELM', cases: [{ caseId }], tenders });
  }
}

export function checkIn(api: Api, drivers: readonly Driver[]): Promise<unknown> {
  return Promise.all(
    drivers.map(({ caseId, hearingId, participantId }) =>
      api.run('markAttendance', { caseId, hearingId, keys: [participantId], isPresent: true }),
    ),
  );
}
