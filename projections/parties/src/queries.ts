import { permits, sees, visibleTo } from '@courtroll/access';
import { identifierKey } from '@courtroll/courts';
import {
  allOf,
  findEvery,
  findPage,
  type DocumentReader,
  type Filter,
  type Page,
  type PageRequest,
} from '@courtroll/document-store';
import { joined, type Actor, type CourtDay } from '@courtroll/kernel';
import type { PartyKind } from '@courtroll/parties';
import { closeness, findByCloseness, nameFilters, type Hit } from '@courtroll/search';
import { partyDocuments, type PartyDocument } from './documents';
import { evidenceFor, LIKELY_POINTS, pointsOf, type Evidence, type Sought } from './matching';
import { TERM } from './terms';

const BY_NAME = { by: ['sortName'] };
const MIN_PREFIX = 4;
const CANDIDATES = 100;
const MAX_MATCHES = 10;

export interface PartyCriteria {
  /** A name, identifier, plate or VIN. */
  readonly text?: string;
  readonly birthDate?: CourtDay;
  readonly identifier?: string;
  readonly kind?: PartyKind;
  readonly attorneysOnly?: boolean;
}

export interface LikelyMatch {
  readonly document: PartyDocument;
  readonly evidence: readonly Evidence[];
}

const hasTerm = (...terms: readonly string[]): Filter => ({ field: 'terms', hasAny: terms });

/** The ids under which a party's cases are indexed: its own, and those merged into it. */
export function familyIds({ id, duplicates }: PartyDocument): string[] {
  return [id, ...duplicates.map((duplicate) => duplicate.id)];
}

/** What one caller may ask about parties. No method returns or counts what they may not see. */
export class PartyQueries {
  constructor(
    private readonly reader: DocumentReader,
    private readonly actor: Actor,
  ) {}

  /** The court that recorded a sensitive number says who may see it, and so who may search by it. */
  private readonly mayUseSensitive = (court: string): boolean =>
    permits(this.actor, 'VIEW_IDENTIFIERS', { court });

  async partiesById(ids: readonly string[]): Promise<PartyDocument[]> {
    return (await this.reader.getMany(partyDocuments, ids)).filter(({ audience }) =>
      sees(this.actor, audience),
    );
  }

  private identifiedBy(values: readonly string[]): Filter {
    const courts = this.actor.grants.map(({ court }) => court).filter(this.mayUseSensitive);
    const sensitive = values.flatMap((value) =>
      courts.map((court) => TERM.sensitive(value, court)),
    );
    return hasTerm(...values.map(TERM.identifier), ...sensitive);
  }

  private narrowing({ birthDate, identifier, kind, attorneysOnly }: PartyCriteria): Filter {
    return allOf(
      birthDate && hasTerm(TERM.born(birthDate)),
      identifier && this.identifiedBy([identifier]),
      attorneysOnly && hasTerm(TERM.attorney),
      kind && { field: 'kind', equals: kind },
      visibleTo(this.actor),
    );
  }

  /** With no text, the other criteria must name a term, or every party would be listed. */
  search(criteria: PartyCriteria, page: PageRequest): Promise<Page<Hit<PartyDocument>>> {
    const { text, birthDate, identifier, attorneysOnly } = criteria;
    const query = { where: this.narrowing(criteria), order: BY_NAME };
    if (!text) {
      const matches = birthDate || identifier || attorneysOnly ? { all: [] } : { any: [] };
      return findByCloseness(
        this.reader,
        partyDocuments,
        { ...query, tiers: [['EXACT', matches]] },
        page,
      );
    }
    const byName = nameFilters('terms', text);
    const begun =
      identifierKey(text).length < MIN_PREFIX
        ? []
        : [{ field: 'terms', hasPrefix: TERM.identifier(text) }];
    const tiers = closeness.options.map(
      (level) =>
        [
          level,
          { any: [byName[level], this.identifiedBy([text]), ...(level === 'EXACT' ? [] : begun)] },
        ] as const,
    );
    return findByCloseness(this.reader, partyDocuments, { ...query, tiers }, page);
  }

  /** Parties whose name has these words, whole or in part. */
  named(criteria: PartyCriteria, limit: number): Promise<Page<PartyDocument>> {
    const where = allOf(
      criteria.text && nameFilters('terms', criteria.text).PARTIAL,
      this.narrowing(criteria),
    );
    return findPage(this.reader, partyDocuments, { where, order: BY_NAME }, { first: limit });
  }

  attorneysOf(firm: string): Promise<PartyDocument[]> {
    return findEvery(
      this.reader,
      partyDocuments,
      allOf(hasTerm(TERM.firm(firm)), visibleTo(this.actor)),
    );
  }

  async likelyMatches(sought: Sought): Promise<LikelyMatch[]> {
    const { name = {}, birthDate, identifiers = [] } = sought;
    const whole = nameFilters('terms', name.organisation ?? joined([name.first, name.last]));
    // Asked apart, strongest first, so that a common name cannot crowd out a better candidate.
    const leads: Filter[] = [
      this.identifiedBy(identifiers),
      ...(birthDate ? [name.last, name.first] : []).map((part) =>
        allOf(hasTerm(TERM.born(birthDate ?? '')), nameFilters('terms', part ?? '').SOUNDS_LIKE),
      ),
      whole.EXACT,
      whole.SOUNDS_LIKE,
    ];
    const found = await Promise.all(
      leads.map((lead) =>
        this.reader.find(partyDocuments, {
          where: allOf(lead, visibleTo(this.actor)),
          limit: CANDIDATES,
        }),
      ),
    );
    return [...new Map(found.flat().map((document) => [document.id, document])).values()]
      .map((document) => {
        const family = [document, ...document.duplicates].map(({ party }) => party);
        return { document, evidence: evidenceFor(sought, family, this.mayUseSensitive) };
      })
      .filter(({ evidence }) => pointsOf(evidence) >= LIKELY_POINTS)
      .sort(
        (a, b) =>
          pointsOf(b.evidence) - pointsOf(a.evidence) || a.document.id.localeCompare(b.document.id),
      )
      .slice(0, MAX_MATCHES);
  }
}
