import type { CaseFile, Minute, Participant } from '@courtroll/cases';
import type { Standing } from '@courtroll/courts';
import {
  id,
  isAnyOf,
  joined,
  refuse,
  refuseIfStale,
  type CourtDay,
  type DataOf,
} from '@courtroll/kernel';
import { money, MoneyMoved, owedMore, post, type Fee, type Person } from '@courtroll/ledger';
import { debtsOf, type Debt } from './balances';
import { DebtAdjusted, DebtAssessed, DebtRescheduled, type AdjustmentKind } from './events';

type Assessed = DataOf<typeof DebtAssessed>;

export const obligationId = id.describe('The debt.');

/** What the commands that change a debt have in common. */
export const onAccount = { permission: 'ADJUST_BALANCES', evenIfClosed: true } as const;

/** A debt to be made. */
export interface Item extends Pick<
  Assessed,
  'cents' | 'debtorId' | 'chargeId' | 'offence' | 'payee' | 'slot'
> {
  readonly fee: Pick<Fee, 'code' | 'name' | 'kind' | 'priority' | 'interestPercent'>;
  readonly name?: string;
  readonly dueOn: CourtDay;
  readonly isSuspended?: boolean;
}

/* Debts are always posted today, whatever day ordered them, so they never reach a closed month. */

export function adjust(
  file: CaseFile,
  debtId: string,
  adjustment: AdjustmentKind,
  cents: number,
  reason: string,
): void {
  if (cents === 0) return;
  const { today } = file.profile;
  const adjusted = { obligationId: debtId, adjustment, cents, reason };
  file.record(DebtAdjusted, { ...adjusted, ...post(today, owedMore(cents)) }, today);
}

export function assess(file: CaseFile, source: string, item: Item): string {
  const { code, name, kind, priority, interestPercent } = item.fee;
  const { today } = file.profile;
  const debtId = file.tx.newId();
  const assessed = {
    ...item,
    ...post(today, owedMore(item.cents)),
    obligationId: debtId,
    source,
    name: item.name ?? name,
    fee: code,
    kind,
    priority,
    interestPercent,
  };
  file.record(DebtAssessed, assessed, today);
  if (item.isSuspended)
    adjust(file, debtId, 'SUSPENDED', -item.cents, 'Suspended by the sentence.');
  return debtId;
}

export function reschedule(file: CaseFile, change: DataOf<typeof DebtRescheduled>): void {
  file.record(DebtRescheduled, change, file.profile.today);
}

export function debtIn(file: CaseFile, debtId: string, field = 'obligationId'): Debt {
  return (
    debtsOf(file).find((debt) => debt.id === debtId) ??
    refuse('NOT_FOUND', 'UNKNOWN_DEBT', 'This case has no such debt.', field)
  );
}

/** A debt that this case counts, and so can change. */
export function ownDebt(file: CaseFile, debtId: string, field = 'obligationId'): Debt {
  const debt = debtIn(file, debtId, field);
  if (!debt.joint) return debt;
  const message = `“${debt.name}” is a joint debt, counted under a co-debtor. Change it there.`;
  return refuse('BLOCKED', 'DEBT_IS_JOINT', message, field);
}

export function refuseIfAccountChanged(file: CaseFile, seen: number | undefined): void {
  refuseIfStale(file.stream, seen, 'this account', isAnyOf(DebtAssessed, DebtAdjusted, MoneyMoved));
}

/** Whoever a prosecution is against, or whoever brought any other case. */
export function usualDebtor(file: CaseFile): string | undefined {
  const standings: Standing[] = file.case.requiresCharge
    ? ['RESPONDENT', 'VEHICLE']
    : ['CLAIMANT', 'RESPONDENT'];
  const [first] = standings.flatMap((standing) =>
    file.participants.filter((one) => one.standing === standing),
  );
  return first?.id;
}

/** Anyone's part in a non-public case is as confidential as a victim's in any case. */
export function personOf(file: CaseFile, { name, partyId, confidential }: Participant): Person {
  return { name, partyId, confidential: confidential || file.case.level !== 'PUBLIC' };
}

/** Writes an entry that shows when the register is narrowed to money. */
export function docketMoney(
  file: CaseFile,
  { cents, text, ...minute }: Minute & { readonly cents?: number },
): number {
  const amount = cents !== undefined && `${money(file.profile, cents)}.`;
  return file.docket({ ...minute, text: joined([amount, text]), financial: true });
}
