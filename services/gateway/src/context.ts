import { CalendarQueries } from '@courtroll/calendars-projection';
import { CashOfficeQueries } from '@courtroll/cash-office-projection';
import { loadProfile, type Profile, type ReaderAt } from '@courtroll/courts';
import { CaseView, DocketQueries } from '@courtroll/dockets-projection';
import type { DocumentReader } from '@courtroll/document-store';
import { laterOf, START, type Position } from '@courtroll/event-store';
import { logReader } from '@courtroll/installation';
import type { Actor, Command } from '@courtroll/kernel';
import { PartyQueries, type PartyDocument } from '@courtroll/parties-projection';
import type { Outcome } from '@courtroll/pipeline';
import type { Caller } from '@courtroll/sign-in';
import { UserQueries } from '@courtroll/users-projection';
import DataLoader from 'dataloader';
import { GraphQLError } from 'graphql';
import { Budget } from './budget';
import type { Admission } from './http/admission';
import type { Services } from './services';

/** Gathers the look-ups that one level of a query makes into one read. */
function batched<Item extends { id: string }>(
  read: (ids: readonly string[]) => Promise<Item[]>,
): DataLoader<string, Item | undefined> {
  return new DataLoader(async (ids) => {
    const found = new Map((await read(ids)).map((item) => [item.id, item]));
    return ids.map((id) => found.get(id));
  });
}

/** What one request knows and may reach. Every read model here is already narrowed to the caller. */
export class Context {
  readonly caller: Caller | undefined;
  readonly log: ReaderAt;
  readonly budget = new Budget();
  /** Not narrowed: only for queries that check the caller themselves, as reports do. */
  readonly reader: DocumentReader;
  private readonly profiles = new Map<string, Promise<Profile>>();

  private readonly caseLoader = batched(async (ids) =>
    (await this.dockets.casesById(ids)).map((one) => new CaseView(one)),
  );
  private readonly partyLoader = batched((ids) => this.parties.partiesById(ids));
  private readonly authorLoader = batched((ids) => this.users.namesOf(ids));

  constructor(
    readonly services: Services,
    readonly admission: Admission,
  ) {
    this.caller = admission.caller;
    this.log = logReader(services.installation);
    this.reader = services.readModels.view(admission.after);
  }

  get actor(): Actor {
    return this.requireSignIn();
  }

  requireSignIn(): Actor {
    if (!this.caller)
      throw new GraphQLError('Sign in, or send a bearer token.', {
        extensions: { code: 'UNAUTHENTICATED' },
      });
    if (this.caller.mustChangePassword) {
      throw new GraphQLError('Change your one-time password first.', {
        extensions: { code: 'PASSWORD_CHANGE_REQUIRED' },
      });
    }
    return this.caller.actor;
  }

  /** For a subscription: the caller as they now stand. Absent once their session or token has ended. */
  async renewed(): Promise<Context | undefined> {
    const caller = await this.admission.identifyAgain();
    return caller && new Context(this.services, { ...this.admission, caller });
  }

  at(after: Position): Context {
    return new Context(this.services, { ...this.admission, after });
  }

  get dockets(): DocketQueries {
    return new DocketQueries(this.reader, this.actor);
  }

  get parties(): PartyQueries {
    return new PartyQueries(this.reader, this.actor);
  }

  get cashOffice(): CashOfficeQueries {
    return new CashOfficeQueries(this.reader, this.actor);
  }

  get calendars(): CalendarQueries {
    return new CalendarQueries(this.reader, this.actor);
  }

  get users(): UserQueries {
    return new UserQueries(this.reader, this.actor);
  }

  profile(court: string): Promise<Profile> {
    const profile = this.profiles.get(court) ?? loadProfile(this.log, court);
    this.profiles.set(court, profile);
    return profile;
  }

  case(id: string): Promise<CaseView | undefined> {
    this.budget.spend(1);
    return this.caseLoader.load(id);
  }

  party(id: string): Promise<PartyDocument | undefined> {
    this.budget.spend(1);
    return this.partyLoader.load(id);
  }

  /** The record that stands for a party today. */
  async survivor(id: string): Promise<PartyDocument | undefined> {
    const document = await this.party(id);
    return document?.party.mergedInto ? this.survivor(document.party.mergedInto) : document;
  }

  async authorName(actorId: string): Promise<string> {
    return (await this.authorLoader.load(actorId))?.name ?? 'System';
  }

  async execute(
    command: Command,
    request: { commandId: string; input: unknown; dryRun?: boolean },
  ): Promise<Outcome<Record<string, unknown>>> {
    const { pipeline, metrics, lastWrites } = this.services;
    const { actor } = this;
    const outcome = await pipeline.execute(command, {
      ...request,
      input: request.input as Record<string, unknown>,
      actor,
    });
    metrics.countCommand(command.name, outcome.accepted ? 'ACCEPTED' : outcome.refusal.kind);
    if (outcome.accepted && !request.dryRun)
      lastWrites.set(actor.id, laterOf(outcome.position, lastWrites.get(actor.id) ?? START));
    return outcome;
  }
}

/** Yoga copies the fields of its context, so ours travels whole, as one of them. */
export interface Carrier {
  /** A subscription replaces it before each message. */
  context: Context;
}
