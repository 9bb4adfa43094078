import { courtCode, loadProfile, reversalKind, tenderKind } from '@courtroll/courts';
import {
  amend,
  cents,
  code,
  courtDay,
  defineEvent,
  defineSlice,
  id,
  plainCode,
  refuse,
  unique,
  type DataOf,
  type Instant,
  type Reader,
  type Scope,
  type StreamRef,
  type Transaction,
} from '@courtroll/kernel';
import { person, type Parcel, type Purse } from '@courtroll/ledger';
import { z } from 'zod';
import { channel } from './payment';

export const receiptStream = (court: string, number: number): StreamRef => ({
  name: `receipt-${court}-${number}`,
});

/** A line as it was printed. A reprint shows these, whatever has happened since. */
const printedLine = z.object({
  label: z.string(),
  cents,
  caseId: id.optional(),
  caseNumber: z.string().optional(),
  citation: z.string().optional(),
  balanceCents: cents.optional(),
  nextDueOn: courtDay.optional(),
});
export type PrintedLine = z.output<typeof printedLine>;

export const ReceiptIssued = defineEvent('ReceiptIssued', {
  description:
    'A payment got the next receipt number. Where its money went is in the events beside it.',
  clear: {
    number: z.int(),
    tillId: id,
    cashierId: code,
    businessOn: courtDay,
    receivedOn: courtDay,
    channel,
    /** Net of change. */
    tenders: z.array(z.object({ tender: plainCode, kind: tenderKind, cents })),
    totalCents: cents,
    changeCents: cents,
    isLargeCash: z.boolean(),
  },
  fields: {
    payer: person,
    /** `references[n]` is that of `tenders[n]`, or empty. */
    references: z.array(z.string()),
    printed: z.array(printedLine),
    courtName: z.string(),
    manualNumber: z.string().optional(),
    note: z.string().optional(),
    caseIds: z.array(id),
  },
});

export const reversal = z.object({
  kind: reversalKind,
  /** The one case whose share is voided, or that money is transferred from. */
  caseId: id.optional(),
  toCaseId: id.optional(),
  toObligationIds: z.array(id).optional(),
  amountCents: cents.optional(),
  /** A place in the receipt's tenders. */
  tender: z.int().optional(),
  waiveFee: z.boolean().optional(),
  reason: z.string(),
});
export type Reversal = z.output<typeof reversal>;

export const ReversalRequested = defineEvent('ReversalRequested', {
  description: 'A reversal waits for a second person.',
  fields: { reversal },
});

export const ReversalDeclined = defineEvent('ReversalDeclined', {
  description: 'A waiting reversal was turned down or withdrawn.',
  fields: { reason: z.string() },
});

export const ReceiptReversed = defineEvent('ReceiptReversed', {
  description:
    'Some or all of a receipt was voided, transferred or dishonored. It keeps its number.',
  clear: {
    kind: reversalKind,
    cents,
    on: courtDay,
    requestedBy: code,
    /** What went back out of the till or the bank, by place in the receipt's tenders. */
    returned: z.array(z.object({ tender: z.int(), cents })),
    /** For a dishonour that is the payer's fault: what its demand letter says. */
    demand: z
      .object({ feeCents: cents, payBy: courtDay, chequesRefusedThrough: courtDay.optional() })
      .optional(),
  },
  fields: { caseId: id.optional(), toCaseId: id.optional(), reason: z.string() },
});

export const ReceiptReached = defineEvent('ReceiptReached', {
  description: 'Some of a receipt’s money went to these cases after it was issued.',
  fields: { caseIds: z.array(id) },
});

export interface Receipt extends DataOf<typeof ReceiptIssued> {
  readonly court: string;
  readonly issuedAt: Instant;
  readonly reversals: readonly (DataOf<typeof ReceiptReversed> & {
    readonly approvedBy: string;
    readonly at: Instant;
  })[];
  readonly waiting?: Reversal & { readonly requestedBy: string; readonly at: Instant };
}

export const receiptSlice = defineSlice<Receipt | undefined>(undefined, (on) => {
  on(ReceiptIssued, (_, issued, { court, recordedAt }) => ({
    ...issued,
    court,
    issuedAt: recordedAt,
    reversals: [],
  }));
  on(
    ReversalRequested,
    amend((_, requested, { actorId, recordedAt }) => ({
      waiting: { ...requested.reversal, requestedBy: actorId, at: recordedAt },
    })),
  );
  on(
    ReversalDeclined,
    amend((): Partial<Receipt> => ({ waiting: undefined })),
  );
  on(
    ReceiptReached,
    amend(({ caseIds }, reached) => ({ caseIds: unique([...caseIds, ...reached.caseIds]) })),
  );
  on(
    ReceiptReversed,
    amend(({ reversals }, done, { actorId, recordedAt }) => ({
      waiting: undefined,
      reversals: [...reversals, { ...done, approvedBy: actorId, at: recordedAt }],
    })),
  );
});

/** Money that may be about to go back is not paid out meanwhile. */
export async function holdOnReceipt(
  reader: Reader,
  court: string,
  { receiptNumber: number }: Pick<Parcel, 'receiptNumber'>,
): Promise<string | undefined> {
  if (!number) return undefined;
  const receipt = (await reader.read(receiptStream(court, number))).state(receiptSlice);
  return receipt?.waiting && `A reversal of receipt ${number} is waiting for approval.`;
}

export const receiptNumber = z.int().min(1).describe('The number of the receipt.');
export const whichReceipt = { court: courtCode, receiptNumber };

export interface ReceiptFile extends Purse {
  readonly scope: Scope;
  readonly receipt: Receipt;
}

export async function loadReceipt(
  input: { court: string; receiptNumber: number },
  tx: Transaction,
): Promise<ReceiptFile> {
  const profile = await loadProfile(tx, input.court);
  tx.authorise(profile.scope);
  const stream = await tx.read(receiptStream(profile.code, input.receiptNumber));
  const receipt =
    stream.state(receiptSlice) ??
    refuse('NOT_FOUND', 'UNKNOWN_RECEIPT', 'There is no such receipt.', 'receiptNumber');
  return { tx, stream, receipt, profile, scope: profile.scope };
}
