import type { ReceiptDocument } from '@courtroll/cash-office-projection';
import type { PrintedLine, Receipt } from '@courtroll/cashiering';
import type { Profile } from '@courtroll/courts';
import { joined } from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import { printedDay, printedInstant, type Block, type Paper } from '@courtroll/printing';
import type { Context } from '../context';
import { receiptShown } from '../schema/money/shown';

export function tenderOn({ tenders, references }: Receipt, at: number, profile: Profile): string {
  return joined([profile.nameOf('tenders', tenders[at]?.tender ?? ''), references[at]]);
}

/** What has been undone since goes above the original, and changes none of it. */
function stampOf({ reversals, totalCents }: Receipt, profile: Profile): Block | false {
  const lines = reversals.map(({ kind, cents, on }) => {
    const [amount, day] = [money(profile, cents), printedDay(on)];
    if (kind === 'TRANSFER') return `${amount} was moved to another case on ${day}.`;
    if (kind === 'DISHONOUR') return `RETURNED UNPAID: ${amount}, on ${day}.`;
    return cents === totalCents
      ? `VOID. This receipt was voided on ${day}, and is no proof of payment.`
      : `PARTLY VOID: ${amount}, on ${day}.`;
  });
  return lines.length > 0 && { kind: 'stamp', text: lines.join('\n') };
}

function linesOf({ printed, totalCents }: Receipt, profile: Profile): Block {
  const rowOf = (line: PrintedLine): string[] => [
    joined(
      [
        joined([line.label, line.caseNumber], ', case '),
        line.citation && `Citation ${line.citation}`,
      ],
      '\n',
    ),
    line.balanceCents && line.nextDueOn ? printedDay(line.nextDueOn) : '',
    line.balanceCents === undefined ? '' : money(profile, line.balanceCents),
    money(profile, line.cents),
  ];
  const hasBalances = printed.some(({ balanceCents }) => balanceCents !== undefined);
  const hasDueDates = printed.some(({ balanceCents, nextDueOn }) => balanceCents && nextDueOn);
  return {
    kind: 'table',
    columns: [
      { heading: 'For' },
      { heading: hasDueDates ? 'Next due' : '', width: 65 },
      { heading: hasBalances ? 'Still owing' : '', width: 85, align: 'right' },
      { heading: 'Paid', width: 90, align: 'right' },
    ],
    rows: printed.map(rowOf),
    total: ['Total paid', '', '', money(profile, totalCents)],
  };
}

function tendersOf(receipt: Receipt, profile: Profile): Block {
  const { tenders, changeCents, totalCents } = receipt;
  const paidBy = tenders.flatMap(({ cents }, at) =>
    cents > 0 ? `${tenderOn(receipt, at, profile)}: ${money(profile, cents)}` : [],
  );
  const change = {
    Tendered: money(profile, totalCents + changeCents),
    Change: money(profile, changeCents),
  };
  return { kind: 'facts', facts: { 'Paid by': paidBy.join('\n'), ...(changeCents > 0 && change) } };
}

/** Made from what was stored when it was issued, so every printing says the same. */
export async function receiptPaper(document: ReceiptDocument, context: Context): Promise<Paper> {
  const receipt = await receiptShown(document, context);
  const profile = await context.profile(receipt.court);
  const issued = printedInstant(receipt.issuedAt, profile.settings.timeZone);
  const received = printedDay(receipt.receivedOn);
  const facts = {
    Issued: issued,
    'Money received': issued.startsWith(received) ? undefined : received,
    'Received from': receipt.payer.name,
    Cashier: await context.authorName(receipt.cashierId),
    'Handwritten receipt': receipt.manualNumber,
  };
  return {
    court: receipt.courtName,
    title: `Receipt ${receipt.number}`,
    blocks: [
      stampOf(receipt, profile),
      { kind: 'facts', facts },
      linesOf(receipt, profile),
      tendersOf(receipt, profile),
      { kind: 'text', text: 'Keep this receipt. Any balance shown is as it stood on issue.' },
    ],
  };
}
