import {
  ReceiptIssued,
  ReceiptReached,
  ReceiptReversed,
  TillClosed,
  TillOpened,
  receiptStream,
  tillStream,
  type Receipt,
} from '@courtroll/cashiering';
import type { TenderKind } from '@courtroll/courts';
import type { Collection } from '@courtroll/document-store';
import { is, unique, type CourtDay, type DataOf, type Instant } from '@courtroll/kernel';
import type { Booking, Fact } from './booking';

/** The id of a till or a receipt is the name of its stream. */
export interface TillDocument extends Fact, DataOf<typeof TillOpened> {
  readonly place: number;
  /** What its receipts say came in, less what voids handed back. */
  readonly netCents: number;
  readonly tallies?: DataOf<typeof TillClosed>['tallies'];
}

export interface ReceiptDocument
  extends
    Fact,
    Pick<
      Receipt,
      'number' | 'tillId' | 'cashierId' | 'businessOn' | 'channel' | 'tenders' | 'totalCents'
    >,
    Pick<Receipt, 'payer' | 'manualNumber' | 'caseIds'> {
  readonly issuedAt: Instant;
  /** The cases that its money has been in since. */
  readonly reachedIds: readonly string[];
  /** Whether the number before it is on record, which an auditor asks of every number. */
  readonly followsAGap: boolean;
}

/**
 * Money into a till or back out of it, or a figure from its count. A LATE_VOID comes after the
 * count, so its money stays in the deposit and is refunded by check.
 */
export type TakingKind =
  'RECEIPT' | 'VOID' | 'LATE_VOID' | 'TRANSFER' | 'DISHONOUR' | 'FLOAT' | 'COUNTED' | 'OVER_SHORT';

export interface Taking extends Fact {
  readonly kind: TakingKind;
  readonly on: CourtDay;
  /** Negative for a reversal. */
  readonly cents: number;
  readonly till: string;
  readonly place: number;
  /** The day of its till. */
  readonly businessOn: CourtDay;
  readonly tender?: string;
  readonly tenderKind?: TenderKind;
  readonly receiptNumber?: number;
  readonly channel?: string;
  /** 1 on just one of a receipt's facts, so that these can be added up. */
  readonly gaps?: number;
}

export const tills: Collection<TillDocument> = { name: 'ledger_tills' };
export const receipts: Collection<ReceiptDocument> = { name: 'ledger_receipts' };
export const takings: Collection<Taking> = {
  name: 'ledger_takings',
  indexes: [
    ['court', 'on', 'receiptNumber'],
    ['court', 'businessOn', 'place'],
    ['court', 'receiptNumber'],
  ],
};

export const receiptOf = (booking: Booking): Promise<ReceiptDocument> =>
  booking.earlier(receipts, booking.event.stream);

type Figure = Omit<Taking, keyof Fact | 'till' | 'place' | 'businessOn'>;

async function take(booking: Booking, till: string, figure: Figure): Promise<void> {
  const was = await booking.earlier(tills, till);
  await booking.add(takings, { ...figure, till, place: was.place, businessOn: was.businessOn });
  if (figure.kind === 'RECEIPT' || figure.kind === 'VOID')
    booking.documents.put(tills, { ...was, netCents: was.netCents + figure.cents });
}

function takeOn(
  booking: Booking,
  receipt: ReceiptDocument,
  tenderAt: number | undefined,
  figure: Figure,
): Promise<void> {
  const { tender, kind: tenderKind } = (tenderAt !== undefined && receipt.tenders[tenderAt]) || {};
  const { number: receiptNumber, channel, tillId } = receipt;
  return take(booking, tillStream(tillId).name, {
    ...figure,
    tender,
    tenderKind,
    receiptNumber,
    channel,
  });
}

async function issue(booking: Booking, issued: DataOf<typeof ReceiptIssued>): Promise<void> {
  const { stream: id, court, recordedAt: issuedAt } = booking.event;
  const {
    number,
    tillId,
    cashierId,
    businessOn,
    channel,
    tenders,
    totalCents,
    payer,
    manualNumber,
    caseIds,
  } = issued;
  const receipt: ReceiptDocument = {
    ...{ id, court, issuedAt, number, tillId, cashierId, businessOn, channel, tenders, totalCents },
    ...{ payer, manualNumber, caseIds, reachedIds: [] },
    followsAGap:
      number > 1 && !(await booking.documents.get(receipts, receiptStream(court, number - 1).name)),
  };
  booking.documents.put(receipts, receipt);
  for (const [at, { cents }] of tenders.entries()) {
    const gaps = Number(at === 0 && receipt.followsAGap);
    await takeOn(booking, receipt, at, { kind: 'RECEIPT', on: businessOn, cents, gaps });
  }
}

async function reverse(
  booking: Booking,
  { kind, on, cents, returned }: DataOf<typeof ReceiptReversed>,
): Promise<void> {
  const receipt = await receiptOf(booking);
  for (const back of returned)
    await takeOn(booking, receipt, back.tender, { kind, on, cents: -back.cents });
  if (returned.length === 0)
    await takeOn(booking, receipt, undefined, {
      kind: kind === 'VOID' ? 'LATE_VOID' : kind,
      on,
      cents: -cents,
    });
}

async function count(
  booking: Booking,
  { tallies, postedOn: on }: DataOf<typeof TillClosed>,
): Promise<void> {
  const till = await booking.earlier(tills, booking.event.stream);
  booking.documents.put(tills, { ...till, tallies });
  const cash = tallies.find(({ kind }) => kind === 'CASH');
  for (const { tender, kind: tenderKind, countedCents, expectedCents } of tallies) {
    const figures = [
      ['FLOAT', tender === cash?.tender ? till.floatCents : 0],
      ['COUNTED', countedCents],
      ['OVER_SHORT', countedCents - expectedCents],
    ] as const;
    for (const [kind, cents] of figures)
      if (cents !== 0) await take(booking, till.id, { kind, on, cents, tender, tenderKind });
  }
}

export async function foldTakings(booking: Booking): Promise<void> {
  const { event, documents } = booking;
  if (is(event, TillOpened)) {
    const place = await booking.placeOf();
    documents.put(tills, {
      ...event.data,
      id: event.stream,
      court: event.court,
      place,
      netCents: 0,
    });
  } else if (is(event, TillClosed)) await count(booking, event.data);
  else if (is(event, ReceiptIssued)) await issue(booking, event.data);
  else if (is(event, ReceiptReversed)) await reverse(booking, event.data);
  else if (is(event, ReceiptReached)) {
    const was = await receiptOf(booking);
    documents.put(receipts, {
      ...was,
      reachedIds: unique([...was.reachedIds, ...event.data.caseIds]),
    });
  }
}
