import { sees, visibleTo } from '@courtroll/access';
import type { CaseStatus } from '@courtroll/cases';
import { identifierKey } from '@courtroll/courts';
import {
  allOf,
  findPage,
  getOne,
  type DocumentReader,
  type Filter,
  type Order,
  type Page,
  type PageRequest,
} from '@courtroll/document-store';
import type { Actor, CourtDay } from '@courtroll/kernel';
import { findByCloseness, numberKeys, type Hit } from '@courtroll/search';
import { attachments, levelsSeen, type AttachmentDocument } from './attachments';
import {
  caseDocuments,
  CaseView,
  declinedFilings,
  entryDocuments,
  entryId,
  incomingTransfers,
  type CaseDocument,
  type DeclinedFiling,
  type EntryDocument,
  type IncomingTransfer,
} from './documents';
import { TERM, type CaseFlag } from './terms';

const NEWEST_FIRST: Order = { by: ['filedOn', 'number'], descending: true };
const MIN_PREFIX = 4;

export interface CaseCriteria {
  readonly court?: string;
  readonly caseType?: string;
  readonly statuses?: readonly CaseStatus[];
  readonly filedFrom?: CourtDay;
  readonly filedTo?: CourtDay;
  readonly offenceOn?: CourtDay;
  readonly judge?: string;
  readonly officer?: string;
  readonly flag?: CaseFlag;
  /** Any of these, in `role` if that is given. */
  readonly partyIds?: readonly string[];
  readonly role?: string;
  readonly attorneyIds?: readonly string[];
  readonly judgmentPartyIds?: readonly string[];
}

export interface RegisterCriteria {
  readonly from?: CourtDay;
  readonly to?: CourtDay;
  readonly financialOnly?: boolean;
  readonly includeStruck?: boolean;
  readonly newestFirst?: boolean;
}

const hasTerm = (...terms: readonly string[]): Filter => ({ field: 'terms', hasAny: terms });

function filedBetween(from: CourtDay | undefined, to: CourtDay | undefined): Filter {
  return allOf(
    from && { field: 'filedOn', compare: '>=', to: from },
    to && { field: 'filedOn', compare: '<=', to },
  );
}

/** What one caller may ask of the dockets. No method returns or counts what they may not see. */
export class DocketQueries {
  constructor(
    private readonly reader: DocumentReader,
    private readonly actor: Actor,
  ) {}

  async casesById(ids: readonly string[]): Promise<CaseDocument[]> {
    return (await this.reader.getMany(caseDocuments, ids)).filter(({ audience }) =>
      sees(this.actor, audience),
    );
  }

  /** Finding a case by its victim would say who the victim is, so that takes the right to know. */
  private withParty(partyIds: readonly string[], role: string | undefined): Filter {
    const terms = (isConfidential: boolean): Filter =>
      hasTerm(...partyIds.map((id) => TERM.party(id, isConfidential, role)));
    return { any: [terms(false), allOf(terms(true), visibleTo(this.actor, 'confidants'))] };
  }

  cases(criteria: CaseCriteria, page: PageRequest): Promise<Page<CaseDocument>> {
    const {
      court,
      caseType,
      statuses,
      offenceOn,
      judge,
      officer,
      flag,
      partyIds,
      attorneyIds,
      judgmentPartyIds,
    } = criteria;
    const where = allOf(
      court && { field: 'court', equals: court },
      caseType && { field: 'caseType', equals: caseType },
      statuses && { field: 'status', oneOf: statuses },
      filedBetween(criteria.filedFrom, criteria.filedTo),
      offenceOn && hasTerm(TERM.offenceDay(offenceOn)),
      judge && hasTerm(TERM.judge(judge)),
      officer && hasTerm(TERM.officer(officer)),
      flag && hasTerm(TERM.flag(flag)),
      partyIds && this.withParty(partyIds, criteria.role),
      attorneyIds && hasTerm(...attorneyIds.map(TERM.attorney)),
      judgmentPartyIds && hasTerm(...judgmentPartyIds.map(TERM.judgmentParty)),
      visibleTo(this.actor),
    );
    return findPage(this.reader, caseDocuments, { where, order: NEWEST_FIRST }, page);
  }

