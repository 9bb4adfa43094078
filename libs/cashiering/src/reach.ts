import { defineConsequence, idIn, unique } from '@courtroll/kernel';
import { MoneyMoved } from '@courtroll/ledger';
import { ReceiptReached, receiptSlice, receiptStream } from './receipt';

/** A reversal must find every cent, so a receipt is told of each case that its money comes to. */
export const receiptsFollowTheirMoney = defineConsequence(
  [MoneyMoved],
  async ({ stream, court, data }, tx) => {
    const caseId = idIn(stream, 'case');
    if (!caseId) return;
    for (const number of unique(data.put.flatMap(({ receiptNumber }) => receiptNumber ?? []))) {
      const receipt = await tx.read(receiptStream(court, number));
      if (receipt.state(receiptSlice)?.caseIds.includes(caseId)) continue;
      receipt.record(ReceiptReached, { caseIds: [caseId] }, { court });
    }
  },
);
