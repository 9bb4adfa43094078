import { holdOn, isIdle } from '@courtroll/accounts';
import { courtCode } from '@courtroll/courts';
import { holdOnReceipt } from '@courtroll/cashiering';
import { CaseView } from '@courtroll/dockets-projection';
import { sumOf } from '@courtroll/kernel';
import { isNamed, isPayable, purpose, type Parcel } from '@courtroll/ledger';
import { z } from 'zod';
import type { Context } from '../../context';
import { builder } from '../builder';
import { connection, mapPage } from '../connection';
import { enumOf } from '../derive';
import { CaseRef } from '../refs';
import { casesOwedBy } from './owing';
import { nameIn, nameOf, seesAll } from './shown';

export type Held = Parcel & { readonly court: string; readonly caseId?: string };

const caseOf = ({ caseId }: Held, context: Context): Promise<CaseView | undefined> | undefined =>
  caseId ? context.case(caseId) : undefined;

/** Money on a receipt, and in no case, is as hidden as the cases that the receipt paid. */
async function isHidden(held: Held, context: Context): Promise<boolean> {
  if (held.caseId || !held.receiptNumber) return false;
  context.budget.spend(1);
  const receipt = await context.cashOffice.receipt(held.court, held.receiptNumber);
  return !receipt || !(await seesAll(receipt.caseIds, context));
}

async function shownName(
  held: Held,
  who: 'payer' | 'payee',
  context: Context,
): Promise<string | undefined> {
  const [person, view] = [held[who], await caseOf(held, context)];
  // One payment can cover a hidden case and a public one, and its payer is then known only by the first.
  const isUnknown = person?.partyId && !(await context.survivor(person.partyId));
  if (isUnknown || (await isHidden(held, context))) return undefined;
  return view
    ? nameIn(view, person, context.actor)
    : nameOf(person, { court: held.court }, context.actor);
}

export const HeldType = builder.objectRef<Held>('HeldSum').implement({
  description: 'A sum from one receipt that the court holds for someone, or owes them.',
  fields: (t) => ({
    id: t.exposeID('id', {
      description: 'Send it as `parcelId`. It changes whenever any of the sum moves.',
    }),
    purpose: t.expose('purpose', {
      type: enumOf(purpose),
      description: 'What it is for. APPLIED is restitution collected.',
    }),
    amountCents: t.expose('cents', { type: 'Cents', description: 'How much.' }),
    receiptNumber: t.exposeInt('receiptNumber', {
      nullable: true,
      description: 'Its receipt. Null for bank interest.',
    }),
    receivedOn: t.expose('receivedOn', { type: 'Day', description: 'When it came in.' }),
    case: t.field({
      type: CaseRef,
      nullable: true,
      description: 'The case that holds it, if one does.',
      resolve: (held, _, { context }) => caseOf(held, context),
    }),
    payer: t.string({
      nullable: true,
      description: 'Who paid it. Null if withheld.',
      resolve: (held, _, { context }) => shownName(held, 'payer', context),
    }),
    isPayerNamed: t.boolean({
      description:
        'False where nobody took the payer’s name, so that a refund must name its payee.',
      resolve: ({ payer }) => isNamed(payer),
    }),
    isIdle: t.boolean({
      description: 'Whether it is restitution that has waited longer than the court allows.',
      resolve: async (held, _, { context }) => isIdle(held, await context.profile(held.court)),
    }),
    isPayable: t.boolean({
      description: 'Whether it is in line to be paid out.',
      resolve: isPayable,
    }),
    payee: t.string({
      nullable: true,
      description: 'Whom it is to be paid to. Null if nobody yet, or withheld.',
      resolve: (held, _, { context }) => shownName(held, 'payee', context),
    }),
    hold: t.string({
      nullable: true,
      description: 'Why it cannot be paid out today.',
      async resolve(held, _, { context }) {
        const holder =
          (await caseOf(held, context)) ?? new CaseView({ id: '', revision: 0, slices: {} });
        const hold = holdOn(holder, held, (await context.profile(held.court)).today);
        context.budget.spend(1);
        return hold ?? holdOnReceipt(context.log, held.court, held);
      },
    }),
    payerOwesCents: t.field({
      type: 'Cents',
      description:
        'For a refund: what its payer owes in cases that the caller may see. Look before paying it.',
      async resolve(held, _, { context }) {
        const isKnown =
          held.purpose === 'REFUND' && (await shownName(held, 'payer', context)) !== undefined;
        return isKnown && held.payer.partyId
          ? sumOf(await casesOwedBy(held.payer.partyId, context), ({ cents }) => cents)
          : 0;
      },
    }),
  }),
});

builder.queryField('heldSums', (t) =>
  connection(t, {
    of: HeldType,
    description:
      'Money that the court holds or must pay out, oldest first. With `isPayable`, this is the pre-check register.',
    args: {
      court: courtCode,
      isPayable: z
        .boolean()
        .default(false)
        .describe(
          'Restitution and refunds to pay out, in place of trust, prepaid and unapplied money.',
        ),
      purpose: purpose.optional().describe('Only this kind.'),
    },
    resolve: async (_, { court, ...criteria }, page, context) =>
      mapPage(await context.cashOffice.held(court, criteria, page), ({ parcel, caseId }) => ({
        ...parcel,
        court,
        caseId,
      })),
  }),
);
