import { trackingSlice } from '@courtroll/cases';
import { nameOfTerm, servedTerms, standingOf } from '@courtroll/compliance';
import type { Profile } from '@courtroll/courts';
import { clocksSlice, dueInWords, isOverdue, lastDayOf, openDeadlines } from '@courtroll/deadlines';
import type { CaseView } from '@courtroll/dockets-projection';
import { addDays, type Instant } from '@courtroll/kernel';
import { referralsIn, statusOf } from '@courtroll/programmes';
import { awaitedHearings, disqualificationOf } from '@courtroll/scheduling';
import { continuancesIn } from '@courtroll/ticklers';

interface Alert {
  readonly code: string;
  readonly urgency: 'CRITICAL' | 'WARNING' | 'NOTICE';
  readonly message: string;
}

function ofClocks(view: CaseView, profile: Profile): Alert[] {
  return view.state(clocksSlice).flatMap((clock): Alert[] => {
    const lastDay = !clock.endedOn && lastDayOf(clock, profile);
    if (!lastDay || profile.today < addDays(lastDay, -clock.warnDays)) return [];
    return lastDay < profile.today
      ? [
          {
            code: 'TIME_HAS_RUN_OUT',
            urgency: 'CRITICAL',
            message: `${clock.name} ran out on ${lastDay}.`,
          },
        ]
      : [
          {
            code: 'TIME_RUNNING_OUT',
            urgency: 'WARNING',
            message: `${clock.name} runs out on ${lastDay}.`,
          },
        ];
  });
}

function ofContinuances(view: CaseView, profile: Profile): Alert[] {
  const count = continuancesIn(view);
  const limit = Math.min(
    ...profile
      .rowsFor('caseWatches', view.case.caseType)
      .map((one) => one.continuanceLimit ?? Infinity),
  );
  if (view.case.status !== 'PENDING' || count === 0 || count < limit - 1) return [];
  return [
    {
      code: 'CONTINUANCE_LIMIT',
      urgency: 'WARNING',
      message: `Continuances: ${count}, of a limit of ${limit}.`,
    },
  ];
}

export function deadlineAlertsOn(view: CaseView, profile: Profile, now: Instant): Alert[] {
  const flags = view.state(trackingSlice).designations.map((code): Alert => ({
    code: 'DESIGNATED',
    urgency: profile.find('designations', code)?.isUrgent ? 'WARNING' : 'NOTICE',
    message: `${profile.nameOf('designations', code)}.`,
  }));
  const [overdue, ...more] = openDeadlines(view).filter((one) => isOverdue(one, now));
  const others = more.length > 0 ? `, and ${more.length} more` : '';
  const late: Alert[] = overdue
    ? [
        {
          code: 'DEADLINE_OVERDUE',
          urgency: 'WARNING',
          message: `Overdue: ${overdue.name}, due ${dueInWords(overdue.due)}${others}.`,
        },
      ]
    : [];
  return [
    ...ofClocks(view, profile),
    ...flags,
    ...late,
    ...ofContinuances(view, profile),
    ...ofCompliance(view),
  ];
}

function ofCompliance(view: CaseView): Alert[] {
  const unkept = [
    ...servedTerms(view)
      .filter((term) => standingOf(term).status === 'NOT_COMPLYING')
      .map(nameOfTerm),
    ...referralsIn(view)
      .filter((one) => statusOf(one) === 'DELINQUENT')
      .map(({ name }) => name),
  ];
  const barred = awaitedHearings(view).flatMap(({ typeName, setting }) => {
    const bar = disqualificationOf(view, setting.judge);
    return bar
      ? `${typeName} on ${setting.day} is before ${bar.name}, who may not sit in this case.`
      : [];
  });
  return [
    ...unkept.map((name): Alert => ({
      code: 'NOT_COMPLYING',
      urgency: 'WARNING',
      message: `Not complying with ${name}.`,
    })),
    ...barred.map((message): Alert => ({
      code: 'BEFORE_DISQUALIFIED_JUDGE',
      urgency: 'CRITICAL',
      message,
    })),
  ];
}
