import { assessOnEntry, CountRepriced, repricingOf } from '@courtroll/accounts';
import {
  caseOf,
  defineCaseCommand,
  EntryRestored,
  EntryStruck,
  happenedOn,
  strikeAlong,
  unstruck,
  type CaseFile,
} from '@courtroll/cases';
import {
  ChargeMoved,
  chargesSlice,
  DispositionEntered,
  openCharges,
  recordDisposition,
} from '@courtroll/charges';
import { defineConsequence, is, prose, reason, refuse, type CourtDay } from '@courtroll/kernel';
import { amountOf } from '@courtroll/ledger';
import { enrolmentOf, isUnderWay, referralsIn, referralsSlice, type Referral } from './referral';
import { advance, programmeOf, referralId, referralIn, reliedOn, type Step } from './steps';

function dayAfterEnrolment(
  file: CaseFile,
  referral: Referral,
  given: CourtDay | undefined,
): CourtDay {
  const [on, enrolledOn] = [file.day(given), enrolmentOf(referral)?.on];
  if (enrolledOn && on < enrolledOn)
    refuse('INVALID', 'DATE_OUT_OF_ORDER', `They only enrolled on ${enrolledOn}.`, 'on');
  return on;
}

/** The schedule prices such a conviction, so it waits for no sentence. */
function dispose(
  file: CaseFile,
  { chargeIds }: Referral,
  code: string | undefined,
  on: CourtDay,
  entry: number,
): void {
  if (!code) return;
  const type = { ...reliedOn(file, 'dispositions', code, on), requiresSentence: false };
  for (const charge of openCharges(file).filter(({ id }) => chargeIds.includes(id)))
    recordDisposition(file, { charge }, type, on, entry);
}

function restorePrice(file: CaseFile, referral: Referral, on: CourtDay, entry: number): void {
  for (const chargeId of referral.chargeIds) {
    const isItsOwn = repricingOf(file, chargeId)?.entry === enrolmentOf(referral)?.entry;
    if (enrolmentOf(referral) && isItsOwn) file.record(CountRepriced, { chargeId, on, entry });
  }
}

/** Voluntary school becomes a conviction at the full penalty. What was ordered stays required. */
export async function fail(
  file: CaseFile,
  referral: Referral,
  on: CourtDay,
  note: string,
): Promise<void> {
  const { failsAs, lateFee } = programmeOf(file, referral);
  const isStillRequired = referral.isOrdered && referral.kind === 'DRIVING_SCHOOL';
  await advance(
    file,
    referral,
    { status: isStillRequired ? 'DELINQUENT' : 'FAILED', on, note },
    async (entry) => {
      const fee = lateFee && file.profile.find('fees', lateFee, on);
      if (fee && amountOf(fee) > 0) {
        const item = {
          fee,
          cents: amountOf(fee),
          slot: fee.code,
          debtorId: referral.participantId,
          dueOn: on,
        };
        await assessOnEntry(file, entry, item);
      }
      if (isStillRequired) return;
      restorePrice(file, referral, on, entry);
      dispose(file, referral, referral.isOrdered ? undefined : failsAs, on, entry);
    },
  );
}

export const completeProgramme = defineCaseCommand({
  name: 'completeProgramme',
  description:
    'Files the certificate of completion, and enters the disposition that the program gives.',
  permission: 'FILE_ENTRIES',
  input: {
    referralId,
    note: prose(2000).optional().describe('Such as the school and the certificate’s number.'),
    on: happenedOn,
  },
  decide(input, file) {
    const referral = referralIn(file, input.referralId, ['ENROLLED', 'DELINQUENT']);
    const on = dayAfterEnrolment(file, referral, input.on);
    return advance(file, referral, { status: 'COMPLETED', on, note: input.note }, (entry) =>
      dispose(file, referral, programmeOf(file, referral).completesAs, on, entry),
    );
  },
});

