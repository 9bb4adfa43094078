import { CountRepriced, repricingOf, scheduledFine } from '@courtroll/accounts';
import { defineCaseCommand, happenedOn, type CaseFile } from '@courtroll/cases';
import { chargeIds, openCharges, undecidedCharge, type Charge } from '@courtroll/charges';
import { firstOpenDay, type Row } from '@courtroll/courts';
import {
  addDays,
  courtDay,
  joined,
  plainCode,
  prose,
  reason,
  refuse,
  type CourtDay,
} from '@courtroll/kernel';
import { amountOf } from '@courtroll/ledger';
import { awaitedHearings, vacateHearing } from '@courtroll/scheduling';
import { z } from 'zod';
import { barsTo } from './eligibility';
import { noteReferral } from './history';
import { isUnderWay, ReferralOpened, referralsIn, type Referral } from './referral';
import { advance, referralId, referralIn } from './steps';

const permission = 'FILE_ENTRIES';

const putForward = {
  programme: plainCode.describe('A code from the court’s programmes.'),
  chargeIds: chargeIds.describe('The open counts that it is for, all against one defendant.'),
  isOrdered: z
    .boolean()
    .default(false)
    .describe('Whether the court orders it. This takes RECORD_OUTCOMES.'),
};
const noted = {
  note: prose(2000).optional().describe('Anything more for the register.'),
  on: happenedOn,
};
const admitting = {
  ...noted,
  enrolledElsewhereOn: z
    .array(courtDay)
    .max(50)
    .default([])
    .describe('The days of earlier enrollments that the state’s record shows.'),
  overrideReason: reason
    .optional()
    .describe('Enrolls someone who is not eligible. This takes RECORD_OUTCOMES.'),
};

function open(
  file: CaseFile,
  input: z.output<z.ZodObject<typeof putForward>>,
  on: CourtDay,
): Referral {
  const { code: programme, kind, name } = file.code('programmes', input.programme, 'programme', on);
  if (input.isOrdered) file.tx.authorise(file.scope, 'RECORD_OUTCOMES');
  const charges = input.chargeIds.map((wanted) => undecidedCharge(file, wanted, 'chargeIds', on));
  const { participantId = '' } = charges[0] ?? {};
  if (charges.some((charge) => charge.participantId !== participantId))
    refuse('INVALID', 'SEVERAL_DEFENDANTS', 'Refer one defendant at a time.', 'chargeIds');
  const other = referralsIn(file).find(
    (one) => isUnderWay(one) && one.chargeIds.some((id) => input.chargeIds.includes(id)),
  );
  if (other)
    refuse('DUPLICATE', 'ALREADY_REFERRED', `A count is already with ${other.name}.`, 'chargeIds');
  const opened = {
    participantId,
    programme,
    kind,
    name,
    chargeIds: input.chargeIds,
    isOrdered: input.isOrdered,
  };
  const id = file.tx.newId();
  file.record(ReferralOpened, { ...opened, referralId: id });
  return { ...opened, id, steps: [] };
}

/** The fees are charged once, on the first count. The others cost nothing while it goes on. */
function reprice(
  file: CaseFile,
  { fees }: Row<'programmes'>,
  charges: readonly Charge[],
  on: CourtDay,
  entry: number,
): void {
  if (fees.length === 0) return;
  for (const charge of charges) {
    if (repricingOf(file, charge.id))
      refuse(
        'BLOCKED',
        'ALREADY_REPRICED',
        `Count ${charge.count} already has set fees in place of its fine.`,
        'chargeIds',
      );
    const priced = (charge === charges[0] ? fees : []).map((fee) => ({
      fee,
      cents: amountOf(
        file.profile.require('fees', fee, { field: 'programme', on }),
        scheduledFine(file, charge),
      ),
    }));
    file.record(CountRepriced, { chargeId: charge.id, fees: priced, on, entry });
  }
}

/** A driver who has elected school for everything has nothing left to come to court for. */
async function vacateNeedless(
  file: CaseFile,
  { kind, chargeIds: covered, name }: Referral,
): Promise<void> {
  if (kind !== 'DRIVING_SCHOOL' || openCharges(file).some(({ id }) => !covered.includes(id)))
    return;
  for (const { id: hearingId, neededUntil, setting } of awaitedHearings(file)) {
    if (neededUntil !== 'DISPOSAL' || setting.startsAt <= file.tx.now) continue;
    await vacateHearing.decide(
      { caseId: file.id, hearingId, reason: `Enrolled in ${name}.` },
      file,
      file.tx,
    );
  }
}

async function enrol(
  file: CaseFile,
  referral: Referral,
  input: z.output<z.ZodObject<typeof admitting>>,
  on: CourtDay,
): Promise<void> {
  const programme = file.code('programmes', referral.programme, 'programme', on);
  const charges = referral.chargeIds.map((wanted) =>
    undecidedCharge(file, wanted, 'chargeIds', on),
  );
  const { partyId } = file.participant(referral.participantId, 'chargeIds');
  const bars = await barsTo(file, programme, { ...input, partyId, charges, on });
  if (bars.length > 0 && !input.overrideReason) {
    const problems = bars.map((message) => ({ message }));
    refuse('BLOCKED', 'NOT_ELIGIBLE', `They are not eligible for ${programme.name}.`, problems);
  }
  if (bars.length > 0) file.tx.authorise(file.scope, 'RECORD_OUTCOMES');
  const dueOn = programme.days
    ? firstOpenDay(file.profile, addDays(on, programme.days))
    : undefined;
  const note =
    joined([input.note, bars.length > 0 && `Allowed by exception: ${input.overrideReason}`]) ||
    undefined;
  await advance(file, referral, { status: 'ENROLLED', on, dueOn, note }, (entry) =>
    reprice(file, programme, charges, on, entry),
  );
  await noteReferral(file, partyId);
  await vacateNeedless(file, referral);
}

export const referToProgramme = defineCaseCommand({
  name: 'referToProgramme',
  description:
    'Marks a case for diversion or a treatment court, which has yet to accept the defendant.',
  permission,
  input: { ...putForward, ...noted },
  result: { referralId },
  async decide(input, file) {
    const on = file.day(input.on);
    const referral = open(file, input, on);
    await advance(file, referral, { status: 'REFERRED', on, note: input.note });
    await noteReferral(file, file.participant(referral.participantId, 'chargeIds').partyId);
    return { referralId: referral.id };
  },
});

export const enrolInProgramme = defineCaseCommand({
  name: 'enrolInProgramme',
  description:
    'Enrolls a defendant at once, as when a driver elects school: tests eligibility, applies the program’s fees and starts its deadline.',
  permission,
  input: { ...putForward, ...admitting },
  result: { referralId },
  async decide(input, file) {
    const on = file.day(input.on);
    const referral = open(file, input, on);
    await enrol(file, referral, input, on);
    return { referralId: referral.id };
  },
});

export const acceptReferral = defineCaseCommand({
  name: 'acceptReferral',
  description: 'Enrolls a defendant who was referred.',
  permission,
  input: { referralId, ...admitting },
  decide: (input, file) =>
    enrol(file, referralIn(file, input.referralId, ['REFERRED']), input, file.day(input.on)),
});

export const rejectReferral = defineCaseCommand({
  name: 'rejectReferral',
  description: 'Records that a defendant who was referred was not accepted.',
  permission,
  input: { referralId, reason, on: happenedOn },
  decide: (input, file) =>
    advance(file, referralIn(file, input.referralId, ['REFERRED']), {
      status: 'REJECTED',
      on: file.day(input.on),
      note: input.reason,
    }),
});
