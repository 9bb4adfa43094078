import { loadProfile, type Profile, type Row, type TableName } from '@courtroll/courts';
import {
  idIn,
  refuse,
  type CourtDay,
  type DataOf,
  type EventType,
  type RecordedEvent,
  type Scope,
  type Slice,
  type Stream,
  type Transaction,
} from '@courtroll/kernel';
import { caseSlice, isClosed, scopeOf, type Case } from './case';
import { EntryDocketed } from './docket/events';
import { registerSlice } from './docket/register';
import { caseStream } from './events';
import { participantsSlice, type Participant } from './participants/participants';

/** What an action writes in the register about itself. */
export interface Minute {
  readonly code: string;
  readonly title: string;
  readonly text?: string;
  readonly on?: CourtDay;
  readonly concerns?: readonly string[];
  /** Set where a fact carries this entry's number, so that striking the entry takes the fact too. */
  readonly strikable?: boolean;
  readonly financial?: boolean;
}

type EntryFields = Omit<DataOf<typeof EntryDocketed>, 'number'>;

/** One case inside a command. Each library reads its own slice of it and records its own events. */
export class CaseFile {
  constructor(
    readonly tx: Transaction,
    readonly id: string,
    readonly stream: Stream,
    readonly profile: Profile,
  ) {}

  get case(): Case {
    const state = this.stream.state(caseSlice);
    if (!state) throw new Error(`Case ${this.id} has not been opened.`);
    return state;
  }

  get scope(): Scope {
    return scopeOf(this.case);
  }

  /** Those taking part now. */
  get participants(): readonly Participant[] {
    return this.state(participantsSlice).filter(({ removed }) => !removed);
  }

  state<State>(slice: Slice<State>): State {
    return this.stream.state(slice);
  }

  record<Data>(type: EventType<Data>, data: NoInfer<Data>, effectiveOn?: CourtDay): void {
    this.stream.record(type, data, { effectiveOn, court: this.profile.code });
  }

  /** The day given, or today, which must fall within the life of the case. */
  day(given: CourtDay | undefined, field = 'on'): CourtDay {
    const day = this.profile.pastDay(given, field);
    if (day < this.case.filedOn) {
      const message = `${day} is before the case was filed, on ${this.case.filedOn}.`;
      refuse('INVALID', 'DATE_BEFORE_FILING', message, field);
    }
    return day;
  }

  /** A row of the court's tables that applies to this type of case. */
  code<Name extends TableName>(table: Name, code: string, field: string, on?: CourtDay): Row<Name> {
    return this.profile.require(table, code, { field, on, caseType: this.case.caseType });
  }

  participant(participantId: string, field: string): Participant {
    return (
      this.participants.find(({ id }) => id === participantId) ??
      refuse(
        'NOT_FOUND',
        'UNKNOWN_PARTICIPANT',
        'No such party is taking part in this case.',
        field,
      )
    );
  }

  requireOpen(): void {
    if (isClosed(this.case)) {
      refuse('BLOCKED', 'CASE_IS_CLOSED', `${this.case.number} is closed. Reopen it first.`);
    }
  }

  /** Gives an entry the next number in the register. */
  enter(entry: EntryFields): number {
    const number = this.state(registerSlice).lastNumber + 1;
    this.record(EntryDocketed, { ...entry, number }, entry.filedOn);
    return number;
  }

  docket({ on, concerns = [], strikable = false, financial = false, ...minute }: Minute): number {
    return this.enter({
      ...minute,
      kind: 'MINUTE',
      filedOn: on ?? this.profile.today,
      concerns: [...concerns],
      automatic: true,
      electronic: false,
      financial,
      strikable,
    });
  }
}

/** For an id that the record itself supplied. An id from a caller goes through `loadCase`. */
export async function caseOnRecord(tx: Transaction, caseId: string): Promise<CaseFile> {
  const stream = await tx.read(caseStream(caseId));
  const state = stream.state(caseSlice);
  if (!state) throw new Error(`There is no case ${caseId}.`);
  return new CaseFile(tx, caseId, stream, await loadProfile(tx, state.court));
}

export function caseOf(tx: Transaction, event: RecordedEvent): Promise<CaseFile> {
  return caseOnRecord(tx, idIn(event.stream, 'case') ?? event.stream);
}

/** A case that the actor may not see is refused exactly as one that does not exist. */
export async function loadCase(
  tx: Transaction,
  caseId: string,
  field = 'caseId',
): Promise<CaseFile> {
  const state = (await tx.read(caseStream(caseId))).state(caseSlice);
  if (!state || !tx.sees(scopeOf(state))) {
    refuse('NOT_FOUND', 'UNKNOWN_CASE', 'There is no such case.', field);
  }
  const file = await caseOnRecord(tx, caseId);
  tx.authorise(file.scope);
  return file;
}

export async function loadCases(
  tx: Transaction,
  caseIds: readonly string[],
  field: string,
): Promise<CaseFile[]> {
  const files: CaseFile[] = [];
  for (const [at, caseId] of caseIds.entries())
    files.push(await loadCase(tx, caseId, `${field}.${at}`));
  return files;
}
