import { debtsOf } from '@courtroll/accounts';
import type { ReceiptDocument } from '@courtroll/cash-office-projection';
import type { CaseView } from '@courtroll/dockets-projection';
import { isPresent, totalOf } from '@courtroll/kernel';
import { parcelsSlice, purpose, type Parcel, type Purpose, type Share } from '@courtroll/ledger';
import type { Context } from '../../context';
import { builder } from '../builder';
import { coded, CodedType } from '../courts';
import { enumOf } from '../derive';
import { CaseRef } from '../refs';

const FundShareType = builder.objectRef<Share & { court: string }>('FundCollection').implement({
  description: 'What one fund has had from a receipt.',
  fields: (t) => ({
    fund: t.field({
      type: CodedType,
      description: 'The fund.',
      resolve: ({ court, fund }, _, { context }) => coded(context, court, 'funds', fund),
    }),
    amountCents: t.expose('cents', { type: 'Cents', description: 'How much.' }),
  }),
});

interface Allocation {
  readonly label: string;
  readonly cents: number;
  readonly funds: readonly (Share & { court: string })[];
  readonly purpose?: Purpose;
  readonly view?: CaseView;
  readonly isPaidOut?: boolean;
}

const HELD_AS: Partial<Record<Purpose, string>> = {
  PREPAID: 'Prepayment',
  UNAPPLIED: 'Not yet assigned',
  TRUST: 'Held in trust',
  REFUND: 'Refund',
};

/** Where a receipt's money is now. What is in cases that the caller may not see is one sum. */
export async function allocationsOf(
  { court, number, caseIds, parcels, receipt }: ReceiptDocument,
  context: Context,
): Promise<Allocation[]> {
  const profile = await context.profile(court);
  const allocationOf = (parcel: Parcel, view?: CaseView): Allocation => ({
    label:
      HELD_AS[parcel.purpose] ??
      (view && debtsOf(view).find(({ id }) => id === parcel.obligationId)?.name) ??
      profile.nameOf('fees', parcel.fee ?? ''),
    funds: parcel.shares.map((share) => ({ ...share, court })),
    isPaidOut: parcel.payoutId !== undefined,
    ...{ view, cents: parcel.cents, purpose: parcel.purpose },
  });
  const views = await Promise.all(caseIds.map((caseId) => context.case(caseId)));
  const seen = [
    ...views.filter(isPresent).flatMap((view) =>
      view
        .state(parcelsSlice)
        .filter(({ receiptNumber }) => receiptNumber === number)
        .map((parcel) => allocationOf(parcel, view)),
    ),
    ...parcels.map((parcel) => allocationOf(parcel)),
  ];
  // A void after close-out hands nothing back: its money stays, as a refund.
  const handedBack = totalOf(receipt.reversals.flatMap(({ returned }) => returned));
  const cents = receipt.totalCents - handedBack - totalOf(seen);
  return views.every(isPresent) || cents <= 0
    ? seen
    : [...seen, { label: 'Withheld', cents, funds: [] }];
}

export const AllocationType = builder.objectRef<Allocation>('Allocation').implement({
  description: 'A part of a receipt’s money, and where it is now.',
  fields: (t) => ({
    label: t.exposeString('label', { description: 'The debt or sale, or how it is held.' }),
    amountCents: t.expose('cents', { type: 'Cents', description: 'How much.' }),
    purpose: t.expose('purpose', {
      type: enumOf(purpose),
      nullable: true,
      description: 'What it is for. Null if withheld.',
    }),
    case: t.expose('view', { type: CaseRef, nullable: true, description: 'The case it is in.' }),
    funds: t.expose('funds', {
      type: [FundShareType],
      description: 'The funds that got it. None for restitution, or for money that is held.',
    }),
    isPaidOut: t.boolean({
      description: 'For restitution or a refund: whether it has gone to its payee.',
      resolve: ({ isPaidOut }) => isPaidOut ?? false,
    }),
  }),
});
