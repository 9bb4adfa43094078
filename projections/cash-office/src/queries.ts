import { permits, visibleTo } from '@courtroll/access';
import type { Till } from '@courtroll/cashiering';
import { identifierKey } from '@courtroll/courts';
import {
  allOf,
  findPage,
  type Collection,
  type DocumentReader,
  type Filter,
  type Page,
  type PageRequest,
} from '@courtroll/document-store';
import { refuse, type Actor, type CourtDay, type Permission } from '@courtroll/kernel';
import {
  depositDocuments,
  heldDocuments,
  monthDocuments,
  payoutDocuments,
  planDocuments,
  receiptDocuments,
  reconciliationDocuments,
  tillDocuments,
  type DepositDocument,
  type HeldDocument,
  type MonthDocument,
  type PayoutDocument,
  type PlanDocument,
  type ReceiptDocument,
  type ReconciliationDocument,
  type TillDocument,
} from './documents';

const BOOKS: readonly Permission[] = ['VIEW_BOOKS', 'KEEP_BOOKS', 'PAY_OUT'];
const WINDOW: readonly Permission[] = [...BOOKS, 'TAKE_PAYMENTS', 'REVERSE_PAYMENTS'];

export interface Period {
  readonly from?: CourtDay;
  readonly to?: CourtDay;
}

export interface ReceiptCriteria extends Period {
  readonly tillId?: string;
  readonly caseId?: string;
  readonly totalCents?: number;
  readonly manualNumber?: string;
  readonly isWaiting?: boolean;
}

const is = (field: string, equals: string | number | boolean | undefined): Filter | undefined =>
  equals === undefined ? undefined : { field, equals };

function during(field: string, { from, to }: Period): Filter {
  return allOf(from && { field, compare: '>=', to: from }, to && { field, compare: '<=', to });
}

/**
 * What one caller may ask of the cash office. A receipt or cheque is always listed, since every
 * number must be accounted for; the gateway withholds what it says about a hidden case.
 */
export class CashOfficeQueries {
  constructor(
    private readonly reader: DocumentReader,
    private readonly actor: Actor,
  ) {}

  private may(court: string, needs: readonly Permission[]): boolean {
    return needs.some((permission) => permits(this.actor, permission, { court }));
  }

  requireBooks(court: string): void {
    this.inCourt(court, BOOKS);
  }

  private inCourt(court: string, needs: readonly Permission[]): Filter {
    if (!this.may(court, needs))
      refuse('FORBIDDEN', 'NOT_PERMITTED', 'Your roles do not let you see this court’s books.');
    return { field: 'court', equals: court };
  }

  private newest<Doc extends { id: string }>(
    collection: Collection<Doc>,
    where: Filter,
    by: string[],
    page: PageRequest,
  ): Promise<Page<Doc>> {
    return findPage(this.reader, collection, { where, order: { by, descending: true } }, page);
  }

  async receipt(court: string, number: number): Promise<ReceiptDocument | undefined> {
    this.inCourt(court, WINDOW);
    return (await this.reader.getMany(receiptDocuments, [`${court}-${number}`]))[0];
  }

  receipts(
    court: string,
    criteria: ReceiptCriteria,
    page: PageRequest,
  ): Promise<Page<ReceiptDocument>> {
    const { tillId, caseId, totalCents, manualNumber, isWaiting } = criteria;
    const where = allOf(
      this.inCourt(court, WINDOW),
      during('businessOn', criteria),
      is('tillId', tillId),
      is('totalCents', totalCents),
      is('manualKey', manualNumber && (identifierKey(manualNumber) || manualNumber)),
      is('isWaiting', isWaiting),
      caseId && { field: 'caseIds', hasAny: [caseId] },
    );
    return this.newest(receiptDocuments, where, ['number'], page);
  }

  /** A cashier sees only their own. */
  async tillsById(ids: readonly string[]): Promise<TillDocument[]> {
    const tills = await this.reader.getMany(tillDocuments, ids);
    return tills.filter(({ court, cashierId }) =>
      this.may(court, cashierId === this.actor.id ? WINDOW : BOOKS),
    );
  }

  tills(
    court: string,
    criteria: Period & { statuses?: readonly Till['status'][] },
    page: PageRequest,
  ): Promise<Page<TillDocument>> {
    const own = this.may(court, BOOKS) ? undefined : this.actor.id;
    const { statuses } = criteria;
    const where = allOf(
      this.inCourt(court, WINDOW),
      is('cashierId', own),
      during('businessOn', criteria),
      statuses && { field: 'status', oneOf: statuses },
    );
    return this.newest(tillDocuments, where, ['businessOn'], page);
  }

  /** Unchecked: the gateway shows a plan only through cases that the caller may see. */
  plansById(ids: readonly string[]): Promise<PlanDocument[]> {
    return this.reader.getMany(planDocuments, ids);
  }

  /** Likewise unchecked. */
  plansOf(partyIds: readonly string[], page: PageRequest): Promise<Page<PlanDocument>> {
    return this.newest(planDocuments, { field: 'partyId', oneOf: partyIds }, ['agreedOn'], page);
  }

  held(
    court: string,
    criteria: { isPayable: boolean; purpose?: HeldDocument['purpose'] },
    page: PageRequest,
  ): Promise<Page<HeldDocument>> {
    const where = allOf(
      this.inCourt(court, WINDOW),
      is('isPayable', criteria.isPayable),
      is('purpose', criteria.purpose),
      visibleTo(this.actor),
    );
    return findPage(this.reader, heldDocuments, { where, order: { by: ['receivedOn'] } }, page);
  }

  payouts(
    court: string,
    criteria: Period & { bank?: string; isOutstanding?: boolean },
    page: PageRequest,
  ): Promise<Page<PayoutDocument>> {
    const where = allOf(
      this.inCourt(court, BOOKS),
      during('issuedOn', criteria),
      is('bank', criteria.bank),
      is('isOutstanding', criteria.isOutstanding),
    );
    return this.newest(payoutDocuments, where, ['issuedOn', 'chequeNumber'], page);
  }

  async deposit(id: string): Promise<DepositDocument | undefined> {
    return (await this.reader.getMany(depositDocuments, [id])).find(({ court }) =>
      this.may(court, BOOKS),
    );
  }

  deposits(court: string, period: Period, page: PageRequest): Promise<Page<DepositDocument>> {
    return this.newest(
      depositDocuments,
      allOf(this.inCourt(court, BOOKS), during('postedOn', period)),
      ['postedOn'],
      page,
    );
  }

  reconciliations(
    court: string,
    bank: string,
    page: PageRequest,
  ): Promise<Page<ReconciliationDocument>> {
    return this.newest(
      reconciliationDocuments,
      allOf(this.inCourt(court, BOOKS), is('bank', bank)),
      ['through'],
      page,
    );
  }

  months(court: string, page: PageRequest): Promise<Page<MonthDocument>> {
    return this.newest(monthDocuments, this.inCourt(court, BOOKS), ['month'], page);
  }
}
