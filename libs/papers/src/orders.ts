import type { CaseFile } from '@courtroll/cases';
import { PURPOSES, type PaperPurpose } from '@courtroll/courts';
import { joined, type CourtDay, type Folded } from '@courtroll/kernel';
import { addresseesOf } from './addressing';
import { compose, templateFor, type PaperRequest } from './composing';
import { OrderQueued, OrderSigned, OrderWithdrawn, type Signature } from './events';
import { copiesTo, COURT_COPY, recordIssue } from './issuing';
import { draftWordings, ordersSlice, type Order } from './papers';

/** Drafts an order or form for a judge to sign. Nothing is docketed until then. Gives its id. */
export async function queueOrder<Purpose extends PaperPurpose>(
  file: CaseFile,
  request: PaperRequest<Purpose>,
): Promise<string> {
  const { purpose, subjectId, kind, reference, level = 'PUBLIC' } = request;
  const paperId = file.tx.newId();
  file.record(OrderQueued, {
    ...{ paperId, purpose, level, subjectId, kind, reference, to: [...request.to] },
    on: file.profile.today,
    judge: request.judge ?? file.case.judges.at(-1)?.judge,
    sealed: (request.template ?? templateFor(file, purpose))?.sealed ?? true,
    filedUnsigned: PURPOSES[purpose].signing === 'JUDGE_TODAY',
    wordings: await compose(file, request),
  });
  return paperId;
}

type Which = Partial<Pick<Order, 'paperId' | 'kind' | 'reference'>>;

export function waitingOrders(file: Folded, which: Which = {}): Order[] {
  return file
    .state(ordersSlice)
    .filter(({ status }) => status === 'WAITING')
    .filter((order) =>
      (['paperId', 'kind', 'reference'] as const).every(
        (key) => which[key] === undefined || which[key] === order[key],
      ),
    );
}

/** Takes back those that match and still wait, which may be none. */
export function withdrawOrders(file: CaseFile, which: Which, reason: string): void {
  for (const order of waitingOrders(file, which))
    file.record(OrderWithdrawn, { ...order, on: file.profile.today, reason });
}

const CHECK_CODE_LETTERS = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Twelve characters that cannot be mistaken for each other when read from paper. */
function checkCodeOf(digest: string): string {
  return [...Buffer.from(digest, 'hex').subarray(0, 12)]
    .map((byte) => CHECK_CODE_LETTERS[byte % CHECK_CODE_LETTERS.length])
    .join('')
    .replace(/(.{4})(?=.)/g, '$1-');
}

type Signing =
  | { method: 'ELECTRONIC' | 'PAPER'; on: CourtDay; signer: string; judge?: string }
  | { method: 'UNSIGNED'; on: CourtDay };

function howSigned(signing: Signing): string {
  if (signing.method === 'UNSIGNED') return 'Not signed by the end of its day.';
  const how = signing.method === 'PAPER' ? 'on paper' : 'electronically';
  return `Signed ${how} by ${signing.signer.replace(/\.$/, '')}.`;
}

/** Dockets a draft and distributes it, to the addresses in force today. */
export async function enterOrder(file: CaseFile, order: Order, signing: Signing): Promise<number> {
  const { paperId, subjectId, level } = order;
  const wordings = draftWordings(file.stream, paperId);
  const stillIn = order.to.filter(
    (one) => !('participantId' in one) || file.participants.some((p) => p.id === one.participantId),
  );
  const addressees = await addresseesOf(file, stillIn);
  const isSigned = signing.method !== 'UNSIGNED';
  const title = level === 'PUBLIC' ? order.title : 'Non-public order';
  const entry = file.enter({
    code: isSigned ? 'ORDER_SIGNED' : 'FILED_UNSIGNED',
    kind: isSigned && order.purpose !== 'MINUTES' ? 'ORDER' : 'MINUTE',
    title: isSigned ? title : `${title} filed unsigned`,
    text: joined([howSigned(signing), level === 'PUBLIC' && copiesTo(file, addressees)]),
    filedOn: signing.on,
    concerns: subjectId ? [subjectId] : [],
    ...{ automatic: true, electronic: false, financial: false },
    // What followed from another library's order has to be undone there.
    strikable: order.kind === undefined,
  });
  const signed = JSON.stringify([file.id, paperId, wordings, signing]);
  const signature: Signature = isSigned
    ? { ...signing, checkCode: checkCodeOf(file.tx.digest('order', signed)) }
    : signing;
  const paper = { ...order, entry, wordings, signature, on: signing.on, hearingIds: [] };
  recordIssue(file, paper, [COURT_COPY, ...addressees]);
  if (isSigned)
    file.record(OrderSigned, { ...order, ...signing, judge: signing.judge, entry }, signing.on);
  return entry;
}
