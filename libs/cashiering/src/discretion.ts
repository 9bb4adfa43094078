import { caseOnRecord, type CaseFile } from '@courtroll/cases';
import { unique } from '@courtroll/kernel';
import type { ReceiptFile } from './receipt';

/**
 * Words about a payment may speak of any case that it touches. Where some of those are public and
 * some are not, the words stay on the receipt, which withholds them, and go into no case.
 */
export function wordsForCases(files: readonly CaseFile[], words?: string): string | undefined {
  return unique(files.map((file) => file.case.level)).length > 1 ? undefined : words;
}

/** The same, for a reason given later, when the money may be going on to one more case. */
export async function reasonForCases(
  { tx, receipt }: ReceiptFile,
  { reason, toCaseId }: { reason: string; toCaseId?: string },
): Promise<string | undefined> {
  const caseIds = toCaseId ? [...receipt.caseIds, toCaseId] : receipt.caseIds;
  return wordsForCases(await Promise.all(caseIds.map((id) => caseOnRecord(tx, id))), reason);
}
