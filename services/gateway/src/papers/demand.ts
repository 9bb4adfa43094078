import { balanceOf } from '@courtroll/accounts';
import type { ReceiptDocument } from '@courtroll/cash-office-projection';
import { isPresent } from '@courtroll/kernel';
import { money } from '@courtroll/ledger';
import { printedDay, type Paper } from '@courtroll/printing';
import type { Context } from '../context';
import { receiptShown } from '../schema/money/shown';
import { addresseeOf } from './addressee';
import { tenderOn } from './receipt';

/** The letter to someone whose payment came back. There is none for a receipt that is partly withheld. */
export async function demandPaper(
  document: ReceiptDocument,
  context: Context,
): Promise<Paper | undefined> {
  const receipt = await receiptShown(document, context);
  const returned = receipt.reversals
    .filter(({ kind }) => kind === 'DISHONOUR')
    .flatMap(({ returned: tenders, on }) => tenders.map((one) => ({ ...one, on })));
  if (returned.length === 0 || !receipt.isWhole) return undefined;

  const profile = await context.profile(receipt.court);
  const views = await Promise.all(receipt.caseIds.map((caseId) => context.case(caseId)));
  const balances = views
    .filter(isPresent)
    .map((view) => [view.case.number, money(profile, balanceOf(view))]);
  const today = printedDay(profile.today);
  return {
    court: profile.settings.name,
    title: 'Notice of returned payment',
    blocks: [
      { kind: 'text', text: today },
      await addresseeOf(receipt.payer, context),
      {
        kind: 'text',
        text: `The payment that the court received from you on ${printedDay(receipt.receivedOn)}, under receipt ${receipt.number}, has come back unpaid. It no longer counts toward what you paid for.`,
      },
      {
        kind: 'table',
        columns: [
          { heading: 'Payment' },
          { heading: 'Returned', width: 80 },
          { heading: 'Amount', width: 110, align: 'right' },
        ],
        rows: returned.map(({ tender, on, cents }) => [
          tenderOn(receipt, tender, profile),
          printedDay(on),
          money(profile, cents),
        ]),
      },
      balances.length > 0 && {
        kind: 'table',
        columns: [{ heading: 'Case' }, { heading: `Owing on ${today}`, align: 'right' }],
        rows: balances,
      },
      {
        kind: 'text',
        text: 'You must now make this payment good, with any fee for its return, which is included in what a case owes. Pay the clerk by some means other than a personal check, and bring or enclose this notice. If you believe the bank is mistaken, tell the clerk at once.',
      },
      { kind: 'signatures', labels: ['Clerk of the court', 'Date'] },
    ],
  };
}
