import { caseOf, EntryRestored, EntryStruck, unstruck } from '@courtroll/cases';
import { clocksSlice, ClockStarted, TimeExcluded } from '@courtroll/deadlines';
import { defineConsequence } from '@courtroll/kernel';
import { enrolmentOf, isUnderWay, ReferralAdvanced, referralsSlice } from './referral';
import { programmeOf } from './steps';

export const enrolmentStopsClocks = defineConsequence(
  [ReferralAdvanced, EntryStruck, EntryRestored, ClockStarted],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    for (const referral of file.state(referralsSlice)) {
      const [exclusionId, enrolledOn] = [`referral/${referral.id}`, enrolmentOf(referral)?.on];
      const endedOn = isUnderWay(referral) ? undefined : unstruck(referral.steps).at(-1)?.on;
      for (const clock of file.state(clocksSlice)) {
        const { id: clockId, participantId = referral.participantId } = clock;
        const known = clock.exclusions.find((one) => one.exclusionId === exclusionId);
        const from = enrolledOn ?? known?.from;
        if (!from || participantId !== referral.participantId) continue;
        // An enrolment that is struck excludes no time.
        const to = enrolledOn ? endedOn : from;
        const isNews = known
          ? known.from !== from || known.to !== to
          : programmeOf(file, referral).stopsClocks;
        const reason = `${referral.name}.`;
        if (isNews)
          file.record(TimeExcluded, { clockId, exclusionId, cause: 'PROGRAMME', from, to, reason });
      }
    }
  },
);
