import { chargesSlice, liveCharges } from '@courtroll/charges';
import {
  approveAmendment,
  postBenchEntry,
  requestAmendment,
  type CountOutcome,
} from '@courtroll/courtroom';
import type { Chance } from '../chance';
import type { Courthouse } from '../courthouse';
import { driver } from '../people';
import type { Billing, Steps, Story } from '../story';
import { cite } from './tickets';

const guilty = (chargeId: string, amountCents: number): CountOutcome => ({
  ...{ chargeId, plea: 'GUILTY', disposition: 'GUILTY_PLEA' },
  sentence: [{ kind: 'FINE', amountCents, suspended: false }],
});

/** A fine is keyed wrongly in court, and it takes two to put it right. */
function misheardFine({ approved }: { approved: boolean }): Story {
  return async function* (court: Courthouse, chance: Chance): Steps {
    const newParty = driver(chance, court.today);
    const matter = await cite(court, chance, { newParty }, [{ offence: '42-810' }]);
    yield 5;
    const [charge] = liveCharges(await matter.state(chargesSlice));
    if (!charge) return;
    const { id, participantId } = charge;
    await court.run('clerk', postBenchEntry, {
      cases: [{ caseId: matter.id, participantId, counts: [guilty(id, 35_000)] }],
      ...{ recording: 'AUDIO', startedAt: '08:05', endedAt: '08:14', isFinal: true },
      notes: 'The defendant came in before the court date, was advised of all rights, and pleaded.',
    });
    yield 2;
    const reason = 'On the recording the fine is $250, and not $350.';
    const asked = await matter.run(requestAmendment, { counts: [guilty(id, 25_000)], reason });
    if (approved) await matter.run(approveAmendment, asked, 'supervisor');
  };
}

export const COURTROOM_STORIES: readonly Billing[] = [
  { story: misheardFine({ approved: true }), startsAgo: 21 },
  { story: misheardFine({ approved: false }), startsAgo: 7 },
];
