import { sees, visibleTo } from '@courtroll/access';
import type { BondNeed } from '@courtroll/bail';
import {
  allOf,
  findPage,
  type DocumentReader,
  type Filter,
  type Page,
  type PageRequest,
} from '@courtroll/document-store';
import type { Actor, CourtDay } from '@courtroll/kernel';
import {
  bondDocuments,
  warrantDocuments,
  type BondDocument,
  type WarrantDocument,
} from './documents';

export interface BondCriteria {
  readonly court: string;
  readonly includeEnded?: boolean;
  readonly need?: BondNeed;
  readonly isDefaulted?: boolean;
  readonly bondsman?: string;
  readonly number?: number;
}

export interface Exposure {
  readonly bonds: number;
  readonly securedCents: number;
  readonly unpaidCents: number;
}

const equal = (field: string, equals: string | number | boolean): Filter => ({ field, equals });

/** Each query is narrowed to what one caller may see. */
export class BondQueries {
  constructor(
    private readonly reader: DocumentReader,
    private readonly actor: Actor,
  ) {}

  private inCourt(court: string): Filter {
    return allOf(equal('court', court), visibleTo(this.actor));
  }

  private matching({
    court,
    includeEnded,
    need,
    isDefaulted,
    bondsman,
    number,
  }: BondCriteria): Filter {
    return allOf(
      this.inCourt(court),
      number === undefined ? !includeEnded && equal('isOpen', true) : equal('number', number),
      need && equal('need', need),
      isDefaulted && equal('status', 'DEFAULTED'),
      bondsman && equal('bondsman', bondsman),
    );
  }

  bonds(criteria: BondCriteria, page: PageRequest): Promise<Page<BondDocument>> {
    const query = { where: this.matching(criteria), order: { by: ['number'] } } as const;
    return findPage(this.reader, bondDocuments, query, page);
  }

  async exposureOf(court: string, bondsman: string): Promise<Exposure> {
    const { sums } = await this.reader.total(bondDocuments, {
      where: this.matching({ court, bondsman }),
      by: [],
      measures: {
        bonds: { count: true },
        securedCents: { sum: 'securedCents' },
        unpaidCents: { sum: 'unpaidCents' },
      },
    });
    return { bonds: 0, securedCents: 0, unpaidCents: 0, ...sums };
  }

  /** Holds and recalls that the serving agency has not acknowledged, oldest first. */
  unacknowledged(
    court: string,
    today: CourtDay,
    page: PageRequest,
  ): Promise<Page<WarrantDocument>> {
    const where = allOf(this.inCourt(court), {
      field: 'unacknowledgedFrom',
      compare: '<=',
      to: today,
    });
    const order = { by: ['unacknowledgedFrom', 'number'] } as const;
    return findPage(this.reader, warrantDocuments, { where, order }, page);
  }

  paidOn(court: string, page: PageRequest): Promise<Page<WarrantDocument>> {
    const where = allOf(this.inCourt(court), equal('isPaidOn', true));
    return findPage(this.reader, warrantDocuments, { where, order: { by: ['number'] } }, page);
  }

  outstanding(court: string, today: CourtDay, page: PageRequest): Promise<Page<WarrantDocument>> {
    const where = allOf(this.inCourt(court), { field: 'endedOn', compare: '>', to: today });
    return findPage(this.reader, warrantDocuments, { where, order: { by: ['number'] } }, page);
  }

  async warrantsNumbered(court: string, numbers: readonly number[]): Promise<WarrantDocument[]> {
    const ids = numbers.map((number) => `${court}/${number}`);
    const found = await this.reader.getMany(warrantDocuments, ids);
    return found.filter(({ audience }) => sees(this.actor, audience));
  }
}
