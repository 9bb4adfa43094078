import { setHearing } from '@courtroll/scheduling';
import { flatFee, TestCase, TestOffice } from '@courtroll/test-court';
import { postBenchEntry } from './entries/posting';

export const SITTING = { court: 'ELM', sittingId: 'TUESDAY.2026-03-10' };
export const IN_SESSION = '2026-03-10T15:00:00.000Z';
export const fineOf = (amountCents: number) => [{ kind: 'FINE' as const, amountCents }];
export const GUILTY = { plea: 'GUILTY', disposition: 'GUILTY_PLEA', sentence: fineOf(20_000) };

/** A court whose sitting on Tuesday 10 March begins at 09:00, with a $50 fee for missing it. */
export function openCourt(tables: Parameters<typeof TestOffice.open>[0] = {}) {
  return TestOffice.open({
    fees: [flatFee('FTA', 'Failure to appear', 5000, { assessedOn: 'FAILURE_TO_APPEAR' })],
    recurringSittings: [
      {
        ...{ code: 'TUESDAY', name: 'Tuesday docket', weekdays: ['TUESDAY'], time: '09:00' },
        ...{ minutes: 180, judge: 'OKAFOR', room: 'A', cap: 60, cutOffDays: 1 },
      },
    ],
    ...tables,
  });
}

/** Sets a case for that sitting, and leaves the clock at 10:00 on the day. */
export async function listed(office: TestOffice, open = () => TestCase.open(office.court)) {
  const { court } = office;
  court.setTime('2026-03-09T15:00:00.000Z');
  const file = await open();
  const { hearingId } = await file.run(setHearing, { ...SITTING, type: 'ARRAIGNMENT' });
  court.setTime(IN_SESSION);
  const [participantId, [chargeId = '']] = [await file.idOf('D-1'), await file.chargeIds()];
  const part = (outcome?: object) => ({
    ...{ caseId: file.id, hearingId, participantId },
    counts: outcome ? [{ chargeId, ...outcome }] : [],
  });
  const post = (outcome?: object, more: object = {}) =>
    court.run(postBenchEntry, { cases: [part(outcome)], ...more });
  return { file, hearingId, participantId, chargeId, part, post };
}
