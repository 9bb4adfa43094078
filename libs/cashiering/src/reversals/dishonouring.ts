import { chargeFees, debtIn } from '@courtroll/accounts';
import { addDays, refuse, totalOf } from '@courtroll/kernel';
import { bankAccount, rulesOf } from '@courtroll/ledger';
import { barCheques } from '../cheque-bars';
import type { ReceiptFile } from '../receipt';
import { loadTill } from '../till-file';
import {
  drawFrom,
  holdingsOf,
  pickTender,
  takeOut,
  tendersLeft,
  type Done,
  type Part,
  type Planner,
  type TenderLeft,
} from './holdings';

const USUAL_DEMAND_DAYS = 10;

/** However many cases it touched, a payment that comes back is charged for once, in the first. */
async function chargeFor(parts: readonly Part[]): Promise<number> {
  const { paidIn, parcel } = parts.findLast((part) => part.paidIn) ?? {};
  if (!paidIn || !parcel) return 0;
  const paidId = parcel.through?.obligationId ?? parcel.obligationId;
  const debtor = paidIn.participants.find(
    ({ id }) => paidId && id === debtIn(paidIn, paidId).debtorId,
  );
  return totalOf(await chargeFees(paidIn, 'DISHONOUR', debtor?.id));
}

async function demandFor(
  { tx, profile, receipt }: ReceiptFile,
  parts: readonly Part[],
  { kind }: TenderLeft,
): Promise<Done['demand']> {
  const { demandDays = USUAL_DEMAND_DAYS } = rulesOf(profile);
  return {
    feeCents: await chargeFor(parts),
    payBy: addDays(profile.today, demandDays),
    chequesRefusedThrough:
      kind === 'CHEQUE' ? await barCheques(tx, profile, receipt.payer) : undefined,
  };
}

export const planDishonour: Planner = async (file, reversal) => {
  const returnable = tendersLeft(file.receipt).filter(({ kind }) => kind !== 'CASH');
  if (returnable.length === 0) {
    const message = 'This receipt has no check or card payment left that could come back.';
    refuse('BLOCKED', 'NOTHING_TO_REVERSE', message);
  }
  const bounced =
    pickTender(returnable, reversal.tender) ??
    refuse('INVALID', 'TENDER_REQUIRED', 'Say which check or card payment came back.', 'tender');
  const { till } = await loadTill(file.receipt, file.tx);
  if (till.status !== 'DEPOSITED') {
    const message = 'It has not gone to the bank yet. Void the receipt, or deposit its till first.';
    refuse('BLOCKED', 'NOT_YET_DEPOSITED', message);
  }
  const { at, cents } = bounced;
  const parts = drawFrom(await holdingsOf(file), cents);
  return async () => {
    const taken = takeOut(file, parts, { ...reversal, to: bankAccount(till.bank) });
    const demand = reversal.waiveFee ? undefined : await demandFor(file, parts, bounced);
    return { ...taken, returned: [{ tender: at, cents }], demand };
  };
};
