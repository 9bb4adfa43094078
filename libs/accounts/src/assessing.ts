import { defineCaseCommand, mention, type CaseFile } from '@courtroll/cases';
import { chargeIn, currentVersion } from '@courtroll/charges';
import type { FeeTrigger } from '@courtroll/courts';
import { courtDay, id, joined, plainCode, refuse, someCents, sumOf } from '@courtroll/kernel';
import { amountOf, cardless, feesOn, money, plausible, type Fee } from '@courtroll/ledger';
import { z } from 'zod';
import { debtsOf } from './balances';
import { docketMoney, obligationId, usualDebtor, type Item } from './debts';
import { assessOnEntry } from './ordering';
import { checkMaximumFine, owedToVictim } from './schedule';

type Particulars = Omit<Partial<Item>, 'fee' | 'slot'> & { cents: number; reason?: string };

/** Assesses a fee under an entry of its own, so that striking the entry reverses it. */
function chargeFee(file: CaseFile, fee: Fee, given: Particulars): Promise<string> {
  const { debtorId = usualDebtor(file), dueOn = file.profile.today, name = fee.name } = given;
  const against = debtorId && `against ${mention(file.participant(debtorId, 'debtorId'))}`;
  const what = joined([name, money(file.profile, given.cents), against]);
  const entry = docketMoney(file, {
    code: 'FEE_ASSESSED',
    title: 'Assessed',
    text: joined([`${what}.`, given.reason]),
    concerns: debtorId ? [debtorId] : [],
    strikable: true,
  });
  return assessOnEntry(file, entry, { ...given, fee, dueOn, debtorId, slot: fee.code });
}

/** Assesses each fee that the court's table attaches to something that has just happened. */
export async function chargeFees(
  file: CaseFile,
  trigger: FeeTrigger,
  debtorId: string | undefined,
): Promise<{ id: string; cents: number }[]> {
  const charged = [];
  for (const fee of feesOn(file.profile, trigger, file.profile.today, file.case.caseType)) {
    const cents = amountOf(fee);
    if (cents > 0) charged.push({ id: await chargeFee(file, fee, { cents, debtorId }), cents });
  }
  return charged;
}

const assessment = {
  fee: plainCode.describe('A code from the court’s fees.'),
  quantity: z.int().min(1).max(10_000).default(1).describe('How many, at the table’s amount.'),
  amountCents: someCents.optional().describe('The whole amount, in place of the table’s.'),
  debtorId: id
    .optional()
    .describe(
      'The participant who owes it. Absent: the first defendant, or in a civil case the plaintiff.',
    ),
  chargeId: id.optional().describe('The count it belongs to.'),
  victimId: id.optional().describe('For restitution: the victim, as a participant.'),
  dueOn: courtDay.optional().describe('Absent: today.'),
  reason: cardless.reason.optional().describe('Needed when the amount differs from the table’s.'),
};
type Assessment = z.output<z.ZodObject<typeof assessment>>;

function priceOf({ profile }: CaseFile, fee: Fee, input: Assessment): number {
  const { quantity, amountCents, reason } = input;
  const scheduled = amountOf(fee) * quantity;
  const cents = plausible(profile, amountCents ?? scheduled, 'amountCents');
  if (cents === 0) {
    refuse('INVALID', 'AMOUNT_REQUIRED', `${fee.name} has no set amount. Give one.`, 'amountCents');
  }
  const [least, most] = [(fee.minCents ?? 0) * quantity, (fee.maxCents ?? Infinity) * quantity];
  if (cents < least || cents > most) {
    const limit = cents < least ? `least ${money(profile, least)}` : `most ${money(profile, most)}`;
    refuse('INVALID', 'OUTSIDE_FEE_LIMITS', `${fee.name} is at ${limit}.`, 'amountCents');
  }
  if (scheduled > 0 && cents !== scheduled && !reason) {
    const message = `The table gives ${money(profile, scheduled)}. Say why this differs.`;
    refuse('INVALID', 'REASON_REQUIRED', message, 'reason');
  }
  return cents;
}

function victimOf(file: CaseFile, fee: Fee, victimId?: string): Pick<Item, 'name' | 'payee'> {
  const victim = victimId ? file.participant(victimId, 'victimId') : undefined;
  if (fee.kind !== 'RESTITUTION' && !victim) return {};
  if (fee.kind === 'RESTITUTION' && victim?.standing === 'VICTIM') {
    return owedToVictim(file, fee, victim);
  }
  const message = 'Restitution, and only restitution, goes to a victim in this case.';
  return refuse('INVALID', 'VICTIM_REQUIRED', message, 'victimId');
}

export const assessFee = defineCaseCommand({
  name: 'assessFee',
  description:
    'Adds a fee, or restitution whose amount was left open, to the account. Striking its entry reverses it.',
  permission: 'ASSESS_FEES',
  evenIfClosed: true,
  input: assessment,
  result: { obligationId },
  async decide(input, file) {
    const { chargeId, dueOn, reason } = input;
    const fee = file.code('fees', input.fee, 'fee');
    const cents = priceOf(file, fee, input);
    const charge = chargeId ? chargeIn(file, chargeId, 'chargeId') : undefined;
    const debtorId = input.debtorId ?? charge?.participantId ?? usualDebtor(file);
    if (fee.kind === 'FINE') {
      const earlier = debtsOf(file).filter(
        (debt) =>
          debt.kind === 'FINE' &&
          (chargeId ? debt.chargeId === chargeId : debt.debtorId === debtorId),
      );
      const fineCents = cents + sumOf(earlier, ({ orderedCents }) => orderedCents);
      checkMaximumFine({ file, debtorId, charge }, fineCents, 'amountCents');
    }
    const offence = charge && currentVersion(charge).offence;
    const particulars = { cents, debtorId, chargeId, offence, dueOn, reason };
    const owedTo = victimOf(file, fee, input.victimId);
    return { obligationId: await chargeFee(file, fee, { ...particulars, ...owedTo }) };
  },
});
