import {
  accountSlice,
  balanceOf,
  debtsOf,
  delinquencyOf,
  fundsOf,
  nextDueOn,
  type FundStanding,
} from '@courtroll/accounts';
import type { CaseView } from '@courtroll/dockets-projection';
import { isPresent, sumOf, unique } from '@courtroll/kernel';
import { isHeld, isPayable, parcelsSlice } from '@courtroll/ledger';
import { builder } from '../builder';
import { participantsIn, ParticipantType } from '../cases/participants';
import { coded, CodedType } from '../courts';
import { CaseRef, inCase } from '../refs';
import { DebtType, interestOn } from './debts';
import { HeldType } from './held';
import { PlanType } from './plans';
import { planShown } from './shown';

const FundStandingType = builder
  .objectRef<FundStanding & { court: string }>('FundStanding')
  .implement({
    description: 'One fund’s part in a case.',
    fields: (t) => ({
      fund: t.field({
        type: CodedType,
        description: 'The fund.',
        resolve: ({ court, fund }, _, { context }) => coded(context, court, 'funds', fund),
      }),
      paidCents: t.expose('paidCents', { type: 'Cents', description: 'What it has had.' }),
      owingCents: t.expose('owingCents', {
        type: 'Cents',
        description: 'What it would get if the case were paid off today.',
      }),
    }),
  });

const AccountType = builder.objectRef<CaseView>('Account').implement({
  description: 'The money of a case.',
  fields: (t) => ({
    debts: t.field({
      type: [DebtType],
      description: 'Every debt, oldest first, reversed ones included.',
      resolve: (view) => inCase(view, debtsOf(view)),
    }),
    debtors: t.field({
      type: [ParticipantType],
      description: 'Those against whom anything has been assessed.',
      resolve: (view, _, { context }) =>
        participantsIn(
          view,
          context.actor,
          debtsOf(view).map(({ debtorId }) => debtorId),
        ),
    }),
    assessedCents: t.field({
      type: 'Cents',
      description: 'All that now stands ordered.',
      resolve: (view) => sumOf(debtsOf(view), ({ orderedCents }) => orderedCents),
    }),
    paidCents: t.field({
      type: 'Cents',
      description: 'Paid in money, here or in an earlier system.',
      resolve: (view) =>
        sumOf(
          debtsOf(view),
          ({ paidCents, adjustments }) => paidCents - (adjustments.PAID_BEFORE ?? 0),
        ),
    }),
    balanceCents: t.field({
      type: 'Cents',
      description: 'What would pay it off today, accrued interest included.',
      resolve: async (view, _, { context }) =>
        balanceOf(view) + (await interestOn(view, debtsOf(view), context)),
    }),
    nextDueOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'The earliest due date of what is owing. A plan has its own.',
      resolve: nextDueOn,
    }),
    lateNoticeOn: t.field({
      type: 'Day',
      nullable: true,
      description: 'While money is owing: when a late notice was last docketed.',
      resolve: (view) => delinquencyOf(view).noticedOn,
    }),
    delinquentSince: t.field({
      type: 'Day',
      nullable: true,
      description: 'Null unless it has been marked delinquent and is still unpaid.',
      resolve: (view) => delinquencyOf(view).delinquentSince,
    }),
    funds: t.field({
      type: [FundStandingType],
      description: 'What each fund has had, and is still to get.',
      async resolve(view, _, { context }) {
        const profile = await context.profile(view.case.court);
        return fundsOf(view, profile).map((standing) => ({ ...standing, court: profile.code }));
      },
    }),
    held: t.field({
      type: [HeldType],
      description: 'Trust and prepaid money, and restitution and refunds not yet paid out.',
      resolve: (view) =>
        view
          .state(parcelsSlice)
          .filter((parcel) => isHeld(parcel) || isPayable(parcel))
          .map((parcel) => ({ ...parcel, court: view.case.court, caseId: view.id })),
    }),
    hold: t.string({
      nullable: true,
      description: 'Why payouts are stopped by hand, if they are.',
      resolve: (view) => view.state(accountSlice).hold,
    }),
    plans: t.field({
      type: [PlanType],
      description: 'The payment plans in force, where the caller may see all their cases.',
      resolve: async (view, _, { context }) =>
        (
          await Promise.all(
            unique(view.state(accountSlice).plans.map(({ planId }) => planId)).map((planId) =>
              planShown(planId, context),
            ),
          )
        ).filter(isPresent),
    }),
  }),
});

builder.objectField(CaseRef, 'account', (t) =>
  t.field({
    type: AccountType,
    description: 'What is owed, paid and held.',
    resolve: (view) => view,
  }),
);
