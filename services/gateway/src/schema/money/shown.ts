import { audienceOf, sees } from '@courtroll/access';
import { delinquencyOf } from '@courtroll/accounts';
import { scopeOf } from '@courtroll/cases';
import type { ReceiptDocument } from '@courtroll/cash-office-projection';
import type { Receipt } from '@courtroll/cashiering';
import type { CaseView } from '@courtroll/dockets-projection';
import { isPresent, type Actor, type Scope } from '@courtroll/kernel';
import type { Person } from '@courtroll/ledger';
import { progressUnder, type Plan, type Progress } from '@courtroll/plans';
import type { Context } from '../../context';
import { participantsIn } from '../cases/participants';

/** A payer's or payee's name, unless it is confidential and the caller may not know such things here. */
export function nameOf(person: Person | undefined, scope: Scope, actor: Actor): string | undefined {
  return person?.confidential && !sees(actor, audienceOf({ ...scope, level: 'NON_PUBLIC' }))
    ? undefined
    : person?.name;
}

export function nameIn(
  view: CaseView,
  person: Person | undefined,
  actor: Actor,
): string | undefined {
  return nameOf(person, scopeOf(view.case), actor);
}

/** Whether the caller may see every one of these cases, and so all that a paper about them says. */
export async function seesAll(
  caseIds: readonly (string | undefined)[],
  context: Context,
): Promise<boolean> {
  const views = await Promise.all(
    caseIds.flatMap((caseId) => (caseId ? context.case(caseId) : [])),
  );
  return views.every(Boolean);
}

/** A receipt as one caller may see it. Its amounts always show, so that every number is accounted for. */
export async function receiptShown(
  { receipt, caseIds, court }: ReceiptDocument,
  context: Context,
): Promise<Receipt & { isWhole: boolean }> {
  const payer = nameOf(receipt.payer, { court }, context.actor)
    ? receipt.payer
    : { name: 'Withheld' };
  if (await seesAll([...caseIds, receipt.waiting?.toCaseId], context))
    return { ...receipt, payer, isWhole: true };
  const printed = receipt.printed.map(async (line) =>
    (await seesAll([line.caseId], context)) ? line : { label: 'Withheld', cents: line.cents },
  );
  const unsaid = { reason: 'Withheld', caseId: undefined, toCaseId: undefined };
  return {
    ...receipt,
    ...{
      isWhole: false,
      payer: { name: 'Withheld' },
      note: undefined,
      references: [],
      printed: await Promise.all(printed),
    },
    reversals: receipt.reversals.map((done) => ({ ...done, ...unsaid })),
    waiting: receipt.waiting && { ...receipt.waiting, ...unsaid },
  };
}

export interface PlanShown extends Plan, Progress {
  readonly id: string;
  readonly views: readonly CaseView[];
  readonly isDelinquent: boolean;
  readonly nameShown?: string;
}

/** Its figures would give away a hidden case's balance, so it shows only with all its cases. */
export async function planShown(planId: string, context: Context): Promise<PlanShown | undefined> {
  context.budget.spend(1);
  const [document] = await context.cashOffice.plansById([planId]);
  if (!document) return undefined;
  const { plan } = document;
  const views = (await Promise.all(plan.covered.map(({ caseId }) => context.case(caseId)))).filter(
    isPresent,
  );
  if (views.length < plan.covered.length) return undefined;
  const profile = await context.profile(plan.court);
  const progress = progressUnder(plan, views, profile.today);
  context.budget.spend(Math.ceil(progress.instalments.length / 10));
  const [debtor] = participantsIn(views[0] as CaseView, context.actor, [plan.covered[0]?.debtorId]);
  const isDelinquent = views.some((view) => delinquencyOf(view).delinquentSince);
  return {
    ...plan,
    ...progress,
    id: planId,
    views,
    isDelinquent,
    nameShown: debtor?.name,
  };
}
