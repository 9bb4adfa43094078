import { accrue, applyPrepaid, chargeFee, payDebts } from '@courtroll/accounts';
import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { refuse, totalOf, type CourtDay } from '@courtroll/kernel';
import {
  credit,
  debit,
  draw,
  feesOn,
  money,
  move,
  parcelsSlice,
  repurposed,
  rulesOf,
  type Drawn,
  type Move,
  type Parcel,
  type Purse,
  type Sum,
} from '@courtroll/ledger';
import { barCheques } from './cheque-bars';
import { caseInCourt } from './pricing';
import { ReceiptReversed, type Receipt, type ReceiptFile, type Reversal } from './receipt';

import { postingDay, TillTook } from './till';
import { loadTill } from './tilling';

/** Some of a receipt's money, and where it is now. */
interface Holding {
  readonly purse: Purse;
  readonly file?: CaseFile;
  readonly parcels: readonly Parcel[];
}

async function holdingsOf(
  { tx, stream, receipt }: ReceiptFile,
  caseId?: string,
): Promise<Holding[]> {
  const holdings: Holding[] = caseId
    ? []
    : [{ purse: { tx, stream }, parcels: stream.state(parcelsSlice) }];
  for (const reached of receipt.caseIds) {
    const file = await caseOnRecord(tx, reached);
    const parcels = file
      .state(parcelsSlice)
      .filter(
        ({ receiptNumber, through }) =>
          receiptNumber === receipt.number && (!caseId || (through?.caseId ?? reached) === caseId),
      );
    if (parcels.length === 0) continue;
    if (!tx.sees(file.scope))
      refuse(
        'FORBIDDEN',
        'NOT_PERMITTED',
        'Part of this receipt is withheld from you. Ask a supervisor.',
      );
    accrue(file);
    holdings.push({ purse: file, file, parcels });
  }
  return holdings;
}

/** Draws an amount from the last things that the receipt paid, leaving what has been paid out to the end. */
function drawFrom(holdings: readonly Holding[], wantedCents: number): (Holding & Drawn)[] {
  let left = wantedCents;
  return [false, true].flatMap((isPaidOut) =>
    holdings.toReversed().flatMap((holding) => {
      const result = draw(
        holding.parcels.filter(({ payoutId }) => (payoutId !== undefined) === isPaidOut).reverse(),
        left,
      );
      left -= totalOf(result.drawn);
      return result.take.length > 0 ? { ...holding, ...result } : [];
    }),
  );
}

function stillHeld(
  { profile }: ReceiptFile,
  holdings: readonly Holding[],
  wantedCents: number | undefined,
): (Holding & Drawn)[] {
  const total = totalOf(holdings.flatMap(({ parcels }) => parcels));
  if (total === 0)
    refuse('BLOCKED', 'NOTHING_TO_REVERSE', 'None of this receipt’s money is there any longer.');
  if ((wantedCents ?? 0) > total)
    refuse(
      'INVALID',
      'MORE_THAN_RECEIVED',
      `Only ${money(profile, total)} of this receipt is there.`,
      'amountCents',
    );
  const drawn = drawFrom(holdings, wantedCents ?? total);
  if (drawn.some(({ take }) => take.some(({ payoutId }) => payoutId))) {
    refuse(
      'BLOCKED',
      'ALREADY_PAID_OUT',
      'Some of this money has been paid out. Stop or void that check first.',
    );
  }
  return drawn;
}

const TITLES = {
  VOID: 'Payment voided',
  TRANSFER: 'Payment transferred out',
  DISHONOUR: 'Payment dishonored',
};

function takeOut(
  { receipt, profile }: ReceiptFile,
  { kind, reason }: Reversal,
  on: CourtDay,
  part: Holding & Drawn,
  rest: Pick<Move, 'against' | 'put'>,
): void {
  move(part.purse, {
    movement: kind,
    on,
    reason,
    take: part.take,
    against: rest.against,
    put: [...part.left, ...(rest.put ?? [])],
  });
  const text = `${money(profile, totalOf(part.drawn))}, receipt ${receipt.number}. ${reason}`;
  part.file?.docket({ code: `PAYMENT_${kind}`, title: TITLES[kind], text, financial: true });
}