export const failProgramme = defineCaseCommand({
  name: 'failProgramme',
  description:
    'Records the court’s finding that a program was not completed, with what follows from that.',
  permission: 'RECORD_OUTCOMES',
  input: { referralId, reason, on: happenedOn },
  decide(input, file) {
    const referral = referralIn(file, input.referralId, ['ENROLLED']);
    return fail(file, referral, dayAfterEnrolment(file, referral, input.on), input.reason);
  },
});

function withdraw(file: CaseFile, referral: Referral, step: Omit<Step, 'status'>): Promise<void> {
  return advance(file, referral, { ...step, status: 'WITHDRAWN' }, (entry) =>
    restorePrice(file, referral, step.on, entry),
  );
}

export const withdrawFromProgramme = defineCaseCommand({
  name: 'withdrawFromProgramme',
  description: 'Ends a referral with no finding. Its counts go on, at their usual price.',
  permission: 'RECORD_OUTCOMES',
  input: { referralId, reason, on: happenedOn },
  decide(input, file) {
    const referral = referralIn(file, input.referralId, ['REFERRED', 'ENROLLED', 'DELINQUENT']);
    const on = dayAfterEnrolment(file, referral, input.on);
    return withdraw(file, referral, { on, note: input.reason });
  },
});

/** Otherwise someone whose ticket was dismissed would be convicted for missing its school. */
export const schoolEndsWithItsCounts = defineConsequence(
  [DispositionEntered, ChargeMoved],
  async (event, tx) => {
    const file = await caseOf(tx, event);
    const isSentencedTo = is(event, DispositionEntered) && event.data.outcome === 'DIVERTED';
    const open = openCharges(file).map(({ id }) => id);
    for (const referral of referralsIn(file).filter(isUnderWay)) {
      const outlastsCounts = isSentencedTo || referral.kind === 'TREATMENT_COURT';
      if (
        outlastsCounts ||
        !referral.chargeIds.includes(event.data.chargeId ?? '') ||
        referral.chargeIds.some((id) => open.includes(id))
      )
        continue;
      const note = 'Its counts were dealt with otherwise.';
      await withdraw(file, referral, { on: file.profile.today, note, followsCounts: true });
    }
  },
);

export const schoolReturnsWithItsCounts = defineConsequence([EntryStruck], async (event, tx) => {
  const file = await caseOf(tx, event);
  const { number } = event.data;
  const undone = file.state(chargesSlice).dispositions.filter(({ entry }) => entry === number);
  for (const { chargeIds, steps } of referralsIn(file)) {
    const last = unstruck(steps).at(-1);
    if (last?.followsCounts && undone.some(({ chargeId = '' }) => chargeIds.includes(chargeId)))
      strikeAlong(file, number, [last.entry]);
  }
});

export const laterStepsFallWithEarlier = defineConsequence([EntryStruck], async (event, tx) => {
  const file = await caseOf(tx, event);
  const { number } = event.data;
  for (const { steps } of file
    .state(referralsSlice)
    .filter((one) => one.steps.some(({ entry }) => entry === number))) {
    strikeAlong(
      file,
      number,
      unstruck(steps).flatMap(({ entry }) => (entry > number ? entry : [])),
    );
  }
});

export const restoredStepsContradictNothing = defineConsequence(
  [EntryRestored],
  async (event, tx) => {
    const { number } = event.data;
    const referrals = (await caseOf(tx, event)).state(referralsSlice);
    const steps = unstruck(
      referrals.find((one) => one.steps.some(({ entry }) => entry === number))?.steps ?? [],
    );
    const ends = steps.filter(({ status }) =>
      ['REJECTED', 'COMPLETED', 'FAILED', 'WITHDRAWN'].includes(status),
    );
    if (ends.length > 1)
      refuse(
        'BLOCKED',
        'CANNOT_BE_RESTORED',
        `Entry ${number} cannot be restored: the referral has ended otherwise since.`,
      );
  },
);
