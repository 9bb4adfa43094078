import { defineCaseCommand, mention, type CaseFile } from '@courtroll/cases';
import { chargeIn } from '@courtroll/charges';
import {
  courtDay,
  id,
  joined,
  plainCode,
  reason,
  refuse,
  someCents,
  type CourtDay,
} from '@courtroll/kernel';
import { amountOf, money, plausible, type Fee } from '@courtroll/ledger';
import { z } from 'zod';
import { adjust, assess, type Item } from './debts';
import { assessOnEntry, assessOrders, usualDebtor } from './ordering';

export const obligationId = id.describe('The debt.');
export const debtorId = id
  .optional()
  .describe(
    'The participant who owes it. Absent: the first defendant, or in a civil case the plaintiff.',
  );

/** Assesses a fee under an entry of its own, so that striking the entry reverses it. */
export async function chargeFee(
  file: CaseFile,
  fee: Fee,
  given: Partial<Pick<Item, 'cents' | 'debtorId' | 'chargeId' | 'payee' | 'name' | 'dueOn'>> & {
    reason?: string;
  },
): Promise<string | undefined> {
  const { cents = amountOf(fee), dueOn = file.profile.today, reason: why, ...rest } = given;
  if (cents === 0) return undefined;
  const debtor = usualDebtor(file, given.debtorId);
  const against = debtor && `against ${mention(file.participant(debtor, 'debtorId'))}`;
  const text = joined([
    `${joined([given.name ?? fee.name, money(file.profile, cents), against])}.`,
    why,
  ]);
  const entry = file.docket({
    code: 'FEE_ASSESSED',
    title: 'Assessed',
    text,
    concerns: debtor ? [debtor] : [],
    financial: true,
    strikable: true,
  });
  return (
    await assessOnEntry(file, entry, [
      { ...rest, fee, cents, dueOn, debtorId: debtor, slot: fee.code },
    ])
  )[0];
}

export const assessFee = defineCaseCommand({
  name: 'assessFee',
  description:
    'Adds a fee, or restitution whose amount was left open, to the account. Striking its entry reverses it.',
  permission: 'ASSESS_FEES',
  evenIfClosed: true,
  input: {
    fee: plainCode.describe('A code from the court’s fees.'),
    quantity: z.int().min(1).max(10_000).default(1).describe('How many, at the table’s amount.'),
    amountCents: someCents.optional().describe('The whole amount, in place of the table’s.'),
    debtorId,
    chargeId: id.optional().describe('The count it belongs to.'),
    victimId: id.optional().describe('For restitution: the victim, as a participant.'),
    dueOn: courtDay.optional().describe('Absent: today.'),
    reason: reason.optional().describe('Needed when the amount differs from the table’s.'),
  },
  result: { obligationId },
  async decide(input, file) {
    const fee = file.code('fees', input.fee, 'fee');
    const scheduled = amountOf(fee) * input.quantity;
    const cents = plausible(file.profile, input.amountCents ?? scheduled, 'amountCents');
    if (cents === 0)
      refuse(
        'INVALID',
        'AMOUNT_REQUIRED',
        `${fee.name} has no set amount. Give one.`,
        'amountCents',
      );
    if (scheduled > 0 && cents !== scheduled && !input.reason) {
      refuse(
        'INVALID',
        'REASON_REQUIRED',
        `The table gives ${money(file.profile, scheduled)}. Say why this differs.`,
        'reason',
      );
    }
    if (input.chargeId) chargeIn(file, input.chargeId, 'chargeId');
    const victim = input.victimId ? file.participant(input.victimId, 'victimId') : undefined;
    if ((fee.kind === 'RESTITUTION') !== (victim?.standing === 'VICTIM')) {
      refuse(
        'INVALID',
        'VICTIM_REQUIRED',
        'Restitution, and only restitution, goes to a victim in this case.',
        'victimId',
      );
    }
    const owedTo = fee.kind === 'RESTITUTION' &&
      victim && {
        name: `${fee.name} to ${victim.label}`,
        payee: { name: victim.name, partyId: victim.partyId, confidential: victim.confidential },
      };
    const { debtorId: debtor, chargeId, dueOn, reason: why } = input;
    return {
      obligationId:
        (await chargeFee(file, fee, {
          ...owedTo,
          cents,
          debtorId: debtor,
          chargeId,
          dueOn,
          reason: why,
        })) ?? '',
    };
  },
});

export interface OpeningBalance {
  readonly fee: Fee;
  readonly assessedCents: number;
  readonly paidCents: number;
  readonly owingCents: number;
  readonly dueOn: CourtDay;
}

export const OPENING_BALANCE = 'conversion';

/**
 * Takes a converted case's money as its old system had it, in place of anything that the tables
 * would assess. The balance is what people were told they owe, so it stands; any difference is named.
 */
export async function openAccount(
  file: CaseFile,
  balance: OpeningBalance | undefined,
): Promise<void> {
  await assessOrders(file, { alreadyCounted: true });
  if (!balance) return;
  const { fee, assessedCents, paidCents, owingCents, dueOn } = balance;
  const opened = assess(file, OPENING_BALANCE, {
    fee,
    cents: assessedCents,
    dueOn,
    debtorId: usualDebtor(file),
    slot: fee.code,
  });
  adjust(file, opened, 'PAID_BEFORE', -paidCents, 'Paid before conversion.');
  adjust(
    file,
    opened,
    'CONVERSION',
    owingCents - (assessedCents - paidCents),
    'The earlier system’s balance was not its assessments less its payments.',
  );
}