/** What is left of each tender, after earlier voids and dishonours. */
function tendersLeft({ tenders, reversals }: Receipt): { tender: number; cents: number }[] {
  const returned = reversals.flatMap((done) => done.returned);
  return tenders.map(({ cents }, at) => ({
    tender: at,
    cents: cents - totalOf(returned.filter(({ tender }) => tender === at)),
  }));
}

function tendersToReturn(
  file: ReceiptFile,
  cents: number,
  chosen: number | undefined,
): { tender: number; cents: number }[] {
  const left = tendersLeft(file.receipt).filter((one) => one.cents > 0);
  if (totalOf(left) === cents) return left;
  const from =
    left.find(({ tender }) => tender === chosen) ?? (left.length === 1 ? left[0] : undefined);
  if (!from || from.cents < cents)
    refuse(
      'INVALID',
      'TENDER_REQUIRED',
      `Say which tender the ${money(file.profile, cents)} goes back in.`,
      'tender',
    );
  return [{ tender: from.tender, cents }];
}

type Done = Pick<Receipt['reversals'][number], 'cents' | 'on' | 'returned'>;

/** Once its till is counted the money is really the court's, so a late void leaves it owed back. */
async function voidIt(file: ReceiptFile, reversal: Reversal): Promise<Done> {
  const { tx, receipt, profile } = file;
  const { till, stream: tillLog } = await loadTill(receipt, tx);
  if (till.tallies && !rulesOf(profile).voidAfterClose) {
    refuse(
      'BLOCKED',
      'TILL_IS_CLOSED',
      'Its till is closed, and this court allows no void after that. Transfer or refund the money.',
    );
  }
  const holdings = await holdingsOf(file, reversal.caseId);
  const unrefunded = holdings.map((one) => ({
    ...one,
    parcels: one.parcels.filter(({ purpose }) => purpose !== 'REFUND'),
  }));
  const parts = stillHeld(file, till.tallies ? unrefunded : holdings, undefined);
  const [on, cents] = [
    postingDay(till, profile.today),
    totalOf(parts.flatMap(({ drawn }) => drawn)),
  ];
  for (const part of parts) {
    const refunds = part.drawn.map((sum) => repurposed(sum, 'REFUND'));
    takeOut(
      file,
      reversal,
      on,
      part,
      till.tallies ? { put: refunds } : { against: [credit('TILLS', totalOf(part.drawn))] },
    );
  }
  if (till.tallies) return { on, cents, returned: [] };
  const returned = tendersToReturn(file, cents, reversal.tender);
  const takings = returned.flatMap((one) =>
    receipt.tenders
      .slice(one.tender, one.tender + 1)
      .map((tender) => ({ ...tender, cents: -one.cents })),
  );
  tillLog.record(TillTook, {
    takings: takings.map((taking) => ({ ...taking, receiptNumber: receipt.number })),
  });
  return { on, cents, returned };
}

/** Pays a case with money that is already the court's. What it does not owe yet waits on it as prepaid. */
export async function bringInto(
  file: ReceiptFile,
  target: CaseFile,
  sum: Sum,
  reason: string,
): Promise<void> {
  const paying = { movement: 'TRANSFER', on: file.profile.today, reason } as const;
  accrue(target);
  const over = await payDebts(target, sum, {}, { ...paying, from: 'TRANSFERS' });
  move(target, {
    ...paying,
    put: [repurposed(sum, 'PREPAID', over)],
    against: [debit('TRANSFERS', over)],
  });

  const text = `${money(file.profile, sum.cents)}, receipt ${file.receipt.number}.`;
  target.docket({
    code: 'PAYMENT_TRANSFERRED_IN',
    title: 'Payment transferred in',
    text,
    financial: true,
  });
}

