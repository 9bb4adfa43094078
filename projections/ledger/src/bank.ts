import {
  BankReconciled,
  DepositMade,
  MonthClosed,
  PayoutAdvanced,
  PayoutIssued,
  type Payout,
  type Remittance,
} from '@courtroll/banking';
import { tillStream } from '@courtroll/cashiering';
import type { Collection } from '@courtroll/document-store';
import { is, sumOf, totalOf, unique, type CourtDay, type DataOf } from '@courtroll/kernel';
import { NEVER, type Booking, type Fact } from './booking';
import { tills } from './takings';

/** Its id is the name of its stream. */
export interface PayoutDocument
  extends
    Fact,
    Pick<Payout, 'bank' | 'method' | 'cents' | 'remits' | 'payee' | 'issuedOn' | 'steps'> {
  /** 0 for a transfer. */
  readonly chequeNumber: number;
  readonly labels: readonly string[];
  readonly caseIds: readonly string[];
  readonly receiptNumbers: readonly number[];
  readonly clearedOn: CourtDay;
  readonly cancelledOn: CourtDay;
}

export interface DepositDocument extends Fact {
  readonly postedOn: CourtDay;
  readonly place: number;
  readonly bank: string;
  readonly businessDays: readonly CourtDay[];
  readonly tills: number;
  /** From the tills' receipts, and so a check on the deposit's own figures. */
  readonly receiptsCents: number;
  readonly overShortCents: number;
  readonly cashCents: number;
  readonly otherCents: number;
  readonly depositedCents: number;
  readonly differenceCents: number;
  readonly clearedOn: CourtDay;
  readonly actorId: string;
}

export interface RemittanceDocument extends Fact, Remittance {
  readonly month: string;
  readonly payoutId?: string;
}

export const payouts: Collection<PayoutDocument> = {
  name: 'ledger_payouts',
  indexes: [['court', 'issuedOn', 'bank', 'chequeNumber']],
};
export const deposits: Collection<DepositDocument> = {
  name: 'ledger_deposits',
  indexes: [['court', 'postedOn', 'place']],
};
export const remittances: Collection<RemittanceDocument> = {
  name: 'ledger_remittances',
  indexes: [['court', 'month']],
};

function issue({ event, documents }: Booking, issued: DataOf<typeof PayoutIssued>): void {
  const { bank, method, chequeNumber = 0, cents, remits, payee, items, postedOn } = issued;
  documents.put(payouts, {
    ...{ id: event.stream, court: event.court, bank, method, chequeNumber, cents, remits, payee },
    ...{ issuedOn: postedOn, steps: [], clearedOn: NEVER, cancelledOn: NEVER },
    labels: unique(items.map(({ label }) => label)),
    caseIds: unique(items.flatMap(({ caseId }) => caseId ?? [])),
    receiptNumbers: unique(items.flatMap(({ receiptNumber }) => receiptNumber ?? [])),
  });
}

async function advance(
  booking: Booking,
  { step, on, reason }: DataOf<typeof PayoutAdvanced>,
): Promise<void> {
  const was = await booking.earlier(payouts, booking.event.stream);
  booking.documents.put(payouts, {
    ...was,
    steps: [...was.steps, { step, on, reason }],
    ...(step === 'CLEARED' && { clearedOn: on }),
    ...((step === 'STOPPED' || step === 'VOIDED') && { cancelledOn: on }),
  });
}

async function deposit(booking: Booking, made: DataOf<typeof DepositMade>): Promise<void> {
  const { depositId: id, postedOn, overShortCents, tenders, tillIds } = made;
  const { court, actorId } = booking.event;
  const deposited = await Promise.all(
    tillIds.map((tillId) => booking.earlier(tills, tillStream(tillId).name)),
  );
  const tallies = deposited.flatMap((till) => till.tallies ?? []);
  const cash = tenders.filter(({ tender }) =>
    tallies.some((tally) => tally.tender === tender && tally.kind === 'CASH'),
  );
  const [depositedCents, receiptsCents] = [
    totalOf(tenders),
    sumOf(deposited, ({ netCents }) => netCents),
  ];
  booking.documents.put(deposits, {
    ...{ id, court, actorId, postedOn, overShortCents, depositedCents, receiptsCents },
    place: await booking.placeOf(id),
    bank: deposited[0]?.bank ?? '',
    businessDays: unique(deposited.map(({ businessOn }) => businessOn)).sort(),
    tills: deposited.length,
    cashCents: totalOf(cash),
    otherCents: depositedCents - totalOf(cash),
    differenceCents: depositedCents - receiptsCents - overShortCents,
    clearedOn: NEVER,
  });
}

export async function foldBank(booking: Booking): Promise<void> {
  const { event, documents } = booking;
  if (is(event, PayoutIssued)) issue(booking, event.data);
  else if (is(event, PayoutAdvanced)) await advance(booking, event.data);
  else if (is(event, DepositMade)) await deposit(booking, event.data);
  else if (is(event, MonthClosed)) {
    for (const fund of event.data.funds)
      await booking.add(remittances, { ...fund, month: event.data.month });
  } else if (is(event, BankReconciled)) {
    for (const itemId of event.data.clearedIds) {
      const cleared = await documents.get(deposits, itemId);
      if (cleared) documents.put(deposits, { ...cleared, clearedOn: event.data.through });
    }
  }
}
