import { defineCaseCommand, type CaseFile } from '@courtroll/cases';
import { fundShares, type FundShare, type Profile } from '@courtroll/courts';
import { refuse, totalOf, unique, type CourtDay, type Folded } from '@courtroll/kernel';
import {
  cardless,
  feeForPayment,
  move,
  parcelsSlice,
  sharesOf,
  type Share,
} from '@courtroll/ledger';
import { z } from 'zod';
import { accountSlice } from './account';
import { debtsOf, paymentsOn, type Debt } from './balances';
import { debtIn, docketMoney, obligationId, onAccount, ownDebt } from './debts';
import { SharesOverridden } from './events';

function formulaOf(file: Folded, profile: Profile, debt: Debt, on: CourtDay): FundShare[] {
  const { citingAgency = '' } = file.state(accountSlice);
  const agencyFund = profile.find('agencies', citingAgency, on)?.fund;
  return (debt.shares ?? feeForPayment(profile, debt.fee, on).shares).map((share) =>
    share.toCitingAgency && agencyFund ? { ...share, fund: agencyFund } : share,
  );
}

/** How the next cents paid on a debt are split among funds. Restitution goes to none. */
export function sharesOfPayment(
  file: Folded,
  profile: Profile,
  debt: Debt,
  { cents, on }: { cents: number; on: CourtDay },
): Share[] {
  if (debt.payee) return [];
  const had = paymentsOn(file, debt.id).flatMap(({ shares }) => shares);
  return sharesOf(formulaOf(file, profile, debt, on), cents, had);
}

export interface FundStanding {
  readonly fund: string;
  readonly paidCents: number;
  /** What it would get if the case were paid off today. */
  readonly owingCents: number;
}

export function fundsOf(file: Folded, profile: Profile): FundStanding[] {
  const paid = file.state(parcelsSlice).flatMap(({ shares }) => shares);
  const owing = debtsOf(file).flatMap((debt) =>
    sharesOfPayment(file, profile, debt, { cents: debt.owingCents, on: profile.today }),
  );
  return unique([...paid, ...owing].map(({ fund }) => fund)).map((fund) => ({
    fund,
    paidCents: totalOf(paid.filter((share) => share.fund === fund)),
    owingCents: totalOf(owing.filter((share) => share.fund === fund)),
  }));
}

/** The right fund is credited today. One that was overpaid makes it up out of later months. */
function resplit(file: CaseFile, debt: Debt, reason: string): void {
  const had: Share[] = [];
  for (const parcel of paymentsOn(file, debt.id)) {
    const formula = formulaOf(file, file.profile, debt, parcel.receivedOn);
    const shares = sharesOf(formula, parcel.cents, had);
    had.push(...shares);
    move(file, { movement: 'REALLOCATION', take: [parcel], put: [{ ...parcel, shares }], reason });
  }
}

export const overrideShares = defineCaseCommand({
  ...onAccount,
  name: 'overrideShares',
  description:
    'Gives one debt’s money to other funds than its fee names, or corrects a wrong split.',
  input: {
    obligationId,
    shares: fundShares
      .default([])
      .describe('The funds that get it. Empty: those that its fee names.'),
    resplitPaid: z
      .boolean()
      .default(false)
      .describe('Also split what has already been paid anew. The difference is posted today.'),
    reason: cardless.reason,
  },
  decide(input, file) {
    const debt = ownDebt(file, input.obligationId);
    if (debt.payee) {
      refuse('BLOCKED', 'GOES_TO_NO_FUND', 'Restitution goes to its payee.', 'obligationId');
    }
    const names = input.shares.map(
      ({ fund }, at) => file.code('funds', fund, `shares.${at}.fund`).name,
    );
    file.record(SharesOverridden, input);
    if (input.resplitPaid) resplit(file, debtIn(file, debt.id), input.reason);
    const text = `${debt.name} goes to ${names.join(', ') || 'its usual funds'}. ${input.reason}`;
    docketMoney(file, { code: 'SHARES_OVERRIDDEN', title: 'Distribution changed', text });
  },
});
