import { balanceOf, debtsOf, deferDebts, dueAfter } from '@courtroll/accounts';
import { caseOf, EntryRestored, EntryStruck, unstruck, type CaseFile } from '@courtroll/cases';
import { openCharges } from '@courtroll/charges';
import {
  addDeadline,
  DeadlineMissed,
  DeadlineMoved,
  deadlinesSlice,
  dueAt,
  settleDeadline,
  type Standing,
} from '@courtroll/deadlines';
import { addDays, defineConsequence, type CourtDay } from '@courtroll/kernel';
import { issue, OrderSigned, queueOrder, withCounsel, withdrawOrders } from '@courtroll/papers';
import { setInFirstFreeSitting } from '@courtroll/scheduling';
import { fail } from './ending';
import {
  enrolmentOf,
  ReferralAdvanced,
  referralsIn,
  referralsSlice,
  statusOf,
  type Referral,
} from './referral';
import { programmeOf } from './steps';

const ORDER = 'PROGRAMME_MISSED';
const dutyOf = ({ id }: Referral): string => `referral/${id}`;

const STRUCK: Standing = { status: 'LAPSED', reason: 'The enrollment was struck.' };

function standingOf(file: CaseFile, referral: Referral): Standing {
  const { status, on } = unstruck(referral.steps).at(-1) ?? {};
  if (status === 'COMPLETED') return { status: 'MET', reason: 'It was completed.', on };
  if (status === 'ENROLLED' || status === 'DELINQUENT')
    return { status: 'OPEN', reason: 'It is not completed.' };
  return { status: 'LAPSED', reason: 'They are no longer enrolled.', on };
}

export const enrolmentsFallDue = defineConsequence(
  [ReferralAdvanced, EntryStruck, EntryRestored, DeadlineMoved],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    for (const referral of file.state(referralsSlice)) {
      const { name, participantId } = referral;
      const duty = dutyOf(referral);
      const { dueOn, on, entry } = enrolmentOf(referral) ?? {};
      const kept = file.state(deadlinesSlice).filter((one) => one.duty === duty);
      const deadline = kept.find(({ trigger }) => trigger?.entry === entry);
      for (const one of kept)
        settleDeadline(file, one, one === deadline ? standingOf(file, referral) : STRUCK);
      if (!deadline && dueOn && on) {
        const trigger = { kind: 'ENTRY', on, entry } as const;
        addDeadline(file, {
          name,
          duty,
          participantId,
          trigger,
          startedBy: 'Enrollment',
          due: dueAt(file.profile, dueOn),
        });
      }
      if (statusOf(referral) !== 'ENROLLED' || !deadline?.isMissed) {
        withdrawOrders(
          file,
          { kind: ORDER, reference: referral.id },
          'The program is no longer overdue.',
        );
      }
    }
  },
);

function lastDayFor(file: CaseFile, referral: Referral): CourtDay {
  const entry = enrolmentOf(referral)?.entry;
  const deadline = file
    .state(deadlinesSlice)
    .find(({ duty, trigger }) => duty === dutyOf(referral) && trigger?.entry === entry);
  return deadline?.due.on ?? file.profile.today;
}

/** Nobody is convicted by a timer: a missed day only puts the matter before a judge. */
export const missedProgrammesGoToTheJudge = defineConsequence(
  [DeadlineMissed],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const { duty } =
      file.state(deadlinesSlice).find(({ id }) => id === event.data.deadlineId) ?? {};
    const referral = referralsIn(file).find((one) => dutyOf(one) === duty);
    if (!referral || statusOf(referral) !== 'ENROLLED') return;
    const { hearingType, failsAs, noticeDays } = programmeOf(file, referral);
    const { participantId: subjectId, name: programme, id: reference } = referral;
    const to = withCounsel(file, subjectId);
    const why = `${programme} was not completed by ${event.data.due.on}.`;
    const isHeard =
      hearingType &&
      file.profile
        .rowsFor('hearingTypes', file.case.caseType)
        .some(({ code }) => code === hearingType);
    if (
      isHeard &&
      (await setInFirstFreeSitting(file, hearingType, {
        from: addDays(file.profile.today, noticeDays),
      }))
    ) {
      await issue(file, { purpose: 'SHOW_CAUSE_ORDER', to, subjectId, values: { reason: why } });
      return;
    }
    const order = { to, subjectId, kind: ORDER, reference, judge: file.case.judges.at(-1)?.judge };
    const convicts = failsAs && !referral.isOrdered && openCharges(file).length > 0;
    await (convicts
      ? queueOrder(file, {
          ...order,
          purpose: 'CONVICTION_ORDER',
          values: { programme, missedOn: { day: event.data.due.on } },
        })
      : queueOrder(file, { ...order, purpose: 'ORDER', values: { text: why } }));
  },
);

export const signingFailsTheProgramme = defineConsequence([OrderSigned], async (event, tx) => {
  if (event.data.kind !== ORDER) return;
  const file = await caseOf(tx, event);
  const referral = referralsIn(file).find(({ id }) => id === event.data.reference);
  if (!referral || statusOf(referral) !== 'ENROLLED') return;
  await fail(file, referral, event.data.on, `It was due by ${lastDayFor(file, referral)}.`);
});

/** It follows the step, by which time the account has the revised penalty. */
export const failureIsToldWithWhatIsOwed = defineConsequence(
  [ReferralAdvanced],
  async (event, tx) => {
    const { status, referralId, on } = event.data;
    const file = await caseOf(tx, event);
    const referral = referralsIn(file).find(({ id }) => id === referralId);
    if (referral?.kind !== 'DRIVING_SCHOOL' || (status !== 'FAILED' && status !== 'DELINQUENT'))
      return;
    const { participantId: subjectId, name: programme } = referral;
    const dueOn = dueAfter(file, file.profile.today);
    const obligationIds = debtsOf(file).flatMap((debt) =>
      debt.debtorId === subjectId && debt.liableCents > 0 && debt.dueOn && debt.dueOn < dueOn
        ? debt.id
        : [],
    );
    if (obligationIds.length > 0) {
      await deferDebts.decide(
        { caseId: file.id, obligationIds, dueOn, reason: `Revised on ${on}.` },
        file,
        tx,
      );
    }
    const values = {
      programme,
      missedOn: { day: lastDayFor(file, referral) },
      amount: { cents: balanceOf(file, subjectId) },
      dueOn: { day: dueOn },
    };
    await issue(file, {
      purpose: 'MISSED_SCHOOL_LETTER',
      to: withCounsel(file, subjectId),
      subjectId,
      values,
    });
  },
);
