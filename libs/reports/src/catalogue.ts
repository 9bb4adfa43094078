import { refuse } from '@courtroll/kernel';
import { bondJournal, bondOverpayments, defaultedBonds, outstandingBonds } from './bail/bonds';
import { outstandingWarrants, topDefendants, warrantActivity } from './bail/warrants';
import { closedCases } from './calendar/closed';
import {
  docket,
  firstAppearances,
  officersList,
  prosecutorsList,
  witnessList,
} from './calendar/lists';
import { publishedCalendar, transportList } from './calendar/outside';
import { conversionAdjustments, partialPayments, receivablesAgeing } from './money/accounts';
import {
  chequeRegister,
  preChequeRegister,
  unclaimedMoney,
  unclearedCheques,
} from './money/cheques';
import { nonCashCredits, voidsAndAdjustments, waivers } from './money/corrections';
import { agencyRemittance, collectedByViolation, distribution, fundBalances } from './money/funds';
import { restitution, trustBalances } from './money/held';
import { accountHistory } from './money/history';
import { generalJournal, journalExport, trialBalance } from './money/journal';
import { dailyReceipts, receiptAudit, receiptDetail } from './money/receipts';
import { agencyStatement } from './money/statements';
import { depositReconciliation, paymentsByChannel, tillSummary } from './money/tills';
import type { Report } from './report';

/** Every report, in the order offered. */
export const REPORTS: readonly Report[] = [
  ...[dailyReceipts, receiptDetail, tillSummary, depositReconciliation, paymentsByChannel],
  ...[
    distribution,
    fundBalances,
    agencyRemittance,
    agencyStatement,
    collectedByViolation,
    trialBalance,
    journalExport,
  ],
  ...[receivablesAgeing, accountHistory, partialPayments, waivers, nonCashCredits],
  ...[
    preChequeRegister,
    chequeRegister,
    unclearedCheques,
    trustBalances,
    restitution,
    unclaimedMoney,
  ],
  ...[receiptAudit, voidsAndAdjustments, generalJournal, conversionAdjustments],
  ...[docket, firstAppearances, officersList, prosecutorsList, witnessList],
  ...[transportList, publishedCalendar, closedCases],
  ...[outstandingWarrants, warrantActivity, topDefendants],
  ...[outstandingBonds, defaultedBonds, bondOverpayments, bondJournal],
];

export function reportNamed(name: string): Report {
  const known = REPORTS.map((report) => report.name).join(', ');
  return (
    REPORTS.find((report) => report.name === name) ??
    refuse(
      'NOT_FOUND',
      'UNKNOWN_REPORT',
      `There is no report “${name.slice(0, 60)}”. The reports are: ${known}.`,
    )
  );
}
