import { chargeFees } from '@courtroll/accounts';
import { caseIds, loadCases, loadSeveralCases } from '@courtroll/cases';
import { loadProfile, type Profile } from '@courtroll/courts';
import { courtDay, defineCommand, id, refuse, someCents } from '@courtroll/kernel';
import { cardless, money, plausible } from '@courtroll/ledger';
import { loadParty } from '@courtroll/parties';
import { z } from 'zod';
import { checkLength, cover, coverageOf, end, idsOf, lastDayAllowed, uncover } from './covering';
import { means, PlanAgreed, PlanRevised, planStream } from './plan';
import { changeIn, loadPlan, owedUnder, planId, type Covered } from './plan-file';
import { frequency, instalmentsBy, MAX_INSTALMENTS } from './schedule';

const proposal = z.object({
  partyId: id.describe('The debtor.'),
  caseIds,
  firstDueOn: courtDay.describe('When the first installment is due.'),
  frequency: frequency.default('MONTHLY').describe('How often.'),
  instalmentCents: someCents
    .optional()
    .describe(
      'Each installment. Give this or `instalments`, or neither for the longest plan that the court allows.',
    ),
  instalments: z.int().min(1).max(MAX_INSTALMENTS).optional().describe('How many installments.'),
  waiveFee: z.boolean().default(false).describe('Charge no set-up fee.'),
  means: means.optional().describe('Their income, assets and expenses.'),
  signedOn: courtDay.optional().describe('When they signed the schedule.'),
  replaces: id.optional().describe('A plan that this one takes the place of.'),
});

function instalmentOf(
  profile: Profile,
  input: z.output<typeof proposal>,
  totalCents: number,
): number {
  const { instalmentCents, instalments } = input;
  const limit = lastDayAllowed(profile, profile.today);
  if (instalmentCents && !instalments)
    return plausible(profile, instalmentCents, 'instalmentCents');
  if (instalments && !instalmentCents) return Math.ceil(totalCents / instalments);
  if (!instalments && limit)
    return Math.ceil(totalCents / Math.max(1, instalmentsBy(input, limit)));
  const message = 'Give either the amount of each installment or their number.';
  return refuse('INVALID', 'TERMS_REQUIRED', message, 'instalmentCents');
}

export const agreePlan = defineCommand({
  name: 'agreePlan',
  description:
    'Puts one person’s debts in one or more cases on a payment plan. A dry run proposes the figures.',
  permission: 'ASSESS_FEES',
  input: proposal,
  result: z.object({
    planId,
    totalCents: someCents.describe('All that it covers, with any fee.'),
    instalmentCents: someCents.describe('Each installment but the last.'),
    instalments: z.int().describe('How many.'),
  }),
  load: loadSeveralCases,
  async decide(input, { files, scope: { court } }, tx) {
    const profile = await loadProfile(tx, court);
    const { today: agreedOn } = profile;
    if (input.firstDueOn < agreedOn) {
      refuse('INVALID', 'DATE_IN_PAST', 'This day has already passed.', 'firstDueOn');
    }
    profile.pastDay(input.signedOn, 'signedOn');
    const { id: partyId } = await loadParty(tx, input.partyId, 'partyId');
    const covered = await coverageOf(tx, files, { partyId, court });
    if (input.replaces) {
      end(await loadPlan({ planId: input.replaces }, tx, 'replaces'), 'Replaced by a new plan.');
    }
    const [{ file, debtorId }] = covered as [Covered];
    if (!input.waiveFee) await chargeFees(file, 'PAYMENT_PLAN', debtorId);

    const totalCents = owedUnder(covered);
    const instalmentCents = instalmentOf(profile, input, totalCents);
    const terms = { ...input, agreedOn, totalCents, instalmentCents };
    checkLength(profile, terms, input.instalments ? 'instalments' : 'instalmentCents');
    const newId = tx.newId();
    const debtorName = file.participant(debtorId, 'partyId').name;
    const stream = await tx.read(planStream(newId));
    stream.record(PlanAgreed, { ...terms, debtorName, covered: idsOf(covered) });
    const text = `${money(profile, instalmentCents)} ${input.frequency.toLowerCase()} from ${input.firstDueOn}.`;
    for (const one of covered) cover(one, newId, { title: 'Payment plan agreed', text });
    const instalments = Math.ceil(totalCents / instalmentCents);
    return { planId: newId, totalCents, instalmentCents, instalments };
  },
});

export const changePlanCases = defineCommand({
  name: 'changePlanCases',
  description:
    'Sets the cases that a plan covers. It gets longer or shorter; its installments and any arrears stay.',
  permission: 'ASSESS_FEES',
  input: z.object({ planId, caseIds }),
  result: z.object({}),
  load: (input, tx) => loadPlan(input, tx),
  async decide(input, { plan, stream, covered, profile }, tx) {
    const files = await loadCases(tx, input.caseIds, 'caseIds');
    const kept = covered.filter(({ file }) => input.caseIds.includes(file.id));
    const removed = covered.filter((one) => !kept.includes(one));
    const newFiles = files.filter((file) => kept.every((one) => one.file.id !== file.id));
    const added = await coverageOf(tx, newFiles, plan);
    // What was paid on a case that leaves stays in the total, as instalments that were met.
    const difference = owedUnder(added) + changeIn(removed) - owedUnder(removed);
    const totalCents = Math.max(1, plan.totalCents + difference);
    if (difference > 0) checkLength(profile, { ...plan, totalCents }, 'caseIds');
    const text = `The plan of ${plan.agreedOn}.`;
    for (const one of added) cover(one, input.planId, { title: 'Added to a payment plan', text });
    for (const one of removed) uncover(one, { title: 'Taken off a payment plan', text });
    stream.record(PlanRevised, { totalCents, covered: idsOf([...kept, ...added]) });
    return {};
  },
});

export const endPlan = defineCommand({
  name: 'endPlan',
  description: 'Cancels a plan. Its debts are again due on their own dates.',
  permission: 'ASSESS_FEES',
  input: z.object({ planId, reason: cardless.reason }),
  result: z.object({}),
  load: (input, tx) => loadPlan(input, tx),
  decide({ reason }, found) {
    end(found, reason);
    return {};
  },
});
