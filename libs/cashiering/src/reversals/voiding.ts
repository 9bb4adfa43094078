import { latest, refuse, totalOf } from '@courtroll/kernel';
import { money, rulesOf } from '@courtroll/ledger';
import type { ReceiptFile } from '../receipt';
import { TillTook } from '../till';
import { loadTill } from '../till-file';
import {
  centsOf,
  drawAtHand,
  holdingsOf,
  pickTender,
  takeOut,
  tendersLeft,
  type Planner,
  type TenderLeft,
} from './holdings';

function tendersToReturn(file: ReceiptFile, cents: number, place?: number): TenderLeft[] {
  const left = tendersLeft(file.receipt);
  if (totalOf(left) === cents) return left;
  const picked = pickTender(left, place);
  if (picked && picked.cents >= cents) return [{ ...picked, cents }];
  const message = `Name a tender that the whole ${money(file.profile, cents)} can go back in.`;
  return refuse('INVALID', 'TENDER_REQUIRED', message, 'tender');
}

/** Once its till is counted the money is really the court's, so a late void leaves it owed back. */
const planLateVoid: Planner = async (file, reversal) => {
  if (!rulesOf(file.profile).voidAfterClose) {
    const message =
      'Its till is closed, and this court allows no void after that. Transfer or refund the money.';
    refuse('BLOCKED', 'TILL_IS_CLOSED', message);
  }
  const holdings = await holdingsOf(file, reversal.caseId);
  const unrefunded = holdings.filter(({ parcel }) => parcel.purpose !== 'REFUND');
  const parts = drawAtHand(file, unrefunded);
  return () => ({ ...takeOut(file, parts, reversal), returned: [] });
};

export const planVoid: Planner = async (file, reversal) => {
  const { till, stream: tillLog } = await loadTill(file.receipt, file.tx);
  if (till.tallies) return planLateVoid(file, reversal);
  const parts = drawAtHand(file, await holdingsOf(file, reversal.caseId));
  const returning = tendersToReturn(file, centsOf(parts), reversal.tender);
  return () => {
    const notBefore = latest(file.profile.today, till.businessOn);
    const taken = takeOut(file, parts, { ...reversal, to: 'TILLS', notBefore });
    const receiptNumber = file.receipt.number;
    const takings = returning.map((one) => ({ ...one, receiptNumber, cents: -one.cents }));
    tillLog.record(TillTook, { takings });
    const returned = returning.map(({ at, cents }) => ({ tender: at, cents }));
    return { ...taken, returned };
  };
};
