import type { CaseFile } from '@courtroll/cases';
import { refuse, type CourtDay, type DataOf } from '@courtroll/kernel';
import { owedMore, post, type Fee } from '@courtroll/ledger';
import { debtsOf, type Debt } from './account';
import { DebtAdjusted, DebtAssessed, type AdjustmentKind } from './events';

type Assessed = DataOf<typeof DebtAssessed>;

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
  obligationId: string,
  adjustment: AdjustmentKind,
  cents: number,
  reason: string,
): void {
  if (cents === 0) return;
  const { today } = file.profile;
  file.record(
    DebtAdjusted,
    { obligationId, adjustment, cents, reason, ...post(today, owedMore(cents)) },
    today,
  );
}

export function assess(
  file: CaseFile,
  source: string,
  { fee, name = fee.name, isSuspended, ...item }: Item,
): string {
  const obligationId = file.tx.newId();
  const { code, kind, priority, interestPercent } = fee;
  const { today } = file.profile;
  const assessed = {
    ...item,
    obligationId,
    source,
    name,
    fee: code,
    kind,
    priority,
    interestPercent,
  };
  file.record(DebtAssessed, { ...assessed, ...post(today, owedMore(item.cents)) }, today);
  if (isSuspended)
    adjust(file, obligationId, 'SUSPENDED', -item.cents, 'Suspended by the sentence.');
  return obligationId;
}

export function debtIn(file: CaseFile, obligationId: string, field = 'obligationId'): Debt {
  return (
    debtsOf(file).find(({ id }) => id === obligationId) ??
    refuse('NOT_FOUND', 'UNKNOWN_DEBT', 'This case has no such debt.', field)
  );
}
