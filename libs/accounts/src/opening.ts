import type { CaseFile } from '@courtroll/cases';
import type { CourtDay } from '@courtroll/kernel';
import type { Fee } from '@courtroll/ledger';
import { adjust, assess, usualDebtor } from './debts';
import { OrderAssessed } from './events';
import { OPENING_BALANCE, standingOrders } from './orders';

export interface OpeningBalance {
  readonly fee: Fee;
  readonly assessedCents: number;
  readonly paidCents: number;
  readonly owingCents: number;
  readonly dueOn: CourtDay;
}

/**
 * Takes a converted case's money as its old system had it, in place of anything that the tables
 * would assess. The balance is what people were told they owe, so it stands; any difference is named.
 */
export async function openAccount(
  file: CaseFile,
  balance: OpeningBalance | undefined,
): Promise<void> {
  for (const { source, basis } of standingOrders(file))
    file.record(OrderAssessed, { source, basis });
  if (!balance) return;
  const { fee, assessedCents, paidCents, owingCents, dueOn } = balance;
  const item = { fee, cents: assessedCents, dueOn, debtorId: usualDebtor(file), slot: fee.code };
  const opened = assess(file, OPENING_BALANCE, item);
  adjust(file, opened, 'PAID_BEFORE', -paidCents, 'Paid before conversion.');
  const why = 'The earlier system’s balance was not its assessments less its payments.';
  adjust(file, opened, 'CONVERSION', owingCents - (assessedCents - paidCents), why);
}