async function transferIt(file: ReceiptFile, reversal: Reversal): Promise<Done> {
  const { tx, profile } = file;
  const target = await caseInCourt(tx, profile, reversal.toCaseId ?? '', 'toCaseId');
  if (target.id === reversal.caseId)
    refuse('INVALID', 'SAME_CASE', 'Pick a different case.', 'toCaseId');
  const parts = stillHeld(file, await holdingsOf(file, reversal.caseId), reversal.amountCents);
  for (const part of parts)
    takeOut(file, reversal, profile.today, part, {
      against: [credit('TRANSFERS', totalOf(part.drawn))],
    });
  const sums = parts.flatMap(({ drawn }) => drawn);
  // A bond posted on the wrong case is still a bond on the right one.
  const [inTrust, others] = [
    sums.filter(({ purpose }) => purpose === 'TRUST'),
    sums.filter(({ purpose }) => purpose !== 'TRUST'),
  ];
  if (inTrust.length > 0) {
    move(target, {
      movement: 'TRANSFER',
      on: profile.today,
      reason: reversal.reason,
      put: inTrust,
      against: [debit('TRANSFERS', totalOf(inTrust))],
    });
  }
  if (others[0])
    await bringInto(file, target, { ...others[0], cents: totalOf(others) }, reversal.reason);
  return { on: profile.today, cents: totalOf(sums), returned: [] };
}

async function dishonourIt(file: ReceiptFile, reversal: Reversal): Promise<Done> {
  const { tx, receipt, profile } = file;
  const { till } = await loadTill(receipt, tx);
  const candidates = tendersLeft(receipt).filter(
    ({ tender, cents }) =>
      cents > 0 &&
      receipt.tenders[tender]?.kind !== 'CASH' &&
      (reversal.tender ?? tender) === tender,
  );
  const [bounced] = candidates;
  if (!bounced || candidates.length > 1)
    refuse('INVALID', 'TENDER_REQUIRED', 'Say which check or card payment came back.', 'tender');
  if (till.status !== 'DEPOSITED')
    refuse(
      'BLOCKED',
      'NOT_YET_DEPOSITED',
      'It has not gone to the bank yet. Void the receipt, or deposit its till first.',
    );
  const parts = drawFrom(await holdingsOf(file), bounced.cents);
  for (const part of parts) {
    const [cents, gone] = [
      totalOf(part.drawn),
      totalOf(part.drawn.filter(({ payoutId }) => payoutId)),
    ];
    // What has already gone to a victim or payer is the court's loss to recover, never a negative trust.
    takeOut(file, reversal, profile.today, part, {
      against: [credit(`BANK:${till.bank}`, cents), debit('RECOVERABLE', gone)],
    });
  }
  const [charged] = parts.flatMap((part) => part.file ?? []).reverse();
  for (const fee of charged && !reversal.waiveFee
    ? feesOn(profile, 'DISHONOUR', profile.today, charged.case.caseType)
    : []) {
    await chargeFee(charged as CaseFile, fee, {});
  }
  if (receipt.tenders[bounced.tender]?.kind === 'CHEQUE')
    await barCheques(tx, profile, receipt.payer);
  return { on: profile.today, cents: bounced.cents, returned: [bounced] };
}

export async function carryOut(
  file: ReceiptFile,
  reversal: Reversal,
  requestedBy: string,
): Promise<void> {
  const done = await { VOID: voidIt, TRANSFER: transferIt, DISHONOUR: dishonourIt }[reversal.kind](
    file,
    reversal,
  );
  file.stream.record(
    ReceiptReversed,
    { ...reversal, ...done, requestedBy },
    { effectiveOn: done.on },
  );
  // A debt that is owing again is paid by anything else that its case holds.
  for (const caseId of file.receipt.caseIds)
    await applyPrepaid(await caseOnRecord(file.tx, caseId));
}
