import { accountSlice, balanceOf, debtsOf } from '@courtroll/accounts';
import type { Profile } from '@courtroll/courts';
import type { CaseView } from '@courtroll/dockets-projection';
import { sumOf, type CourtDay } from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import { printedDay, type Paper } from '@courtroll/printing';
import type { Context } from '../context';
import { participantsIn } from '../schema/cases/participants';
import type { PlanShown } from '../schema/money/shown';
import { addresseeOf } from './addressee';
import { termsOf } from './plan';

interface Notice {
  readonly on: CourtDay;
  readonly debtor?: { readonly name?: string; readonly partyId?: string };
  readonly missed: string;
  readonly pastDue: { readonly on: CourtDay; readonly cents: number };
  readonly cases: readonly { readonly view: CaseView; readonly debtorId?: string }[];
}

async function paperOf(notice: Notice, profile: Profile, context: Context): Promise<Paper> {
  const { debtor, pastDue } = notice;
  const person = debtor?.name
    ? { name: debtor.name, partyId: debtor.partyId }
    : { name: 'Withheld' };
  return {
    court: profile.settings.name,
    title: 'Notice of late payment',
    blocks: [
      { kind: 'text', text: printedDay(notice.on) },
      await addresseeOf(person, profile.today, context),
      { kind: 'text', text: notice.missed },
      {
        kind: 'stamp',
        text: `Past due on ${printedDay(pastDue.on)}: ${money(profile, pastDue.cents)}`,
      },
      {
        kind: 'table',
        columns: [
          { heading: 'Case' },
          { heading: `Balance on ${printedDay(profile.today)}`, align: 'right' },
        ],
        rows: notice.cases.map(({ view, debtorId }) => [
          view.case.number,
          money(profile, balanceOf(view, debtorId)),
        ]),
      },
      {
        kind: 'text',
        text: 'Pay the past-due amount now, and bring or enclose this notice. If it stays unpaid, the court may find you delinquent and add fees. If you cannot pay, contact the clerk to ask for different terms. If you have just paid, there is nothing more to do.',
      },
      { kind: 'signatures', labels: ['Clerk of the court', 'Date'] },
    ],
  };
}

/** The notice that was docketed last, with its own date and arrears. There is none before that. */
export async function planNoticePaper(
  plan: PlanShown,
  context: Context,
): Promise<Paper | undefined> {
  const docketed = plan.lateNotices.at(-1);
  if (!docketed) return undefined;
  const profile = await context.profile(plan.court);
  const notice = {
    on: docketed.on,
    debtor: { name: plan.nameShown, partyId: plan.partyId },
    missed: `On ${printedDay(plan.agreedOn)} you agreed to pay ${termsOf(plan, profile)}. The installment due on ${printedDay(docketed.dueOn)} was not paid in full.`,
    pastDue: { on: docketed.on, cents: docketed.arrearsCents },
    cases: plan.views.map((view, at) => ({ view, debtorId: plan.covered[at]?.debtorId })),
  };
  return paperOf(notice, profile, context);
}

/** To one debtor, about what was noticed, is under no plan, and is still unpaid. */
export async function debtorNoticePaper(
  view: CaseView,
  debtorId: string,
  context: Context,
): Promise<Paper | undefined> {
  const { lateNotice, plans } = view.state(accountSlice);
  if (!lateNotice || plans.some((cover) => cover.debtorId === debtorId)) return undefined;
  const cents = sumOf(debtsOf(view), (debt) =>
    debt.debtorId === debtorId && debt.dueOn && debt.dueOn <= lateNotice.dueOn
      ? debt.liableCents
      : 0,
  );
  if (cents === 0) return undefined;
  const profile = await context.profile(view.case.court);
  const notice = {
    on: lateNotice.on,
    debtor: participantsIn(view, context.actor, [debtorId])[0],
    missed: `Money that you owe the court was due by ${printedDay(lateNotice.dueOn)}, and has not been paid in full.`,
    pastDue: { on: profile.today, cents },
    cases: [{ view, debtorId }],
  };
  return paperOf(notice, profile, context);
}
