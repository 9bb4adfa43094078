import { audienceOf, sees } from '@courtroll/access';
import { caseSlice, loadCase, scopeOf, type CaseFile } from '@courtroll/cases';
import { scopeOfDocument } from '@courtroll/documents';
import type { AccessLevel, Actor, Folded } from '@courtroll/kernel';
import {
  draftWordings,
  headingOf,
  issueOf,
  ordersSlice,
  papersSlice,
  type Copy,
  type Paper as IssuedPaper,
} from '@courtroll/papers';
import { handlesPapers } from '@courtroll/papers-projection';
import { layOut } from '@courtroll/paperwork';
import type { Paper } from '@courtroll/printing';
import type { Context } from '../context';

/** The words of papers are only in the log. A case that the caller may not see is refused. */
export function fileFor(context: Context, caseId: string): Promise<CaseFile> {
  return loadCase(context.services.pipeline.consult(context.actor), caseId);
}

export function seesAt(actor: Actor, file: Folded, level: AccessLevel): boolean {
  const record = file.state(caseSlice);
  return record !== undefined && sees(actor, audienceOf(scopeOfDocument(scopeOf(record), level)));
}

export function mayRead(file: CaseFile, copy: Copy): boolean {
  return seesAt(file.tx.actor, file, copy.level);
}

/** From the words recorded when it was issued: nothing is merged again. */
export function pagesOfCopy(file: CaseFile, paper: IssuedPaper, copy: Copy): Paper[] {
  const issue = issueOf(file.stream, paper.paperId);
  const warning = paper.struck
    ? `Struck from the record (entry ${paper.entry}).`
    : copy.withdrawnFor && `Not to be sent. ${copy.withdrawnFor}`;
  return issue && mayRead(file, copy) ? layOut(issue, copy, warning) : [];
}

/** Every copy that the caller may read, or a waiting order with a line for the judge to sign on. */
export function pagesOfPaper(file: CaseFile, paperId: string): Paper[] {
  const paper = file.state(papersSlice).find((one) => one.paperId === paperId);
  if (paper) {
    const live = paper.copies.filter(({ withdrawnFor }) => !withdrawnFor);
    return (live.length > 0 ? live : paper.copies).flatMap((one) => pagesOfCopy(file, paper, one));
  }
  const { actor } = file.tx;
  const order = file.state(ordersSlice).find((one) => one.paperId === paperId);
  if (order?.status !== 'WAITING') return [];
  if (!handlesPapers(actor, file.scope) || !seesAt(actor, file, order.level)) return [];
  const wordings = draftWordings(file.stream, paperId);
  const draft = { ...order, wordings, heading: headingOf(file), isDraft: true };
  return layOut(draft, { delivery: 'FILE', language: 'ENGLISH' });
}