  /** By case number, present or former, or by citation or other outside number. */
  casesNumbered(text: string, page: PageRequest): Promise<Page<Hit<CaseDocument>>> {
    const terms = [...numberKeys(text).map(TERM.number), TERM.identifier(text)];
    const exact = hasTerm(...terms);
    const begun =
      identifierKey(text).length < MIN_PREFIX
        ? []
        : terms.map((hasPrefix) => ({ field: 'terms', hasPrefix }));
    const tiers = [
      ['EXACT', exact],
      ['PARTIAL', { any: [exact, ...begun] }],
    ] as const;
    return findByCloseness(
      this.reader,
      caseDocuments,
      { tiers, where: visibleTo(this.actor), order: NEWEST_FIRST },
      page,
    );
  }

  /** Takes cases and not ids, so that a register is only ever reached through a visible case. */
  register(
    cases: readonly CaseView[],
    criteria: RegisterCriteria,
    page: PageRequest,
  ): Promise<Page<EntryDocument>> {
    const [only, ...others] = cases.map(({ id }) => id);
    const where = allOf(
      only && others.length === 0
        ? { field: 'caseId', equals: only }
        : { field: 'caseId', oneOf: cases.map(({ id }) => id) },
      filedBetween(criteria.from, criteria.to),
      criteria.financialOnly && { field: 'financial', equals: true },
      criteria.includeStruck === false && { field: 'struck', equals: false },
    );
    const order = { by: ['filedOn', 'number'], descending: criteria.newestFirst };
    return findPage(this.reader, entryDocuments, { where, order }, page);
  }

  async entry(view: CaseView, number: number): Promise<EntryDocument | undefined> {
    return (await this.reader.getMany(entryDocuments, [entryId(view.id, number)]))[0];
  }

  attachments(
    view: CaseView,
    { from, to, newestFirst }: Pick<RegisterCriteria, 'from' | 'to' | 'newestFirst'>,
    page: PageRequest,
  ): Promise<Page<AttachmentDocument>> {
    const where = allOf({ field: 'caseId', equals: view.id }, filedBetween(from, to), {
      field: 'level',
      oneOf: levelsSeen(this.actor, view),
    });
    const order = { by: ['filedOn', 'entry', 'revision'], descending: newestFirst };
    return findPage(this.reader, attachments, { where, order }, page);
  }

  async attachmentsOf(view: CaseView, entry: EntryDocument): Promise<AttachmentDocument[]> {
    const levels = levelsSeen(this.actor, view);
    return (await this.reader.getMany(attachments, entry.documentIds ?? []))
      .filter(({ level }) => levels.includes(level))
      .sort((one, other) => one.revision - other.revision);
  }

  async attachment(id: string): Promise<AttachmentDocument | undefined> {
    const found = await getOne(this.reader, attachments, id);
    const [ofCase] = found ? await this.casesById([found.caseId]) : [];
    const levels = ofCase ? levelsSeen(this.actor, new CaseView(ofCase)) : [];
    return found && levels.includes(found.level) ? found : undefined;
  }

  incomingTransfers(court: string | undefined, page: PageRequest): Promise<Page<IncomingTransfer>> {
    const where = allOf(court && { field: 'toCourt', equals: court }, visibleTo(this.actor));
    return findPage(this.reader, incomingTransfers, { where, order: { by: ['sentOn'] } }, page);
  }

  declinedFilings(court: string | undefined, page: PageRequest): Promise<Page<DeclinedFiling>> {
    const where = allOf(court && { field: 'court', equals: court }, visibleTo(this.actor));
    return findPage(
      this.reader,
      declinedFilings,
      { where, order: { by: ['on'], descending: true } },
      page,
    );
  }
}
