import { audienceOf, sees } from '@courtroll/access';
import { participantsSlice, scopeOf } from '@courtroll/cases';
import { CaseView, DocketQueries } from '@courtroll/dockets-projection';
import type { Collection, Document, DocumentReader } from '@courtroll/document-store';
import { isPresent, unique, type Actor, type Scope } from '@courtroll/kernel';
import { PartyQueries, type PartyDocument } from '@courtroll/parties-projection';
import { UserQueries } from '@courtroll/users-projection';
import DataLoader from 'dataloader';

export const WITHHELD = 'Withheld';

interface Named {
  readonly name: string;
  readonly confidential?: boolean;
}

/** What a row may tell its reader about its cases. Amounts are never withheld, so that totals hold. */
export class Disclosure {
  constructor(
    private readonly actor: Actor,
    private readonly court: string,
    /** Absent where the reader may not see the case. */
    private readonly views: readonly (CaseView | undefined)[],
  ) {}

  /** Its case, if it has just one and that is visible. */
  get view(): CaseView | undefined {
    return this.views.length === 1 ? this.views[0] : undefined;
  }

  /** For the `CASE` columns. */
  get cells(): { caseNumber?: string; caseId?: string } {
    const numbers = unique(this.views.map((view) => view?.case.number ?? WITHHELD));
    return { caseNumber: numbers.join(', ') || undefined, caseId: this.view?.id };
  }

  text(told: string | undefined): string | undefined {
    return told === undefined || this.views.every(isPresent) ? told : WITHHELD;
  }

  name(person: Named | undefined): string | undefined {
    const visible = this.views.filter(isPresent).map((view) => scopeOf(view.case));
    const scopes: Scope[] = visible.length > 0 ? visible : [{ court: this.court }];
    const isConfidant = scopes.every((scope) =>
      sees(this.actor, audienceOf({ ...scope, level: 'NON_PUBLIC' })),
    );
    return person?.confidential && !isConfidant ? WITHHELD : this.text(person?.name);
  }

  participant(participantId: string | undefined): string | undefined {
    if (!participantId) return undefined;
    const participants = this.view?.state(participantsSlice);
    return participants ? this.name(participants.find(({ id }) => id === participantId)) : WITHHELD;
  }
}

/** Gathers the look-ups of one page into one read. Nothing is kept, so a long export stays small. */
function batched<Item extends Document>(
  read: (ids: readonly string[]) => Promise<Item[]>,
): DataLoader<string, Item | undefined> {
  return new DataLoader(
    async (ids) => {
      const found = new Map((await read(unique(ids))).map((item) => [item.id, item]));
      return ids.map((id) => found.get(id));
    },
    { cache: false },
  );
}

/** The names behind a row's ids, as one reader may have them. Cases come only through `dockets`. */
export class Lookups {
  readonly dockets: DocketQueries;
  readonly parties: PartyQueries;
  private readonly loaders = new Map<Collection, DataLoader<string, Document | undefined>>();
  private readonly cases = batched(async (ids) =>
    (await this.dockets.casesById(ids)).map((one) => new CaseView(one)),
  );
  private readonly people = batched((ids) => this.parties.partiesById(ids));
  private readonly users = batched((ids) => new UserQueries(this.reader, this.actor).namesOf(ids));

  constructor(
    private readonly reader: DocumentReader,
    private readonly actor: Actor,
    private readonly court: string,
  ) {
    this.dockets = new DocketQueries(reader, actor);
    this.parties = new PartyQueries(reader, actor);
  }

  async about(...caseIds: readonly (string | undefined)[]): Promise<Disclosure> {
    const views = unique(caseIds).flatMap((caseId) => (caseId ? this.cases.load(caseId) : []));
    return new Disclosure(this.actor, this.court, await Promise.all(views));
  }

  /** The record that stands for a party today, or the last on the way there that the reader may see. */
  async person(partyId: string): Promise<PartyDocument | undefined> {
    const record = await this.people.load(partyId);
    const mergedInto = record?.party.mergedInto;
    return (mergedInto ? await this.person(mergedInto) : undefined) ?? record;
  }

  async staff(actorId: string | undefined): Promise<string | undefined> {
    return actorId && ((await this.users.load(actorId))?.name ?? 'System');
  }

  /** A document that the row refers to, and that must therefore exist. */
  async document<Doc extends Document>(collection: Collection<Doc>, id: string): Promise<Doc> {
    const loader =
      this.loaders.get(collection) ??
      batched<Document>((ids) => this.reader.getMany(collection, ids));
    this.loaders.set(collection, loader);
    const found = await loader.load(id);
    if (!found) throw new Error(`${collection.name} has no ${id}.`);
    return found as Doc;
  }
}
