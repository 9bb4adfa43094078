import {
  amend,
  cents,
  courtDay,
  defineEvent,
  defineSlice,
  id,
  type CourtDay,
  type DataOf,
  type StreamRef,
} from '@courtroll/kernel';
import { cardless } from '@courtroll/ledger';
import { z } from 'zod';
import { frequency } from './schedule';

export const planStream = (planId: string): StreamRef => ({ name: `plan-${planId}` });

export const means = z
  .object({
    monthlyIncomeCents: cents.optional().describe('Income each month.'),
    monthlyExpensesCents: cents.optional().describe('Necessary expenses each month.'),
    assetsCents: cents.optional().describe('Savings and other assets.'),
    dependants: z.int().min(0).max(50).optional().describe('How many depend on them.'),
    note: cardless.prose(2000).optional().describe('Anything more.'),
  })
  .meta({ title: 'Means', description: 'What a debtor says they can afford.' });

const covered = z.array(z.object({ caseId: id, debtorId: id }));

export const PlanAgreed = defineEvent('PlanAgreed', {
  description: 'A debtor agreed to pay by installments.',
  clear: {
    agreedOn: courtDay,
    firstDueOn: courtDay,
    frequency,
    instalmentCents: cents,
    totalCents: cents,
  },
  fields: {
    partyId: id,
    debtorName: z.string(),
    covered,
    means: means.optional(),
    signedOn: courtDay.optional(),
  },
});

export const PlanRevised = defineEvent('PlanRevised', {
  description:
    'A plan’s cases changed, or a payment shortened it. Its installments and dates stay.',
  clear: { totalCents: cents },
  fields: { covered },
});

export const PlanLate = defineEvent('PlanLate', {
  description: 'A late notice was docketed for the installment due on this day.',
  clear: { dueOn: courtDay, arrearsCents: cents, on: courtDay },
});

export const PlanEnded = defineEvent('PlanEnded', {
  description: 'A plan was canceled or replaced.',
  clear: { on: courtDay },
  fields: { reason: z.string() },
});

export interface Plan extends DataOf<typeof PlanAgreed> {
  readonly court: string;
  readonly lateNotices: readonly DataOf<typeof PlanLate>[];
  readonly ended?: { readonly on: CourtDay; readonly reason: string };
}

export const planSlice = defineSlice<Plan | undefined>(undefined, (on) => {
  on(PlanAgreed, (_, agreed, { court }) => ({ ...agreed, court, lateNotices: [] }));
  on(
    PlanRevised,
    amend((_, revised) => revised),
  );
  on(
    PlanLate,
    amend(({ lateNotices }, notice) => ({ lateNotices: [...lateNotices, notice] })),
  );
  on(
    PlanEnded,
    amend((_, ended) => ({ ended })),
  );
});
