import { holdOn } from '@courtroll/accounts';
import { holdOnReceipt } from '@courtroll/cashiering';
import { allOf, type Filter } from '@courtroll/document-store';
import { addDays, daysBetween, isPresent } from '@courtroll/kernel';
import { rulesOf } from '@courtroll/ledger';
import { heldSums, payouts, type HeldSum, type PayoutDocument } from '@courtroll/ledger-projection';
import { CASE, day, money, note, RECEIPT, serial, text } from '../columns';
import type { Disclosure } from '../lookups';
import { choiceParameter, daysParameter, numberParameter } from '../parameters';
import { defineReport, type Run } from '../report';
import { among, between, equal, listed } from '../rows';
import { BANK, happened, PAYING_OUT, receiptNumbered, standing, stillOpen, upTo } from './common';

const USUAL_UNCLAIMED_DAYS = 365;
const AMOUNT = { amountCents: { sum: 'cents' } };
const STATUSES = {
  MAILED: 'Mailed',
  RETURNED: 'Returned',
  STOPPED: 'Stopped',
  VOIDED: 'Voided',
  CLEARED: 'Cleared',
};
const HELD_AS: Partial<Record<HeldSum['state'], string>> = {
  APPLIED: 'Restitution',
  REFUND: 'Refund',
  PREPAID: 'Prepayment',
  UNAPPLIED: 'Unapplied money',
};

const PAYOUT_COLUMNS = {
  issuedOn: day('Issued'),
  bank: text('Account'),
  chequeNumber: serial('Check'),
  payee: text('Payee'),
  paidFor: text('For'),
  ...CASE,
  status: text('Status'),
  statusOn: day('Since'),
};

/** A refund goes to its payer, whose name may come from any case on the receipt, and so from a hidden one. */
async function aboutOwner(
  run: Run,
  caseIds: readonly string[],
  receiptNumbers: readonly number[],
): Promise<Disclosure> {
  const found = await Promise.all(receiptNumbers.map((number) => receiptNumbered(run, number)));
  return run.lookups.about(
    ...caseIds,
    ...found.flatMap(({ receipt }) => [...receipt.caseIds, ...receipt.reachedIds]),
  );
}

type ToldOfPayout = Partial<
  Record<Exclude<keyof typeof PAYOUT_COLUMNS, 'chequeNumber'> | 'reason', string>
> & {
  chequeNumber?: number;
  amountCents: number;
};

async function toldOf(run: Run, payout: PayoutDocument): Promise<ToldOfPayout> {
  const { profile } = run;
  const { remits, issuedOn } = payout;
  const about = await aboutOwner(run, payout.caseIds, payout.receiptNumbers);
  const last = payout.steps.findLast(({ on }) => happened(on, run));
  return {
    ...(await run.lookups.about(...payout.caseIds)).cells,
    issuedOn,
    bank: payout.bank,
    chequeNumber: payout.chequeNumber || undefined,
    payee: about.name(payout.payee),
    paidFor: remits
      ? `${profile.nameOf('funds', remits.fund)}, ${remits.month}`
      : payout.labels.join(', '),
    status: last ? STATUSES[last.step] : 'Issued',
    statusOn: last?.on,
    reason: about.text(last?.reason),
    amountCents: payout.cents,
  };
}

const outstanding = (run: Run): Filter =>
  allOf(stillOpen('clearedOn', run), stillOpen('cancelledOn', run));

export const chequeRegister = defineReport({
  ...PAYING_OUT,
  name: 'cheque-register',
  title: 'Check register',
  description:
    'Every check and transfer issued in the period, with its status on the last day. A transfer has no number. A stopped or voided check keeps its place.',
  period: 'MONTHS',
  parameters: {
    ...BANK,
    status: choiceParameter('Status', 'Only those with this status.', {
      any: 'Any',
      outstanding: 'Outstanding',
      cleared: 'Cleared',
      cancelled: 'Stopped or voided',
    }),
    firstNumber: numberParameter('First check', 'The lowest check number.'),
    lastNumber: numberParameter('Last check', 'The highest check number.'),
  },
  columns: {
    ...PAYOUT_COLUMNS,
    reason: note('Reason'),
    amountCents: money('Amount'),
    cancelledCents: money('Canceled'),
  },
  rows(run, { bank, status, firstNumber, lastNumber }) {
    const statuses = {
      any: undefined,
      outstanding: outstanding(run),
      cleared: { not: stillOpen('clearedOn', run) },
      cancelled: { not: stillOpen('cancelledOn', run) },
    };
    const numbers =
      (firstNumber ?? lastNumber) !== undefined &&
      between('chequeNumber', { from: firstNumber ?? 1, to: lastNumber });
    return listed(
      run,
      payouts,
      {
        where: [
          between('issuedOn', run),
          bank && equal('bank', bank),
          status && statuses[status],
          numbers,
        ],
        by: ['issuedOn', 'bank', 'chequeNumber'],
        totals: { ...AMOUNT, cancelledCents: { sum: 'cents', where: statuses.cancelled } },
      },
      async (payout) => ({
        ...(await toldOf(run, payout)),
        cancelledCents: happened(payout.cancelledOn, run) ? payout.cents : 0,
      }),
    );
  },
});

