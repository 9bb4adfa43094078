import type { ReceiptDocument } from '@courtroll/cash-office-projection';
import { joined, unique } from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import { printedDay, type Paper } from '@courtroll/printing';
import type { Context } from '../context';
import { receiptShown } from '../schema/money/shown';
import { addresseeOf } from './addressee';
import { tenderOn } from './receipt';

/**
 * The letter to someone whose payment came back, from what was stored on that day. There is none
 * where the bank was at fault, nor for a receipt that is partly withheld.
 */
export async function demandPaper(
  document: ReceiptDocument,
  context: Context,
): Promise<Paper | undefined> {
  const receipt = await receiptShown(document, context);
  const dishonour = receipt.reversals.findLast(({ demand }) => demand);
  if (!dishonour?.demand || !receipt.isWhole) return undefined;

  const profile = await context.profile(receipt.court);
  const { feeCents, payBy, chequesRefusedThrough } = dishonour.demand;
  const cases = unique(receipt.printed.flatMap(({ caseNumber }) => caseNumber ?? []));
  const returned = dishonour.returned.map(({ tender, cents }) => [
    tenderOn(receipt, tender, profile),
    money(profile, cents),
  ]);
  const fee = feeCents > 0 ? [['Fee for its return', money(profile, feeCents)]] : [];
  const total = money(profile, dishonour.cents + feeCents);
  const advice = [
    'Bring or enclose this notice when you pay.',
    chequesRefusedThrough &&
      `The court will take no personal check from you through ${printedDay(chequesRefusedThrough)}.`,
    'If you believe the bank is mistaken, tell the clerk at once.',
  ];
  return {
    court: receipt.courtName,
    title: 'Notice of returned payment',
    blocks: [
      { kind: 'text', text: printedDay(dishonour.on) },
      await addresseeOf(receipt.payer, profile.today, context),
      { kind: 'facts', facts: { Receipt: String(receipt.number), Cases: cases.join(', ') } },
      {
        kind: 'text',
        text: `The payment that the court received from you on ${printedDay(receipt.receivedOn)} has come back unpaid. It no longer counts toward what you paid for.`,
      },
      {
        kind: 'table',
        columns: [{ heading: 'Now due' }, { heading: 'Amount', width: 110, align: 'right' }],
        rows: [...returned, ...fee],
        total: ['Total', total],
      },
      { kind: 'stamp', text: `Pay ${total} by ${printedDay(payBy)}.` },
      { kind: 'text', text: joined(advice) },
      { kind: 'signatures', labels: ['Clerk of the court', 'Date'] },
    ],
  };
}