export const unclearedCheques = defineReport({
  ...PAYING_OUT,
  name: 'uncleared-cheques',
  title: 'Uncleared checks',
  description:
    'Checks that had been issued, and had not cleared or been stopped or voided. A check clears on the last day of the statement that shows it, once that is reconciled.',
  period: 'AS_OF',
  parameters: BANK,
  columns: { ...PAYOUT_COLUMNS, days: serial('Days out'), amountCents: money('Amount') },
  rows: (run, { bank }) =>
    listed(
      run,
      payouts,
      {
        where: [
          upTo('issuedOn', run),
          equal('method', 'CHEQUE'),
          outstanding(run),
          bank && equal('bank', bank),
        ],
        by: ['issuedOn', 'bank', 'chequeNumber'],
        totals: AMOUNT,
      },
      async (payout) => ({
        ...(await toldOf(run, payout)),
        days: daysBetween(payout.issuedOn, run.asOf),
      }),
    ),
});

const HELD_COLUMNS = {
  payee: text('Owed to'),
  address: note('Address'),
  heldAs: text('What'),
  ...CASE,
  ...RECEIPT,
  since: day('Since'),
};

type ToldOfHeld = Partial<Record<Exclude<keyof typeof HELD_COLUMNS, 'receiptNumber'>, string>> & {
  receiptNumber?: number;
  amountCents: number;
};

async function toldOfHeld(
  run: Run,
  { id, parcel, caseId, state, since, cents }: HeldSum,
): Promise<ToldOfHeld> {
  const { receiptNumber } = parcel ?? {};
  const cheque = parcel ? undefined : await run.lookups.document(payouts, id);
  const owner = cheque?.payee ?? parcel?.payee ?? parcel?.payer;
  const caseIds = cheque?.caseIds ?? [caseId].filter(isPresent);
  const about = await aboutOwner(
    run,
    caseIds,
    cheque?.receiptNumbers ?? [receiptNumber].filter(isPresent),
  );
  return {
    ...(await run.lookups.about(...caseIds)).cells,
    ...{ receiptNumber, since, amountCents: cents },
    payee: about.name(owner),
    address: owner?.address && about.name({ ...owner, name: owner.address }),
    heldAs: cheque ? `Uncashed check ${cheque.chequeNumber}` : HELD_AS[state],
  };
}

export const preChequeRegister = defineReport({
  ...PAYING_OUT,
  name: 'pre-cheque-register',
  title: 'Pre-check register',
  description:
    'Restitution and refunds waiting to be paid out, payee by payee. A hold from an appeal, a clerk or a waiting reversal is shown as it stands now. What the funds are owed is under fund balances.',
  period: 'AS_OF',
  columns: { ...HELD_COLUMNS, hold: note('Hold'), amountCents: money('Amount') },
  rows: (run) =>
    listed(
      run,
      heldSums,
      {
        where: [among('state', 'APPLIED', 'REFUND'), standing(run)],
        by: ['place', 'since'],
        totals: AMOUNT,
      },
      async (held) => {
        const about = await run.lookups.about(held.caseId);
        const hold =
          held.parcel &&
          (holdOn(about.view ?? { state: ({ initial }) => initial }, held.parcel, run.asOf) ??
            (await holdOnReceipt(run.log, run.profile.code, held.parcel)));
        return { ...(await toldOfHeld(run, held)), hold: about.text(hold ?? '') || undefined };
      },
    ),
});

export const unclaimedMoney = defineReport({
  ...PAYING_OUT,
  name: 'unclaimed-money',
  title: 'Unclaimed money',
  description:
    'Refunds, restitution, prepayments, unapplied money and uncashed checks that had waited long enough to be listed for the state. That is the period in the court’s money rules, or else a year. Trust deposits are held by order, and are not listed.',
  period: 'AS_OF',
  parameters: {
    days: daysParameter('Days waited, at least', 'In place of the court’s own period.'),
  },
  columns: { ...HELD_COLUMNS, days: serial('Days'), amountCents: money('Amount') },
  rows: (run, { days = rulesOf(run.profile).unclaimedDays ?? USUAL_UNCLAIMED_DAYS }) =>
    listed(
      run,
      heldSums,
      {
        where: [
          among('state', ...Object.keys(HELD_AS), 'UNCASHED'),
          standing(run),
          between('since', { to: addDays(run.asOf, -days) }),
        ],
        by: ['since', 'place'],
        totals: AMOUNT,
      },
      async (held) => ({
        ...(await toldOfHeld(run, held)),
        days: daysBetween(held.since, run.asOf),
      }),
    ),
});
